using System.Runtime.InteropServices;
using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// Any mix of rules. <see cref="Price"/> is exact. <see cref="Scan"/> drops the gaps that fail even without the
/// break and estimates the rest, so its shortlist must be confirmed by pricing.
/// </summary>
sealed class AllRulesPricing : RoutePricing
{
    const double SlackMinutes = 2e-3;

    readonly RouteTimer timer;
    readonly List<TimedLeg> legs = [];
    readonly TimeWindow[][] windows;
    readonly double[] setupMinutes;
    readonly double earlyPerMinute, latePerMinute, allowedLateMinutes;
    readonly bool waits, hasMatrixMinutes;

    public AllRulesPricing(Network network)
        : base(network)
    {
        Problem problem = network.Problem;
        TimeWindow[] anyTime = [TimeWindow.Always];
        windows = new TimeWindow[network.Sites.Length][];
        setupMinutes = new double[network.Sites.Length];
        foreach (var (index, order) in problem.Orders.Index())
        {
            windows[network.FirstOrder + index] = order.Windows.Count == 0 ? anyTime : order.Windows as TimeWindow[] ?? [.. order.Windows];
            setupMinutes[network.FirstOrder + index] = order.SetupMinutes;
        }

        Prices prices = problem.Prices;
        (earlyPerMinute, latePerMinute, allowedLateMinutes) = ((prices.EarlyPerHour ?? 0) / 60, (prices.LatePerHour ?? 0) / 60, prices.AllowedLateMinutes());
        (waits, hasMatrixMinutes) = (prices.EarlyPerHour is null, problem.Matrix?.Minutes is not null);
        timer = new RouteTimer(problem);
    }

    public override bool GradesViolations => false;

    public override bool InsertionMaySave => true;

    public override void Price(Route route)
    {
        (Vehicle vehicle, RouteColumns columns, int[] sites) = (route.Vehicle, route.Columns, route.Sites);
        double km = 0, kgKm = 0, surcharge = 0, busy = 0, onBoard = route.Load.Kg, now = vehicle.EarliestStart;
        bool hasRoads = true;
        legs.Clear();
        for (int gap = 0; gap <= route.Count; gap++)
        {
            (int next, double legKm) = (sites[gap + 1], route.LegKm[gap]);
            double drive = Network.Minutes(sites[gap], next, legKm, vehicle), setup = SetupMinutes(gap, next, legKm);
            if (!IsFinite(legKm + drive))
            {
                (legKm, drive, hasRoads) = (0, 0, false);
            }

            (columns.KmSoFar[gap], columns.KgOnBoard[gap], columns.Leaves[gap]) = ((float)km, (float)onBoard, (float)now);
            (columns.BusyMinutes[gap], columns.LegKm[gap], columns.LegMinutes[gap]) = ((float)busy, (float)legKm, (float)(drive + setup));
            km += legKm;
            kgKm += legKm * onBoard;
            surcharge += hasMatrixMinutes ? vehicle.SpeedSurcharge(legKm, drive) : 0;
            now += drive + setup;
            busy += drive + setup;
            double service = Network.Sites[next].ServiceMinutes;
            legs.Add(new TimedLeg(drive, setup, gap < route.Count ? windows[next] : null, service));
            if (gap < route.Count)
            {
                now = EarliestStart(next, now) + service;
                busy += service;
                onBoard -= Network.Sites[next].Load.Kg;
            }
        }

        route.Overload = Network.Overload(vehicle, route.Load, route.Count);
        bool isWorthTiming = hasRoads && IsInRange(vehicle, km, kgKm, Network.Tolerance);
        double timeCost = isWorthTiming ? timer.Cheapest(vehicle, CollectionsMarshal.AsSpan(legs), busy) : PositiveInfinity;
        (columns.TotalBusyMinutes, columns.EarliestEnd) = ((float)busy, (float)now);
        FillLatest(route);
        (route.Km, route.KgKm, route.TimeCost) = (km, kgKm, IsFinite(timeCost) ? timeCost : 0);
        route.Cost = vehicle.FixedCost + (vehicle.PerKm * km) + (vehicle.PerKgKm * kgKm) + surcharge + route.TimeCost;
        route.Overtime = IsFinite(timeCost) ? 0 : 1;
    }

