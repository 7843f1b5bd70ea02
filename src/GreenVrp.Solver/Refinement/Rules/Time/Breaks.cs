using System.Runtime.CompilerServices;
using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The break. Beside the clock's own columns, which ignore it, it keeps the earliest times with the break behind and the latest
/// times with the break ahead. Finding no room for it counts as overtime, but never as more than the break's own length.
/// </summary>
sealed class Breaks(ColumnLayout layout) : IRule
{
    const double Never = 1e9;

    readonly int leavesRested = layout.Add(), latestUnrested = layout.Add();

    public Feature Covers => Feature.Break;

    /// <summary>Only a vehicle that has not left yet can dodge the break by leaving after it.</summary>
    public static bool MayLeaveAfter(Vehicle vehicle) => vehicle.Progress is null;

    [MethodImpl(Hot.Path)]
    public void Pass(Route route, Call[] calls, BreakRule rule)
    {
        Column restedColumn = route.Columns[leavesRested], unrestedColumn = route.Columns[latestUnrested];
        (int count, double to, double earliestOver) = (route.Count, rule.To + Network.Tolerance, rule.From + rule.Minutes - Network.Tolerance);
        double tooEarlyToDodge = MayLeaveAfter(route.Vehicle) ? MaxNative(rule.To - calls[0].Latest, 0) : Never;
        double rested = tooEarlyToDodge <= Network.Tolerance ? MaxNative(rule.To, calls[0].Start) : Never;
        double unrested = MinNative(calls[count + 1].Latest, rule.To);
        double dodging = MinNative(tooEarlyToDodge, MaxNative(route.Times.EarliestEnd - rule.To, 0)), shortfall = MinNative(dodging, rule.Minutes);
        unrestedColumn[count + 1] = (float)unrested;
        for (int gap = 0, back = count; gap <= count; gap++, back--)
        {
            ref readonly Call here = ref calls.At(gap), next = ref calls.At(gap + 1);
            double free = here.Start + here.Stay, leg = here.Drive + next.Setup, resumed = MaxNative(free + here.Drive, rule.From) + rule.Minutes + next.Setup;
            restedColumn[gap] = (float)rested;
            shortfall = MinNative(shortfall, MaxNative(free - rule.To, 0) + MaxNative(resumed - MaxNative(next.Latest, free + leg), 0));
            rested = MaxNative(MinNative(rested + leg, Hot.IfLess(to, free, Never, resumed)), next.Start);
            rested = Hot.IfLess(next.Closes + Network.Tolerance, rested, Never, rested + next.Stay);

            ref readonly Call earlier = ref calls.At(back), later = ref calls.At(back + 1);
            double arriveBy = later.Latest - later.Setup, breakBy = Hot.IfLess(arriveBy, earliestOver, -Never, MinNative(rule.To, arriveBy - rule.Minutes - earlier.Drive));
            unrested = MinNative(MaxNative(unrested - later.Setup - earlier.Drive, breakBy) - earlier.Stay, earlier.Latest);
            unrested = Hot.IfLess(unrested, earlier.Opens - Network.Tolerance, -Never, unrested);
            unrestedColumn[back] = (float)unrested;
        }

        ref RouteTimes times = ref route.Times;
        times.BreakOvertime = Network.Excess(shortfall, 0);
        if (dodging > Network.Tolerance)
        {
            times.PauseMinutes = rule.Minutes;
            times.EarliestEnd = rested < Never ? rested : times.EarliestEnd;
            times.LatestStart = unrested > -Never ? unrested : times.LatestStart;
        }
    }

    /// <returns>The overtime that the stop adds, with the break in the best of four places: earlier, on either new leg, or later.</returns>
    [MethodImpl(Hot.Apart)]
    public T Join<T>(in Probe probe, int gap, in Visit<T> visit, T leaves, T opens, T closes, T latestNext, BreakRule rule)
        where T : struct, ILanes<T>
    {
        RouteColumns columns = probe.Route.Columns;
        T zero = default, to = rule.To + Clocks.SlackMinutes, latest = T.Max(latestNext, visit.ReachesNext);
        T breakingOnTheWay = T.IfLess(to, leaves, Never, T.Max(leaves + visit.MinutesIn, rule.From) + rule.Minutes);
        T restedStart = T.Max(T.Min(T.Load(columns[leavesRested], gap) + visit.MinutesIn, breakingOnTheWay), opens);
        T breakBefore = T.Max(restedStart - T.Min(T.Max(closes, visit.Start), latest - visit.MinutesOut - visit.Stay), zero);

        T done = T.Min(visit.Start, closes) + visit.Stay;
        T breakOnLeaving = T.Max(done - to, zero) + T.Max(T.Max(visit.ReachesNext, rule.From) + rule.Minutes - latest, zero);
        T breakLater = T.Max(visit.ReachesNext - T.Load(columns[latestUnrested], gap + 1) - Clocks.SlackMinutes, zero);
        return T.Max(T.Min(T.Min(breakBefore, rule.Minutes), T.Min(breakOnLeaving, breakLater)) - probe.Route.Times.BreakOvertime, zero);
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
}
