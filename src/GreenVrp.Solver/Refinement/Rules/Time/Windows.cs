using System.Runtime.CompilerServices;
using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>Time windows, with the holes between a stop's several ones, and the prices of missing them.</summary>
sealed class Windows(Network network) : IRule
{
    readonly SiteDetails[] details = network.Details;
    readonly double allowedLate = network.Problem.Prices.AllowedLateMinutes();
    readonly double earlyPerMinute = (network.Problem.Prices.EarlyPerHour ?? 0) / 60, latePerMinute = (network.Problem.Prices.LatePerHour ?? 0) / 60;
    readonly bool waits = network.Problem.Prices.EarlyPerHour is null;

    /// <summary>By site, the spans in which service may not start. The first is kept apart, since few sites have more.</summary>
    readonly Holes[] holes = network.Uses(Feature.SeveralWindows) ? Array.ConvertAll(network.Details, stop => HolesOf(stop.Windows, network.Problem.Prices)) : [];

    public Feature Covers => Feature.Windows | Feature.SeveralWindows;

    public bool HasHoles => holes.Length > 0;

    /// <summary>A start that falls in a hole waits for the next window.</summary>
    [MethodImpl(Hot.Inline)]
    public T SkipHoles<T>(int site, T start)
        where T : struct, ILanes<T>
    {
        double slack = T.Width > 1 ? Clocks.SlackMinutes : Network.Tolerance;
        ref readonly Holes own = ref holes.At(site);
        start = T.IfLess(own.First.From + slack, start, T.Max(start, own.First.To), start);
        foreach (TimeWindow hole in own.Later)
        {
            start = T.IfLess(hole.From + slack, start, T.Max(start, hole.To), start);
        }

        return start;
    }

    /// <summary>The same for a start that comes from a column of floats.</summary>
    [MethodImpl(Hot.Inline)]
    public double SkipHolesRoughly(int site, double start) => MaxNative(SkipHoles<OneLane>(site, start - Clocks.SlackMinutes).Value, start);

    /// <summary>A latest start that falls in a hole moves back to the window before.</summary>
    [MethodImpl(Hot.Inline)]
    public double BackOutOfHoles(int site, double latest, double slackMinutes)
    {
        ref readonly Holes own = ref holes.At(site);
        foreach (TimeWindow hole in own.Later)
        {
            latest = latest >= hole.From && latest < hole.To - slackMinutes ? hole.From : latest;
        }

        return Hot.IfLess(latest, own.First.To - slackMinutes, MinNative(latest, own.First.From), latest);
    }

    /// <summary>A new stop in this gap may have moved the times on either side of it into holes.</summary>
    [MethodImpl(Hot.Apart)]
    public void Splice(Route route, int gap)
    {
        (Site[] all, int[] sites, RouteColumns columns) = (network.Sites, route.Sites, route.Columns);
        Column leaves = columns.Leaves, legMinutes = columns.LegMinutes, latestColumn = columns.Latest;
        double now = leaves[gap + 1], latest = latestColumn[gap + 1];
        for (int position = gap + 2; position <= route.Count; position++)
        {
            double stay = all.At(sites.At(position)).ServiceMinutes;
            now = SkipHolesRoughly(sites.At(position), MaxNative(now + legMinutes[position - 1], leaves[position] - stay)) + stay;
            leaves[position] = (float)now;
        }

        for (int position = gap; position > 0; position--)
        {
            latest = MinNative(latest - (legMinutes[position] + all.At(sites.At(position)).ServiceMinutes), latestColumn[position]);
            latest = BackOutOfHoles(sites.At(position), latest, Clocks.SlackMinutes);
            latestColumn[position] = (float)latest;
        }
    }

    /// <summary>The timer's step: each timing starts the call in each window that it can, on time or at a price.</summary>
    [MethodImpl(Hot.Path)]
    public void Serve(Timings timings, in Call call)
    {
        if (!network.IsOrderStop(call.Site))
        {
            ServeAnyTime(timings, call);
            return;
        }

        TimeWindow[] windows = details[call.Site].Windows;
        foreach (ref Timing timing in timings.Current)
        {
            timing.Now += call.Setup;
            double earlyFrom = NegativeInfinity;
            for (int index = 0; index < windows.Length; index++)
            {
                (double opens, double closes) = windows[index];
                double lateUntil = closes + allowedLate;
                if (waits)
                {
                    timings.KeepWaiting(timing, opens, call.Stay);
                }
                else
                {
                    lateUntil = index + 1 < windows.Length ? Min(lateUntil, BreakEven(closes, windows[index + 1].From)) : lateUntil;
                    timings.KeepCharged(timing, earlyFrom, opens, -earlyPerMinute, opens, call.Stay);
                    earlyFrom = lateUntil;
                }

                timings.KeepBetween(timing, opens, closes, call.Stay);
                if (timing.LastNow <= closes)
                {
                    break;
                }

                if (lateUntil > closes)
                {
                    timings.KeepCharged(timing, closes, lateUntil, latePerMinute, closes, call.Stay);
                }
            }

            if (timings.GradesOvertime && timing.Now > call.Closes + Network.Tolerance)
            {
                timings.Keep(timing with { Now = call.Closes + call.Stay, Cost = timing.Cost + (latePerMinute * allowedLate), Overtime = timing.Overtime + timing.Now - call.Closes });
            }
        }

        timings.Advance();
    }

    static Holes HolesOf(TimeWindow[] windows, Prices prices)
    {
        TimeWindow[] all = prices.EarlyPerHour is not null ? [] :
            [.. windows.Zip(windows.Skip(1), (before, after) => new TimeWindow(before.To + prices.AllowedLateMinutes(), after.From)).Where(hole => hole.From < hole.To)];
        return all is [var first, .. var later] ? new Holes(first, later) : new Holes(new TimeWindow(PositiveInfinity, NegativeInfinity), []);
    }

    /// <summary>A reload waits for its goods even where vehicles otherwise never wait.</summary>
    static void ServeAnyTime(Timings timings, in Call call)
    {
        foreach (ref Timing timing in timings.Current)
        {
            timing.Now += call.Setup;
            timings.KeepWaiting(timing, call.Opens, call.Stay);
            timings.KeepBetween(timing, call.Opens, PositiveInfinity, call.Stay);
        }

        timings.Advance();
    }

    /// <summary>When being late for one window costs as much as being early for the next.</summary>
    double BreakEven(double closes, double nextOpens) =>
        earlyPerMinute > 0 ? ((latePerMinute * closes) + (earlyPerMinute * nextOpens)) / (latePerMinute + earlyPerMinute) : closes;

    readonly record struct Holes(TimeWindow First, TimeWindow[] Later);
}
