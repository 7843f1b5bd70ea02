using System.Net;
using System.Text.Json.Nodes;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(SharedHost))]
[Trait("Category", "Http")]
public sealed class CheckRouteTests(SharedHost shared)
{
    readonly ApiClient api = shared.Api;

    [Fact]
    public async Task Check_OverloadedRouteAndMissingOrder_ListsBoth()
    {
        string body = $$"""{ "problem": {{Inputs.Problem(orders: 7)}}, "plan": {{OneRoute("D0", "O0", "O1", "O2", "O3", "O4", "O5")}} }""";

        Plan plan = await ReadAsync(await api.Http.PostAsync("check", new StringContent(body)));

        Assert.Equal([Rule.Weight, Rule.MissingOrder], plan.Violations.Select(violation => violation.Rule));
        Assert.Equal(123, plan.Cost.Fixed);
    }

    [Fact]
    public async Task Check_FormWithSheetAndStoredFleet_FindsNoFault()
    {
        using MultipartFormDataContent form = new() { { new StringContent(Inputs.Sheet("a", "b")), "problem", "orders.csv" }, { new StringContent(OneRoute("D", "b", "a")), "plan" } };

        Plan plan = await ReadAsync(await api.Http.PostAsync($"check?fleet={await api.NewFleetAsync()}", form));

        Assert.Empty(plan.Violations);
        Assert.Equal(["b", "a"], Inputs.OrdersOf(plan));
    }

    [Theory]
    [InlineData("", "application/json")]
    [InlineData("[]", "application/json")]
    [InlineData("""{"problem": {}}""", "application/json")]
    [InlineData("""{"problem": "\ud800", "plan": {}}""", "application/json")]
    [InlineData("""{"problem": {}, "problem": {}}""", "application/json")]
    [InlineData("--x\r\nContent-Disposition: form-data; name=problem\r\n\r\ncut", "multipart/form-data; boundary=x")]
    [InlineData("anything", "multipart/form-data")]
    public async Task Check_MalformedBody_Is400(string body, string type)
    {
        using StringContent content = new(body, System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type));

        Assert.NotEmpty((await ApiClient.ReadAsync<ProblemReply>(await api.Http.PostAsync("check", content), HttpStatusCode.BadRequest)).Errors);
    }

    static string OneRoute(string depot, params string[] orders) =>
        StoredJson.Text(new { Routes = new[] { new { Depot = depot, VehicleType = "van", Stops = orders.Select(order => new { Order = order }) } } });

    static async Task<Plan> ReadAsync(HttpResponseMessage response) =>
        PlanJson.Read(BinaryData.FromString((await ApiClient.ReadAsync<JsonNode>(response)).ToJsonString()).ToStream());
}
