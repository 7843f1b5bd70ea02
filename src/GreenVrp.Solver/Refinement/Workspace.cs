using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>What the moves of one search share.</summary>
sealed class Workspace
{
    readonly bool hasShipments;

    /// <param name="vehicles">How many of each kind it may use.</param>
    /// <param name="rates">What breaking a rule costs at first; null forbids it.</param>
    public Workspace(RoutePricing pricing, IEnumerable<int> vehicles, ByFamily? rates, Rng rng)
    {
        (Network, Pricing, Rng) = (pricing.Network, pricing, rng);
        Penalties = new Penalties(rates, Network);
        Solution = new Solution(pricing, vehicles);
        Tester = new RouteTester(pricing);
        Charges = ChargeStops.For(pricing, Penalties);
        hasShipments = Network.Uses(Feature.Shipments);
    }

    public Network Network { get; }

    public RoutePricing Pricing { get; }

    public Solution Solution { get; }

    public Penalties Penalties { get; }

    public RouteTester Tester { get; }

    /// <summary>Null unless some vehicle may charge.</summary>
    public ChargeStops? Charges { get; }

    public Rng Rng { get; }

    /// <summary>Orders taken off their routes in this step, and waiting to be put back.</summary>
    public List<int> Removed { get; } = [];

    public double PenalisedCost { [MethodImpl(Hot.Inline)] get => Penalties.Penalised(Solution.Totals); }

    public SoloTrip[] SoloTripsOf(int order) => Network.SoloTrips.Of(order, Tester);

    /// <param name="orders">Those of them that are optional and on no route are skipped at their price.</param>
    public void Load(IEnumerable<DraftRoute> routes, IEnumerable<int> orders)
    {
        foreach (DraftRoute route in routes)
        {
            Solution.Open(Network.Vehicles[route.Vehicle], route.Stops, route.Departure);
            Solution.Commit();
        }

        foreach (int order in Network.HasOptionalOrders ? orders.Where(order => Network.IsOptional(order) && Solution.SlotOf[order] == Solution.NoRoute) : [])
        {
            Solution.SetSkipped(order, true);
        }

        Solution.Commit();
    }

    /// <summary>Strikes a stop off an edited route, and with it the other end of its shipment. The caller closes the route up and reprices it.</summary>
    [MethodImpl(Hot.Inline)]
    public void Strike(Route route, int position)
    {
        if (route.IsStruck(position))
        {
            return;
        }

        int site = route.Sites[position];
        route.Strike(position);
        if (Network.IsOrderStop(site))
        {
            Solution.SlotOf[site] = Solution.NoRoute;
            if (Network.IsOrder(site))
            {
                Removed.Add(site);
            }

            if (hasShipments && Network.Details[site].Partner is var partner and not SiteDetails.None && route.PositionOf(partner) is var other and > 0)
            {
                Strike(route, other);
            }
        }
    }

    /// <summary>Settles the step's routes one by one, for as long as the plan stays under the given cost.</summary>
    public bool SettlesUnder(double mostCost)
    {
        foreach (int slot in Solution.Touched)
        {
            if (PenalisedCost >= mostCost)
            {
                return false;
            }

            Solution.Settle(slot);
        }

        return PenalisedCost < mostCost;
    }

    /// <summary>Whether the vehicle may serve every order of a priced route.</summary>
    public bool MayServe(Vehicle vehicle, Route route)
    {
        if ((vehicle.Refuses & route.AccessClasses) == 0)
        {
            return vehicle.Serves.Length > 1 || vehicle.Serves[0];
        }

        foreach (int site in vehicle.Serves.Length > 64 ? route.Stops : [])
        {
            if (!Network.MayServe(vehicle, site))
            {
                return false;
            }
        }

        return vehicle.Serves.Length > 64;
    }
}
