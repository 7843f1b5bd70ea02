using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Which vehicle would take an order: its route's own, a sibling with more room or skills, or a free one on a new route.</summary>
sealed class VehicleChoice(Workspace work)
{
    public const int NoTrip = -1;

    const double OverlookRate = 0.1;

    readonly Network network = work.Network;
    readonly Capacity capacity = work.Network.Capacity;
    readonly Solution solution = work.Solution;
    readonly Keeping? keeping = work.Pricing.Rules.Keeping;
    readonly bool loadVaries = work.Network.Uses(Feature.VaryingLoad);

    /// <summary>Scales the extra cost of a new or larger vehicle, which later orders of the step may come to share.</summary>
    public double Discount { get; set; } = 1;

    /// <summary>A new route takes the vehicle that is cheapest for each kg it can carry, not cheapest for its first order.</summary>
    public bool OpensRoomyVehicles { get; set; }

    public static double ChangeCost(Route route, Vehicle other) =>
        other.FixedCost - route.Vehicle.FixedCost + ((other.PerKm - route.Vehicle.PerKm) * route.Km) + ((other.PerKgKm - route.Vehicle.PerKgKm) * route.KgKm);

    /// <summary>Sets the probe's vehicle and surcharge: the order's load as overload, or a change to a sibling where that is cheaper.</summary>
    /// <returns>Whether there is one to scan. Where the load varies, the route's own is left to <see cref="KeepOwn"/>.</returns>
    [MethodImpl(Hot.Inline)]
    public bool Choose(ref Probe probe, in Site order)
    {
        Route route = probe.Route;
        Vehicle own = probe.Vehicle = route.Vehicle;
        probe.Surcharge = own.Serves.At(order.AccessClass) ? probe.Rates.Load * (float)(capacity.OverloadWith(own, route, order) - route.Overload) : float.PositiveInfinity;
        if (network.HasSiblings && probe.Surcharge > 0)
        {
            TrySiblings(ref probe, order);
        }

        if (keeping is not null)
        {
            probe.Surcharge += (float)keeping.Price(probe.Site, probe.Vehicle);
        }

        return !loadVaries || probe.Vehicle != own;
    }

    /// <summary>Where the load varies, the scan prices it gap by gap, and only the number of stops is the same in all.</summary>
    [MethodImpl(Hot.Inline)]
    public bool KeepOwn(ref Probe probe, in Site order)
    {
        Vehicle own = probe.Vehicle = probe.Route.Vehicle;
        int stops = network.Details.At(probe.Site).Partner == SiteDetails.None ? 1 : 2;
        probe.Surcharge = (probe.Rates.Load * Math.Clamp(probe.Route.OrderStops - own.MaxStops + stops, 0, stops)) + (float)(keeping?.Price(probe.Site, own) ?? 0);
        return own.Serves[order.AccessClass];
    }

    public IEnumerable<Vehicle> AllThatMayTake(Route route, int order) =>
        route.Vehicle.Siblings.Where(sibling => solution.FreeVehicles[sibling.Index] > 0 && work.MayServe(sibling, route)).Prepend(route.Vehicle)
            .Where(vehicle => network.MayServe(vehicle, order));

    /// <param name="cutoff">A new route must cost less. It is lowered to the cost of the one that is chosen.</param>
    /// <param name="mayOverlook">Now and then pass over the cheapest: a dearer vehicle may be the only one that can go on to another order.</param>
    /// <returns>The number of one of the order's solo trips, or <see cref="NoTrip"/>.</returns>
    [MethodImpl(Hot.Inline)]
    public int NewRoute(int order, ref float cutoff, bool mayOverlook)
    {
        if (network.SoloTrips.LeastCost(order) * Discount >= cutoff)
        {
            return NoTrip;
        }

        SoloTrip[] trips = work.SoloTripsOf(order);
        int number = OpensRoomyVehicles ? Roomiest(trips) : Cheapest(trips, cutoff, mayOverlook);
        cutoff = number == NoTrip ? cutoff : (float)(trips[number].Cost * Discount);
        return number;
    }

    [MethodImpl(Hot.Path)]
    int Cheapest(SoloTrip[] trips, float cutoff, bool mayOverlook)
    {
        for (int number = mayOverlook && work.Rng.Chance(OverlookRate) ? work.Rng.Next(trips.Length) : 0; number < trips.Length && trips[number].Cost * Discount < cutoff; number++)
        {
            if (solution.MayOpen(trips[number].Vehicle))
            {
                return number;
            }
        }

        return NoTrip;
    }

    int Roomiest(SoloTrip[] trips) => trips.Index().Where(trip => solution.MayOpen(trip.Item.Vehicle))
        .OrderBy(trip => trip.Item.Cost / network.Vehicles[trip.Item.Vehicle].Capacity.Kg).Select(trip => trip.Index).FirstOrDefault(NoTrip);

    [MethodImpl(Hot.Path)]
    void TrySiblings(ref Probe probe, in Site order)
    {
        Route route = probe.Route;
        foreach (Vehicle sibling in route.Vehicle.Siblings)
        {
            if (solution.FreeVehicles[sibling.Index] > 0 && sibling.Serves[order.AccessClass])
            {
                double surcharge = (Discount * ChangeCost(route, sibling)) + (probe.Rates.Load * (capacity.OverloadWith(sibling, route, order) - route.Overload));
                if (surcharge < probe.Surcharge && work.MayServe(sibling, route))
                {
                    (probe.Vehicle, probe.Surcharge) = (sibling, (float)surcharge);
                }
            }
        }
    }
}
