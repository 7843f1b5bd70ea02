using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// Finds the cheapest timing of a route in one pass, over every departure, choice of windows and place for the
/// break. It carries a set of <see cref="Timing"/> ranges, cuts them at each bound, and drops those that are beaten.
/// </summary>
sealed class RouteTimer(Problem problem)
{
    /// <summary>Beyond this, timings are dropped: a route may then be priced too high, but never passed wrongly.</summary>
    const int MostTimings = 256;

    readonly double earlyPerMinute = (problem.Prices.EarlyPerHour ?? 0) / 60, latePerMinute = (problem.Prices.LatePerHour ?? 0) / 60;
    readonly double allowedLateMinutes = problem.Prices.AllowedLateMinutes();
    readonly bool waits = problem.Prices.EarlyPerHour is null;

    /// <summary>Leaving after every window has opened gains nothing.</summary>
    readonly double lastOpening = problem.Orders.Select(order => order.Windows.Count > 0 ? order.Windows[^1].From : 0).DefaultIfEmpty().Max();

    Timing[] timings = new Timing[MostTimings], next = new Timing[MostTimings];
    int count, nextCount;
    Vehicle vehicle = null!;
    bool limitsDuration;

    public void Depart(Vehicle driven)
    {
        (vehicle, limitsDuration, nextCount) = (driven, IsFinite(driven.MaxMinutes), 0);
        double first = vehicle.EarliestStart, last = Max(first, Min(vehicle.LatestStart, Max(lastOpening, vehicle.Break?.To ?? 0)));
        Timing start = new() { FirstDeparture = first, LastDeparture = last, Now = first, NowSlope = 1, Rested = vehicle.Break is null };
        Keep(start);
        if (vehicle.Break is { } rest && start.Clip(rest.To, PositiveInfinity))
        {
            Keep(start with { Rested = true });
        }

        Advance();
    }

    public void Fail() => count = 0;

    public void Drive(double minutes)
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

    public void Serve(double setupMinutes, TimeWindow[] windows, double serviceMinutes)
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

    /// <returns>The least cost of windows and driver time; infinity when no timing keeps the rules.</returns>
    public double Finish()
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

        double Total(in Timing timing, double departure) => timing.CostAt(departure) + (vehicle.PerMinute * (timing.NowAt(departure) - departure));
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
