using System.Net;

namespace GreenVrp.Faults.Tests;

public sealed class StorageOutageTests(ITestOutputHelper log) : FaultRig(log)
{
    [SkippableTheory]
    [InlineData(20)]
    [InlineData(100)] // Long enough for the listeners to break off, and for storage clients' default retries to run out.
    public async Task Azurite_AwayMidRun_ThePlanCompletes(int seconds)
    {
        IsLong();
        string problem = Inputs.Problem(orders: 60, depots: 2);
        ServingHost host = await ServeAsync(recoverySeconds: 20);
        string id = await host.Api.SubmitAsync(problem, "timeLimit=10&threads=1");
        await host.Api.RefiningAsync(id);

        await Azurite.StopAsync();
        Task away = Task.Delay(TimeSpan.FromSeconds(seconds));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await host.Api.Http.GetAsync("health")).StatusCode);
        await away;
        await Azurite.StartAsync();

        Assert.Equal(Statuses.Running, (await host.Api.StatusAsync(id)).Status);
        await AssertOnePlanAsync(host.Api, problem);

        // The blob listener has outlived the outage too.
        await Storage.DropAsync("after.json", Inputs.Problem());
        await Eventually.GetAsync(() => host.Api.ListAsync(), page => page.Plans[0] is { Name: "after.json", Status: Statuses.Completed });
    }
}
