namespace GreenVrp.Solver;

/// <param name="Stops">The order's own, and any reload or charges that it needs.</param>
readonly record struct SoloTrip(float Cost, int Vehicle, int[] Stops);

/// <summary>For each order, the vehicles that could serve it alone, cheapest first. Found on first use, by any thread.</summary>
sealed class SoloTrips(Network network)
{
    /// <summary>Bounds the memory when there are thousands of fleet entries.</summary>
    const int MostTrips = 200;

    readonly SoloTrip[]?[] trips = new SoloTrip[network.Sites.Length][];

    readonly float[] leastCosts = [.. Enumerable.Repeat(float.NegativeInfinity, network.Sites.Length)];

    /// <summary>No trip costs less. It is quick to read, but says nothing until the order's trips have been found.</summary>
    public float LeastCost(int order) => leastCosts[order];

    public SoloTrip[] Of(int order, RouteTester tester) => trips[order] ??= Find(order, tester);

    SoloTrip[] Find(int order, RouteTester tester)
    {
        int[] own = network.StopsOf(order);
        List<SoloTrip> found = [];
        foreach (Vehicle vehicle in network.Vehicles)
        {
            if (!network.MayServe(vehicle, order))
            {
                continue;
            }

            SoloTrip? best = Try(vehicle, own);
            foreach (int depot in best is null && vehicle.MaxReloads > 0 ? vehicle.Reload!.Depots : [])
            {
                best = Try(vehicle, [depot, .. own]) is { } trip && !(best?.Cost <= trip.Cost) ? trip : best;
            }

            if (best is { } cheapest)
            {
                found.Add(cheapest);
            }
        }

        found.Sort((a, b) => (a.Cost, a.Vehicle).CompareTo((b.Cost, b.Vehicle)));
        leastCosts[order] = found is [var first, ..] ? first.Cost : float.PositiveInfinity;
        return [.. found.Take(MostTrips)];

        SoloTrip? Try(Vehicle vehicle, int[] stops) => tester.Valid(vehicle, stops) is { } route
            ? new SoloTrip((float)route.Cost, vehicle.Index, route.Count == own.Length ? own : route.Stops.ToArray()) : null;
    }
}
