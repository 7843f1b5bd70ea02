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
    static readonly int NeighboursSearched = (int)Tune.Get("NB", 24);
    static readonly int PlacementsConfirmed = (int)Tune.Get("CONF", 6);

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly Penalties penalties = work.Penalties;
    readonly Shortlist shortlist = new(work.Rng);
    int[] candidates = [];
    long[] seenIn = [];
    long search;

    /// <summary>Scales the extra cost of a new or larger vehicle, which later orders of the step may come to share.</summary>
    public double VehicleDiscount { get; set; } = 1;

    public bool Blinks { get; init; }

    /// <param name="mostCost">A place that adds this much or more is of no use.</param>
    public bool TryInsert(int order, Reach reach, double mostCost = double.PositiveInfinity)
    {
        Placement? best = reach == Reach.EveryGap ? BestOfEveryGap(order) : Best(order, reach, (float)mostCost);
        if (best is null && reach == Reach.Nearby && double.IsPositiveInfinity(mostCost))
        {
            best = Best(order, Reach.AllRoutes, float.PositiveInfinity);
        }

        if (best is not { } place)
        {
            return false;
        }

        Vehicle vehicle = network.Vehicles[place.Vehicle];
        if (place.Slot == Solution.NoRoute)
        {
            solution.Open(vehicle, [order]);
            return true;
        }

        Apply(solution.Edit(place.Slot), place.Gap, order, vehicle);
        solution.SlotOf[order] = place.Slot;
        solution.Reprice(place.Slot);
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

    Placement? Best(int order, Reach reach, float cutoff)
    {
        const float BreaksARule = 1e16f;
        bool confirms = penalties.IsStrict;
        int length = !confirms ? 1 : Blinks ? PlacementsConfirmed : reach == Reach.Nearby ? PlacementsConfirmed : Shortlist.MostPlacements;
        Placement? alone = NewRoute(order);
        shortlist.Reset(length, MathF.Min(MathF.Min(cutoff, confirms ? BreaksARule : cutoff), alone?.Cost ?? cutoff), Blinks);
        foreach (int slot in reach == Reach.Nearby ? NearbySlots(order) : AllSlots())
        {
            Scan(order, slot);
        }

        Placement? best = alone?.Cost < cutoff ? alone : null;
        if (!confirms)
        {
            return shortlist.Placements is [var only] ? only : best;
        }

        foreach (Placement estimate in shortlist.Placements)
        {
            if (estimate.Cost >= best?.Cost)
            {
                break;
            }

            best = Cheaper(best, Confirmed(order, estimate));
        }

        return best;
    }

    Placement? BestOfEveryGap(int order)
    {
        Placement? best = NewRoute(order);
        foreach (int slot in AllSlots())
        {
            Route route = solution[slot];
            if (route.Count > 0 && Prepare(order, slot) is { } probe && probe.Surcharge < 1e16f)
            {
                for (int gap = 0; gap <= route.Count; gap++)
                {
                    best = Blinks && work.Rng.Chance(0.05) ? best : Cheaper(best, Confirmed(order, new Placement(0, slot, gap, probe.Vehicle.Entry)));
                }
            }
        }

        return best;
    }

    static Placement? Cheaper(Placement? a, Placement? b) => a is null || b?.Cost < a.Value.Cost ? b : a;

    /// <returns>The placement at its exact cost; null when it breaks a rule that may not be broken.</returns>
    Placement? Confirmed(int order, Placement place)
    {
        (Route route, Route trial) = (solution[place.Slot], work.Scratch);
        trial.CopyFrom(route);
        Apply(trial, place.Gap, order, network.Vehicles[place.Vehicle]);
        work.Pricing.Price(trial);
        double rebate = (1 - VehicleDiscount) * ChangeCost(route, trial.Vehicle);
        return penalties.IsStrict && !trial.IsFeasible ? null : place with { Cost = (float)(penalties.Penalised(trial) - penalties.Penalised(route) - rebate) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Scan(int order, int slot)
    {
        if (solution[slot].Count > 0 && Prepare(order, slot) is { } probe && (probe.Surcharge < shortlist.Cutoff || (work.Pricing.InsertionMaySave && probe.Surcharge == 0)))
        {
            work.Pricing.Scan(probe, shortlist);
        }
    }

    /// <summary>Prices the order's load on the route: as overload, or as a change to a sibling vehicle with more room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Probe? Prepare(int order, int slot)
    {
        Route route = solution[slot];
        Vehicle vehicle = route.Vehicle;
        ref readonly Site site = ref network.Sites[order];
        if (!vehicle.Serves[site.AccessClass])
        {
            return null;
        }

        Load load = route.Load + site.Load;
        double surcharge = penalties.Overload * (network.Overload(vehicle, load, route.Count + 1) - route.Overload);
        if (vehicle.Siblings.Length > 0 && surcharge > 0)
        {
            foreach (Vehicle sibling in route.Vehicle.Siblings)
            {
                if (solution.FreeVehicles[sibling.Entry] > 0)
                {
                    double changed = (VehicleDiscount * ChangeCost(route, sibling)) + (penalties.Overload * (network.Overload(sibling, load, route.Count + 1) - route.Overload));
                    (vehicle, surcharge) = changed < surcharge ? (sibling, changed) : (vehicle, surcharge);
                }
            }
        }

        return new Probe(route, slot, order, vehicle, (float)surcharge, (float)penalties.Overtime);
    }

    static double ChangeCost(Route route, Vehicle other) =>
        other.FixedCost - route.Vehicle.FixedCost + ((other.PerKm - route.Vehicle.PerKm) * route.Km) + ((other.PerKgKm - route.Vehicle.PerKgKm) * route.KgKm);

    Placement? NewRoute(int order)
    {
        foreach (SoloTrip trip in work.SoloTripsOf(order))
        {
            if (solution.FreeVehicles[trip.Vehicle] > 0)
            {
                return new Placement((float)(trip.Cost * VehicleDiscount), Solution.NoRoute, 0, trip.Vehicle);
            }
        }

        return null;
    }

    ReadOnlySpan<int> AllSlots()
    {
        MakeRoom();
        for (int slot = 1; slot < solution.SlotCount; slot++)
        {
            candidates[slot] = slot;
        }

        return candidates.AsSpan(1, solution.SlotCount - 1);
    }

    /// <summary>Nearest first, so that a good offer soon lowers the cut-off. Repeats are dropped without a branch.</summary>
    ReadOnlySpan<int> NearbySlots(int order)
    {
        MakeRoom();
        (int[] slotOf, int[] found, long[] seen, long stamp) = (solution.SlotOf, candidates, seenIn, ++search);
        int[] neighbours = network.Neighbours.Of(order);
        int count = 0;
        seen[Solution.NoRoute] = stamp;
        foreach (int neighbour in neighbours.AsSpan(0, Math.Min(NeighboursSearched, neighbours.Length)))
        {
            Note(slotOf[neighbour]);
        }

        foreach (int slot in solution.Touched)
        {
            Note(slot);
        }

        return found.AsSpan(0, count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Note(int slot)
        {
            found[count] = slot;
            count += seen[slot] != stamp ? 1 : 0;
            seen[slot] = stamp;
        }
    }

    void MakeRoom()
    {
        if (candidates.Length <= solution.SlotCount)
        {
            (candidates, seenIn) = (new int[2 * solution.SlotCount], new long[2 * solution.SlotCount]);
        }
    }
}
