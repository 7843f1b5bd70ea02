namespace GreenVrp.Model;

/// <summary>A route as a person writes it: ids alone, any of which may be wrong.</summary>
sealed record RouteOutline(string Depot, string VehicleType, IReadOnlyList<string> Orders)
{
    /// <summary>Chooses between fleet entries of the same depot and type.</summary>
    public int? FleetEntry { get; init; }

    /// <summary>Re-planning keeps the route as it is, less any cancelled orders.</summary>
    public bool Locked { get; init; }
}

/// <summary>What can be checked of a plan file.</summary>
/// <param name="Unassigned">Orders that the plan knowingly leaves out.</param>
sealed record PlanOutline(IReadOnlyList<RouteOutline> Routes, IReadOnlyList<string> Unassigned);

/// <summary>A route by index: a fleet entry and the orders that it serves, in sequence.</summary>
sealed record Tour(int FleetEntry, int[] Orders)
{
    public bool Locked { get; init; }
}
