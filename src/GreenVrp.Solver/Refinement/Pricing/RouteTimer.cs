using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>A drive and the stop that it leads to. The last leg of a route has no windows and no stop.</summary>
readonly record struct TimedLeg(double DriveMinutes, double SetupMinutes, TimeWindow[]? Windows, double ServiceMinutes);

/// <summary>
/// Finds the cheapest timing of a route, over every departure, choice of windows and place for the
/// break. It carries a set of <see cref="Timing"/> ranges, cuts them at each bound, and drops those that are beaten.
/// Priced windows allow very many timings, nearly all dear, so it looks below a low ceiling first and raises that as needed.
/// </summary>
sealed class RouteTimer(Problem problem)
{
    /// <summary>Beyond this, timings are dropped: a route may then be priced too high, but never passed wrongly.</summary>
    const int MostTimings = 128;

    readonly double earlyPerMinute = (problem.Prices.EarlyPerHour ?? 0) / 60, latePerMinute = (problem.Prices.LatePerHour ?? 0) / 60;
    readonly double allowedLateMinutes = problem.Prices.AllowedLateMinutes();
    readonly bool waits = problem.Prices.EarlyPerHour is null;
    readonly StraightRun straightRun = new(waits: problem.Prices.EarlyPerHour is null, problem.Prices.AllowedLateMinutes());

    Timing[] timings = new Timing[MostTimings], next = new Timing[MostTimings];
    int count, nextCount;
    Vehicle vehicle = null!;
    bool limitsDuration;
    double busyMinutesLeft, ceiling, leastOverCeiling;

    /// <returns>The least cost of windows and driver time; infinity when no timing keeps the rules.</returns>
    public double Cheapest(Vehicle driven, ReadOnlySpan<TimedLeg> legs, double busyMinutes)
    {
        const double FirstMinutesLost = 10, Growth = 3;
        if (straightRun.Minutes(driven, legs) is { } minutes)
        {
            return driven.PerMinute * minutes;
        }

        (vehicle, limitsDuration) = (driven, IsFinite(driven.MaxMinutes));
        double floor = vehicle.PerMinute * busyMinutes, windowRate = Max(earlyPerMinute, latePerMinute);
        ceiling = windowRate == 0 ? PositiveInfinity : floor + (vehicle.PerMinute * (vehicle.Break?.Minutes ?? 0)) + (windowRate * FirstMinutesLost);
        while (true)
        {
            (busyMinutesLeft, leastOverCeiling) = (busyMinutes, PositiveInfinity);
            double best = CheapestUnderCeiling(legs);
            if (best <= leastOverCeiling + Network.Tolerance)
            {
                return best;
            }

            ceiling = Min(best, floor + (Growth * (leastOverCeiling - floor)));
        }
    }

    double CheapestUnderCeiling(ReadOnlySpan<TimedLeg> legs)
    {
        Depart(legs);
        for (int index = 0; index < legs.Length && count > 0; index++)
        {
            ref readonly TimedLeg leg = ref legs[index];
            busyMinutesLeft -= leg.DriveMinutes;
            Drive(leg.DriveMinutes);
            if (leg.Windows is not null)
            {
                busyMinutesLeft -= leg.SetupMinutes + leg.ServiceMinutes;
                Serve(leg.SetupMinutes, leg.Windows, leg.ServiceMinutes);
            }
        }

        return Finish();
    }

    /// <summary>Leaving after every window has opened, and after the break is no longer due, gains nothing.</summary>
    void Depart(ReadOnlySpan<TimedLeg> legs)
    {
        double first = vehicle.EarliestStart, lastUseful = vehicle.Break?.To ?? first;
        foreach (ref readonly TimedLeg leg in legs[..^1])
        {
            lastUseful = MaxNative(lastUseful, leg.Windows![^1].From);
        }

        Timing start = new() { FirstDeparture = first, LastDeparture = Max(first, Min(vehicle.LatestStart, lastUseful)), Now = first, NowSlope = 1, Rested = vehicle.Break is null };
        Keep(start);
        if (vehicle.Break is { } rest && start.Clip(rest.To, PositiveInfinity))
        {
            Keep(start with { Rested = true });
        }

        Advance();
    }

    void Drive(double minutes)
    {
        if (vehicle.Break is not { } rest)
        {
            Pass(minutes);
            return;
        }

        foreach (Timing timing in timings.AsSpan(0, count))
        {
            Timing straight = timing;
            straight.Now += minutes;
            if (timing.Rested)
            {
                Keep(straight);
                continue;
            }

            Timing resting = straight with { Rested = true };
            if (resting.Clip(NegativeInfinity, rest.To + minutes))
            {
                KeepWaiting(resting, rest.From, rest.Minutes);
                KeepBetween(resting, rest.From, PositiveInfinity, rest.Minutes);
            }

            KeepBetween(straight, NegativeInfinity, rest.To, 0);
        }

        Advance();
    }

    void Serve(double setupMinutes, TimeWindow[] windows, double serviceMinutes)
    {
        Pass(setupMinutes);
        foreach (Timing timing in timings.AsSpan(0, count))
        {
            double earlyFrom = NegativeInfinity;
            for (int index = 0; index < windows.Length; index++)
            {
                (double opens, double closes) = windows[index];
                double lateUntil = closes + allowedLateMinutes;
                if (!waits)
                {
                    lateUntil = index + 1 < windows.Length ? Min(lateUntil, BreakEven(closes, windows[index + 1].From)) : lateUntil;
                    KeepCharged(timing, earlyFrom, opens, -earlyPerMinute, opens, serviceMinutes);
                    earlyFrom = lateUntil;
                }

                KeepWaiting(timing, opens, serviceMinutes);
                KeepBetween(timing, opens, closes, serviceMinutes);
                if (lateUntil > closes)
                {
                    KeepCharged(timing, closes, lateUntil, latePerMinute, closes, serviceMinutes);
                }
            }
        }

        Advance();
    }

