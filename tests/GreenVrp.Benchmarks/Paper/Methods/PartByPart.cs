using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>A method's routes, before the evaluator has seen them.</summary>
/// <param name="Generations">The mean over its subproblems; null for a method that has none.</param>
sealed record Attempt(IReadOnlyList<Tour> Tours, double? Generations);

delegate IReadOnlyList<Subproblem> Partition(Problem problem, int seed, Deadline deadline);

delegate (ColonyPlan Best, long Generations) PartSearch(ColonySites sites, IPathDecoder decoder, int[] sweepPath, Rng rng, Deadline deadline);

/// <summary>Decomposes, then searches the subproblems in turn. They share the time by their sizes, as in the product.</summary>
sealed class PartByPart(Partition partition, PartSearch search)
{
    const double MostDecompositionShare = 0.3;

    public static PartSearch Colony(ColonySettings settings) =>
        (sites, decoder, sweepPath, rng, deadline) => AntColony.Search(sites, decoder, sweepPath, settings, rng, deadline);

    /// <summary>IACO_CD's colony, reconstructed: fixed evaporation, and 2-opt on the best tour for as many tries as TVNS has.</summary>
    public static (ColonyPlan Best, long Generations) TwoOptColony(ColonySites sites, IPathDecoder decoder, int[] sweepPath, Rng rng, Deadline deadline)
    {
        Tvns moves = new(sweepPath.Length, 4 * ColonySettings.Paper.TriesPerMove, rng);
        ColonySettings settings = ColonySettings.Paper with { AdaptiveEvaporation = false };
        return AntColony.Search(sites, decoder, sweepPath, settings, rng, deadline, (plan, _) => moves.TryWithin(TvnsMove.TwoOpt, plan.Routes[0]));
    }

    public Attempt Solve(Problem problem, int seed, Deadline deadline)
    {
        double seconds = deadline.Budget.Seconds!.Value;
        IReadOnlyList<Subproblem> parts = partition(problem, seed, new Deadline(new Budget(MostDecompositionShare * seconds)));
        List<Tour> tours = [];
        double generations = 0, ordersLeft = problem.Orders.Count;
        foreach (var (index, part) in parts.Index())
        {
            Deadline own = new(new Budget(seconds * (1 - deadline.ShareSpent(0)) * part.Orders.Length / ordersLeft));
            ColonySites sites = new(problem, part.Orders, [part.FleetEntry]);
            WalkPricer pricer = new(sites, part.FleetEntry);
            PathDecoder decoder = new(pricer, part.Vehicles);
            var (best, reached) = search(sites, decoder, SweepPath.Build(sites, pricer, decoder), new Rng(seed, index), own);
            tours.AddRange(best.ToDraft(sites).Tours);
            generations += reached;
            ordersLeft -= part.Orders.Length;
        }

        return new Attempt(tours, generations / parts.Count);
    }
}
