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
sealed class Inserter
{
    /// <summary>A problem this small can afford <see cref="Reach.EveryGap"/> in every step.</summary>
    public const int MostOrdersForEveryGap = 12;

    /// <summary>A construction looks further, because many of an order's neighbours are on no route yet.</summary>
    const int NeighboursInSearch = 20, NeighboursInConstruction = 32;

    const int OffersTriedWhenStrict = 6, OffersTriedWithChargers = 4, OffersTriedWithTrips = 2;
    const double EveryGapBlinkRate = 0.05;

    /// <summary>Above any true cost, and below any cost with a forbidding penalty in it.</summary>
    const float AnyValidCost = 1e16f;

    readonly Workspace work;
    readonly Network network;
    readonly Solution solution;
    readonly Shortlist shortlist;
    readonly CandidateRoutes candidates;
    readonly VehicleChoice vehicles;
    readonly Scanner scanner;
    readonly Trial trial;

    /// <summary>Null for one that does not blink.</summary>
    readonly Prospects? prospects;

    /// <summary>How many offers are tried out. With none, the scan's best is taken on trust.</summary>
    readonly int offersTried;

    /// <param name="blinks">Whether it now and then overlooks a place, as a search does and a construction does not.</param>
    public Inserter(Workspace work, bool blinks = false)
    {
        (this.work, network, solution) = (work, work.Network, work.Solution);
        (shortlist, candidates, vehicles, trial) = (new Shortlist(work.Rng), new CandidateRoutes(work, blinks ? NeighboursInSearch : NeighboursInConstruction), new VehicleChoice(work), new Trial(work));
        (scanner, prospects) = (new Scanner(work, vehicles, shortlist), blinks ? new Prospects(network) : null);
        offersTried = work.Penalties.IsStrict ? OffersTriedWhenStrict
            : network.Uses(Feature.Charging) ? OffersTriedWithChargers : network.Uses(Feature.Shipments | Feature.Reloads) ? OffersTriedWithTrips : 0;
    }

    public VehicleChoice Vehicles => vehicles;

    public Scanner Scanner => scanner;

    bool Blinks => prospects is not null;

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
        if (place.Vehicle == solution[place.Slot].Vehicle.Index)
        {
            solution.Insert(place.Slot, place.Gap, order);
            return;
        }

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

    /// <summary>The touched routes come first. They hold the cheapest place for nearly every order.</summary>
    [MethodImpl(Hot.Inline)]
    ReadOnlySpan<Placement> Shortlisted(int order, Reach reach, float cutoff)
    {
        bool isLastResort = !Blinks && reach == Reach.AllRoutes && work.Penalties.IsStrict;
        shortlist.Reset(isLastResort ? Shortlist.MostPlacements : Math.Max(1, offersTried), cutoff, Blinks);
        scanner.Scan(order, reach == Reach.Nearby ? solution.Touched : candidates.All());
        if (reach == Reach.Nearby && (prospects is null || prospects.AreGood(order, shortlist)))
        {
            float before = shortlist.Cutoff;
            scanner.Scan(order, candidates.UntouchedNear(order));
            prospects?.Note(order, before, shortlist.Cutoff);
        }

        return shortlist.Placements;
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