    public override void Scan(in Probe probe, Shortlist shortlist)
    {
        (Route route, Vehicle vehicle, RouteColumns columns, int order) = (probe.Route, probe.Vehicle, probe.Route.Columns, probe.Order);
        ref readonly Site site = ref Network.Sites[order];
        double lastStart = site.Closes + allowedLateMinutes + SlackMinutes;
        for (int gap = 0; gap <= route.Count && columns.Leaves[gap] <= lastStart; gap++)
        {
            double latestNext = columns.Latest[gap + 1] + SlackMinutes;
            if (waits && site.Opens + site.ServiceMinutes > latestNext)
            {
                continue;
            }

            (int before, int after) = (route.Sites[gap], route.Sites[gap + 1]);
            double kmIn = Network.Km(before, order), kmOut = Network.Km(order, after), detour = kmIn + kmOut - columns.LegKm[gap];
            double kgKm = (detour * columns.KgOnBoard[gap]) + ((columns.KmSoFar[gap] + kmIn) * site.Load.Kg);
            double cost = probe.Surcharge + (detour * vehicle.PerKm) + (kgKm * vehicle.PerKgKm);
            if (!(cost < shortlist.Cutoff) || !IsInRange(vehicle, route.Km + detour, route.KgKm + kgKm, SlackMinutes))
            {
                continue;
            }

            double driveIn = Network.Minutes(before, order, kmIn, vehicle) + SetupMinutes(gap, order, kmIn);
            double serveAndDriveOut = site.ServiceMinutes + Network.Minutes(order, after, kmOut, vehicle) + SetupMinutes(gap + 1, after, kmOut);
            double start = EarliestStart(order, columns.Leaves[gap] + driveIn), reachesNext = start + serveAndDriveOut;
            double busyAfter = columns.TotalBusyMinutes - columns.BusyMinutes[gap] - columns.LegMinutes[gap];
            double latestStart = MinNative(MinNative(lastStart, latestNext - serveAndDriveOut) - driveIn - columns.BusyMinutes[gap], columns.LatestStart);
            double minutes = MaxNative(
                columns.BusyMinutes[gap] + driveIn + serveAndDriveOut + busyAfter, MaxNative(reachesNext + busyAfter, columns.EarliestEnd) - latestStart);
            if (start <= lastStart && reachesNext <= latestNext && minutes <= vehicle.MaxMinutes + SlackMinutes && IsFinite(minutes))
            {
                double late = MaxNative(start - site.Closes, 0) + MaxNative(reachesNext - columns.LatestOnTime[gap + 1], 0);
                double early = vehicle.LatestStart > vehicle.EarliestStart ? 0 : MaxNative(site.Opens - start, 0);
                cost += ((minutes - columns.Minutes) * vehicle.PerMinute) + (late * latePerMinute) + (early * earlyPerMinute);
                shortlist.Offer((float)cost, probe.Slot, gap, vehicle);
            }
        }
    }

    static bool IsInRange(Vehicle vehicle, double km, double kgKm, double tolerance) =>
        km <= vehicle.Type.MaxKm + tolerance && (km * vehicle.KwhPerKm) + (kgKm * vehicle.KwhPerKgKm) <= vehicle.Type.BatteryKwh + tolerance;

    double SetupMinutes(int fromPosition, int to, double km) => fromPosition > 0 && km == 0 ? 0 : setupMinutes[to];

    double EarliestStart(int order, double ready)
    {
        if (waits)
        {
            foreach (TimeWindow window in windows[order])
            {
                if (ready <= window.To + allowedLateMinutes + SlackMinutes)
                {
                    return MaxNative(ready, window.From);
                }
            }
        }

        return ready;
    }

    void FillLatest(Route route)
    {
        (Vehicle vehicle, RouteColumns columns) = (route.Vehicle, route.Columns);
        double latest = vehicle.LatestEnd, onTime = PositiveInfinity;
        (columns.Latest[route.Count + 1], columns.LatestOnTime[route.Count + 1]) = ((float)latest, (float)onTime);
        for (int position = route.Count; position > 0; position--)
        {
            ref readonly Site site = ref Network.Sites[route.Sites[position]];
            double onward = site.ServiceMinutes + columns.LegMinutes[position];
            latest = LatestStart(route.Sites[position], latest - onward);
            onTime = MaxNative(MinNative(onTime - onward, site.Closes), columns.Leaves[position] - site.ServiceMinutes);
            (columns.Latest[position], columns.LatestOnTime[position]) = ((float)latest, (float)onTime);
        }

        columns.LatestStart = (float)MinNative(latest - columns.LegMinutes[0], vehicle.LatestStart);
        columns.Minutes = MathF.Max(columns.TotalBusyMinutes, columns.EarliestEnd - columns.LatestStart);
    }

    double LatestStart(int order, double limit)
    {
        TimeWindow[] own = windows[order];
        int last = own.Length - 1;
        while (waits && last > 0 && own[last].From > limit + SlackMinutes)
        {
            last--;
        }

        return MinNative(limit, own[last].To + allowedLateMinutes);
    }
}
