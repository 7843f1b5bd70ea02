using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The paper's model: a vehicle leaves at a fixed time, never waits, and pays for being early or late. An
/// insertion delays all later stops alike. Their cost is convex in that delay, so its tangent is a bound, and
/// only gaps that survive the bound have their later stops walked.
/// </summary>
sealed class PricedWindowPricing<T>(Network network) : LanePricing<T>(network)
    where T : struct, ILanes<T>
{
    const float NeverMinutes = -1e30f;

    readonly double earlyPerMinute = (network.Problem.Prices.EarlyPerHour ?? 0) / 60, latePerMinute = (network.Problem.Prices.LatePerHour ?? 0) / 60;

    public override bool InsertionMaySave => true;

    [MethodImpl(Hot.Path)]
    public override void Price(Route route)
    {
        (Site[] all, int[] sites, double[] legs, Vehicle vehicle, RouteColumns columns) = (Network.Sites, route.Sites, route.LegKm, route.Vehicle, route.Columns);
        int count = route.Count;
        double km = 0, early = 0, late = 0, now = vehicle.EarliestStart;
        for (int position = 0; position <= count; position++)
        {
            ref readonly Site site = ref all[sites[position]];
            double earlyBy = site.Opens - now, lateBy = now - site.Closes;
            double drive = Network.Minutes(sites[position], sites[position + 1], legs[position], vehicle);
            early += MaxNative(earlyBy, 0);
            late += MaxNative(lateBy, 0);
            columns.X[position] = site.X;
            columns.Y[position] = site.Y;
            columns.LegKm[position] = (float)legs[position];
            columns.LegMinutes[position] = (float)drive;
            columns.EarlyBy[position] = (float)earlyBy;
            columns.LateBy[position] = (float)lateBy;
            columns.Leaves[position] = (float)(now + site.ServiceMinutes);
            km += legs[position];
            now += site.ServiceMinutes + drive;
        }

        (columns.X[count + 1], columns.Y[count + 1]) = (all[sites[count + 1]].X, all[sites[count + 1]].Y);
        columns.EarlyBy.AsSpan(count + 1, 8).Fill(NeverMinutes);
        columns.LateBy.AsSpan(count + 1, 8).Fill(NeverMinutes);
        (float perMinute, float earlyRate, float lateRate) = ((float)vehicle.PerMinute, (float)earlyPerMinute, (float)latePerMinute);
        columns.DelayRate[count + 1] = perMinute;
        for (int position = count, earlyStops = 0, lateStops = 0; position > 0; position--)
        {
            earlyStops += columns.EarlyBy[position] > 0 ? 1 : 0;
            lateStops += columns.LateBy[position] > 0 ? 1 : 0;
            columns.DelayRate[position] = perMinute + (lateStops * lateRate) - (earlyStops * earlyRate);
        }

        route.Km = km;
        route.TimeCost = (early * earlyPerMinute) + (late * latePerMinute) + ((now - vehicle.EarliestStart) * vehicle.PerMinute);
        PriceRoad(route);
    }

    [MethodImpl(Hot.Path)]
    public override void Scan(in Probe probe, Shortlist shortlist)
    {
        if (HasMatrix)
        {
            Gather(probe);
        }

        (Route route, Vehicle vehicle, RouteColumns columns) = (probe.Route, probe.Vehicle, probe.Route.Columns);
        ref readonly Site order = ref Network.Sites[probe.Order];
        for (int gap = 0; gap <= route.Count; gap += T.Width)
        {
            Legs(route, gap, order.X, order.Y, out T kmIn, out T kmOut);
            T minutesPerKm = (float)vehicle.MinutesPerKm, driveIn = MinutesIn(gap, kmIn, minutesPerKm);
            T arrives = T.Load(columns.Leaves, gap) + driveIn;
            T delay = driveIn + MinutesOut(gap, kmOut, minutesPerKm) + (float)order.ServiceMinutes - T.Load(columns.LegMinutes, gap);
            T ownCost = RoadCost(probe, gap, kmIn, kmOut)
                + (T.Max((T)(float)order.Opens - arrives, default) * (float)earlyPerMinute)
                + (T.Max(arrives - (float)order.Closes, default) * (float)latePerMinute);
            T bound = ownCost + (delay * T.Load(columns.DelayRate, gap + 1));
            for (uint lanes = T.LessMask(bound, shortlist.Cutoff) & RealGaps(gap, route); lanes != 0;)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                shortlist.Offer(ownCost[lane] + DelayCost(route, gap + lane + 1, delay[lane]), probe.Slot, gap + lane, vehicle);
                lanes &= (lanes - 1) & T.LessMask(bound, shortlist.Cutoff);
            }
        }
    }

    [MethodImpl(Hot.Path)]
    float DelayCost(Route route, int fromPosition, float delayMinutes)
    {
        T delay = delayMinutes, zero = default, early = zero, late = zero;
        for (int position = fromPosition; position <= route.Count; position += T.Width)
        {
            T earlyBy = T.Load(route.Columns.EarlyBy, position), lateBy = T.Load(route.Columns.LateBy, position);
            early += T.Max(earlyBy - delay, zero) - T.Max(earlyBy, zero);
            late += T.Max(lateBy + delay, zero) - T.Max(lateBy, zero);
        }

        return T.Sum((early * (float)earlyPerMinute) + (late * (float)latePerMinute)) + (delayMinutes * (float)route.Vehicle.PerMinute);
    }
}
