using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>How widely to look for an order's place.</summary>
enum Reach
{
    /// <summary>Routes that hold one of its near neighbours or were touched in this step.</summary>
    Nearby,

    AllRoutes,

    /// <summary>Every place, priced exactly, with no scan. Slow, but blind to nothing.</summary>
    EveryGap,
}

/// <summary>
/// Puts one order in its cheapest place: a gap of a route, perhaps on a larger vehicle or a new trip, or a new route.
/// The scans draw up a shortlist. Where they may be wrong in a way that matters, its best offers are then tried out.
/// </summary>
sealed class Inserter(Workspace work)
{
    /// <summary>A problem this small can afford <see cref="Reach.EveryGap"/> in every step.</summary>
    public const int MostOrdersForEveryGap = 12;

    const int OffersTriedWhenStrict = 6, OffersTriedWithChargers = 4, OffersTriedWithTrips = 2;
    const double EveryGapBlinkRate = 0.05;

    /// <summary>Above any true cost, and below any cost with a forbidding penalty in it.</summary>
    const float AnyValidCost = 1e16f;

    /// <summary>In units of <see cref="Network.CostScale"/>.</summary>
    const double GoodEnough = 0.5;

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly Shortlist shortlist = new(work.Rng);
    readonly CandidateRoutes candidates = new(work);
    readonly VehicleChoice vehicles = new(work);
    readonly NewTrips? newTrips = work.Network.Uses(Feature.Reloads) ? new(work) : null;
    readonly Trial trial = new(work);
    readonly float goodEnoughCost = (float)(GoodEnough * work.Network.CostScale);
    readonly bool mayBeFree = work.Pricing.InsertionMaySave, loadVaries = work.Network.Uses(Feature.VaryingLoad);
    readonly bool choosesVehicle = work.Network.HasSiblings || !work.Network.Uses(Feature.VaryingLoad);

    /// <summary>How many offers are tried out. With none, the scan's best is taken on trust.</summary>
    readonly int offersTried = work.Penalties.IsStrict ? OffersTriedWhenStrict
        : work.Network.Uses(Feature.Charging) ? OffersTriedWithChargers : work.Network.Uses(Feature.Shipments | Feature.Reloads) ? OffersTriedWithTrips : 0;

    public VehicleChoice Vehicles => vehicles;

    /// <summary>Whether it now and then overlooks a place, as a search does and a construction does not.</summary>
    public bool Blinks { get; init; }

    /// <summary>See <see cref="Probe.Caution"/>.</summary>
    public float Caution { get; set; }

    /// <summary>For an order that must be served: it looks further when the nearby routes will not do.</summary>
    public bool TryInsert(int order, Reach reach) =>
        TryInsert(order, reach, AnyValidCost) || (reach == Reach.Nearby && TryInsert(order, Reach.AllRoutes, AnyValidCost));

    /// <param name="mostCost">A place that adds this much or more is of no use.</param>
    [MethodImpl(Hot.Path)]
    public bool TryInsert(int order, Reach reach, double mostCost)
    {
        float cutoff = (float)double.MinNative(mostCost, AnyValidCost);
        int soloTrip = vehicles.NewRoute(order, ref cutoff, mayOverlook: reach == Reach.EveryGap && Blinks);
        ReadOnlySpan<Placement> offers = reach == Reach.EveryGap ? [] : Shortlisted(order, reach, cutoff);
        if (offersTried == 0 && !offers.IsEmpty)
        {
            Apply(order, offers[0]);
            return true;
        }

        trial.Begin(order, cutoff, vehicles.Discount);
        foreach (ref readonly Placement offer in offers)
        {
            trial.TryIfPromising(offer);
        }

        if (reach == Reach.EveryGap)
        {
            TryEveryPlace(order);
        }

        return trial.AdoptBest() || TryOpen(order, soloTrip);
    }

    [MethodImpl(Hot.Inline)]
    void Apply(int order, in Placement place)
    {
        place.Apply(solution.Edit(place.Slot), order, network);
        solution.Reprice(place.Slot);
        solution.SlotOf[order] = place.Slot;
    }

