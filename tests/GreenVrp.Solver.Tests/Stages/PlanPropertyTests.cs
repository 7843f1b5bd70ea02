using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Solver.Tests;

public class PlanPropertyTests
{
    internal static readonly int Scale = Environment.GetEnvironmentVariable("GREENVRP_LONG_TESTS") == "1" ? 12 : 1;

    [Fact]
    public async Task Solve_AFewOrdersUnderRandomRules_FindsTheBruteForceOptimum()
    {
        List<string> misses = [], mistimed = [];
        for (int seed = 0; seed < 60 * Scale; seed++)
        {
            // Pickups, reloads and charges multiply the sequences to try.
            Rules rules = SyntheticProblems.RandomRules(seed);
            int kindsOfStop = new[] { Rules.Shipments, Rules.Reloads, Rules.Charging, Rules.Charging }.Count(rule => rules.HasFlag(rule));
            Problem problem = new SyntheticProblems(seed, rules).Build(Math.Min(2 + (seed % 5), Math.Max(2, (kindsOfStop == 0 ? 6 : 5) - kindsOfStop)));

            Plan plan = await InProcessRunner.SolveAsync(problem, new SearchOptions { Iterations = 3000, Seed = seed });

            var (loss, cost) = BruteForce.Optimum(problem);
            long planLoss = BruteForce.Loss(problem.Orders.Where(order => plan.Unassigned.Any(left => left.Order == order.Id)));
            if ((planLoss, plan.Cost.Total - 1e-4).CompareTo((loss, cost)) > 0)
            {
                // Under traffic or rests only some timings are tried, and a vehicle that may not wait can gain from stops that merely pass the time.
                bool isHeuristic = (rules & (Rules.Traffic | Rules.Rests)) != 0 || (rules.HasFlag(Rules.EarlyPrice) && (rules & (Rules.Reloads | Rules.Charging)) != 0);
                (planLoss == loss && isHeuristic ? mistimed : misses).Add($"seed {seed} ({rules}): loss {planLoss}, cost {plan.Cost.Total}; optimum {loss}, {cost}");
            }
        }

        Assert.True(misses.Count == 0, string.Join('\n', misses));
        Assert.True(mistimed.Count <= Scale, string.Join('\n', mistimed));
    }

    [Fact]
    public async Task Solve_RandomRules_GivesValidPlansAtTheSearchsOwnCostAndLeavesOutNothingThatFits()
    {
        int leftOut = 0;
        for (int seed = 1000; seed < 1000 + (40 * Scale); seed++)
        {
            Rules rules = SyntheticProblems.RandomRules(seed);
            Problem problem = new SyntheticProblems(seed, rules).Build(seed % 10 == 0 ? 260 : 15 + (seed % 30));

            Plan plan = await InProcessRunner.SolveAsync(problem, new SearchOptions { Iterations = 1000, Seed = seed, Threads = 1 + (seed % 3) });

            Assert.Empty(PlanEvaluator.Check(problem, Outlines.Of(plan)).Violations);
            StageResult last = plan.Search.Stages[^1];

            // Gathering an address's orders, or a departure that only the evaluator tried, may still save something.
            bool maySave = (rules & (Rules.Setup | Rules.Traffic | Rules.Rests)) != 0;
            bool costAgrees = plan.Cost.Total < last.Cost + 1e-4 && plan.Cost.Total > ((maySave ? 0.97 : 1) * last.Cost) - 1e-4;
            Assert.True(last.Unserved > plan.Unassigned.Count || costAgrees, $"seed {seed} ({rules}): {last.Cost} against {plan.Cost.Total}");
            Assert.All(plan.Unassigned.Where(left => left.Reason != UnservedReason.CheaperToSkip).Take(3), left => Assert.False(FitsSomewhere(problem, plan, left.Order), $"seed {seed} ({rules}): {left.Order} fits"));
            leftOut += plan.Unassigned.Count;
        }

        Assert.True(leftOut > 0, "no problem had an unserved order");
    }

    static bool FitsSomewhere(Problem problem, Plan plan, string id)
    {
        RouteEvaluator evaluator = new(problem);
        int order = problem.Orders.Index().First(candidate => candidate.Item.Id == id).Index;
        Tour[] tours = [.. OutlineResolver.Resolve(problem, Outlines.Of(plan).Routes).Tours.Select(route => route.Tour)];
        IEnumerable<Tour> idle = problem.Fleet.Index().Where(entry => tours.Count(tour => tour.FleetEntry == entry.Index) < entry.Item.Count).Select(entry => new Tour(entry.Index, []));
        TourStop[] own = problem.Orders[order].Pickup is null ? [order] : [new TourStop(StopKind.Pickup, order), order];
        return problem.Orders[order].SkipCost is null && tours.Concat(idle).Any(tour => Enumerable.Range(0, tour.Stops.Length + 1)
            .Any(gap => evaluator.Evaluate(tour with { Stops = [.. tour.Stops[..gap], .. own, .. tour.Stops[gap..]] }).Violations.Count == 0));
    }
}
