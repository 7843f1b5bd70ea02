using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <param name="Cost">Of windows and the driver's time, and of fuel that traffic changes.</param>
readonly record struct Timed(double Departure, double Minutes, double Cost, double Overtime)
{
    public bool IsBetterThan(in Timed other) => Overtime < other.Overtime || (Overtime == other.Overtime && Cost < other.Cost);
}

/// <summary>
/// Times a route exactly, over the choice of windows and the places of its pauses. It first follows the one departure that the clock
/// thinks best, which mostly meets the clock's bound. Failing that, it follows all departures at once as <see cref="Timing"/> ranges.
/// Traffic and rests make a timing too crooked for ranges, so under those it tries a few more single departures.
/// </summary>
sealed class RouteTimer(Network network, RuleBook rules)
{
    const int DeparturesSampled = 5, SoonestTries = 3;
    const double FinestMinutes = 0.5;

    readonly bool waits = !network.Uses(Feature.EarlyPrice);
    readonly bool closesIn = network.Uses(Feature.EarlyPrice) || network.Orders.Length <= Inserter.MostOrdersForEveryGap;
    readonly double windowRate = Max(network.Problem.Prices.EarlyPerHour ?? 0, network.Problem.Prices.LatePerHour ?? 0) / 60;
    readonly Timings timings = new(waits: !network.Uses(Feature.EarlyPrice));
    Route route = null!;

    /// <summary>Of the timings last followed that keep their windows.</summary>
    (double Cost, double End) cheapest;

    Call[] Calls => rules.Itinerary.Calls;

    bool IsCrooked => rules.HasTraffic || route.Vehicle.Rest is not null;

    /// <summary>The route must be the last that was priced.</summary>
    public Timed Best(Route priced)
    {
        route = priced;
        ref readonly RouteTimes times = ref route.Times;
        double first = times.EarliestStart, last = Max(first, Min(route.Vehicle.LatestStart, LastUsefulDeparture()));
        double leastCost = (waits ? route.TimeCost : route.Vehicle.PerMinute * times.BusyMinutes) + Network.Tolerance;
        if (SoonerIsNeverDearer() && Soonest(first, last, ref leastCost) is { } soonest)
        {
            // The waits that leaving so early adds are no reason for a scan to keep orders out.
            return soonest with { Minutes = times.Minutes };
        }

        Timed best = LeavingAt(Clamp(times.Departure, first, last));
        if ((best.Overtime == 0 && best.Cost <= leastCost) || first == last)
        {
            return best;
        }

        return IsCrooked ? Sampled(best, first, Max(first, Min(last, times.LatestStart)), leastCost) : route.Overtime > 0 ? best : Swept(best, first, last, leastCost);
    }

    /// <summary>Where only lateness costs, the soonest departure that the duration limit allows bounds all the others. A late one may dodge the break, though.</summary>
    bool SoonerIsNeverDearer() =>
        waits && windowRate > 0 && route.Vehicle.PerMinute == 0 && route.Overtime == 0 && !IsCrooked && !(Calls[0].Latest >= route.Vehicle.Break?.To - Network.Tolerance);

    /// <summary>Leaves as soon as the duration limit allows. Waits that the clock did not see may put the end off, and the departure with it.</summary>
    /// <param name="leastCost">Is raised to what the first try shows.</param>
    /// <returns>Null unless that is as cheap as the route can be.</returns>
    Timed? Soonest(double first, double last, ref double leastCost)
    {
        double end = route.Times.EarliestEnd, departure = NegativeInfinity;
        for (int tries = 0; tries < SoonestTries && end - route.Vehicle.MaxMinutes is var allowed && (tries == 0 || allowed > departure); tries++)
        {
            Timed timed = LeavingAt(departure = Clamp(allowed, first, last));
            leastCost = tries == 0 && IsFinite(cheapest.Cost) ? Max(leastCost, cheapest.Cost + Network.Tolerance) : leastCost;
            if (timed.Overtime == 0 && timed.Cost <= leastCost)
            {
                return timed;
            }

            end = cheapest.Cost <= leastCost ? cheapest.End : NegativeInfinity;
        }

        return null;
    }

    /// <summary>Leaving after every window has opened, the break is no longer due and the traffic has settled gains nothing.</summary>
    double LastUsefulDeparture()
    {
        double last = Max(route.Vehicle.Break?.To ?? 0, rules.RushHours.LastChange);
        foreach (ref readonly Call call in Calls.AsSpan(1, route.Count))
        {
            last = MaxNative(last, MaxNative(call.Opens, network.Details[call.Site].Windows[^1].From));
        }

        return last;
    }

