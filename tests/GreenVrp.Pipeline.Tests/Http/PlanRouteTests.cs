using System.Net;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(SharedHost))]
[Trait("Category", "Http")]
public sealed class PlanRouteTests(SharedHost shared)
{
    const string Endless = "timeLimit=3600&threads=1";

    readonly ApiClient api = shared.Api;

    [Fact]
    public async Task List_InPages_GivesNewestFirst()
    {
        List<string> ids = [];
        for (int count = 0; count < 3; count++)
        {
            ids.Insert(0, await api.SubmitAsync(Inputs.Problem(orders: 0)));
        }

        PlanPage first = await api.ListAsync("limit=2");
        PlanPage second = await api.ListAsync($"limit=1&next={first.Next}");

        Assert.Equal(ids, first.Plans.Concat(second.Plans).Select(plan => plan.Id));
    }

    [Theory]
    [InlineData("limit=0")]
    [InlineData("next=' or RowKey ne '")]
    public async Task List_BadQuery_Is400(string query) => Assert.Equal(HttpStatusCode.BadRequest, (await api.Http.GetAsync($"plans?{query}")).StatusCode);

    [Theory]
    [InlineData("GET", "plans/00000000000000000000000000000000")]
    [InlineData("GET", "plans/a'%23%3F%E6%97%A5")]
    [InlineData("GET", "plans/by-name/plan.json")]
    [InlineData("POST", "plans/00000000000000000000000000000000/cancel")]
    [InlineData("DELETE", "plans/00000000000000000000000000000000")]
    public async Task AnyRoute_UnknownPlan_Is404(string method, string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await api.Http.SendAsync(new HttpRequestMessage(new HttpMethod(method), path))).StatusCode);

    [Fact]
    public async Task Cancel_ThenTheSameRequest_StartsANewRun()
    {
        string name = Inputs.Unique("cancel");
        string id = await api.SubmitAsync(Inputs.Problem(), Endless, name);
        Assert.Equal(HttpStatusCode.NotFound, (await api.Http.GetAsync($"plans/{id}/plan.json")).StatusCode);

        var cancelled = await ApiClient.ReadAsync<PlanStatus>(await api.Http.PostAsync($"plans/{id}/cancel", null));
        string again = await api.SubmitAsync(Inputs.Problem(), Endless, name);

        Assert.Equal(Statuses.Cancelled, cancelled.Status);
        Assert.NotEqual(id, again);
        Assert.Equal(again, await api.SubmitAsync(Inputs.Problem(), Endless, name));
        Assert.Equal(HttpStatusCode.NoContent, (await api.Http.DeleteAsync($"plans/{again}")).StatusCode);
    }

    [Fact]
    public async Task Delete_CompletedPlan_FreesItsIdForANewRun()
    {
        string name = Inputs.Unique("delete");
        string id = await api.SubmitAsync(Inputs.Problem(), name: name);
        await api.PlanAsync(id);
        Assert.Equal(HttpStatusCode.Conflict, (await api.Http.PostAsync($"plans/{id}/cancel", null)).StatusCode);

        Assert.Equal(HttpStatusCode.NoContent, (await api.Http.DeleteAsync($"plans/{id}")).StatusCode);

        Assert.Equal(HttpStatusCode.NotFound, (await api.Http.GetAsync($"plans/{id}/plan.json")).StatusCode);
        Assert.DoesNotContain((await api.ListAsync()).Plans, plan => plan.Id == id);
        Inputs.AssertValid(Inputs.Problem(), await api.PlanAsync(await api.SubmitAsync(Inputs.Problem(), name: name)));
        Assert.Single((await api.ListAsync()).Plans, plan => plan.Name == name);
    }
}
