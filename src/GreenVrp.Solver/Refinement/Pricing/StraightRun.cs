using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// Looks for a timing with no wait and every stop within a window. No timing is cheaper, and most routes with
/// wide windows have one, so this spares them the full search of <see cref="RouteTimer"/>.
/// </summary>
sealed class StraightRun(bool waits, double allowedLateMinutes)
{
    /// <summary>By leg: the departures at which it ends on time, and those at which it and all later legs do.</summary>
    Departures[] onTime = [], restOnTime = [];

    /// <returns>The route's least duration; null when this simple test cannot tell.</returns>
    public double? Minutes(Vehicle vehicle, ReadOnlySpan<TimedLeg> legs)
    {
        if (onTime.Length < legs.Length)
        {
            (onTime, restOnTime) = (new Departures[2 * legs.Length], new Departures[2 * legs.Length]);
        }

        Departures shift = new(vehicle.EarliestStart, vehicle.LatestStart), all = shift;

        // Bounds on every timing, however it waits and whichever windows it takes. The first still lacks the busy minutes.
        (double busy, double endsNoSoonerThan, double leavesNoLaterThan) = (0, shift.First, shift.Last);
        for (int index = 0; index < legs.Length - 1; index++)
        {
            ref readonly TimedLeg leg = ref legs[index];
            busy += leg.DriveMinutes + leg.SetupMinutes;
            TimeWindow window = FirstStillOpen(leg.Windows!, all.First + busy);
            all &= onTime[index] = new Departures(window.From - busy, window.To - busy);
            endsNoSoonerThan = waits ? MaxNative(endsNoSoonerThan, leg.Windows![0].From - busy) : endsNoSoonerThan;
            leavesNoLaterThan = MinNative(leavesNoLaterThan, leg.Windows![^1].To + allowedLateMinutes - busy);
            busy += leg.ServiceMinutes;
        }

        busy += legs[^1].DriveMinutes;
        all &= onTime[legs.Length - 1] = new Departures(NegativeInfinity, vehicle.LatestEnd - busy);
        if (all.Any && busy <= vehicle.MaxMinutes && (vehicle.Break is not { } optional || all.First + busy <= optional.To || all.Last >= optional.To))
        {
            return busy;
        }

        // Dodging the break by a short wait, or by being late, might be cheaper than taking it.
        return vehicle.Break is { } rest && busy + rest.Minutes <= vehicle.MaxMinutes
            && (vehicle.PerMinute == 0 || (endsNoSoonerThan + busy > rest.To + Network.Tolerance && leavesNoLaterThan < rest.To - Network.Tolerance))
            && BreakFitsOnTheRoad(rest, shift, legs) ? busy + rest.Minutes : null;
    }

    static TimeWindow FirstStillOpen(TimeWindow[] windows, double now)
    {
        int index = 0;
        while (index + 1 < windows.Length && windows[index].To < now)
        {
            index++;
        }

        return windows[index];
    }

    bool BreakFitsOnTheRoad(BreakRule rest, Departures soFar, ReadOnlySpan<TimedLeg> legs)
    {
        Departures later = new(NegativeInfinity, PositiveInfinity);
        for (int index = legs.Length - 1; index >= 0; index--)
        {
            restOnTime[index] = later &= onTime[index];
        }

        double busy = 0;
        for (int index = 0; index < legs.Length && soFar.Any; index++)
        {
            ref readonly TimedLeg leg = ref legs[index];
            Departures drivingInTheBreaksWindow = new(rest.From - busy - leg.DriveMinutes, rest.To - busy);
            if ((soFar & drivingInTheBreaksWindow & new Departures(restOnTime[index].First - rest.Minutes, restOnTime[index].Last - rest.Minutes)).Any)
            {
                return true;
            }

            soFar &= onTime[index];
            busy += leg.DriveMinutes + leg.SetupMinutes + leg.ServiceMinutes;
        }

        return false;
    }

    readonly record struct Departures(double First, double Last)
    {
        public bool Any => First <= Last;

        public static Departures operator &(Departures a, Departures b) => new(MaxNative(a.First, b.First), MinNative(a.Last, b.Last));
    }
}
