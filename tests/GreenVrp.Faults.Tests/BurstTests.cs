namespace GreenVrp.Faults.Tests;

public sealed class BurstTests(ITestOutputHelper log) : FaultRig(log)
{
    [Fact]
    public async Task Post_TwentyIdenticalAtOnce_GivesOneRun()
    {
        ServingHost host = await ServeAsync();

        string[] ids = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => host.Api.SubmitAsync(Inputs.Problem(), name: "same.json")));

        Assert.Single(ids.Distinct());
        await AssertOnePlanAsync(host.Api, Inputs.Problem());
        Assert.Single(await new Azure.Data.Tables.TableClient(Azurite.ConnectionString, "greenvrplocalInstances").QueryAsync<Azure.Data.Tables.TableEntity>().ToListAsync());
        await Storage.WorkIsGoneAsync("");
    }

    [SkippableFact]
    public async Task Drop_FiftyAtOnceTenOfThemBad_GivesFortyPlansAndTenRejections()
    {
        IsLong();
        ServingHost host = await ServeAsync();
        var files = Enumerable.Range(0, 50).ToDictionary(index => $"{(index % 5 == 0 ? "bad" : "good")}-{index}.json", index => index % 5 == 0 ? Inputs.BadProblem() : Inputs.Problem(5 + index));

        await Task.WhenAll(files.Select(file => Storage.DropAsync(file.Key, file.Value)));

        PlanPage page = await Eventually.GetAsync(() => host.Api.ListAsync(), all => all.Plans.Count(plan => !Statuses.IsActive(plan.Status)) >= 50);
        Assert.Equal(
            files.Keys.Order().Select(name => (name, name.StartsWith("bad", StringComparison.Ordinal) ? Statuses.Rejected : Statuses.Completed)),
            page.Plans.OrderBy(plan => plan.Name).Select(plan => (plan.Name, plan.Status)));
        foreach (PlanStatus status in page.Plans.Where(plan => plan.Status == Statuses.Completed))
        {
            Plan plan = await host.Api.PlanAsync(status.Id);
            Inputs.AssertValid(files[status.Name], plan);
            await Storage.AssertTablesHoldAsync(status.Id, plan);
        }

        Assert.Equal(50, (await Storage.Plans.RowsAsync(PlanRow.Partition)).Count);
    }
}