    Timed Sampled(Timed best, double first, double last, double leastCost)
    {
        // A departure that has the clock's bound to spare, or that the route had before, is the likeliest to be valid.
        if (route.Settlement.Departure is { } before && before != best.Departure && Try(Clamp(before, first, last)))
        {
            return best;
        }

        double soonest = waits ? Clamp(route.Times.EarliestEnd - route.Vehicle.MaxMinutes, first, last) : first;
        if (best.Overtime > 0 && Try(Max(first, best.Departure - best.Overtime)))
        {
            return best;
        }

        for (int sample = 1; sample < DeparturesSampled && route.Overtime == 0 && soonest < last; sample++)
        {
            if (Try(last - ((last - soonest) * sample / (DeparturesSampled - 1))))
            {
                return best;
            }
        }

        // Where every minute has its price, the cheapest departure is seldom one of those.
        for (double reach = (last - soonest) / DeparturesSampled; closesIn && best.Overtime == 0 && reach > FinestMinutes; reach /= 2)
        {
            double around = best.Departure;
            _ = Try(Max(first, around - reach)) || best.Departure != around || Try(Min(last, around + reach));
        }

        return best;

        bool Try(double departure)
        {
            best = LeavingAt(departure) is var timed && timed.IsBetterThan(best) ? timed : best;
            return best.Overtime == 0 && best.Cost <= leastCost;
        }
    }

    /// <summary>Priced windows allow very many timings, nearly all dear, so it looks below a low ceiling first and raises that as needed.</summary>
    Timed Swept(Timed best, double first, double last, double leastCost)
    {
        const double FirstMinutesLost = 10, Growth = 3;
        double ceiling = windowRate == 0 ? PositiveInfinity : leastCost + (route.Vehicle.PerMinute * (route.Vehicle.Break?.Minutes ?? 0)) + (windowRate * FirstMinutesLost);
        while (true)
        {
            double toBeat = best.Overtime == 0 ? best.Cost : PositiveInfinity;
            best = Follow(first, last, Min(ceiling, toBeat)) is { } found && found.IsBetterThan(best) ? found : best;
            if (IsPositiveInfinity(timings.LeastOverCeiling) || (best.Overtime == 0 && best.Cost <= timings.LeastOverCeiling + Network.Tolerance))
            {
                return best;
            }

            ceiling = Max(timings.LeastOverCeiling, leastCost + (Growth * (timings.LeastOverCeiling - leastCost)));
        }
    }

    Timed LeavingAt(double departure) => Follow(departure, departure, mostCost: null)!.Value;

    /// <param name="mostCost">Null to grade one departure, which always gives a result.</param>
    [MethodImpl(Hot.Path)]
    Timed? Follow(double first, double last, double? mostCost)
    {
        (Vehicle vehicle, Call[] calls, bool isCrooked) = (route.Vehicle, Calls, IsCrooked);
        timings.Reset(vehicle, mostCost);
        timings.BusyMinutesLeft = route.Times.BusyMinutes;
        Depart(first, last);
        for (int gap = 0; gap <= route.Count && !timings.Current.IsEmpty; gap++)
        {
            timings.BusyMinutesLeft -= calls[gap].Drive;
            if (isCrooked)
            {
                rules.Rests.Drive(timings, vehicle, route.LegKm[gap], calls[gap].Drive, calls[gap + 1]);
            }
            else if (vehicle.Break is { } rule)
            {
                Breaks.Drive(timings, calls[gap].Drive, rule, waits);
            }
            else
            {
                timings.Pass(calls[gap].Drive);
            }

            if (gap < route.Count)
            {
                timings.BusyMinutesLeft -= calls[gap + 1].Setup + calls[gap + 1].Stay;
                rules.Windows.Serve(timings, calls[gap + 1]);
            }
        }

        return Finish();
    }

    void Depart(double first, double last)
    {
        Vehicle vehicle = route.Vehicle;
        Timing start = new() { FirstDeparture = first, LastDeparture = last, Now = first, NowSlope = 1, HadBreak = vehicle.Break is null };
        (start.Driven, start.Overtime) = (vehicle.Rest is null ? 0 : vehicle.Progress?.Underway.DrivenMinutes ?? 0, Network.Excess(Calls[0].Opens, vehicle.LatestStart));
        if (vehicle.Break is { } rule && Breaks.MayLeaveAfter(vehicle))
        {
            timings.KeepBetween(start with { HadBreak = true }, rule.To, PositiveInfinity, 0);
            timings.KeepBetween(start, NegativeInfinity, rule.To - (2 * Network.Tolerance), 0);
        }
        else
        {
            timings.Keep(start);
        }

        timings.Advance();
    }

    Timed? Finish()
    {
        (Vehicle vehicle, Timed? best, cheapest) = (route.Vehicle, null, (PositiveInfinity, 0));
        foreach (ref readonly Timing timing in timings.Current)
        {
            // A range's cost is linear, so one of its ends is best. Its first departures may wait too long for the limit.
            double first = timing.NowSlope > 0 ? timing.FirstDeparture : Clamp(timing.Now - vehicle.MaxMinutes, timing.FirstDeparture, timing.LastDeparture);
            double departure = timings.Cost(timing, first) < timings.Cost(timing, timing.LastDeparture) ? first : timing.LastDeparture;
            double end = timing.NowAt(departure), minutes = MinNative(end, vehicle.LatestEnd) - departure;
            double overtime = timing.Overtime + Network.Excess(end, vehicle.LatestEnd + Network.Tolerance) + Network.Excess(minutes, vehicle.MaxMinutes + Network.Tolerance);
            Timed timed = new(departure, minutes, timings.Cost(timing, departure), overtime);
            cheapest = timing.Overtime == 0 && (timed.Cost, end).CompareTo(cheapest) < 0 ? (timed.Cost, end) : cheapest;
            best = best is null || timed.IsBetterThan(best.Value) ? timed : best;
        }

        return best;
    }
}
