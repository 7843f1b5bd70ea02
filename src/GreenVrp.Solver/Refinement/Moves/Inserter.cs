using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>How widely to look for an order's place.</summary>
enum Reach
{
    /// <summary>Routes that hold one of its near neighbours or were touched in this step; all routes if none of those will do.</summary>
    Nearby,

    AllRoutes,

    /// <summary>Every gap, priced exactly, with no scan. Slow, but blind to nothing.</summary>
    EveryGap,
}

/// <summary>Puts one order in its cheapest place: a gap of a route, perhaps on a larger vehicle, or a new route.</summary>
sealed class Inserter(Workspace work)
{
    /// <summary>A problem this small can afford <see cref="Reach.EveryGap"/> in every step.</summary>
    public const int MostOrdersForEveryGap = 12;

    const int NeighboursSearched = 28;
    const int PlacementsConfirmed = 6;
    const double EveryGapBlinkRate = 0.05, AnyVehicleRate = 0.1;

    /// <summary>Above any true cost, and below any cost with a forbidding penalty in it.</summary>
    const float BreaksARule = 1e16f;

    readonly Network network = work.Network;
    readonly RoutePricing pricing = work.Pricing;
    readonly bool insertionMaySave = work.Pricing.InsertionMaySave;
    readonly Solution solution = work.Solution;
    readonly Penalties penalties = work.Penalties;
    readonly Shortlist shortlist = new(work.Rng);
    int[] candidates = [];

    /// <summary>The route being confirmed, and the best one so far, kept so that it is not priced twice.</summary>
    Route trial = new(work.Network), confirmed = new(work.Network);

    /// <summary>Scales the extra cost of a new or larger vehicle, which later orders of the step may come to share.</summary>
    public double VehicleDiscount { get; set; } = 1;

    public bool Blinks { get; init; }

    /// <summary>A new route takes the vehicle that is cheapest for each kg it can carry, not cheapest for its first order.</summary>
    public bool OpensRoomyVehicles { get; init; }

    /// <param name="mostCost">A place that adds this much or more is of no use.</param>
    public bool TryInsert(int order, Reach reach, double mostCost = double.PositiveInfinity)
    {
        Placement place = reach == Reach.EveryGap ? BestOfEveryGap(order) : Best(order, reach, (float)mostCost);
        if (!place.Exists && reach == Reach.Nearby && double.IsPositiveInfinity(mostCost))
        {
            place = Best(order, Reach.AllRoutes, float.PositiveInfinity);
        }

        if (!place.Exists)
        {
            return false;
        }

        Vehicle vehicle = network.Vehicles[place.Vehicle];
        if (place.Slot == Solution.NoRoute)
        {
            solution.Open(vehicle, [order]);
            return true;
        }

        if (penalties.IsStrict || reach == Reach.EveryGap)
        {
            solution.Exchange(place.Slot, ref confirmed);
        }
        else
        {
            Apply(solution.Edit(place.Slot), place.Gap, order, vehicle);
            solution.Reprice(place.Slot);
        }

        solution.SlotOf[order] = place.Slot;
        return true;
    }

    static void Apply(Route route, int gap, int order, Vehicle vehicle)
    {
        route.Insert(gap, order);
        if (vehicle != route.Vehicle)
        {
            route.SetVehicle(vehicle);
        }
    }

    Placement Best(int order, Reach reach, float cutoff)
    {
        Placement best = NewRoute(order, cutoff);
        int length = !penalties.IsStrict ? 1 : Blinks || reach == Reach.Nearby ? PlacementsConfirmed : Shortlist.MostPlacements;
        shortlist.Reset(length, float.MinNative(float.MinNative(cutoff, BreaksARule), best.Cost), Blinks);
        ScanAll(order, reach == Reach.Nearby ? NearbySlots(order) : AllSlots());

        // Where a rule may be broken at a price, a scan's small error does no harm. Where it may not, each offer is confirmed.
        foreach (ref readonly Placement offer in shortlist.Placements)
        {
            if (offer.Cost < best.Cost)
            {
                best = penalties.IsStrict ? Confirm(order, offer, best) : offer;
            }
        }

        return best;
    }

    [MethodImpl(Hot.Path)]
    void ScanAll(int order, ReadOnlySpan<int> slots)
    {
        ref readonly Site site = ref network.Sites[order];
        Probe probe = new() { Order = order, OvertimePenalty = (float)penalties.Overtime };
        foreach (int slot in slots)
        {
            if (Prepare(ref probe, site, slot) && (probe.Surcharge < shortlist.Cutoff || (insertionMaySave && probe.Surcharge == 0)))
            {
                pricing.Scan(probe, shortlist);
            }
        }
    }

    Placement BestOfEveryGap(int order)
    {
        // A dearer vehicle may be the only one that can go on to an order which is out of reach alone.
        int skipped = Blinks && work.Rng.Chance(AnyVehicleRate) ? work.Rng.Next(work.SoloTripsOf(order).Length) : 0;
        Placement best = NewRoute(order, float.PositiveInfinity, skipped);
        Probe probe = default;
        foreach (int slot in AllSlots())
        {
            bool hasRoom = Prepare(ref probe, network.Sites[order], slot) && probe.Surcharge < BreaksARule;
            for (int gap = 0; hasRoom && gap <= probe.Route.Count; gap++)
            {
                best = Blinks && work.Rng.Chance(EveryGapBlinkRate) ? best : Confirm(order, new Placement(0, slot, gap, probe.Vehicle.Entry), best);
            }
        }

        return best;
    }

