using GreenVrp.Model;
using GreenVrp.Testing;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class BreedingTests
{
    static readonly Problem SixInARow = Of(4, At(1), At(2), At(3), At(4), At(5), At(6));

    [Theory]
    [InlineData(1, 5_000, null, false)]
    [InlineData(1, 15_000, null, true)]
    [InlineData(4, 5_000, null, true)]
    [InlineData(16, 2_000, null, false)]
    [InlineData(1, 5_000, 50.0, true)]
    [InlineData(1, 2_000, 50.0, false)]
    public void Suits_AHundredOrdersInEightRounds_NeedsBothALongRoundAndALongRun(int parts, int stepsInRound, double? skipCost, bool suits)
    {
        Network network = new(Of(10, [.. Enumerable.Range(1, 100).Select(km => At(km) with { SkipCost = skipCost })]));

        Assert.Equal(suits, Breeder.Suits(network, routeCount: 10, new RefineRound(0, parts, From: 0, To: 0.125, new Budget(null, stepsInRound))));
    }

    [Fact]
    public void Graft_ARouteThatIsMostlyReplaced_GoesAndTheOtherIsTrimmed()
    {
        Workspace work = Loaded(SixInARow, [1, 2, 3], [4, 5, 6]);

        Assert.True(new Graft(work).TryApply([new DraftRoute(0, [2, 3, 4], 0)]));

        Assert.Equal("2 3 4 | 5 6", Text(work));
        Assert.Equal([1], work.Removed);
    }

    [Fact]
    public void Graft_MoreRoutesThanTheFleetHas_IsRefusedAndUndone()
    {
        Workspace work = Loaded(SixInARow with { Fleet = [new FleetEntry(0, 0) { Count = 2 }] }, [1, 2, 3], [4, 5, 6]);

        Assert.False(new Graft(work).TryApply([new DraftRoute(0, [1], 0), new DraftRoute(0, [2, 3], 0)]));
        work.Solution.Undo();

        Assert.Equal("1 2 3 | 4 5 6", Text(work));
    }

    [Fact]
    public void GraftChoice_DrawsOnlyRoutesThatThePlanLacks()
    {
        Network network = new(SixInARow);
        DraftRoute[] plan = Plan(network, [1, 2], [3, 4], [5, 6]), donor = Plan(network, [1, 2], [3, 5], [4, 6]);

        Assert.Equal(["3 5", "4 6"], Enumerable.Range(0, 20).Select(seed => Text(GraftChoice.Draw(network, plan, donor, new Rng(seed)))).Distinct().Order());
        Assert.Empty(GraftChoice.Draw(network, plan, plan, new Rng(1)));
    }

    [Fact]
    public void Population_RanksByCostAndKeepsNoTwinOrPlanThatServesFewer()
    {
        Network network = new(SixInARow);

        Population population = new(
            network, [Plan(network, [1]), Plan(network, [1, 2, 3], [4, 5, 6]), Plan(network, [1, 2], [3, 4, 5, 6]), Plan(network, [2, 1], [3, 4, 5, 6]), Plan(network, [2])]);

        Assert.Equal(["1 2 | 3 4 5 6", "1 2 3 | 4 5 6"], population.Plans.Select(Text));
    }

    [Fact]
    public void Crossover_RandomRules_GivesValidPlansThatAreNeverWorse()
    {
        int improved = 0;
        for (int seed = 0; seed < 30 * PlanPropertyTests.Scale; seed++)
        {
            Problem problem = new SyntheticProblems(seed, SyntheticProblems.RandomRules(seed)).Build(40);
            Network network = new(problem);
            DraftRoute[] plan = new Assembler(network).Assemble([], CancellationToken.None);
            int[] orders = [.. network.Orders.Except(network.LeftOut(network.Orders, plan).Where(order => !network.IsOptional(order)))];
            (RoutePricing pricing, Rng rng, Effort effort) = (RoutePricing.For(network), new Rng(seed), new Effort(new Deadline(new Budget(null, 300))));
            DraftRoute[] donor = new Reheater(pricing, orders, network.VehicleCounts(), mayBreakRules: true, pool: null, rng).Reheat(plan, effort);

            DraftRoute[] child = new Crossover(pricing, orders, network.VehicleCounts(), pool: null, rng).Cross(plan, donor, new Effort(new Deadline(new Budget(null, 300))));

            (Plan before, Plan after) = (Evaluated(plan), Evaluated(child));
            Assert.Empty(after.Violations);
            Assert.Empty(network.LeftOut(orders, child).Where(order => !network.IsOptional(order)).ToList());
            Assert.True(after.Cost.Total < before.Cost.Total + 1e-4 || problem.Traffic.Count > 0, $"seed {seed}: {after.Cost.Total} against {before.Cost.Total}");
            improved += after.Cost.Total < before.Cost.Total - 1e-4 ? 1 : 0;

            Plan Evaluated(DraftRoute[] routes) => PlanEvaluator.Evaluate(problem, new TourMap(network).ToTours(routes));
        }

        Assert.True(improved > 10, $"only {improved} plans improved");
    }

    [Fact]
    public void Refine_RoundsLongEnoughToBreed_PassAPopulationOnAndEndOnItsCheapest()
    {
        Random random = new(1);
        Network network = new(Of(10, [.. Enumerable.Range(0, 50).Select(_ => At(random.Next(-50, 50), random.Next(-50, 50)) with { WeightKg = random.Next(2, 7) })]));
        Refiner refiner = new(network, seed: 1);
        DraftRoute[] start = new Assembler(network).Assemble([], CancellationToken.None);

        Strand founded = Round(new Strand(start, start), 0, 0, 0.5), bred = Round(founded, 1, 0.5, 1);

        Assert.True(founded.Population.Length > 1);
        Assert.All(founded.Population, plan => Assert.Equal(network.Orders, network.OrdersOn(plan).Order()));
        Assert.True(bred.Best.Sum(route => route.Cost) <= founded.Population[0].Sum(route => route.Cost) + 1e-6);
        Assert.Empty(bred.Population);

        Strand Round(Strand strand, int index, double from, double to)
        {
            RefineRound round = new(index, Parts: 4, from, to, new Budget(null, 3600));
            return refiner.Merge(strand, round, [.. Enumerable.Range(0, round.Parts).Select(part => refiner.Refine(strand, round, part, new Deadline(round.Budget)))]);
        }
    }

    [Fact]
    public void Tightening_ASqueeze_TakesARouteAwayAndOpensNoOther()
    {
        Workspace work = Loaded(SixInARow, [1, 2], [3, 4], [5, 6]);

        Tightening.Apply(new Annealer(work, work.Network.Orders), work, downsizeRate: 1, squeezeRate: 1);

        Assert.Equal(2, work.Solution.Totals.Routes);
        Assert.Equal(work.Network.Orders, work.Network.OrdersOn(work.Solution.ToDraft()).Order());
        Assert.False(work.Solution.MayOpen(0));
    }

    static DraftRoute[] Plan(Network network, params int[][] routes) => Loaded(network, routes).Solution.ToDraft();
}
