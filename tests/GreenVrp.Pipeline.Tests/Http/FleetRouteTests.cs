using System.Net;
using System.Text.Json.Nodes;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(SharedHost))]
[Trait("Category", "Http")]
public sealed class FleetRouteTests(SharedHost shared)
{
    readonly ApiClient api = shared.Api;

    [Fact]
    public async Task Put_ThenGetListAndDelete_RoundTrips()
    {
        string name = Inputs.Unique("München Süd");

        (await api.Http.PutAsync($"fleets/{name}", new StringContent(Inputs.Fleet))).EnsureSuccessStatusCode();

        Assert.Equal(Inputs.Fleet, await api.Http.GetStringAsync($"fleets/{name}"));
        Assert.Contains(name, JsonNode.Parse(await api.Http.GetStringAsync("fleets"))["fleets"].AsArray().GetValues<string>());
        Assert.Equal(HttpStatusCode.NoContent, (await api.Http.DeleteAsync($"fleets/{name}")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await api.Http.GetAsync($"fleets/{name}")).StatusCode);
    }

    [Fact]
    public async Task Put_BadFile_Is400AndKeepsTheStoredFleet()
    {
        string name = await api.NewFleetAsync();

        Assert.Equal(HttpStatusCode.BadRequest, (await api.Http.PutAsync($"fleets/{name}", new StringContent(Inputs.Fleet[..60]))).StatusCode);
        Assert.Equal(Inputs.Fleet, await api.Http.GetStringAsync($"fleets/{name}"));
    }

    [Fact]
    public async Task Put_NameThatIsNotPlain_Is400() =>
        Assert.Equal(HttpStatusCode.BadRequest, (await api.Http.PutAsync("fleets/a%23b", new StringContent(Inputs.Fleet))).StatusCode);

    [Fact]
    public async Task Post_SameSheetAfterTheFleetChanged_IsANewPlan()
    {
        string fleet = await api.NewFleetAsync();
        string before = await api.SubmitAsync(Inputs.Sheet("a", "b"), $"fleet={fleet}", fleet);
        (await api.Http.PutAsync($"fleets/{fleet}", new StringContent(Inputs.Fleet.Replace("100", "10", StringComparison.Ordinal)))).EnsureSuccessStatusCode();

        string after = await api.SubmitAsync(Inputs.Sheet("a", "b"), $"fleet={fleet}", fleet);

        Assert.Equal((1, 2), ((await api.PlanAsync(before)).Routes.Count, (await api.PlanAsync(after)).Routes.Count));
    }

    [Theory]
    [InlineData("orders.csv", "id,lat,lon\na,north,12\n")]
    [InlineData("orders.csv?date=2001-01-01", "id,lat,lon\na,51,12\n")]
    public async Task PutOrders_ThatNoNightCouldPlan_Is400(string path, string sheet) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await api.Http.PutAsync($"fleets/{await api.NewFleetAsync()}/orders/{path}", new StringContent(sheet))).StatusCode);
}
