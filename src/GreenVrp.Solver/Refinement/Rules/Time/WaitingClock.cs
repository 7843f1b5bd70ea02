using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The clock of a vehicle that waits when it is early: windows, shifts, the duration limit and the driver's time. A late vehicle is
/// warped back to the window's close and the minutes are counted (Nagata, Bräysy and Dullaert 2010), so lateness never spreads.
/// </summary>
readonly partial struct WaitingClock<TExtras>(Network network, RuleBook rules) : IClock
    where TExtras : struct, IExtras
{
    readonly bool durationMatters = network.Vehicles.Any(vehicle => IsFinite(vehicle.MaxMinutes) || vehicle.PerMinute > 0);

    /// <summary>By gap: when the vehicle is ready to start the next stop, traffic included.</summary>
    readonly int reachesNextColumn = TExtras.Any ? rules.Layout.Add() : 0;

    public static bool Runs => true;

    public static bool DelayMaySave => false;

    public static bool HasExtras => TExtras.Any;

    public Feature Covers => Feature.Windows | Feature.Hours;

    public bool IsExact => !network.Uses(Feature.SeveralWindows | Feature.LatePrice | Feature.Break | Feature.Rest | Feature.Traffic);

    [MethodImpl(Hot.Inline)]
    public void Pass(Route route)
    {
        if (TExtras.Any)
        {
            WalkCalls(route);
        }
        else
        {
            WalkSites(route);
        }

        Conclude(route, slackMinutes: 0);
        if (TExtras.Any)
        {
            rules.Lateness?.Pass(route, rules.Itinerary.Calls);
        }
    }

    [MethodImpl(Hot.Apart)]
    public T Join<T>(in Probe probe, int gap, T kmIn, T kmOut, out T delay)
        where T : struct, ILanes<T>
    {
        (Route route, Vehicle vehicle, RouteColumns columns) = (probe.Route, probe.Vehicle, probe.Route.Columns);
        ref readonly Site site = ref network.Sites.At(probe.Site);
        T zero = default, opens = site.Opens, closes = site.Closes + Clocks.SlackMinutes, stay = site.ServiceMinutes;
        T leaves = T.Load(columns.Leaves, gap), leg = T.Load(columns.LegMinutes, gap), latestNext = T.Load(columns.Latest, gap + 1) + Clocks.SlackMinutes;
        T reachedNext = TExtras.Any && rules.HasTraffic ? T.Load(columns[reachesNextColumn], gap) : leaves + leg;
        T overtime = zero - T.Max(reachedNext - latestNext, zero), setupIn = zero, setupOut = zero;
        if (TExtras.Any && rules.Setups is { } setups)
        {
            setups.Join(probe, gap, kmIn, kmOut, out setupIn, out setupOut);
        }

        if (TExtras.Any && rules.Loading is { } loading)
        {
            overtime += loading.Join(probe, gap, ref leaves);
        }

        T driveIn = rules.Distance.MinutesIn(probe.Vehicle, gap, kmIn), driveOut = rules.Distance.MinutesOut(probe.Vehicle, gap, kmOut);
        T start = T.Max(Arrival(leaves, driveIn, setupIn), opens);
        start = TExtras.Any && rules.Windows.HasHoles ? rules.Windows.SkipHoles(probe.Site, start) : start;
        T reachesNext = Arrival(T.Min(start, closes) + stay, driveOut, setupOut);
        overtime += T.Max(start - closes, zero) + T.Max(reachesNext - latestNext, zero);
        delay = reachesNext - reachedNext;

        Visit<T> visit = new(leaves, TExtras.Any ? driveIn + setupIn : driveIn, opens, start, stay, TExtras.Any ? driveOut + setupOut : driveOut, reachesNext);
        if (TExtras.Any && vehicle.Break is { } rule)
        {
            overtime += Breaks.Join(probe, gap, visit, closes, latestNext, rule, route.Times.Break);
        }

        if (!durationMatters && !(TExtras.Any && rules.Lateness is not null))
        {
            return overtime * probe.Rates.Time;
        }

        ref readonly RouteTimes times = ref route.Times;
        T busyBefore = T.Load(columns.BusyMinutes, gap), busyAfter = (T)times.BusyMinutes - busyBefore - leg, onwards = stay + visit.MinutesOut;
        T earliestEnd = T.Max(T.Min(reachesNext, latestNext) + busyAfter, times.EarliestEnd);
        T latestStart = T.Min(T.Min(closes, latestNext - onwards) - visit.MinutesIn - busyBefore, times.LatestStart);
        T busy = busyBefore + visit.MinutesIn + onwards + busyAfter;
        T minutes = T.Max(TExtras.Any ? busy + times.PauseMinutes : busy, earliestEnd - T.Max(latestStart, vehicle.EarliestStart));
        double mostMinutes = vehicle.MaxMinutes + Clocks.SlackMinutes - (TExtras.Any ? probe.Caution * route.Settlement.HiddenMinutes : 0);
        overtime += T.Max(minutes - MaxNative(mostMinutes, times.Minutes), zero);
        T cost = ((minutes - times.Minutes) * vehicle.PerMinute) + (overtime * probe.Rates.Time);
        return TExtras.Any && rules.Lateness is { } lateness ? cost + lateness.Join(probe, gap, visit, busyBefore, earliestEnd) : cost;
    }

    public float Remainder(Route route, int position, float delayMinutes) => 0;

    /// <summary>Works out the route's duration, time cost and overtime from its times.</summary>
    [MethodImpl(Hot.Inline)]
    static void Conclude(Route route, double slackMinutes)
    {
        ref RouteTimes times = ref route.Times;
        times.Departure = times.LatestStart;
        times.Minutes = MaxNative(times.BusyMinutes + times.PauseMinutes, times.EarliestEnd - times.LatestStart - slackMinutes);
        route.TimeCost = route.Vehicle.PerMinute * times.Minutes;
        route.Overtime = times.Warp + Network.Excess(times.Minutes, route.Vehicle.MaxMinutes + slackMinutes) + times.Break.Shortfall;
    }

    [MethodImpl(Hot.Inline)]
    T Arrival<T>(T leaves, T drive, T setup)
        where T : struct, ILanes<T> => !TExtras.Any ? leaves + drive : setup + (rules.HasTraffic ? rules.RushHours.Arrival(leaves, drive) : leaves + drive);

    /// <summary>The pass of a plain problem. Its two directions share a loop, so that the processor overlaps their chains of dependencies.</summary>
    [MethodImpl(Hot.Apart)]
    void WalkSites(Route route)
    {
        (double[] drives, Site[] all, int[] sites, Vehicle vehicle) = (rules.Distance.Drives(route, out double pace), network.Sites, route.Sites, route.Vehicle);
        Column legMinutes = route.Columns.LegMinutes, leaves = route.Columns.Leaves, busyMinutes = route.Columns.BusyMinutes, latestColumn = route.Columns.Latest;
        double busy = 0, warp = 0, now = vehicle.EarliestStart, latest = vehicle.LatestEnd;
        latestColumn[route.Count + 1] = (float)latest;
        for (int position = 0, back = route.Count; back >= 0; position++, back--)
        {
            ref readonly Site site = ref all.At(sites.At(position)), later = ref all.At(sites.At(back));
            double drive = drives.At(position) * pace, ready = MaxNative(now, site.Opens), start = MinNative(ready, site.Closes);
            warp += ready - start;
            now = start + site.ServiceMinutes;
            busy += site.ServiceMinutes;
            legMinutes[position] = (float)drive;
            leaves[position] = (float)now;
            busyMinutes[position] = (float)busy;
            now += drive;
            busy += drive;

            latest -= (drives.At(back) * pace) + later.ServiceMinutes;
            latest = MaxNative(MinNative(latest, later.Closes), later.Opens);
            latestColumn[back] = (float)latest;
        }

        (route.Times.BusyMinutes, route.Times.EarliestEnd) = (busy, MinNative(now, vehicle.LatestEnd));
        route.Times.LatestStart = MaxNative(MinNative(latest, vehicle.LatestStart), vehicle.EarliestStart);
        route.Times.Warp = Network.Excess(warp + MaxNative(now - vehicle.LatestEnd, 0), 0);
    }

    /// <summary>The same pass over the itinerary, which the other rules of the clock have written to and then read.</summary>
    [MethodImpl(Hot.Path)]
    void WalkCalls(Route route)
    {
        (Call[] calls, Windows windows, RushHours rush, int count) = (rules.Itinerary.Calls, rules.Windows, rules.RushHours, route.Count);
        (bool hasHoles, bool hasTraffic, RouteColumns columns) = (windows.HasHoles, rules.HasTraffic, route.Columns);
        Column legMinutes = columns.LegMinutes, leaves = columns.Leaves, busyMinutes = columns.BusyMinutes, latestColumn = columns.Latest, reachesNext = columns[reachesNextColumn];
        double busy = 0, driving = 0, warp = 0, now = NegativeInfinity, latest = calls[count + 1].Latest = route.Vehicle.LatestEnd;
        latestColumn[count + 1] = (float)latest;
        for (int position = 0, back = count; back >= 0; position++, back--)
        {
            ref Call call = ref calls.At(position), later = ref calls.At(back);
            double setupNext = calls.At(position + 1).Setup;
            now = MaxNative(now, call.Opens);
            now = hasHoles ? windows.SkipHoles<OneLane>(call.Site, now).Value : now;
            warp += MaxNative(now - call.Closes, 0);
            now = (call.Start = MinNative(now, call.Closes)) + call.Stay;
            busy += call.Stay;
            legMinutes[position] = (float)(call.Drive + setupNext);
            leaves[position] = (float)now;
            busyMinutes[position] = (float)busy;
            now = hasTraffic ? rush.Arrival(now, call.Drive) + setupNext : now + (call.Drive + setupNext);
            reachesNext[position] = (float)now;
            busy += call.Drive + setupNext;
            driving += call.Drive;

            double setupLater = calls.At(back + 1).Setup;
            latest = hasTraffic ? rush.LatestLeaving(latest - setupLater, later.Drive) - later.Stay : latest - (setupLater + later.Drive + later.Stay);
            latest = MinNative(MaxNative(latest, later.Opens), later.Closes);
            latest = later.Latest = hasHoles ? windows.BackOutOfHoles(later.Site, latest, Network.Tolerance) : latest;
            latestColumn[back] = (float)latest;
        }

        calls[count + 1].Start = MinNative(now, route.Vehicle.LatestEnd);
        route.Times = new RouteTimes { BusyMinutes = busy, EarliestStart = calls[0].Start, EarliestEnd = calls[count + 1].Start, LatestStart = latest };
        route.Times.Warp = Network.Excess(warp + MaxNative(now - route.Vehicle.LatestEnd, 0), 0);
        if (route.Vehicle.Break is { } rule)
        {
            Breaks.Pass(route, calls, rule);
        }

        if (route.Vehicle.Rest is { } rest)
        {
            Rests.Pass(route, driving / rush.Fastest, rest);
        }

        // Roads that are faster than usual may give some of the driving back.
        route.Times.PauseMinutes -= driving - (driving / rush.Fastest);
        rules.Loading?.Index(route, calls);
    }
}
