using GreenVrp.Model;
using GreenVrp.Testing;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class TradeoffSearchTests
{
    /// <summary>Each order needs a van of its own. An electric one costs 10 more, and saves more CO2e the further it goes.</summary>
    static readonly Problem Mixed = Of(1, At(5), At(-20), At(0, 80)) with
    {
        VehicleTypes = [new("diesel", 1) { LitresPer100Km = new(10, 10) }, new("electric", 1) { FixedCost = 10, KwhPer100Km = new(20, 20) }],
        Fleet = [new FleetEntry(0, 0), new FleetEntry(0, 1)],
    };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(8)]
    public async Task Solve_VansThatCanGoElectricOneByOne_FindsTheWholeFront(int threads)
    {
        Plan[] front = await FrontAsync(Mixed, plans: 6, threads);

        Assert.Equal([210, 220, 230, 240], front.Select(plan => plan.Cost.Total));
        Assert.Equal([67.2, 16, 3.2, 0], front.Select(plan => Math.Round(plan.Co2eKg, 6)));
    }

    [Fact]
    public async Task Solve_OnePlanAskedFor_GivesTheCheapestAlone() => Assert.Equal(210, Assert.Single(await FrontAsync(Mixed, plans: 1)).Cost.Total);

    [Fact]
    public async Task Solve_RandomRules_GivesValidPlansThatServeAlikeEachDearerAndGreener()
    {
        int greener = 0;
        for (int seed = 0; seed < 12 * PlanPropertyTests.Scale; seed++)
        {
            Problem problem = new SyntheticProblems(seed, SyntheticProblems.RandomRules(seed) | Rules.Fuel | (seed % 3 == 0 ? Rules.Optional : 0)).Build(20);
            if (problem.Fleet.All(entry => entry.Count == 0))
            {
                continue;
            }

            Plan[] front = await FrontAsync(problem, plans: 4, threads: 1 + (seed % 3));

            Assert.InRange(front.Length, 1, 4);
            Assert.All(front, plan => Assert.Equal(plan.Cost.Total, PlanEvaluator.Check(problem, Outlines.Of(plan)).Cost.Total, 1e-3));
            Assert.All(front.Zip(front.Skip(1)), pair => Assert.True(
                pair.Second.Cost.Total >= pair.First.Cost.Total && pair.Second.Co2eKg < pair.First.Co2eKg && pair.Second.Unassigned.Count == pair.First.Unassigned.Count, $"seed {seed}"));
            greener += front.Length - 1;
        }

        Assert.True(greener >= 12, $"only {greener} greener plans");
    }

    [Fact]
    public async Task Solve_NoEnergyFigures_SaysWhatToGive() =>
        Assert.Contains("litresPer100Km", (await Assert.ThrowsAsync<InputException>(() => FrontAsync(Of(1, At(5)), plans: 3))).Message);

    [Fact]
    public async Task Solve_Paper_RefusesTheTradeoffByName()
    {
        SearchOptions options = new() { Tradeoff = 3, Iterations = 1, Algorithm = Algorithm.Paper };

        Assert.Contains("tradeoff", (await Assert.ThrowsAsync<InputException>(() => InProcessRunner.SolveAsync(Mixed, options))).Message);
    }

    static async Task<Plan[]> FrontAsync(Problem problem, int plans, int threads = 1)
    {
        Plan cheapest = await InProcessRunner.SolveAsync(problem, new SearchOptions { Tradeoff = plans, Iterations = 4000, Threads = threads });
        return [cheapest, .. cheapest.GreenerPlans];
    }
}
