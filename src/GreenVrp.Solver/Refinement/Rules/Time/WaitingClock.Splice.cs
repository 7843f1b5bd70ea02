using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The shortcut for a stop that fits. It can only put the later stops off and bring the latest starts of the earlier ones forward,
/// each by the busy minutes in between. So no position depends on its neighbour, and a vector does eight at once.
/// </summary>
readonly partial struct WaitingClock<TExtras>
{
    [MethodImpl(Hot.Apart)]
    public bool TrySplice(Route route, int gap)
    {
        (int order, RouteColumns columns) = (route.Sites.At(gap + 1), route.Columns);
        ref readonly Site site = ref network.Sites.At(order);
        double minutesIn = rules.Distance.Drive(route, gap), minutesOut = rules.Distance.Drive(route, gap + 1), onwards = site.ServiceMinutes + minutesOut;
        double start = MaxNative(columns.Leaves[gap] + minutesIn, site.Opens), latest = MinNative(columns.Latest.Next[gap] - onwards, site.Closes);
        if (TExtras.Any && rules.Windows.HasHoles)
        {
            (start, latest) = (rules.Windows.SkipHolesRoughly(order, start), rules.Windows.BackOutOfHoles(order, latest, Clocks.SlackMinutes));
        }

        double onTime = TExtras.Any && rules.Lateness is { } lateness ? lateness.LatestOnTime(route, gap, onwards) : latest;
        double busier = minutesIn + onwards - columns.LegMinutes[gap], busyAtStart = columns.BusyMinutes[gap] + minutesIn;
        if (start > MinNative(latest, onTime) + Clocks.SlackMinutes || busier < 0 || route.Times.Warp > 0)
        {
            return false;
        }

        PutOffLaterStops(route, gap, start - busyAtStart, busier);
        Splicing.CapBefore(columns.Latest, columns, gap, latest - busyAtStart);
        columns.LegMinutes[gap] = (float)minutesIn;
        columns.LegMinutes.Next[gap] = (float)minutesOut;
        columns.Latest.Next[gap] = (float)latest;
        columns.Leaves.Next[gap] = (float)(start + site.ServiceMinutes);
        columns.BusyMinutes.Next[gap] = (float)(busyAtStart + site.ServiceMinutes);
        if (TExtras.Any && rules.Windows.HasHoles)
        {
            rules.Windows.Splice(route, gap);
        }

        ref RouteTimes times = ref route.Times;
        times.BusyMinutes += busier;
        times.EarliestEnd = columns.Leaves[route.Count] + columns.LegMinutes[route.Count];
        times.LatestStart = MinNative(route.Vehicle.LatestStart, columns.Latest[1] - columns.LegMinutes[0]);
        if (TExtras.Any && route.Vehicle.Break is { } rule && !Breaks.TrySplice(route, rule))
        {
            return false;
        }

        Conclude(route, Clocks.SlackMinutes);
        if (TExtras.Any)
        {
            rules.Lateness?.Splice(route, gap, onTime, busyAtStart);
        }

        return true;
    }

    /// <summary>Moves the columns up behind the gap. No stop there is then left sooner than by a vehicle that departs at this time and never waits.</summary>
    [MethodImpl(Hot.Inline)]
    static void PutOffLaterStops(Route route, int gap, EightLanes departure, EightLanes busier)
    {
        RouteColumns columns = route.Columns;
        Column leaves = columns.Leaves, busyMinutes = columns.BusyMinutes, legMinutes = columns.LegMinutes, latestNext = columns.Latest.Next;
        for (int from = Splicing.LastVector(gap, route.Count - 1, EightLanes.Width); from >= gap; from -= EightLanes.Width)
        {
            EightLanes busy = EightLanes.Load(busyMinutes, from) + busier;
            EightLanes.Store(EightLanes.Max(EightLanes.Load(leaves, from), departure + busy), leaves.Next, from);
            EightLanes.Store(busy, busyMinutes.Next, from);
            EightLanes.Store(EightLanes.Load(legMinutes, from), legMinutes.Next, from);
            EightLanes.Store(EightLanes.Load(latestNext, from), latestNext.Next, from);
        }
    }
}
