using System.Runtime.CompilerServices;
using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The break. The clock's columns ignore it, and the route's <see cref="BreakRoom"/> makes up for that.
/// Finding no room for it counts as overtime, but never as more than the break's own length.
/// </summary>
sealed class Breaks : IRule
{
    public const double Never = 1e9;

    public Feature Covers => Feature.Break;

    /// <summary>Only a vehicle that has not left yet can dodge the break by leaving after it.</summary>
    public static bool MayLeaveAfter(Vehicle vehicle) => vehicle.Progress is null;

    [MethodImpl(Hot.Path)]
    public static void Pass(Route route, Call[] calls, in BreakRule rule)
    {
        BreakRoom room = Room(route, calls, rule, Network.Tolerance);
        Conclude(route, rule, room.Shortfall > Network.Tolerance ? Room(route, calls, rule, room.Shortfall) : room, Network.Tolerance);
    }

    /// <returns>False when the break no longer fits.</returns>
    [MethodImpl(Hot.Inline)]
    public static bool TrySplice(Route route, in BreakRule rule)
    {
        Conclude(route, rule, Room(route, route.Columns.Latest, rule, Clocks.SlackMinutes), Clocks.SlackMinutes);
        return route.Times.Break.Shortfall == 0;
    }

    /// <summary>The room that the route's columns leave, with these as its latest starts.</summary>
    [MethodImpl(Hot.Apart)]
    public static BreakRoom Room(Route route, Column latest, in BreakRule rule, double toleratedMinutes)
    {
        (RouteColumns columns, BreakPlaces<EightLanes> places) = (route.Columns, new(rule, toleratedMinutes));
        for (int gap = 0; gap <= route.Count; gap += EightLanes.Width)
        {
            EightLanes leaves = EightLanes.IfLess(EightLanes.Indices, (float)(route.Count + 1 - gap), EightLanes.Load(columns.Leaves, gap), Never);
            places.Try(leaves, EightLanes.Load(columns.BusyMinutes, gap), EightLanes.Load(columns.LegMinutes, gap), setup: default, EightLanes.Load(latest.Next, gap));
        }

        return new BreakRoom(EightLanes.Least(places.Shortfall)[0], EightLanes.Least(places.Rested)[0], -EightLanes.Least(default(EightLanes) - places.Unrested)[0]);
    }

    /// <returns>The minutes that the stop adds to the shortfall, with the break in the best of four places: earlier, on either new leg, or later.</returns>
    [MethodImpl(Hot.Apart)]
    public static T Join<T>(in Probe probe, int gap, in Visit<T> visit, T closes, T latestNext, in BreakRule rule, in BreakRoom room)
        where T : struct, ILanes<T>
    {
        RouteColumns columns = probe.Route.Columns;
        T zero = default, to = rule.To + Clocks.SlackMinutes, latest = T.Max(latestNext, visit.ReachesNext), leaves = visit.LeavesPrevious, busy = T.Load(columns.BusyMinutes, gap);
        T leavesRested = T.Max(T.Max(busy + room.Rested, leaves), MinNative(rule.To, rule.From + rule.Minutes));
        T breakingOnTheWay = T.IfLess(to, leaves, Never, T.Max(leaves + visit.MinutesIn, rule.From) + rule.Minutes);
        T restedStart = T.Max(T.Min(leavesRested + visit.MinutesIn, breakingOnTheWay), visit.Opens);
        T breakBefore = T.Max(restedStart - T.Min(T.Max(closes, visit.Start), latest - visit.MinutesOut - visit.Stay), zero);

        T done = T.Min(visit.Start, closes) + visit.Stay;
        T breakOnLeaving = T.Max(done - to, zero) + T.Max(T.Max(visit.ReachesNext, rule.From) + rule.Minutes - latest, zero);
        T latestUnrested = T.Min(T.Min(busy + T.Load(columns.LegMinutes, gap) + (room.Unrested + Clocks.SlackMinutes), latestNext), to);
        T breakLater = T.Max(visit.ReachesNext - latestUnrested, zero);
        return T.Max(T.Min(T.Min(breakBefore, rule.Minutes), T.Min(breakOnLeaving, breakLater)) - room.Shortfall, zero);
    }

