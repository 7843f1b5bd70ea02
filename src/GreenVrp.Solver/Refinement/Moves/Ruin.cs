using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>The first half of a step: now and then a change of structure, and then strings around the seed stop.</summary>
sealed class Ruin(Workspace work, int orderCount)
{
    const double CrossRate = 0.15, SplitRate = 0.01, VehicleRate = 0.04, TripRate = 0.15, ShrinkRate = 0.5, ShakeRate = 0.4;

    /// <summary>The chances of emptying the seed's route. The others can seldom take in one that has more than this share of the mean number of stops.</summary>
    const double ShortRouteRate = 0.06, RouteRate = 0.005, ShortRouteShare = 0.7;

    /// <summary>Putting back a longer route than this costs more steps than the chance is worth.</summary>
    const int LongestRouteRemoved = 60, MostShed = 20;

    const int MostSkippedTried = 10;

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly StringRemoval strings = new(work, orderCount);
    readonly TailSwap tails = new(work);
    readonly VehicleChange vehicles = new(work);
    readonly TripChange? trips = work.Network.Uses(Feature.Reloads) ? new(work) : null;
    readonly Shake? shake = orderCount <= Inserter.MostOrdersForEveryGap ? new(work) : null;
    readonly bool mayMisfit = work.Network.Uses(Feature.Shipments) || work.Network.Vehicles.Any(vehicle => vehicle.Count > 0 && vehicle.Refuses != 0);

    [MethodImpl(Hot.Path)]
    public void Apply(int seed)
    {
        work.Removed.Clear();
        int slot = solution.SlotOf[seed];
        if (shake is not null && slot != Solution.NoRoute && work.Rng.Chance(ShakeRate))
        {
            shake.Apply(slot);
            EvictMisfits();
        }
        else
        {
            ChangeStructure(seed, slot);
            strings.Apply(seed);
        }

        Finish(seed);
    }

    public void RemoveRoute(int slot)
    {
        work.Removed.Clear();
        strings.RemoveFirst(slot, int.MaxValue);
        solution.Reprice(slot);
    }

    /// <summary>Prices the ruined routes, and adds the skipped orders around the seed to those removed.</summary>
    [MethodImpl(Hot.Path)]
    public void Finish(int seed)
    {
        foreach (int slot in solution.Touched)
        {
            solution.Reprice(slot);
            ShedOverload(slot);
            if (work.Charges is { } charges && solution[slot] is { Count: > 0, FlatKm: > 0 } route)
            {
                charges.Mend(route);
                solution.Reprice(slot);
            }
        }

        foreach (int slot in network.HasSiblings && work.Rng.Chance(ShrinkRate) ? solution.Touched : [])
        {
            vehicles.Improve(slot, solution[slot].Vehicle.Siblings);
        }

        if (network.HasOptionalOrders)
        {
            TakeUpSkipped(seed);
        }
    }

    void ChangeStructure(int seed, int slot)
    {
        if (slot == Solution.NoRoute)
        {
            return;
        }

        double draw = work.Rng.NextDouble();
        int partner = Solution.NoRoute;
        if ((draw -= CrossRate) < 0)
        {
            tails.Cross(seed);
        }
        else if ((draw -= SplitRate) < 0)
        {
            tails.Split(seed);
        }
        else if ((draw -= solution[slot].Count < ShortRouteShare * strings.MeanStops ? ShortRouteRate : RouteRate) < 0)
        {
            strings.RemoveFirst(slot, LongestRouteRemoved);
        }
        else if ((draw -= VehicleRate) < 0)
        {
            partner = vehicles.Force(slot);
        }
        else if (draw < TripRate)
        {
            trips?.Apply(seed);
        }

        EvictMisfits();
        if (partner != Solution.NoRoute && solution[partner].Count > 0 && solution[partner].Stops[work.Rng.Next(solution[partner].Count)] is var stop && network.IsOrderStop(stop))
        {
            strings.Apply(stop);
        }
    }

    void EvictMisfits()
    {
        foreach (int slot in mayMisfit ? solution.Touched : [])
        {
            EvictMisfits(slot);
        }
    }

    /// <summary>Removes the orders that the route's vehicle may not serve, and the shipments that a change has parted or turned round.</summary>
    void EvictMisfits(int slot)
    {
        Route route = solution[slot];
        for (int position = 1; position <= route.Count; position++)
        {
            int site = route.Sites[position];
            if (route.IsStruck(position) || !network.IsOrderStop(site))
            {
                continue;
            }

            int partner = network.Details[site].Partner;
            bool isParted = partner != SiteDetails.None && (solution.SlotOf[partner] != slot || (network.IsOrder(site) && route.PositionOf(partner) > position));
            if (isParted || !network.MayServe(route.Vehicle, site))
            {
                work.Strike(route, position);
            }
        }

        route.CloseUp();
    }

    /// <summary>A change of structure can leave a route far over its load, and putting orders back never lightens it.</summary>
    [MethodImpl(Hot.Inline)]
    void ShedOverload(int slot)
    {
        Route route = solution[slot];
        double tolerated = work.Penalties.IsStrict ? 0 : 1;
        if (route.Count == 0 || route.Overload <= tolerated || route.Reloads > 0)
        {
            return;
        }

        (Load load, int stops) = (route.Load, route.OrderStops);
        for (int shed = 0, position = work.Rng.Next(route.Count); shed < Math.Min(MostShed, route.Count) && network.Capacity.Overload(route.Vehicle, load, stops) > 0; shed++)
        {
            position = (position % route.Count) + 1;
            if (!route.IsStruck(position))
            {
                (load, stops) = (load - network.Sites[route.Sites[position]].Load, stops - 1);
                work.Strike(route, position);
            }
        }

        route.CloseUp();
        solution.Reprice(slot);
    }

    void TakeUpSkipped(int seed)
    {
        int wanted = work.Removed.Count + 1 + work.Rng.Next(MostSkippedTried);
        TakeUp(network.OrderAt(seed));
        foreach (int neighbour in network.Neighbours.Of(seed))
        {
            if (work.Removed.Count >= wanted)
            {
                break;
            }

            TakeUp(network.OrderAt(neighbour));
        }

        void TakeUp(int order)
        {
            if (solution.IsSkipped(order))
            {
                solution.SetSkipped(order, false);
                solution.Admit(order);
                work.Removed.Add(order);
            }
        }
    }
}
