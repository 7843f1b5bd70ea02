using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The clock of the paper's model: a vehicle never waits, and pays for being early or late. An insertion delays all later stops
/// alike. Their cost is convex in that delay, so its tangent is a bound, and only gaps that survive the bound have their later stops walked.
/// </summary>
readonly struct NeverWaitingClock<TExtras>(Network network, RuleBook rules) : IClock
    where TExtras : struct, IExtras
{
    const float NeverMinutes = -1e30f;

    readonly double earlyPerMinute = (network.Problem.Prices.EarlyPerHour ?? 0) / 60, latePerMinute = (network.Problem.Prices.LatePerHour ?? 0) / 60;

    /// <summary>By position: minutes before the window opens, minutes after it closes, and what a minute of delay costs at the margin.</summary>
    readonly int earlyByColumn = rules.Layout.Add(), lateByColumn = rules.Layout.Add(), delayRateColumn = rules.Layout.Add();

    public static bool Runs => true;

    public static bool DelayMaySave => true;

    public static bool HasExtras => TExtras.Any;

    public Feature Covers => Feature.Windows | Feature.Hours | Feature.EarlyPrice | Feature.LatePrice;

    public bool IsExact => !TExtras.Any;

    /// <summary>The paper's own case, which needs no extras: the departure is fixed, and time has prices but no limits.</summary>
    public static bool IsPlainFor(Network network) => IsPositiveInfinity(network.Problem.Prices.AllowedLateMinutes()) && network.Vehicles.All(vehicle =>
        vehicle.EarliestStart == vehicle.LatestStart && IsPositiveInfinity(vehicle.LatestEnd) && IsPositiveInfinity(vehicle.MaxMinutes));

    [MethodImpl(Hot.Path)]
    public void Pass(Route route)
    {
        (Site[] all, SiteDetails[] details, int[] sites, double[] drives, Vehicle vehicle) = (network.Sites, network.Details, route.Sites, rules.Distance.Drives(route, out double pace), route.Vehicle);
        (Call[] calls, RouteColumns columns, int count) = (rules.Itinerary.Calls, route.Columns, route.Count);
        Column earlyBy = columns[earlyByColumn], lateBy = columns[lateByColumn], delayRate = columns[delayRateColumn], leaves = columns.Leaves, legMinutes = columns.LegMinutes;
        double departure = TExtras.Any ? ChooseDeparture(route, calls) : vehicle.EarliestStart, now = departure, early = 0, late = 0;
        for (int gap = 0; gap <= count; gap++)
        {
            ref readonly Site next = ref all.At(sites.At(gap + 1));
            double leg = TExtras.Any ? calls[gap].Drive + calls[gap + 1].Setup : drives.At(gap) * pace;
            leaves[gap] = (float)now;
            legMinutes[gap] = (float)leg;
            now = TExtras.Any && network.IsReload(sites[gap + 1]) ? MaxNative(now + leg, calls[gap + 1].Opens) : now + leg;
            double tooSoon = next.Opens - now, tooLate = now - details.At(sites.At(gap + 1)).Due;
            earlyBy[gap + 1] = (float)tooSoon;
            lateBy[gap + 1] = (float)tooLate;
            early += MaxNative(tooSoon, 0);
            late += MaxNative(tooLate, 0);
            now += TExtras.Any ? calls[gap + 1].Stay : next.ServiceMinutes;
        }

        EightLanes.Store(NeverMinutes, earlyBy, count + 1);
        EightLanes.Store(NeverMinutes, lateBy, count + 1);
        for (int position = 1; position <= count; position += EightLanes.Width)
        {
            EightLanes ifEarly = EightLanes.IfLess(default, EightLanes.Load(earlyBy, position), -earlyPerMinute, default);
            EightLanes.Store(EightLanes.IfLess(default, EightLanes.Load(lateBy, position), latePerMinute, ifEarly), delayRate, position);
        }

        float rate = delayRate[count + 1] = (float)vehicle.PerMinute;
        for (int position = count; position > 0; position--)
        {
            delayRate[position] = rate += delayRate[position];
        }

        route.TimeCost = (early * earlyPerMinute) + (late * latePerMinute) + ((now - departure) * vehicle.PerMinute);
    }

    public bool TrySplice(Route route, int gap) => false;

    [MethodImpl(Hot.Apart)]
    public T Join<T>(in Probe probe, int gap, T kmIn, T kmOut, out T delay)
        where T : struct, ILanes<T>
    {
        (Route route, RouteColumns columns) = (probe.Route, probe.Route.Columns);
        ref readonly Site site = ref network.Sites.At(probe.Site);
        T zero = default, minutesIn = rules.Distance.MinutesIn(probe.Vehicle, gap, kmIn), minutesOut = rules.Distance.MinutesOut(probe.Vehicle, gap, kmOut);
        if (TExtras.Any && rules.Setups is { } setups)
        {
            setups.Join(probe, gap, kmIn, kmOut, out T setupIn, out T setupOut);
            (minutesIn, minutesOut) = (minutesIn + setupIn, minutesOut + setupOut);
        }

        T start = T.Load(columns.Leaves, gap) + minutesIn, onwards = minutesOut + site.ServiceMinutes;
        delay = minutesIn + onwards - T.Load(columns.LegMinutes, gap);
        T cost = (T.Max((T)site.Opens - start, zero) * earlyPerMinute) + (T.Max(start - network.Details.At(probe.Site).Due, zero) * latePerMinute)
            + (delay * T.Load(columns[delayRateColumn], gap + 1));
        if (!TExtras.Any)
        {
            return cost;
        }

        // Hard limits are judged as if the vehicle left at its earliest, which it still may.
        T latestNext = T.Load(columns.Latest, gap + 1) + Clocks.SlackMinutes, reachesNext = start + onwards;
        T overtime = T.Max(start - (site.Closes + Clocks.SlackMinutes + route.Times.Departure - route.Times.EarliestStart), zero)
            + T.Max(reachesNext - T.Max(latestNext, reachesNext - delay), zero)
            + T.Max(delay - MaxNative(probe.Vehicle.MaxMinutes + Clocks.SlackMinutes - route.Times.Minutes - (probe.Caution * route.Settlement.HiddenMinutes), 0), zero);
        return cost + (overtime * probe.Rates.Time);
    }

    /// <summary>It sums in eight lanes on every processor, so that a seed gives the same plan on all.</summary>
    [MethodImpl(Hot.Path)]
    public float Remainder(Route route, int position, float delayMinutes)
    {
        EightLanes delay = delayMinutes, zero = default, early = zero, late = zero;
        RouteColumns columns = route.Columns;
        for (int from = position; from <= route.Count; from += EightLanes.Width)
        {
            EightLanes earlyBy = EightLanes.Load(columns[earlyByColumn], from), lateBy = EightLanes.Load(columns[lateByColumn], from);
            early += EightLanes.Max(earlyBy - delay, zero) - EightLanes.Max(earlyBy, zero);
            late += EightLanes.Max(lateBy + delay, zero) - EightLanes.Max(lateBy, zero);
        }

        return EightLanes.Sum((early * earlyPerMinute) + (late * latePerMinute)) + (delayMinutes * ((float)route.Vehicle.PerMinute - columns[delayRateColumn][position]));
    }

    /// <summary>Grades the hard limits, and keeps the departure of the last settling as far as they allow.</summary>
    double ChooseDeparture(Route route, Call[] calls)
    {
        (Vehicle vehicle, double earliest, double latest, double busy) = (route.Vehicle, calls[0].Opens, route.Vehicle.LatestEnd, 0);
        double fastest = rules.RushHours.Fastest;
        for (int position = route.Count; position >= 0; position--)
        {
            double toNext = calls[position].Stay + (calls[position].Drive / fastest) + calls[position + 1].Setup;
            calls[position + 1].Latest = latest;
            (latest, busy) = (MinNative(latest - toNext, calls[position].Closes), busy + toNext);
        }

        double wished = route.Settlement.Departure ?? calls[1].Opens - calls[0].Drive - calls[1].Setup, departure = MaxNative(MinNative(wished, latest), earliest);
        for (int position = 1; position <= route.Count + 1; position++)
        {
            route.Columns.Latest[position] = (float)(calls[position].Latest + departure - earliest);
        }

        route.Times = new RouteTimes { BusyMinutes = busy, Minutes = busy, Departure = departure, EarliestEnd = earliest + busy, EarliestStart = earliest, LatestStart = MaxNative(latest, earliest) };
        route.Overtime = Network.Excess(earliest, latest) + Network.Excess(busy, vehicle.MaxMinutes);
        return departure;
    }
}
