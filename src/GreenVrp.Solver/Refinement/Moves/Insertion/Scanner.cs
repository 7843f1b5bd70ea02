using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Offers a shortlist the places for an order in some routes: on their own vehicles, on larger ones, and on new trips.</summary>
sealed class Scanner(Workspace work, VehicleChoice vehicles, Shortlist shortlist)
{
    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly RoutePricing pricing = work.Pricing;
    readonly Survey? survey = work.Pricing.NewSurvey(work.Solution, work.Penalties);
    readonly NewTrips? newTrips = work.Network.Uses(Feature.Reloads) ? new(work) : null;
    readonly bool hasShipments = work.Network.Uses(Feature.Shipments), loadVaries = work.Network.Uses(Feature.VaryingLoad);
    readonly bool mayBeFree = work.Pricing.InsertionMaySave, choosesVehicle = work.Network.HasSiblings || !work.Network.Uses(Feature.VaryingLoad);

    /// <summary>See <see cref="Probe.Caution"/>.</summary>
    public float Caution { get; set; }

    [MethodImpl(Hot.Apart)]
    public void Scan(int order, ReadOnlySpan<int> slots)
    {
        if (survey is null || (hasShipments && network.Details[order].Partner != SiteDetails.None))
        {
            ScanWhole(order, slots);
        }
        else
        {
            foreach (ref readonly Lead lead in survey.Look(order, slots, shortlist.Cutoff))
            {
                if (lead.Bound < shortlist.Cutoff)
                {
                    Scan(order, lead.Slot, lead.Gap, lead.Gap);
                }
            }
        }

        if (newTrips is not null)
        {
            OfferNewTrips(order, slots);
        }
    }

    [MethodImpl(Hot.Apart)]
    void ScanWhole(int order, ReadOnlySpan<int> slots)
    {
        Weight weight = new(network, work.Penalties, order);
        foreach (int slot in slots)
        {
            if (solution[slot] is { Count: > 0 } route && weight.LeastPenalty(route) <= float.MaxNative(shortlist.Cutoff, 0))
            {
                Scan(order, slot, 0, route.Count);
            }
        }
    }

    [MethodImpl(Hot.Inline)]
    void Scan(int order, int slot, int firstGap, int lastGap)
    {
        ref readonly Site site = ref network.Sites.At(order);
        Probe probe = ProbeOf(order, slot);
        if (choosesVehicle && vehicles.Choose(ref probe, site) && (probe.Surcharge < shortlist.Cutoff || (mayBeFree && probe.Surcharge == 0)))
        {
            pricing.Scan(probe, firstGap, lastGap, shortlist);
        }

        if (loadVaries && vehicles.KeepOwn(ref probe, site))
        {
            pricing.Scan(probe, firstGap, lastGap, shortlist);
        }
    }

    [MethodImpl(Hot.Apart)]
    void OfferNewTrips(int order, ReadOnlySpan<int> slots)
    {
        foreach (int slot in slots)
        {
            Probe probe = ProbeOf(order, slot);
            if (probe.Route.Count > 0 && vehicles.KeepOwn(ref probe, network.Sites[order]))
            {
                newTrips!.Offer(probe, shortlist);
            }
        }
    }

    [MethodImpl(Hot.Inline)]
    Probe ProbeOf(int order, int slot)
    {
        Route route = solution[slot];
        return new Probe { Site = order, Slot = slot, Route = route, Caution = Caution, Rates = work.Penalties.ForScan(route) };
    }
}
