using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Section 2.2.2: the sweep algorithm, which gives a colony its first path. It needs no table of legs.</summary>
static class SweepPath
{
    /// <summary>
    /// Sweeps the orders into vehicle loads. The paper does not say how a load is then sequenced, so this takes
    /// the best of three ways: as swept, out and back, and by window.
    /// </summary>
    public static int[] Build(ColonySites sites, WalkPricer pricer, IPathDecoder decoder)
    {
        int[] swept = ByBearing(sites.Problem, sites.Problem.Fleet[pricer.FleetEntry].Depot, sites.Orders);
        int[] outAndBack = [.. swept], byWindow = [.. swept];
        double[] km = Array.ConvertAll(swept, pricer.KmFromDepot);
        double[] closes = Array.ConvertAll(swept, order => sites.Demands[order].Closes);
        for (int from = 0, size; from < swept.Length; from += size)
        {
            size = LoadSize(sites, pricer, swept.AsSpan(from));
            int half = size / 2;
            Array.Sort(km, outAndBack, from, half);
            Array.Sort(km, outAndBack, from + half, size - half);
            Array.Reverse(outAndBack, from + half, size - half);
            Array.Sort(closes, byWindow, from, size);
        }

        int[] best = swept;
        AntScore bestScore = decoder.Decode(swept);
        foreach (int[] path in new[] { outAndBack, byWindow })
        {
            AntScore score = decoder.Decode(path);
            (best, bestScore) = score.Beats(bestScore) ? (path, score) : (best, bestScore);
        }

        return best;
    }

    /// <returns>Positions in <paramref name="orders"/>, anticlockwise round the depot from the widest empty angle.</returns>
    public static int[] ByBearing(Problem problem, int depot, int[] orders)
    {
        Location centre = problem.Depots[depot].Location;
        bool onGlobe = problem.Coordinates == Coordinates.Geographic;
        double eastScale = Math.Cos(double.DegreesToRadians(centre.Y));
        double[] bearings = new double[orders.Length];
        int[] positions = new int[orders.Length];
        for (int i = 0; i < orders.Length; i++)
        {
            Location place = problem.Orders[orders[i]].Location;
            double east = onGlobe ? Math.IEEERemainder(place.X - centre.X, 360) * eastScale : place.X - centre.X;
            (bearings[i], positions[i]) = (Math.Atan2(place.Y - centre.Y, east), i);
        }

        Array.Sort(bearings, positions);
        int first = 0;
        double widest = 0;
        for (int i = 0; i < orders.Length; i++)
        {
            double gap = bearings[i] - (i > 0 ? bearings[i - 1] : bearings[^1] - Math.Tau);
            (first, widest) = gap > widest ? (i, gap) : (first, widest);
        }

        return [.. positions.AsSpan(first), .. positions.AsSpan(0, first)];
    }

    /// <summary>How many of the orders, from the first on, one vehicle holds; at least 1.</summary>
    public static int LoadSize(ColonySites sites, WalkPricer pricer, ReadOnlySpan<int> orders)
    {
        RouteWalk load = default;
        foreach (int order in orders)
        {
            load.Stops++;
            load.Items += sites.Demands[order].Items;
            load.WeightKg += sites.Demands[order].WeightKg;
            load.VolumeM3 += sites.Demands[order].VolumeM3;
            if (!pricer.Holds(load))
            {
                return Math.Max(1, load.Stops - 1);
            }
        }

        return orders.Length;
    }
}
