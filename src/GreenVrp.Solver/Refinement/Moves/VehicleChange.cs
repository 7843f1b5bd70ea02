namespace GreenVrp.Solver;

/// <summary>Moves a route to another depot or vehicle type.</summary>
sealed class VehicleChange(Workspace work)
{
    readonly Solution solution = work.Solution;
    readonly Penalties penalties = work.Penalties;
    Route trial = work.Pricing.NewRoute();

    /// <summary>Gives the route a random other vehicle. If none of that kind is free, it trades with a route that has one. The caller evicts what no longer fits.</summary>
    /// <returns>The slot that it traded with, if any.</returns>
    public int Force(int slot)
    {
        Vehicle own = solution[slot].Vehicle;
        if (own.Alternatives.Length == 0)
        {
            return Solution.NoRoute;
        }

        double nearFirst = work.Rng.NextDouble();
        Vehicle other = own.Alternatives[(int)(nearFirst * nearFirst * own.Alternatives.Length)];
        int partner = Solution.NoRoute;
        if (solution.FreeVehicles[other.Index] == 0)
        {
            partner = FindRouteOf(other);
            if (partner == Solution.NoRoute)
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
        foreach (Vehicle vehicle in solution[slot].Count == 0 ? [] : choices)
        {
            Route route = solution[slot];
            if (solution.FreeVehicles[vehicle.Index] > 0 && vehicle != route.Vehicle && Estimate(route, vehicle) < penalties.Penalised(route) && work.MayServe(vehicle, route))
            {
                trial.CopyFrom(route);
                trial.SetVehicle(vehicle);
                work.Pricing.Price(trial);
                work.Charges?.MendIfPromising(trial, penalties.Penalised(route));
                if (penalties.Penalised(trial) < penalties.Penalised(route))
                {
                    solution.Exchange(slot, ref trial);
                }
            }
        }
    }

    /// <summary>Hopeful about time: it supposes that the other vehicle would halve what the clock costs.</summary>
    double Estimate(Route route, Vehicle vehicle)
    {
        (double km, double kgKm) = (route.Km, route.KgKm);
        if (vehicle.StartSite != route.Vehicle.StartSite || vehicle.EndSite != route.Vehicle.EndSite)
        {
            double firstLegChange = work.Network.Roads.Km(vehicle.StartSite, route.Sites[1]) - route.LegKm[0];
            km += firstLegChange + work.Network.Roads.Km(route.Sites[route.Count], vehicle.EndSite) - route.LegKm[route.Count];
            kgKm += firstLegChange * route.Load.Kg;
        }

        return vehicle.FixedCost + (vehicle.PerKm * km) + (vehicle.PerKgKm * kgKm) + (route.TimeCost * (vehicle.MinutesPerKm == route.Vehicle.MinutesPerKm ? 0.9 : 0.5))
            + (penalties.Current.Load * route.Sternness.Load * work.Network.Capacity.Overload(vehicle, route.Load, route.OrderStops));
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