    bool TryOpen(int order, int soloTrip)
    {
        if (soloTrip == VehicleChoice.NoTrip)
        {
            return false;
        }

        SoloTrip trip = work.SoloTripsOf(order)[soloTrip];
        solution.Open(network.Vehicles[trip.Vehicle], trip.Stops);
        return true;
    }

    /// <summary>The touched routes come first. They hold the cheapest place for nearly every order, and the others seldom beat a good one.</summary>
    [MethodImpl(Hot.Inline)]
    ReadOnlySpan<Placement> Shortlisted(int order, Reach reach, float cutoff)
    {
        bool isLastResort = !Blinks && reach == Reach.AllRoutes && work.Penalties.IsStrict;
        shortlist.Reset(isLastResort ? Shortlist.MostPlacements : Math.Max(1, offersTried), cutoff, Blinks);
        Scan(order, reach == Reach.Nearby ? solution.Touched : candidates.All());
        if (reach == Reach.Nearby && !(Blinks && shortlist.IsFull && shortlist.Cutoff < goodEnoughCost))
        {
            Scan(order, candidates.UntouchedNear(order));
        }

        return shortlist.Placements;
    }

    [MethodImpl(Hot.Apart)]
    void Scan(int order, ReadOnlySpan<int> slots)
    {
        ref readonly Site site = ref network.Sites[order];
        Probe probe = new() { Site = order, Caution = Caution };
        (double outKg, double homeKg) = loadVaries ? (network.Details[order].FromDepot.Kg, network.Details[order].ToDepot.Kg) : (site.Load.Kg, 0);
        double perKg = work.Penalties.Current.Load * network.Capacity.OrdersPerUnit(0);
        foreach (int slot in slots)
        {
            // Most routes are too full to be worth a scan.
            Route route = solution[slot];
            double leastPenalty = double.MaxNative(outKg - route.Room.OutKg, homeKg - route.Room.HomeKg) * perKg * route.Sternness.Load;
            if (leastPenalty > float.MaxNative(shortlist.Cutoff, 0) || route.Count == 0)
            {
                continue;
            }

            (probe.Slot, probe.Route, probe.Rates) = (slot, route, work.Penalties.ForScan(route));
            if (choosesVehicle && vehicles.Choose(ref probe, site) && (probe.Surcharge < shortlist.Cutoff || (mayBeFree && probe.Surcharge == 0)))
            {
                work.Pricing.Scan(probe, shortlist);
            }

            if (loadVaries && vehicles.KeepOwn(ref probe, site))
            {
                work.Pricing.Scan(probe, shortlist);
                newTrips?.Offer(probe, shortlist);
            }
        }
    }

    void TryEveryPlace(int order)
    {
        bool isShipment = network.Details[order].Partner != SiteDetails.None;
        foreach (int slot in candidates.All())
        {
            Route route = solution[slot];
            foreach (Vehicle vehicle in route.Count == 0 ? [] : vehicles.AllThatMayTake(route, order))
            {
                for (int gap = 0; gap <= route.Count; gap++)
                {
                    for (int pickupGap = isShipment ? 0 : gap; pickupGap <= gap; pickupGap++)
                    {
                        TryWithAnyReload(new Placement(0, slot, gap, vehicle.Index) { PickupGap = pickupGap }, vehicle);
                    }
                }
            }
        }
    }

    void TryWithAnyReload(Placement place, Vehicle vehicle)
    {
        Try(place);
        foreach (int depot in vehicle.MaxReloads > 0 ? vehicle.Reload!.Depots : [])
        {
            Try(place with { Reload = ReloadSide.Before, ReloadDepot = depot });
            Try(place with { Reload = ReloadSide.After, ReloadDepot = depot });
        }

        void Try(Placement one)
        {
            if (!Blinks || !work.Rng.Chance(EveryGapBlinkRate))
            {
                trial.Try(one);
            }
        }
    }
}
