using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>
/// Decodes a path for the methods that do not decompose. Each route is filled from left to right, by the depot and
/// type with the least cost per order. It assumes the paper's problem: unlimited vehicles, any of which can take any order.
/// </summary>
sealed class MixedFleetDecoder(ColonySites sites, int[] entries) : IPathDecoder
{
    readonly WalkPricer[] pricers = Array.ConvertAll(entries, entry => new WalkPricer(sites, entry));

    public int[] BestSweep() => pricers.Select(pricer => SweepPath.Build(sites, pricer, this)).MinBy(path => Decode(path).Cost)!;

    public AntScore Decode(ReadOnlySpan<int> path, ColonyPlan? plan = null) => Decode(path, plan, null);

    /// <param name="vehicleGenes">When given, a route's vehicle is the one that its first order names, by position in the entries.</param>
    public AntScore Decode(ReadOnlySpan<int> path, ColonyPlan? plan, int[]? vehicleGenes)
    {
        double cost = 0;
        while (!path.IsEmpty)
        {
            var best = Fill(pricers[vehicleGenes?[path[0]] ?? 0], path);
            for (int other = 1; vehicleGenes is null && other < pricers.Length; other++)
            {
                var route = Fill(pricers[other], path);
                best = route.Cost / route.Stops < best.Cost / best.Stops ? route : best;
            }

            plan?.Routes.Add(new ColonyRoute(best.Pricer, path[..best.Stops], best.Cost));
            cost += best.Cost;
            path = path[best.Stops..];
        }

        return new AntScore(0, cost);
    }

    (WalkPricer Pricer, int Stops, double Cost) Fill(WalkPricer pricer, ReadOnlySpan<int> path)
    {
        int stops = SweepPath.LoadSize(sites, pricer, path);
        return (pricer, stops, pricer.Price(path[..stops]));
    }
}