    /// <summary>The timer's step on a road that is clear and needs no rest: a pause anywhere on a leg is as good as one at its end.</summary>
    [MethodImpl(Hot.Path)]
    public static void Drive(Timings timings, double minutes, BreakRule rule, bool waits)
    {
        foreach (ref Timing timing in timings.Current)
        {
            double tooLate = timing.Now - rule.To;
            timing.Now += minutes;
            if (timing.HadBreak)
            {
                timings.Keep(timing);
                continue;
            }

            Timing pausing = timing with { HadBreak = true };
            if (timings.GradesOvertime && tooLate > Network.Tolerance)
            {
                timings.Keep(pausing with { Now = pausing.Now + rule.Minutes - MinNative(tooLate, rule.Minutes), Overtime = pausing.Overtime + MinNative(tooLate, rule.Minutes + 1) });
            }
            else if (pausing.Clip(NegativeInfinity, rule.To + minutes))
            {
                if (waits)
                {
                    timings.KeepWaiting(pausing, rule.From, rule.Minutes);
                }

                timings.KeepBetween(pausing, rule.From, PositiveInfinity, rule.Minutes);
            }

            timings.KeepBetween(timing, NegativeInfinity, rule.To, 0);
        }

        timings.Advance();
    }

    [MethodImpl(Hot.Inline)]
    static BreakRoom Room(Route route, Call[] calls, in BreakRule rule, double toleratedMinutes)
    {
        (BreakPlaces<OneLane> places, double busy) = (new(rule, toleratedMinutes), 0);
        for (int gap = 0; gap <= route.Count; gap++)
        {
            ref readonly Call here = ref calls.At(gap), next = ref calls.At(gap + 1);
            places.Try(here.Start + here.Stay, busy, here.Drive + next.Setup, next.Setup, next.Latest);
            busy += here.Drive + next.Setup + next.Stay;
        }

        return new BreakRoom(places.Shortfall.Value, places.Rested.Value, places.Unrested.Value);
    }

    /// <summary>Adds the two ways to dodge the break, which are to leave after its window and to be back within it, and puts it into the route's times.</summary>
    [MethodImpl(Hot.Inline)]
    static void Conclude(Route route, in BreakRule rule, in BreakRoom room, double toleratedMinutes)
    {
        ref RouteTimes times = ref route.Times;
        double leavesTooSoon = MayLeaveAfter(route.Vehicle) ? rule.To - times.LatestStart : Never, endsTooLate = times.EarliestEnd - rule.To, dodging = MinNative(leavesTooSoon, endsTooLate);
        times.Break = new BreakRoom(
            MaxNative(MinNative(MinNative(room.Shortfall, dodging), rule.Minutes) - toleratedMinutes, 0),
            Hot.IfLess(toleratedMinutes, leavesTooSoon, room.Rested, MinNative(room.Rested, MaxNative(rule.To, times.EarliestStart))),
            Hot.IfLess(toleratedMinutes, endsTooLate, room.Unrested, MaxNative(room.Unrested, rule.To - times.BusyMinutes)));
        (times.MustBreak, times.PauseMinutes) = (dodging > toleratedMinutes, Hot.IfLess(toleratedMinutes, dodging, rule.Minutes, 0));
        if (times.MustBreak && room.Shortfall <= toleratedMinutes && times.Warp == 0)
        {
            times.EarliestEnd = MaxNative(times.EarliestEnd, room.Rested + times.BusyMinutes);
            times.LatestStart = MinNative(times.LatestStart, room.Unrested);
        }
    }
}
