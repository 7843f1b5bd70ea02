namespace GreenVrp.Solver;

/// <summary>The end of a step: each route that it changed tries the free vehicles, other chargers, and other reloads or none.</summary>
sealed class Polish(Workspace work)
{
    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly VehicleChange vehicles = new(work);
    Route spare = work.Pricing.NewRoute();

    public bool MaySave { get; } = work.Network.Vehicles.Length > 1 || work.Charges is not null;

    public void Apply()
    {
        foreach (int slot in MaySave || network.Uses(Feature.Reloads) ? solution.Touched : [])
        {
            if (solution[slot].Count == 0 || !solution.HasChanged(slot))
            {
                continue;
            }

            vehicles.Improve(slot, solution[slot].Vehicle.Alternatives);
            if (solution[slot].Count > solution[slot].OrderStops && solution.HasChanged(slot))
            {
                work.Charges?.Relocate(solution, slot, ref spare);
                ImproveReloads(slot);
            }
        }
    }

    void ImproveReloads(int slot)
    {
        double tripKg = 0, earlierTripKg = 0;
        for (int position = solution[slot].Count, reload = 0; position >= 0 && solution[slot].Reloads > 0; position--)
        {
            int site = solution[slot].Sites[position];
            if (position > 0 && !network.IsReload(site))
            {
                earlierTripKg += network.Details[site].FromDepot.Kg;
                continue;
            }

            bool joined = reload > 0 && tripKg + earlierTripKg <= solution[slot].Vehicle.Capacity.Kg + Network.Tolerance && TryReplacing(slot, reload, depot: null);
            foreach (int depot in reload > 0 && !joined && solution[slot].Vehicle.Reload!.Depots.Count > 1 ? solution[slot].Vehicle.Reload!.Depots : [])
            {
                _ = reload <= solution[slot].Count && network.IsReload(solution[slot].Sites[reload]) && depot != solution[slot].Sites[reload] && TryReplacing(slot, reload, depot);
            }

            (reload, tripKg, earlierTripKg) = (position, joined ? tripKg + earlierTripKg : earlierTripKg, 0);
        }
    }

    /// <param name="depot">Null takes the reload out.</param>
    bool TryReplacing(int slot, int position, int? depot)
    {
        spare.CopyFrom(solution[slot]);
        if (depot is { } other)
        {
            spare.Replace(position, other);
        }
        else
        {
            spare.RemoveAt(position);
        }

        work.Pricing.Price(spare);
        if (work.Penalties.Penalised(spare) >= work.Penalties.Penalised(solution[slot]))
        {
            return false;
        }

        solution.Exchange(slot, ref spare);
        return true;
    }
}
