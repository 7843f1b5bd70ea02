namespace GreenVrp.Solver;

readonly record struct SoloTrip(float Cost, int Vehicle);

/// <summary>For each order, the vehicles that could serve it alone, cheapest first. Found on first use, by any thread.</summary>
sealed class SoloTrips(Network network)
{
    /// <summary>Bounds the memory when there are thousands of fleet entries.</summary>
    const int MostTrips = 200;

    readonly SoloTrip[]?[] trips = new SoloTrip[network.Sites.Length][];

    /// <param name="scratch">Overwritten.</param>
    public SoloTrip[] Of(int order, RoutePricing pricing, Route scratch) => trips[order] ??= Find(order, pricing, scratch);

    SoloTrip[] Find(int order, RoutePricing pricing, Route scratch)
    {
        List<SoloTrip> found = [];
        foreach (Vehicle vehicle in network.Vehicles)
        {
            if (vehicle.Serves[network.Sites[order].AccessClass])
            {
                scratch.Reset(vehicle, [order]);
                pricing.Price(scratch);
                if (scratch.IsFeasible)
                {
                    found.Add(new SoloTrip((float)scratch.Cost, vehicle.Entry));
                }
            }
        }

        found.Sort((a, b) => (a.Cost, a.Vehicle).CompareTo((b.Cost, b.Vehicle)));
        return [.. found.Take(MostTrips)];
    }
}
