using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(BarePipeline))]
public sealed class WorkStoreTests(AzuriteFixture azurite) : BarePipeline(azurite)
{
    [Theory]
    [InlineData((int)Rules.None)]
    [InlineData((int)Rules.All)]
    public async Task ReadProblem_AfterWrite_KeepsEveryValueAndInfinity(int rules)
    {
        Problem problem = new SyntheticProblems(1, (Rules)rules).Build(10) with { EarlierRoutes = [new("D1", "van", ["O1"]) { Locked = true }] };
        SearchOptions options = new() { Iterations = 5, Algorithm = Algorithm.Paper };
        PlanRun run = new("id", "claim", 1);

        await Get<WorkStore>().WriteProblemAsync(run, problem, options, default);
        var read = await Get<WorkStore>().ReadProblemAsync(run, default);

        Assert.Contains("Infinity", StoredJson.Text(problem), StringComparison.Ordinal);
        Assert.Equal(StoredJson.Text(problem), StoredJson.Text(read.Problem));
        Assert.Equal(options, read.Options);
    }

    [Fact]
    public async Task WriteOnce_SecondWriter_GetsTheFirstValue()
    {
        await Get<WorkStore>().WriteOnceAsync("cost", 1.5, default);

        Assert.Equal(1.5, await Get<WorkStore>().WriteOnceAsync("cost", 2.5, default));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(123.0)]
    public async Task PlanRow_WholeValuedDouble_StaysADouble(double cost)
    {
        await Get<PlanStore>().ClaimAsync(new PlanRow { RowKey = Keys.Hash("id"), CreatedAt = DateTimeOffset.UtcNow, BestCost = cost }, default);

        Assert.Equal(cost, Assert.IsType<double>((await Storage.Plans.RowsAsync("plan")).Single()["BestCost"]));
    }

    [Fact]
    public async Task PlanRow_ManyLongErrors_FitsTheTableAndPointsToTheRest()
    {
        InputError[] errors = [.. Enumerable.Repeat(new InputError("orders.csv", "row 1", new string('\u0001', 2000)), 100)];

        await Get<PlanIntake>().SubmitAsync(Submission.Rejection("orders.csv", "", errors), Engine.Object, default);

        IReadOnlyList<InputError> kept = (await RowsAsync()).Single().ErrorList();
        Assert.Equal($"{101 - kept.Count} more errors are listed in errors.json.", kept[^1].Cause);
    }
}
