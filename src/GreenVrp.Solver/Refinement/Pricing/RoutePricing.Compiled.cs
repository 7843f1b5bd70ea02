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
    readonly bool hasAccessClasses, splices;

    public RoutePricing(Network network, RuleBook rules, TClock clock)
        : base(network, rules)
    {
        EnsureCovered(network.Features, [clock, .. TExtras.Any ? rules.All : [rules.Distance, rules.Cargo]]);
        (this.clock, distance, cargo, hasAccessClasses) = (clock, rules.Distance, rules.Cargo, network.Accesses.Count > 1);
        splices = T.Width > 1 && (network.Features & ~Spliced) == 0;
        timer = clock.IsExact ? null : new RouteTimer(network, rules);
        pairs = network.Uses(Feature.Shipments) ? new ShipmentPairs(network, rules.Cargo) : null;
    }

    public override bool InsertionMaySave => TClock.DelayMaySave;

    public override bool Settles => timer is not null;

    public override Survey? NewSurvey(Solution solution, Penalties penalties) => TClock.DelayMaySave ? null : new Survey<T, TClock>(this, solution, penalties);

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

        PassClock(route);
        if (hasAccessClasses)
        {
            NoteAccessClasses(route);
        }
    }

    [MethodImpl(Hot.Path)]
    public override void Insert(Route route, int gap, int order)
    {
        (double oldLegKm, bool keepsColumns) = (route.LegKm.At(gap), route.HasSparePosition);
        route.Insert(gap, order);
        if (!splices || !keepsColumns)
        {
            Price(route);
            return;
        }

        route.OrderStops++;
        route.AccessClasses |= hasAccessClasses ? 1ul << Network.Sites[order].AccessClass : 0;
        distance.Splice(route, gap, oldLegKm);
        cargo.Pass(route);
        if (TExtras.Any)
        {
            Rules.Reachability?.Pass(route);
        }

        if (clock.TrySplice(route, gap))
        {
            route.Accuracy = Accuracy.Spliced;
        }
        else
        {
            PassClock(route);
        }
    }

    public override void Settle(Route route)
    {
        if (route is { Accuracy: Accuracy.Spliced, Count: > 0 })
        {
            PassClock(route);
        }

        if (route.Accuracy == Accuracy.Exact || route.Count == 0)
        {
            return;
        }

        ulong key = SettledRoutes.KeyOf(route);
        Timed timed = settled.Find(key) ?? Time(route, key);
        (route.TimeCost, route.Overtime, route.Accuracy) = (timed.Cost, timed.Overtime, Accuracy.Exact);
        route.Settlement = new Settlement(timed.Departure, Math.Max(0, timed.Minutes - route.Times.Minutes));
    }

    [MethodImpl(Hot.Path)]
    public override void Scan(in Probe probe, int firstGap, int lastGap, Shortlist shortlist)
    {
        if (TExtras.Any && pairs is not null && Network.Details[probe.Site].Partner != SiteDetails.None)
        {
            ScanShipment(probe, shortlist);
            return;
        }

        distance.Aim(probe.Route, probe.Site, probe.Vehicle, firstGap, lastGap + T.Width - firstGap);
        for (int gap = firstGap; gap <= lastGap; gap += T.Width)
        {
            ScanVector(probe, gap, shortlist);
        }
    }

    [MethodImpl(Hot.Inline)]
    void PassClock(Route route)
    {
        if (TClock.HasExtras)
        {
            Rules.LayCalls(route);
        }

        clock.Pass(route);
        route.Accuracy = timer is null ? Accuracy.Exact : Accuracy.Hopeful;
    }

    [MethodImpl(Hot.Apart)]
    void ScanVector(in Probe probe, int gap, Shortlist shortlist)
    {
        T cost = RoadCost(probe, gap, out T kmIn, out T kmOut, out T detour, out T kgKm), delay = default;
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
        distance.Aim(probe.Route, probe.Site, probe.Vehicle, 0, probe.Route.Count + 1);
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
            T.Store(distance.MinutesIn(probe.Vehicle, gap, kmIn), costs.MinutesIn, gap);
            T.Store(distance.MinutesOut(probe.Vehicle, gap, kmOut), costs.MinutesOut, gap);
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
