using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// One hard window per order, shifts, a duration limit and driver time. A late vehicle is warped back to the
/// window's close and the minutes are counted (Nagata, Bräysy and Dullaert 2010), so lateness never spreads.
/// </summary>
sealed class HardWindowPricing<T>(Network network) : LanePricing<T>(network)
    where T : struct, ILanes<T>
{
    /// <summary>Covers float rounding, so that the scan does not miss a gap that fits exactly.</summary>
    const float SlackMinutes = 2e-3f;

    readonly bool durationMatters = network.Vehicles.Any(vehicle => IsFinite(vehicle.MaxMinutes) || vehicle.PerMinute > 0);

    [MethodImpl(Hot.Path)]
    public override void Price(Route route)
    {
        (Site[] all, int[] sites, double[] legs, Vehicle vehicle, RouteColumns columns) = (Network.Sites, route.Sites, route.LegKm, route.Vehicle, route.Columns);
        int count = route.Count;
        double km = 0, busy = 0, warp = 0, now = vehicle.EarliestStart, latestStart = vehicle.LatestStart, latest = vehicle.LatestEnd;
        columns.Latest[count + 1] = (float)latest;

        // The forward and backward passes share a loop, so that the processor overlaps their chains of dependencies.
        for (int position = 0, back = count; position <= count; position++, back--)
        {
            ref readonly Site site = ref all[sites[position]];
            now = MaxNative(now, site.Opens);
            warp += MaxNative(now - site.Closes, 0);
            latestStart = MinNative(latestStart, site.Closes - busy);
            now = MinNative(now, site.Closes) + site.ServiceMinutes;
            busy += site.ServiceMinutes;
            double drive = Network.Minutes(sites[position], sites[position + 1], legs[position], vehicle);
            columns.X[position] = site.X;
            columns.Y[position] = site.Y;
            columns.LegKm[position] = (float)legs[position];
            columns.LegMinutes[position] = (float)drive;
            columns.Leaves[position] = (float)now;
            columns.BusyMinutes[position] = (float)busy;
            km += legs[position];
            now += drive;
            busy += drive;

            ref readonly Site later = ref all[sites[back]];
            latest -= Network.Minutes(sites[back], sites[back + 1], legs[back], vehicle) + later.ServiceMinutes;
            latest = MaxNative(MinNative(latest, later.Closes), later.Opens);
            columns.Latest[back] = (float)latest;
        }

        (columns.X[count + 1], columns.Y[count + 1]) = (all[sites[count + 1]].X, all[sites[count + 1]].Y);
        warp += MaxNative(now - vehicle.LatestEnd, 0);
        now = MinNative(now, vehicle.LatestEnd);
        latestStart = MaxNative(MinNative(latestStart, vehicle.LatestEnd - busy), vehicle.EarliestStart);
        double minutes = MaxNative(busy, now - latestStart);
        (columns.TotalBusyMinutes, columns.LatestStart, columns.EarliestEnd, columns.Minutes) = ((float)busy, (float)latestStart, (float)now, (float)minutes);
        route.Km = km;
        route.TimeCost = vehicle.PerMinute * minutes;
        route.Overtime = Network.Excess(warp, 0) + Network.Excess(minutes, vehicle.MaxMinutes);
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
            T cost = RoadCost(probe, gap, kmIn, kmOut);
            uint lanes = T.LessMask(cost, shortlist.Cutoff) & RealGaps(gap, route);
            if (lanes == 0)
            {
                continue;
            }

            T zero = default, minutesPerKm = (float)vehicle.MinutesPerKm, closes = (float)order.Closes + SlackMinutes;
            T driveIn = MinutesIn(gap, kmIn, minutesPerKm), serveAndDriveOut = MinutesOut(gap, kmOut, minutesPerKm) + (float)order.ServiceMinutes;
            T leaves = T.Load(columns.Leaves, gap), leg = T.Load(columns.LegMinutes, gap), latestNext = T.Load(columns.Latest, gap + 1) + SlackMinutes;
            T start = T.Max(leaves + driveIn, (float)order.Opens);
            T reachesNext = T.Min(start, closes) + serveAndDriveOut;
            T overtime = T.Max(start - closes, zero) + T.Max(reachesNext - latestNext, zero) - T.Max(leaves + leg - latestNext, zero);
            if (durationMatters)
            {
                T busyBefore = T.Load(columns.BusyMinutes, gap), busyAfter = (T)columns.TotalBusyMinutes - busyBefore - leg;
                T earliestEnd = T.Max(T.Min(reachesNext, latestNext) + busyAfter, columns.EarliestEnd);
                T latestStart = T.Min(T.Min(closes, latestNext - serveAndDriveOut) - driveIn - busyBefore, columns.LatestStart);
                T minutes = T.Max(busyBefore + driveIn + serveAndDriveOut + busyAfter, earliestEnd - T.Max(latestStart, (float)vehicle.EarliestStart));
                overtime += T.Max(minutes - T.Max((float)vehicle.MaxMinutes + SlackMinutes, columns.Minutes), zero);
                cost += (minutes - columns.Minutes) * (float)vehicle.PerMinute;
            }

            Offer(cost + (overtime * probe.OvertimePenalty), lanes, gap, probe, shortlist);
        }
    }
}
