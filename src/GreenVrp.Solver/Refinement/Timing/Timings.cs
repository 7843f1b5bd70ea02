using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The ways to have driven a route so far that are still worth following. A step reads <see cref="Current"/>, keeps what each
/// becomes, and calls <see cref="Advance"/>. A timing is dropped when it cannot end in time or under the ceiling, or another beats it.
/// </summary>
sealed class Timings(bool waits)
{
    /// <summary>Beyond this, timings are dropped: a route may then be priced too high, but never passed wrongly.</summary>
    const int MostTimings = 128;

    const double Noise = 1e-9;

    Timing[] current = new Timing[MostTimings + 1], next = new Timing[MostTimings + 1];
    int count, nextCount;
    Vehicle vehicle = null!;
    double ceiling;

    public Span<Timing> Current => current.AsSpan(0, count);

    /// <summary>There is one departure, and it is followed to the end however many rules it breaks.</summary>
    public bool GradesOvertime { get; private set; }

    /// <summary>Driving and work that lie after the step in hand.</summary>
    public double BusyMinutesLeft { get; set; }

    /// <summary>The least that a timing dropped for its cost alone could have cost.</summary>
    public double LeastOverCeiling { get; private set; }

    /// <param name="mostCost">Null for a single departure whose overtime is graded.</param>
    public void Reset(Vehicle driven, double? mostCost) =>
        (vehicle, GradesOvertime, ceiling, LeastOverCeiling, count, nextCount) = (driven, mostCost is null, mostCost ?? 0, PositiveInfinity, 0, 0);

    public void Advance() => (current, next, count, nextCount) = (next, current, nextCount, 0);

    public void Pass(double minutes)
    {
        foreach (ref Timing timing in Current)
        {
            timing.Now += minutes;
        }
    }

    /// <summary>Windows and the driver's time so far.</summary>
    public double Cost(in Timing timing, double departure) => timing.CostAt(departure) + (vehicle.PerMinute * (timing.NowAt(departure) - departure));

    /// <summary>Keeps the departures at which the clock is within the bounds.</summary>
    [MethodImpl(Hot.Inline)]
    public void KeepBetween(in Timing timing, double from, double to, double thenMinutes) => KeepCharged(timing, from, to, rate: 0, since: 0, thenMinutes);

    /// <summary>The same, and charges them for each minute since a time.</summary>
    [MethodImpl(Hot.Inline)]
    public void KeepCharged(in Timing timing, double from, double to, double rate, double since, double thenMinutes)
    {
        if (timing.Now <= to + Network.Tolerance && timing.LastNow >= from - Network.Tolerance)
        {
            ref Timing part = ref Propose(timing);
            part.Clip(from, to);
            part.Charge(rate, since);
            part.Now += thenMinutes;
            Sift();
        }
    }

    /// <summary>Keeps the departures that are here before a time, and has them wait for it.</summary>
    [MethodImpl(Hot.Inline)]
    public void KeepWaiting(in Timing timing, double until, double thenMinutes)
    {
        if (timing.Now < until)
        {
            ref Timing part = ref Propose(timing);
            part.Clip(NegativeInfinity, until);
            (part.Now, part.NowSlope) = (until + thenMinutes, 0);
            Sift();
        }
    }

    [MethodImpl(Hot.Inline)]
    public void Keep(in Timing timing)
    {
        Propose(timing);
        Sift();
    }

    /// <summary>Copies a timing to just past the kept ones, where it may be changed in place before <see cref="Sift"/>.</summary>
    [MethodImpl(Hot.Inline)]
    ref Timing Propose(in Timing timing)
    {
        ref Timing proposed = ref next[nextCount];
        proposed = timing;
        return ref proposed;
    }

