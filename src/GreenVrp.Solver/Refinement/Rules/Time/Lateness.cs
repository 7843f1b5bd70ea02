using System.Runtime.CompilerServices;
using GreenVrp.Model;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// The price of lateness for a vehicle that may wait. Leaving at the earliest makes every stop as punctual as it can be. Leaving
/// later shortens the route, and past some point each minute of that makes at least one stop a minute later.
/// </summary>
sealed class Lateness(Network network, ColumnLayout layout) : IRule
{
    readonly double perMinute = (network.Problem.Prices.LatePerHour ?? 0) / 60;

    /// <summary>By position: the latest start that makes nothing later than it is, and what each minute beyond that costs.</summary>
    readonly int latestOnTime = layout.Add(), delayRate = layout.Add();

    public Feature Covers => Feature.LatePrice;

    [MethodImpl(Hot.Path)]
    public void Pass(Route route, Call[] calls)
    {
        Column onTime = route.Columns[latestOnTime], rate = route.Columns[delayRate];
        (double latest, double lateMinutes, double lateStops) = (PositiveInfinity, 0, 0);
        (onTime[route.Count + 1], rate[route.Count + 1]) = (float.MaxValue, 0);
        for (int position = route.Count; position >= 0; position--)
        {
            ref readonly Call call = ref calls.At(position), next = ref calls.At(position + 1);
            double due = network.Details.At(call.Site).Due, late = MaxNative(call.Start - due, 0), toNext = call.Stay + call.Drive + next.Setup;
            lateStops = Hot.IfLess(call.Start + toNext, next.Start, 0, lateStops) + Hot.IfLess(0, late, 1, 0);
            latest = MinNative(latest - toNext, due + late);
            lateMinutes += late;
            onTime[position] = (float)latest;
            rate[position] = (float)(perMinute * MaxNative(1, lateStops));
        }

        route.Times.LateMinutes = lateMinutes;
        Charge(route, latest);
    }

    /// <summary>For a new stop in this gap, before the splice.</summary>
    /// <param name="onwards">The minutes from its start to the next stop.</param>
    [MethodImpl(Hot.Inline)]
    public double LatestOnTime(Route route, int gap, double onwards) => MinNative(network.Details.At(route.Sites.At(gap + 1)).Due, route.Columns[latestOnTime][gap + 1] - onwards);

    /// <summary>For a new stop that makes nothing later than it was.</summary>
    [MethodImpl(Hot.Apart)]
    public void Splice(Route route, int gap, double latest, double busyAtStart)
    {
        Column onTime = route.Columns[latestOnTime], rate = route.Columns[delayRate];
        Splicing.MoveUp(ref onTime[0], gap + 1, route.Count);
        Splicing.MoveUp(ref rate[0], gap + 1, route.Count);
        Splicing.CapBefore(onTime, route.Columns, gap, latest - busyAtStart);
        rate[gap + 1] = float.MaxNative(rate[gap + 1], (float)perMinute);
        onTime[gap + 1] = (float)latest;
        onTime[0] = (float)MinNative(onTime[0], latest - busyAtStart);
        Charge(route, onTime[0] + Clocks.SlackMinutes);
    }

    [MethodImpl(Hot.Apart)]
    public T Join<T>(in Probe probe, int gap, in Visit<T> visit, T busyBefore, T earliestEnd)
        where T : struct, ILanes<T>
    {
        (Route route, RouteColumns columns, T zero) = (probe.Route, probe.Route.Columns, default);
        T due = network.Details[probe.Site].Due, onTimeNext = T.Load(columns[latestOnTime], gap + 1);
        T cost = (T.Max(visit.Start - due, zero) * perMinute) + (T.Max(visit.ReachesNext - onTimeNext, zero) * T.Load(columns[delayRate], gap + 1));
        if (route.Times.MustBreak)
        {
            cost += Breaks.Join(probe, gap, visit, due, onTimeNext, probe.Vehicle.Break.GetValueOrDefault(), route.Times.BreakOnTime) * perMinute;
        }

        T startBy = T.Max(T.Min(due, onTimeNext - visit.MinutesOut - visit.Stay), visit.Start);
        T departure = T.Min(startBy - visit.MinutesIn - busyBefore, columns[latestOnTime][0]);
        double tooLong = MaxNative(route.Times.EarliestEnd - columns[latestOnTime][0], probe.Vehicle.MaxMinutes);
        return cost + (T.Max(earliestEnd - departure - tooLong, zero) * perMinute);
    }

    /// <param name="latestDeparture">The latest that makes nothing later than it is.</param>
    [MethodImpl(Hot.Inline)]
    void Charge(Route route, double latestDeparture)
    {
        // The route may be shortened by leaving late: as far as its limit demands, or as far as it can if the driver costs more.
        ref RouteTimes times = ref route.Times;
        Vehicle vehicle = route.Vehicle;
        double departure = MinNative(times.Departure, MaxNative(latestDeparture, times.EarliestStart));
        double avoidable = MaxNative(times.EarliestEnd - departure - times.Minutes, 0);
        double shortened = perMinute < vehicle.PerMinute ? avoidable : Clamp(times.Minutes + avoidable - vehicle.MaxMinutes, 0, avoidable);
        times.Departure = departure + shortened;
        times.BreakOnTime = times.MustBreak ? RoomOnTime(route, vehicle.Break.GetValueOrDefault()) : default;

        // Leaving late and taking the break may well delay the same stop, so only the longer delay is sure.
        route.TimeCost += (perMinute * (times.LateMinutes + MaxNative(shortened, times.BreakOnTime.Shortfall))) + (vehicle.PerMinute * (avoidable - shortened));
    }

    [MethodImpl(Hot.Inline)]
    BreakRoom RoomOnTime(Route route, in BreakRule rule)
    {
        BreakRoom room = Breaks.Room(route, route.Columns[latestOnTime], rule, Clocks.SlackMinutes);
        room = room.Shortfall > Clocks.SlackMinutes ? Breaks.Room(route, route.Columns[latestOnTime], rule, room.Shortfall + Clocks.SlackMinutes) : room;
        return room with { Shortfall = MaxNative(MinNative(room.Shortfall - Clocks.SlackMinutes, rule.Minutes), 0) };
    }
}
