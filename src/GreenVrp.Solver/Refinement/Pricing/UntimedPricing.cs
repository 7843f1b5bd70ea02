using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>For problems in which the clock neither costs nor forbids anything.</summary>
sealed class UntimedPricing<T>(Network network) : LanePricing<T>(network)
    where T : struct, ILanes<T>
{
    [MethodImpl(Hot.Path)]
    public override void Price(Route route)
    {
        (Site[] all, int[] sites, double[] legs) = (Network.Sites, route.Sites, route.LegKm);
        (float[] x, float[] y, float[] legKm) = (route.Columns.X, route.Columns.Y, route.Columns.LegKm);
        int end = route.Count + 1;
        double km = 0;
        for (int position = 0; position < end; position++)
        {
            ref readonly Site site = ref all[sites[position]];
            x[position] = site.X;
            y[position] = site.Y;
            legKm[position] = (float)legs[position];
            km += legs[position];
        }

        (x[end], y[end]) = (all[sites[end]].X, all[sites[end]].Y);
        route.Km = km;
        PriceRoad(route);
    }

    [MethodImpl(Hot.Path)]
    public override void Scan(in Probe probe, Shortlist shortlist)
    {
        if (HasMatrix)
        {
            Gather(probe);
        }

        Route route = probe.Route;
        ref readonly Site order = ref Network.Sites[probe.Order];
        for (int gap = 0; gap <= route.Count; gap += T.Width)
        {
            Legs(route, gap, order.X, order.Y, out T kmIn, out T kmOut);
            Offer(RoadCost(probe, gap, kmIn, kmOut), RealGaps(gap, route), gap, probe, shortlist);
        }
    }
}