    /// <summary>Keeps the proposed timing if it is worth following, and drops those that it beats.</summary>
    [MethodImpl(Hot.Path)]
    void Sift()
    {
        int proposedAt = nextCount;
        ref Timing timing = ref next[proposedAt];
        if (!GradesOvertime)
        {
            if (!MayFinishUnderCeiling(ref timing))
            {
                return;
            }

            NarrowToBestEnd(ref timing);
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

        if (nextCount < proposedAt)
        {
            next[nextCount] = timing;
        }

        nextCount = Math.Min(nextCount + 1, MostTimings);
    }

    /// <summary>Looks ahead as if there were no more waits, and narrows the range to what could still end in time.</summary>
    [MethodImpl(Hot.Inline)]
    bool MayFinishUnderCeiling(ref Timing timing)
    {
        bool mustStillBreak = !timing.HadBreak && timing.Now + BusyMinutesLeft > vehicle.Break!.Value.To + Network.Tolerance;
        double left = BusyMinutesLeft + (mustStillBreak ? vehicle.Break!.Value.Minutes : 0);
        if (!timing.Clip(NegativeInfinity, vehicle.LatestEnd - left) || timing.LastNow - timing.LastDeparture + left > vehicle.MaxMinutes + Network.Tolerance)
        {
            return false;
        }

        double least = MinNative(Cost(timing, timing.FirstDeparture), Cost(timing, timing.LastDeparture)) + (vehicle.PerMinute * left);
        LeastOverCeiling = least > ceiling + Network.Tolerance ? MinNative(LeastOverCeiling, least) : LeastOverCeiling;
        return least <= ceiling + Network.Tolerance;
    }

    /// <summary>Where one end of a range is best whatever follows, that end is all that is needed.</summary>
    void NarrowToBestEnd(ref Timing timing)
    {
        bool laterCostsNoMore = timing.NowSlope == 0 && timing.CostSlope <= vehicle.PerMinute;
        bool laterGainsNothing = waits && IsPositiveInfinity(vehicle.MaxMinutes) && timing.CostSlope >= vehicle.PerMinute;
        if (laterCostsNoMore)
        {
            timing.StartAt(timing.LastDeparture);
        }
        else if (laterGainsNothing)
        {
            timing.LastDeparture = timing.FirstDeparture;
        }
    }

    /// <summary>Whatever b can still do, a can do at no more cost.</summary>
    [MethodImpl(Hot.Inline)]
    bool Beats(in Timing a, in Timing b)
    {
        // A break that is behind is an advantage only to a vehicle that may wait: another may need it to pass the time.
        bool owesNoMore = a.HadBreak == b.HadBreak || (waits && a.HadBreak);
        if (!owesNoMore || a.Overtime != b.Overtime)
        {
            return owesNoMore && a.Overtime < b.Overtime;
        }

        bool isNoMoreTired = waits ? a.Driven <= b.Driven + Noise : Abs(a.Driven - b.Driven) <= Noise;
        bool isOneDeparture = b.FirstDeparture == b.LastDeparture;
        return isNoMoreTired && DoesAsWell(a, b, b.FirstDeparture) && (isOneDeparture || (IsLinearOver(a, b) && DoesAsWell(a, b, b.LastDeparture)));
    }

    /// <summary>Comparing at the ends of b's range is enough if a's nearest departure does not change course within it.</summary>
    bool IsLinearOver(in Timing a, in Timing b)
    {
        bool covers = a.FirstDeparture <= b.FirstDeparture + Noise && a.LastDeparture >= b.LastDeparture - Noise;
        bool liesToOneSide = a.LastDeparture <= b.FirstDeparture || a.FirstDeparture >= b.LastDeparture;
        return covers || (waits && liesToOneSide);
    }

    /// <summary>Whether a, leaving as near to this departure as it can, does as well as b leaving then.</summary>
    [MethodImpl(Hot.Inline)]
    bool DoesAsWell(in Timing a, in Timing b, double departure)
    {
        double own = MaxNative(MinNative(departure, a.LastDeparture), a.FirstDeparture), behind = a.NowAt(own) - b.NowAt(departure);
        bool isNoLater = (waits ? behind : Abs(behind)) <= Noise;
        bool hasAsLongLeft = IsPositiveInfinity(vehicle.MaxMinutes) || own >= departure - Noise;
        bool isNoDearer = a.CostAt(own) - (vehicle.PerMinute * own) <= b.CostAt(departure) - (vehicle.PerMinute * departure) + Noise;
        return isNoLater && hasAsLongLeft && isNoDearer;
    }
}
