using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>
/// Capacity, and the energy that follows the load. Where the load only falls, the route's total decides and no gap differs from
/// another. Where it also rises, each limited dimension has a <see cref="Hold"/>.
/// </summary>
sealed class Cargo : IRule
{
    readonly Network network;
    readonly Hold[] holds;
    readonly bool varies, costs, onlyWeightBinds;
    readonly int kgOnLeg, kmFromDepot, kmToDepot, kmSoFar;

    public Cargo(Network network, ColumnLayout layout)
    {
        (this.network, varies, costs, onlyWeightBinds) = (network, network.Uses(Feature.VaryingLoad), network.Uses(Feature.LoadEnergy), network.Capacity.OnlyWeightBinds);
        holds = !varies ? [] : [.. Enumerable.Range(0, Load.Dimensions)
            .Where(dimension => dimension == 0 || network.Vehicles.Any(vehicle => double.IsFinite(vehicle.Capacity[dimension])))
            .Select(dimension => new Hold(network, dimension, layout))];
        if (costs)
        {
            (kgOnLeg, kmFromDepot) = (layout.Add(), layout.Add());
            (kmToDepot, kmSoFar) = varies ? (layout.Add(), layout.Add()) : (kmFromDepot, kmFromDepot);
        }
    }

    public Feature Covers => Feature.Collections | Feature.Shipments | Feature.LoadEnergy;

    /// <summary>By gap, for the route that passed last. Filled only where energy follows the load.</summary>
    public double[] KgOnLeg { get; private set; } = [];

    [MethodImpl(Hot.Inline)]
    public void Pass(Route route)
    {
        if (varies)
        {
            PassHolds(route);
        }
        else
        {
            route.Load = onlyWeightBinds ? route.Load : Total(route);
            route.Overload = network.Capacity.Overload(route.Vehicle, route.Load, route.OrderStops);
        }

        NoteRoom(route);
        if (costs)
        {
            Haul(route);
        }
    }

    /// <summary>The kg times km that the stop adds: the detour with what is on board, its goods from the depot, and its collection back.</summary>
    [MethodImpl(Hot.Inline)]
    public T KgKm<T>(in Probe probe, int gap, T kmIn, T kmOut, T detour)
        where T : struct, ILanes<T>
    {
        if (!costs)
        {
            return default;
        }

        RouteColumns columns = probe.Route.Columns;
        T kgKm = detour * T.Load(columns[kgOnLeg], gap), ridden = T.Load(columns[kmFromDepot], gap) + kmIn;
        if (!varies)
        {
            return kgKm + (ridden * network.Sites.At(probe.Site).Load.Kg);
        }

        ref readonly SiteDetails stop = ref network.Details[probe.Site];
        return kgKm + (ridden * stop.FromDepot.Kg) + ((T.Load(columns[kmToDepot], gap + 1) + kmOut) * stop.ToDepot.Kg);
    }

    /// <summary>The overload that the stop adds in each gap, where that depends on the gap.</summary>
    [MethodImpl(Hot.Inline)]
    public T Overload<T>(in Probe probe, int gap)
        where T : struct, ILanes<T>
    {
        T overload = default;
        foreach (Hold hold in holds)
        {
            overload += hold.Join<T>(probe, gap);
        }

        return overload;
    }

    /// <summary>What a km costs with the load that is on board in a gap.</summary>
    public float LadenPerKm(in Probe probe, int gap) => (float)(probe.Vehicle.PerKm + (costs ? probe.Vehicle.PerKgKm * probe.Route.Columns[kgOnLeg][gap] : 0));

    /// <summary>What it costs to carry a shipment from a pickup in one gap to its delivery in the same or a later one.</summary>
    public float Carry(in Probe probe, int pickupGap, int gap, float kmOutOfPickup, float kmIntoDelivery)
    {
        float cost = 0;
        foreach (Hold hold in holds)
        {
            cost += probe.Rates.Load * hold.Carry(probe, pickupGap, gap);
        }

        if (costs)
        {
            float between = gap > pickupGap ? probe.Route.Columns[kmSoFar][gap] - probe.Route.Columns[kmSoFar][pickupGap + 1] : 0;
            cost += (kmOutOfPickup + between + kmIntoDelivery) * (float)(network.Sites[probe.Site].Load.Kg * probe.Vehicle.PerKgKm);
        }

        return cost;
    }

    /// <summary>A delivery is on board on a trip's first leg, and a collection on its last.</summary>
    [MethodImpl(Hot.Inline)]
    void NoteRoom(Route route)
    {
        Vehicle vehicle = route.Vehicle;
        double most = vehicle.MaxReloads > 0 || route.Reloads > 0 || vehicle.Siblings.Length > 0 ? double.PositiveInfinity : double.MaxNative(vehicle.Capacity.Kg, route.Load.Kg) + Network.Tolerance;
        route.Room = varies ? (most - holds[0].OnLeg[0], most - holds[0].OnLeg[route.Count]) : (most - route.Load.Kg, most);
    }

    /// <summary>The pass of <see cref="Distance"/> has added up the weight.</summary>
    [MethodImpl(Hot.Inline)]
    Load Total(Route route)
    {
        (Site[] all, double m3, double items) = (network.Sites, 0, 0);
        foreach (int site in route.Stops)
        {
            m3 += all[site].Load.M3;
            items += all[site].Load.Items;
        }

        return new Load(route.Load.Kg, m3, items);
    }

    [MethodImpl(Hot.Path)]
    void PassHolds(Route route)
    {
        Span<double> peaks = [0, 0, 0];
        route.Overload = Network.Excess(route.OrderStops, route.Vehicle.MaxStops);
        foreach (Hold hold in holds)
        {
            peaks[hold.Dimension] = hold.Pass(route);
        }

        route.Load = new Load(peaks[0], peaks[1], peaks[2]);
    }

    [MethodImpl(Hot.Path)]
    void Haul(Route route)
    {
        (int[] sites, double[] legs, Site[] all) = (route.Sites, route.LegKm, network.Sites);
        double[] onLeg = varies ? KgOnLeg = holds[0].OnLeg : KgOnLeg.Length < sites.Length ? KgOnLeg = new double[sites.Length] : KgOnLeg;
        Column kg = route.Columns[kgOnLeg], fromDepot = route.Columns[kmFromDepot];
        double km = 0, kgKm = 0, left = route.Load.Kg;
        for (int gap = 0, count = route.Count; gap <= count; gap++)
        {
            double load = onLeg.At(gap) = varies ? onLeg.At(gap) : left;
            kg[gap] = (float)load;
            fromDepot[gap] = (float)km;
            kgKm += load * legs.At(gap);
            left -= all.At(sites.At(gap + 1)).Load.Kg;
            km += legs.At(gap);
        }

        route.KgKm = kgKm;
        route.RoadCost += route.Vehicle.PerKgKm * kgKm;
        if (varies)
        {
            MeasureTrips(route);
        }
    }

    void MeasureTrips(Route route)
    {
        Column soFar = route.Columns[kmSoFar], fromDepot = route.Columns[kmFromDepot], toDepot = route.Columns[kmToDepot];
        toDepot[route.Count + 1] = 0;
        for (int gap = 0, back = route.Count; gap <= route.Count; gap++, back--)
        {
            soFar[gap] = fromDepot[gap];
            fromDepot[gap] = gap == 0 || network.IsReload(route.Sites[gap]) ? 0 : fromDepot[gap - 1] + (float)route.LegKm[gap - 1];
            toDepot[back] = network.IsReload(route.Sites[back]) ? 0 : toDepot[back + 1] + (float)route.LegKm[back];
        }
    }
}