    double Finish()
    {
        double best = PositiveInfinity;
        foreach (ref Timing timing in timings.AsSpan(0, count))
        {
            if (!timing.Clip(NegativeInfinity, vehicle.LatestEnd) || timing.LastNow - timing.LastDeparture > vehicle.MaxMinutes + Network.Tolerance)
            {
                continue;
            }

            double first = timing.NowSlope > 0 ? timing.FirstDeparture : Clamp(timing.Now - vehicle.MaxMinutes, timing.FirstDeparture, timing.LastDeparture);
            best = Min(best, Min(Total(timing, first), Total(timing, timing.LastDeparture)));
        }

        return best;
    }

    /// <summary>When being late for one window costs as much as being early for the next.</summary>
    double BreakEven(double closes, double nextOpens) =>
        earlyPerMinute > 0 ? ((latePerMinute * closes) + (earlyPerMinute * nextOpens)) / (latePerMinute + earlyPerMinute) : closes;

    void Pass(double minutes)
    {
        foreach (ref Timing timing in timings.AsSpan(0, count))
        {
            timing.Now += minutes;
        }
    }

    void Advance() => (timings, next, count, nextCount) = (next, timings, nextCount, 0);

    void KeepBetween(Timing timing, double from, double to, double thenMinutes)
    {
        if (timing.Clip(from, to))
        {
            timing.Now += thenMinutes;
            Keep(timing);
        }
    }

    void KeepCharged(Timing timing, double from, double to, double rate, double since, double thenMinutes)
    {
        if (timing.Clip(from, to))
        {
            timing.Charge(rate, since);
            timing.Now += thenMinutes;
            Keep(timing);
        }
    }

    void KeepWaiting(Timing timing, double until, double thenMinutes)
    {
        if (waits && timing.Now < until && timing.Clip(NegativeInfinity, until))
        {
            (timing.Now, timing.NowSlope) = (until + thenMinutes, 0);
            Keep(timing);
        }
    }

    void Keep(Timing timing)
    {
        if (!MayFinishUnderCeiling(ref timing))
        {
            return;
        }

        // Where one end of the range is best whatever follows, that end is all that is needed.
        if (timing.NowSlope == 0 && timing.CostSlope <= vehicle.PerMinute)
        {
            timing.StartAt(timing.LastDeparture);
        }
        else if (waits && !limitsDuration && timing.CostSlope >= vehicle.PerMinute)
        {
            timing.LastDeparture = timing.FirstDeparture;
        }

        for (int index = nextCount - 1; index >= 0; index--)
        {
            if (Beats(next[index], timing))
            {
                return;
            }

            if (Beats(timing, next[index]))
            {
                next[index] = next[--nextCount];
            }
        }

        if (nextCount < MostTimings)
        {
            next[nextCount++] = timing;
        }
    }

    /// <summary>Looks ahead as if there were no more waits, and narrows the range to what could still end in time.</summary>
    bool MayFinishUnderCeiling(ref Timing timing)
    {
        double left = busyMinutesLeft;
        if (!timing.Rested && vehicle.Break is { } rest && timing.Now + left > rest.To + Network.Tolerance)
        {
            left += rest.Minutes;
        }

        if (!timing.Clip(NegativeInfinity, vehicle.LatestEnd - left) || timing.LastNow - timing.LastDeparture + left > vehicle.MaxMinutes + Network.Tolerance)
        {
            return false;
        }

        double least = MinNative(Total(timing, timing.FirstDeparture), Total(timing, timing.LastDeparture)) + (vehicle.PerMinute * left);
        if (least > ceiling + Network.Tolerance)
        {
            leastOverCeiling = MinNative(leastOverCeiling, least);
            return false;
        }

        return true;
    }

    double Total(in Timing timing, double departure) => timing.CostAt(departure) + (vehicle.PerMinute * (timing.NowAt(departure) - departure));

    bool Beats(in Timing a, in Timing b) => (a.Rested == b.Rested || (waits && a.Rested))
        && Matches(a, b, b.FirstDeparture) && (b.FirstDeparture == b.LastDeparture || Matches(a, b, b.LastDeparture));

    /// <summary>Whether a, leaving as near to this departure as it can, does as well as b leaving then.</summary>
    bool Matches(in Timing a, in Timing b, double departure)
    {
        const double Noise = 1e-9;
        double own = MaxNative(MinNative(departure, a.LastDeparture), a.FirstDeparture);
        double behind = a.NowAt(own) - b.NowAt(departure);
        bool coversAlike = b.FirstDeparture == b.LastDeparture || (a.FirstDeparture <= b.FirstDeparture + Noise && a.LastDeparture >= b.LastDeparture - Noise)
            || (waits && (a.LastDeparture <= b.FirstDeparture || a.FirstDeparture >= b.LastDeparture));
        return coversAlike && (waits ? behind : Abs(behind)) <= Noise
            && (!limitsDuration || own >= departure - Noise)
            && a.CostAt(own) - (vehicle.PerMinute * own) <= b.CostAt(departure) - (vehicle.PerMinute * departure) + Noise;
    }
}