    /// <returns>The placement at its exact cost, if that beats the best and breaks no rule that may not be broken; else the best.</returns>
    Placement Confirm(int order, Placement place, Placement best)
    {
        Route route = solution[place.Slot];
        trial.CopyFrom(route);
        Apply(trial, place.Gap, order, network.Vehicles[place.Vehicle]);
        pricing.Price(trial);
        double rebate = (1 - VehicleDiscount) * ChangeCost(route, trial.Vehicle);
        float cost = (float)(penalties.Penalised(trial) - penalties.Penalised(route) - rebate);
        if (cost < best.Cost && (trial.IsFeasible || !penalties.IsStrict))
        {
            (trial, confirmed) = (confirmed, trial);
            return place with { Cost = cost };
        }

        return best;
    }

    /// <summary>Prices the order's load on the route: as overload, or as a change to a sibling vehicle with more room.</summary>
    /// <returns>Whether the route may serve the order at all.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool Prepare(ref Probe probe, in Site site, int slot)
    {
        Route route = solution[slot];
        Vehicle vehicle = route.Vehicle;
        if (route.Count == 0 || !vehicle.Serves[site.AccessClass])
        {
            return false;
        }

        probe.Route = route;
        probe.Slot = slot;
        probe.Vehicle = vehicle;
        probe.Surcharge = (float)(penalties.Overload * (network.OverloadWith(vehicle, route, site) - route.Overload));
        if (network.HasSiblings && probe.Surcharge > 0)
        {
            TrySiblings(ref probe, site);
        }

        return true;
    }

    void TrySiblings(ref Probe probe, in Site site)
    {
        Route route = probe.Route;
        foreach (Vehicle sibling in route.Vehicle.Siblings)
        {
            if (solution.FreeVehicles[sibling.Entry] > 0)
            {
                double surcharge = (VehicleDiscount * ChangeCost(route, sibling)) + (penalties.Overload * (network.OverloadWith(sibling, route, site) - route.Overload));
                if (surcharge < probe.Surcharge)
                {
                    (probe.Vehicle, probe.Surcharge) = (sibling, (float)surcharge);
                }
            }
        }
    }

    static double ChangeCost(Route route, Vehicle other) =>
        other.FixedCost - route.Vehicle.FixedCost + ((other.PerKm - route.Vehicle.PerKm) * route.Km) + ((other.PerKgKm - route.Vehicle.PerKgKm) * route.KgKm);

    /// <param name="skipped">How many of the cheapest vehicles to overlook.</param>
    Placement NewRoute(int order, float cutoff, int skipped = 0)
    {
        if (OpensRoomyVehicles)
        {
            return RoomiestRoute(order);
        }

        foreach (SoloTrip trip in work.SoloTripsOf(order).AsSpan(skipped))
        {
            float cost = (float)(trip.Cost * VehicleDiscount);
            if (cost >= cutoff)
            {
                break;
            }

            if (solution.FreeVehicles[trip.Vehicle] > 0)
            {
                return new Placement(cost, Solution.NoRoute, 0, trip.Vehicle);
            }
        }

        return Placement.None;
    }

    Placement RoomiestRoute(int order) => work.SoloTripsOf(order).Where(trip => solution.FreeVehicles[trip.Vehicle] > 0)
        .OrderBy(trip => trip.Cost / network.Vehicles[trip.Vehicle].Capacity.Kg)
        .Select(trip => new Placement(trip.Cost, Solution.NoRoute, 0, trip.Vehicle)).FirstOrDefault(Placement.None);

    ReadOnlySpan<int> AllSlots()
    {
        MakeRoom();
        for (int slot = 1; slot < solution.SlotCount; slot++)
        {
            candidates[slot] = slot;
        }

        return candidates.AsSpan(1, solution.SlotCount - 1);
    }

    /// <summary>
    /// Nearest first, so that a good offer soon lowers the cut-off. Repeats are dropped by a mask of 64 bits, with
    /// no branch. With more routes than bits two may share one, by a fresh hash each time: one more kind of blink.
    /// </summary>
    [MethodImpl(Hot.Path)]
    ReadOnlySpan<int> NearbySlots(int order)
    {
        MakeRoom();
        (int[] slotOf, int[] found, int[] neighbours) = (solution.SlotOf, candidates, network.Neighbours.Of(order));
        uint hash = solution.SlotCount <= 64 ? 1u << 26 : (uint)work.Rng.NextBits();
        ulong seen = 1ul << Solution.NoRoute;
        int count = 0;
        foreach (int neighbour in neighbours.AsSpan(0, Math.Min(NeighboursSearched, neighbours.Length)))
        {
            Note(slotOf[neighbour], hash, found, ref count, ref seen);
        }

        foreach (int slot in solution.Touched)
        {
            Note(slot, hash, found, ref count, ref seen);
        }

        return found.AsSpan(0, count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Note(int slot, uint hash, int[] found, ref int count, ref ulong seen)
        {
            int bit = (int)(((uint)slot * hash) >> 26);
            found[count] = slot;
            count += (int)(~seen >> bit) & 1;
            seen |= 1ul << bit;
        }
    }

    void MakeRoom()
    {
        if (candidates.Length <= solution.SlotCount)
        {
            candidates = new int[2 * solution.SlotCount];
        }
    }
}
