namespace GreenVrp.Solver;

/// <summary>A place for an order in a route. Gaps are those of the route as it is now.</summary>
/// <param name="Vehicle">The vehicle that drives the route afterwards.</param>
readonly record struct Placement(float Cost, int Slot, int Gap, int Vehicle)
{
    /// <summary>For a shipment.</summary>
    public int PickupGap { get; init; }

    /// <summary>A reload that comes into the gap with the order.</summary>
    public ReloadSide Reload { get; init; }

    public int ReloadDepot { get; init; }

    public void Apply(Route route, int order, Network network)
    {
        route.Insert(Gap, order);
        if (Reload != ReloadSide.None)
        {
            route.Insert(Reload == ReloadSide.Before ? Gap : Gap + 1, ReloadDepot);
        }

        if (network.FirstCharger > network.FirstPickup && network.Details[order].Partner is var pickup and not SiteDetails.None)
        {
            route.Insert(PickupGap, pickup);
        }

        if (Vehicle != route.Vehicle.Index)
        {
            route.SetVehicle(network.Vehicles[Vehicle]);
        }
    }
}

enum ReloadSide
{
    None,
    Before,
    After,
}
