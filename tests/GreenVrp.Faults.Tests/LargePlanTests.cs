namespace GreenVrp.Faults.Tests;

public sealed class LargePlanTests(ITestOutputHelper log) : FaultRig(log)
{
    /// <summary>A batch takes 100 rows, and a page gives 1,000. Here the routes pass both limits too.</summary>
    [SkippableFact]
    public async Task Tables_TenThousandOrders_RoundTripAndAreDeleted()
    {
        IsLong();
        string problem = Inputs.Problem(orders: 10_000, depots: 2);
        ServingHost host = await ServeAsync();
        string id = await host.Api.SubmitAsync(problem, "timeLimit=3&threads=1");

        Plan plan = await AssertOnePlanAsync(host.Api, problem);

        Assert.InRange(plan.Routes.Count, 2000, 10_000);
        (await host.Api.Http.DeleteAsync($"plans/{id}")).EnsureSuccessStatusCode();
        await Storage.AssertNothingPublishedAsync(id);
    }
}
