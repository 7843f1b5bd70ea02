using System.Numerics;
using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>The rules put together, and compiled once for each width of vector, clock, and choice of extras.</summary>
sealed class RoutePricing<T, TClock, TExtras> : RoutePricing
    where T : struct, ILanes<T>
    where TClock : struct, IClock
    where TExtras : struct, IExtras
{
    readonly TClock clock;
    readonly Distance distance;
    readonly Cargo cargo;
    readonly RouteTimer? timer;
    readonly SettledRoutes settled = new();
    readonly ShipmentPairs? pairs;
    readonly bool hasAccessClasses;

    public RoutePricing(Network network, RuleBook rules, TClock clock)
        : base(network, rules)
    {
        EnsureCovered(network.Features, [clock, .. TExtras.Any ? rules.All : [rules.Distance, rules.Cargo]]);
        (this.clock, distance, cargo, hasAccessClasses) = (clock, rules.Distance, rules.Cargo, network.Accesses.Count > 1);
        timer = clock.IsExact ? null : new RouteTimer(network, rules);
        pairs = network.Uses(Feature.Shipments) ? new ShipmentPairs(network, rules.Cargo) : null;
    }

    public override bool InsertionMaySave => TClock.DelayMaySave;

    public override bool Settles => timer is not null;

    [MethodImpl(Hot.Path)]
    public override void Price(Route route)
    {
        if (TExtras.Any)
        {
            Rules.PassAll(route);
        }
        else
        {
            route.OrderStops = route.Count;
            distance.Pass(route);
            cargo.Pass(route);
        }

        if (TClock.HasExtras)
        {
            Rules.LayCalls(route);
        }

        clock.Pass(route);
        route.IsSettled = timer is null;
        if (hasAccessClasses)
        {
            NoteAccessClasses(route);
        }
    }

    public override void Settle(Route route)
    {
        if (route.IsSettled || route.Count == 0)
        {
            return;
        }

        ulong key = SettledRoutes.KeyOf(route);
        Timed timed = settled.Find(key) ?? Time(route, key);
        (route.TimeCost, route.Overtime, route.IsSettled) = (timed.Cost, timed.Overtime, true);
        route.Settlement = new Settlement(timed.Departure, Math.Max(0, timed.Minutes - route.Times.Minutes));
    }

    [MethodImpl(Hot.Path)]
    public override void Scan(in Probe probe, Shortlist shortlist)
    {
        if (TExtras.Any && pairs is not null && Network.Details[probe.Site].Partner != SiteDetails.None)
        {
            ScanShipment(probe, shortlist);
            return;
        }

        // Most gaps are ruled out by the detour alone.
        distance.Aim(probe);
        Column legKm = probe.Route.Columns.LegKm;
        (T perKm, T surcharge, int count) = (probe.Vehicle.PerKm, probe.Surcharge, probe.Route.Count);
        for (int gap = 0; gap <= count; gap += T.Width)
        {
            distance.Legs(probe, gap, out T kmIn, out T kmOut);
            T detour = kmIn + kmOut - T.Load(legKm, gap), cost = (detour * perKm) + surcharge;
            if (TClock.DelayMaySave || (T.LessMask(cost, shortlist.Cutoff) & RealGaps(gap, count)) != 0)
            {
                Complete(probe, gap, kmIn, kmOut, detour, cost, shortlist);
            }
        }
    }

    [MethodImpl(Hot.Apart)]
    void Complete(in Probe probe, int gap, T kmIn, T kmOut, T detour, T cost, Shortlist shortlist)
    {
        T kgKm = cargo.KgKm(probe, gap, kmIn, kmOut, detour), delay = default;
        cost += kgKm * probe.Vehicle.PerKgKm;
        cost = TExtras.Any ? cost + Rules.JoinExtras(probe, gap, kmIn, kmOut, detour, kgKm) : cost;
        cost = TClock.Runs ? cost + clock.Join(probe, gap, kmIn, kmOut, out delay) : cost;
        if ((T.LessMask(cost, shortlist.Cutoff) & RealGaps(gap, probe.Route.Count)) != 0)
        {
            OfferCheapestFirst(probe, gap, cost, delay, shortlist);
        }
    }

    /// <summary>The cheapest gap mostly lowers the cut-off so far that no other has to be looked at.</summary>
    [MethodImpl(Hot.Apart)]
    void OfferCheapestFirst(in Probe probe, int gap, T cost, T delay, Shortlist shortlist)
    {
        cost = T.IfLess(T.Indices, probe.Route.Count - gap + 1, cost, double.PositiveInfinity);
        do
        {
            T least = T.Least(cost);
            for (uint tied = RealGaps(gap, probe.Route.Count) & ~T.LessMask(least, cost); tied != 0; tied &= tied - 1)
            {
                int lane = BitOperations.TrailingZeroCount(tied);
                shortlist.Offer(TClock.DelayMaySave ? least[0] + clock.Remainder(probe.Route, gap + lane + 1, delay[lane]) : least[0], probe, gap + lane);
            }

            cost = T.IfLess(least, cost, cost, double.PositiveInfinity);
        }
        while (T.LessMask(cost, shortlist.Cutoff) != 0);
    }

    Timed Time(Route route, ulong key)
    {
        // The itinerary holds only the route that was priced last.
        if (Rules.Itinerary.Laid != route)
        {
            Price(route);
        }

        // Under traffic or rests, a route that failed may yet succeed from another departure.
        Timed timed = timer!.Best(route);
        if (timed.Overtime == 0 || !Network.Uses(Feature.Traffic | Feature.Rest))
        {
            settled.Add(key, timed);
        }

        return timed;
    }

    /// <summary>A bit for each of the lanes from this gap on that is a gap of the route.</summary>
    [MethodImpl(Hot.Inline)]
    static uint RealGaps(int gap, int lastGap) => (2u << Math.Min(lastGap - gap, T.Width - 1)) - 1;

    [MethodImpl(Hot.Inline)]
    T RoadCost(in Probe probe, int gap, out T kmIn, out T kmOut, out T detour, out T kgKm)
    {
        distance.Legs(probe, gap, out kmIn, out kmOut);
        detour = kmIn + kmOut - T.Load(probe.Route.Columns.LegKm, gap);
        kgKm = cargo.KgKm(probe, gap, kmIn, kmOut, detour);
        return (detour * probe.Vehicle.PerKm) + (kgKm * probe.Vehicle.PerKgKm) + probe.Surcharge;
    }

    /// <summary>Prices each end in every gap as if it came alone, and then the pairs that may beat the cut-off.</summary>
    void ScanShipment(in Probe probe, Shortlist shortlist)
    {
        Probe pickup = probe with { Site = Network.Details[probe.Site].Partner }, delivery = probe with { Surcharge = 0 };
        pairs!.Reserve(probe.Route);
        if (ScanEnd(pickup, pairs.Pickup, shortlist.Cutoff) && ScanEnd(delivery, pairs.Delivery, float.PositiveInfinity))
        {
            pairs.Offer(probe, shortlist);
        }
    }

    /// <returns>Whether any gap is under the cut-off.</returns>
    [MethodImpl(Hot.Path)]
    bool ScanEnd(in Probe probe, in EndCosts costs, float cutoff)
    {
        uint found = 0;
        distance.Aim(probe);
        for (int gap = 0; gap <= probe.Route.Count; gap += T.Width)
        {
            T cost = RoadCost(probe, gap, out T kmIn, out T kmOut, out T detour, out T kgKm);
            T timeCost = clock.Join(probe, gap, kmIn, kmOut, out T delay);
            cost += Rules.JoinExtras(probe, gap, kmIn, kmOut, detour, kgKm) + timeCost;
            found |= T.LessMask(cost, cutoff) & RealGaps(gap, probe.Route.Count);
            T.Store(cost, costs.Cost, gap);
            T.Store(delay, costs.Delay, gap);
            T.Store(kmIn, costs.KmIn, gap);
            T.Store(kmOut, costs.KmOut, gap);
            T.Store(distance.MinutesIn(probe, gap, kmIn), costs.MinutesIn, gap);
            T.Store(distance.MinutesOut(probe, gap, kmOut), costs.MinutesOut, gap);
        }

        return found != 0;
    }

    void NoteAccessClasses(Route route)
    {
        ulong classes = 0;
        foreach (int site in route.Stops)
        {
            classes |= Network.IsOrderStop(site) ? 1ul << Network.Sites[site].AccessClass : 0;
        }

        route.AccessClasses = classes;
    }
}
