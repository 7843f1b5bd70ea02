using System.Net;
using GreenVrp.Cli;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(SharedHost))]
public sealed class NightlyTimerTests(SharedHost shared)
{
    readonly ApiClient api = shared.Local;

    [Fact]
    public async Task Timer_FiringEverySecond_PlansWaitingOrdersOnce()
    {
        string fleet = await LeaveOrdersAsync();

        await using LocalHost second = await LocalHost.StartAsync(new(shared.Azurite.ConnectionString)
        {
            Settings = new Dictionary<string, string> { [SettingNames.NightlySchedule] = "* * * * * *" },
        });

        await Eventually.GetAsync(() => shared.Storage.Orders.NamesAsync(fleet), names => names.All(name => name.Contains("/planned/", StringComparison.Ordinal)));
        PlanStatus status = Assert.Single((await api.ListAsync()).Plans, plan => plan.Name.StartsWith(fleet, StringComparison.Ordinal));
        Assert.Equal(["a", "b"], Inputs.OrdersOf(await api.PlanAsync(status.Id)).Order());
    }

    [Fact]
    public async Task PostNightly_OrdersWaiting_PlansThemNowAndClosesTheDate()
    {
        string fleet = await LeaveOrdersAsync();

        var started = await ApiClient.ReadAsync<PlanPage>(await api.Http.PostAsync("nightly", null), HttpStatusCode.Accepted);

        PlanStatus status = started.Plans.Single(plan => plan.Name.StartsWith(fleet, StringComparison.Ordinal));
        Assert.Equal(["a", "b"], Inputs.OrdersOf(await api.PlanAsync(status.Id)).Order());
        HttpResponseMessage late = await api.Http.PutAsync($"fleets/{fleet}/orders/late.csv?date={status.Name.Split('/')[1]}", new StringContent(Inputs.Sheet("c")));
        Assert.Contains(status.Id, (await ApiClient.ReadAsync<ProblemReply>(late, HttpStatusCode.BadRequest)).Detail, StringComparison.Ordinal);
    }

    async Task<string> LeaveOrdersAsync()
    {
        string fleet = await api.NewFleetAsync();
        foreach (string order in new[] { "a", "b" })
        {
            (await api.Http.PutAsync($"fleets/{fleet}/orders/{order}.csv", new StringContent(Inputs.Sheet(order)))).EnsureSuccessStatusCode();
        }

        return fleet;
    }
}
