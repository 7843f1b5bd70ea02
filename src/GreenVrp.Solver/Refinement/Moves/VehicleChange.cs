namespace GreenVrp.Solver;

/// <summary>Moves a route to another depot or vehicle type.</summary>
sealed class VehicleChange(Workspace work)
{
    readonly Solution solution = work.Solution;
    readonly Penalties penalties = work.Penalties;

    /// <summary>Gives the route a random other vehicle. If none of that kind is free, it trades with a route that has one.</summary>
    /// <returns>The slot that it traded with, if any.</returns>
    public int Force(int slot)
    {
        Vehicle own = solution[slot].Vehicle;
        double nearFirst = work.Rng.NextDouble();
        Vehicle other = own.Alternatives[(int)(nearFirst * nearFirst * own.Alternatives.Length)];
        if (!work.MayServe(other, solution[slot].Orders))
        {
            return Solution.NoRoute;
        }

        int partner = Solution.NoRoute;
        if (solution.FreeVehicles[other.Entry] == 0)
        {
            partner = FindRouteOf(other);
            if (partner == Solution.NoRoute || !work.MayServe(own, solution[partner].Orders))
            {
                return Solution.NoRoute;
            }

            solution.Edit(partner).SetVehicle(own);
        }

        solution.Edit(slot).SetVehicle(other);
        return partner;
    }

    /// <summary>Changes a priced route to the cheapest free vehicle among these.</summary>
    public void Improve(int slot, Vehicle[] choices)
    {
        Route route = solution[slot];
        if (route.Count == 0)
        {
            return;
        }

        (Vehicle best, double bestCost) = (route.Vehicle, penalties.Penalised(route));
        foreach (Vehicle vehicle in choices)
        {
            if (solution.FreeVehicles[vehicle.Entry] > 0 && Estimate(route, vehicle) < bestCost && work.MayServe(vehicle, route.Orders))
            {
                Route trial = work.Scratch;
                trial.CopyFrom(route);
                trial.SetVehicle(vehicle);
                work.Pricing.Price(trial);
                (best, bestCost) = penalties.Penalised(trial) < bestCost ? (vehicle, penalties.Penalised(trial)) : (best, bestCost);
            }
        }

        if (best != route.Vehicle)
        {
            solution.Edit(slot).SetVehicle(best);
            solution.Reprice(slot);
        }
    }

    /// <summary>Hopeful about time: it supposes that the other vehicle would halve what the clock costs.</summary>
    double Estimate(Route route, Vehicle vehicle)
    {
        (double km, double kgKm) = (route.Km, route.KgKm);
        if (vehicle.StartSite != route.Vehicle.StartSite || vehicle.EndSite != route.Vehicle.EndSite)
        {
            double firstLegChange = work.Network.Km(vehicle.StartSite, route.Sites[1]) - route.LegKm[0];
            km += firstLegChange + work.Network.Km(route.Sites[route.Count], vehicle.EndSite) - route.LegKm[route.Count];
            kgKm += firstLegChange * route.Load.Kg;
        }

        return vehicle.FixedCost + (vehicle.PerKm * km) + (vehicle.PerKgKm * kgKm) + (route.TimeCost * (vehicle.MinutesPerKm == route.Vehicle.MinutesPerKm ? 0.9 : 0.5))
            + (penalties.Overload * work.Network.Overload(vehicle, route.Load, route.Count));
    }

    int FindRouteOf(Vehicle vehicle)
    {
        int slots = solution.SlotCount - 1;
        for (int tried = 0, start = work.Rng.Next(slots); tried < Math.Min(slots, 100); tried++)
        {
            int slot = 1 + ((start + tried) % slots);
            if (solution[slot].Count > 0 && solution[slot].Vehicle == vehicle)
            {
                return slot;
            }
        }

        return Solution.NoRoute;
    }
}
