using System.Net;
using System.Text.Json.Nodes;
using GreenVrp.Model;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(SharedHost))]
[Trait("Category", "Http")]
public sealed class SubmitTests(SharedHost shared)
{
    readonly ApiClient api = shared.Api;

    [Fact]
    public async Task Post_Sample_CompletesAndServesEveryOutput()
    {
        string sample = await api.Http.GetStringAsync("sample");
        HttpResponseMessage response = await api.PostAsync(sample, $"{Inputs.Quick}&name={Inputs.Unique("city")}");
        string id = (await ApiClient.ReadAsync<PlanStatus>(response, HttpStatusCode.Accepted)).Id;

        Plan plan = await api.PlanAsync(id);

        Assert.EndsWith($"/api/plans/{id}", response.Headers.Location.OriginalString, StringComparison.Ordinal);
        PlanStatus status = await api.StatusAsync(id);
        Assert.Equal((1, plan.Routes.Count, 100, "EUR"), (status.Progress, status.Routes, status.Orders, status.Currency));
        Assert.Equal(plan.Cost.Total, status.BestCost.Value, 0.01);
        Assert.Equal("plan.json", status.Outputs[0]);
        Assert.All(await Task.WhenAll(status.Outputs.Select(file => api.Http.GetByteArrayAsync($"plans/{id}/{file}"))), Assert.NotEmpty);
    }

    [Fact]
    public async Task Post_LimitShorterThanTheQueues_IsStillRefined() =>
        Assert.Contains((await api.PlanAsync(await api.SubmitAsync(Inputs.Problem(), "timeLimit=0.05&threads=1"))).Search.Stages, stage => stage.Stage == "refine 1");

    [Fact]
    public async Task Post_NoOrders_GivesEmptyPlan() => Assert.Empty((await api.PlanAsync(await api.SubmitAsync(Inputs.Problem(orders: 0)))).Routes);

    [Fact]
    public async Task Post_BadValue_Is400WithItsPlaceAndLeavesNoPlan()
    {
        string name = Inputs.Unique("bad");

        var reply = await ApiClient.ReadAsync<ProblemReply>(await api.PostAsync(Inputs.BadProblem(), $"name={name}"), HttpStatusCode.BadRequest);

        Assert.Equal((name, "$.orders[3].weightKg"), (reply.Errors.Single().File, reply.Errors.Single().Place));
        Assert.DoesNotContain((await api.ListAsync()).Plans, plan => plan.Name == name);
    }

    [Theory]
    [InlineData("timeLimit=0", "timeLimit")]
    [InlineData("timeLimit=99999", "timeLimit")]
    [InlineData("seed=1&seed=2", "seed")]
    [InlineData("fleet=..%2Fplans", "fleet")]
    [InlineData("from=nothing", "from")]
    [InlineData("lock=1", "lock")]
    public async Task Post_BadQuery_Is400NamingIt(string query, string place) =>
        Assert.Equal(place, (await ApiClient.ReadAsync<ProblemReply>(await api.PostAsync(Inputs.Problem(), query), HttpStatusCode.BadRequest)).Errors.Single().Place);

    [Fact]
    public async Task Post_RuleThatPaperCannotHonour_Is400()
    {
        var reply = await ApiClient.ReadAsync<ProblemReply>(await api.PostAsync(await api.Http.GetStringAsync("sample"), "algorithm=paper"), HttpStatusCode.BadRequest);

        Assert.Equal("algorithm", reply.Errors.Single().Place);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Post_OverTheByteLimit_Is413(bool chunked)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, "plans") { Content = new ByteArrayContent(new byte[Limits.FileBytes + 1]) };
        (request.Headers.TransferEncodingChunked, request.Headers.ExpectContinue) = (chunked, true);

        var reply = await ApiClient.ReadAsync<ProblemReply>(await api.Http.SendAsync(request), HttpStatusCode.RequestEntityTooLarge);

        Assert.Contains("64 MiB", reply.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Post_IdempotencyKey_SharesOneRunAndRefusesAnotherRequest()
    {
        string key = Inputs.Unique("a/b#'?");
        string id = await api.SubmitAsync(Inputs.Problem(), name: "same", idempotencyKey: key);

        Assert.Equal(id, await api.SubmitAsync(Inputs.Problem(), name: "same", idempotencyKey: key));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.PostAsync(Inputs.Problem(orders: 5), $"{Inputs.Quick}&name=same", key)).StatusCode);
    }

    [Fact]
    public async Task Post_FromEarlierPlanWithLock_KeepsThatRouteAndCountsChanges()
    {
        string earlierId = await api.SubmitAsync(Inputs.Problem());
        Plan earlier = await api.PlanAsync(earlierId);
        string cancelled = earlier.Routes[0].Stops[0].Order;
        string changed = Inputs.Problem(orders: 14, edit: problem => problem["orders"].AsArray().RemoveAll(order => (string)order["id"] == cancelled));

        Plan plan = await api.PlanAsync(await api.SubmitAsync(changed, $"{Inputs.Quick}&from={earlierId}&lock=2"));

        Inputs.AssertValid(changed, plan);
        Assert.Equal(earlier.Routes[1].Stops.Select(stop => stop.Order), plan.Routes.Single(route => route.Locked).Stops.Select(stop => stop.Order));
        Assert.Equal((2, 1, 1), (plan.Replan.Added, plan.Replan.Cancelled, plan.Replan.LockedRoutes));
        Assert.Equal(HttpStatusCode.BadRequest, (await api.PostAsync(changed, $"from={earlierId}&lock=99")).StatusCode);
    }

    [Fact]
    public async Task Post_FormWithSheetAndFleet_IsPlannedUnderTheSheetsName()
    {
        string name = Inputs.Unique("sheet") + ".csv";
        using MultipartFormDataContent form = new() { { new StringContent(Inputs.Sheet("007", "008")), "problem", name }, { new StringContent(Inputs.Fleet), "fleet", "fleet.json" } };

        var status = await ApiClient.ReadAsync<PlanStatus>(await api.Http.PostAsync("plans", form), HttpStatusCode.Accepted);

        Assert.Equal(name, status.Name);
        Assert.Equal(["007", "008"], Inputs.OrdersOf(await api.PlanAsync(status.Id)).Order());
    }

    [Fact]
    public async Task Post_ProblemWithMatrix_IsCostedOnIt()
    {
        string problem = Inputs.Problem(orders: 2, edit: json => json["matrix"] = JsonNode.Parse("""
            { "ids": ["D0", "O0", "O1"], "km": [[0, 1, 50], [50, 0, 2], [4, null, 0]], "minutes": [[0, 10, 50], [50, 0, 20], [40, null, 0]] }
            """));

        PlannedRoute route = Assert.Single((await api.PlanAsync(await api.SubmitAsync(problem))).Routes);

        Assert.Equal((1 + 2 + 4, 10 + 20 + 40), (route.Km, route.DurationMinutes));
    }
}
