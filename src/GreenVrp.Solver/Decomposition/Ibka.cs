using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Section 2.1.1, the improved balanced k-means algorithm: gives each depot an equal share of the orders.</summary>
static class Ibka
{
    /// <summary>Bounds one k-means step, between two readings of the clock, to some milliseconds.</summary>
    const int MostDistancesInStep = 2_000_000;

    /// <returns>For each order, a position in <paramref name="depots"/>. With no time, that of the nearest.</returns>
    public static int[] AssignDepots(Problem problem, int[] depots, DecompositionSettings settings, Rng rng, Deadline deadline)
    {
        ClusterPoint[] points = [.. problem.Orders.Select(order => ClusterPoint.Of(problem, order.Location))];
        ClusterPoint[] depotPoints = [.. depots.Select(depot => ClusterPoint.Of(problem, problem.Depots[depot].Location))];
        if (depots.Length == 1 || deadline.IsOutOfTime)
        {
            return KMeans.Groups(points, depotPoints);
        }

        ClusterPoint[] centres = [.. depotPoints];
        int sampleSize = Math.Min(settings.SampleOrders * depots.Length, MostDistancesInStep / depots.Length);
        KMeans.Fit(KMeans.Sample(points, sampleSize, rng), centres, settings.KMeansSteps, () => deadline.IsOutOfTime);
        int[] groups = KMeans.Groups(points, centres);
        GroupBalancer.Balance(points, centres, groups, deadline);
        KMeans.Recentre(points, groups, centres);
        int[] depotOfGroup = MatchDepots(centres, depotPoints);
        return Array.ConvertAll(groups, group => depotOfGroup[group]);
    }

    /// <summary>Equations 16 and 17: a depot for each centre, with the least total distance.</summary>
    public static int[] MatchDepots(ClusterPoint[] centres, ClusterPoint[] depots) =>
        Hungarian.Assign(Array.ConvertAll(centres, centre => Array.ConvertAll(depots, centre.DistanceTo)));
}
