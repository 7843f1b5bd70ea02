using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>What the moves of one search share.</summary>
sealed class Workspace
{
    /// <param name="vehicles">How many of each fleet entry it may use.</param>
    /// <param name="rates">What breaking a rule costs at first; null forbids it.</param>
    public Workspace(Network network, IEnumerable<int> vehicles, PenaltyRates? rates, Rng rng)
    {
        (Network, Penalties, Rng) = (network, new Penalties(rates, network.CostScale), rng);
        Pricing = RoutePricing.For(network, network.AllowsVectors);
        Solution = new Solution(network, Pricing, vehicles);
        Scratch = new Route(network);
    }

    public Network Network { get; }

    public RoutePricing Pricing { get; }

    public Solution Solution { get; }

    public Penalties Penalties { get; }

    public Rng Rng { get; }

    /// <summary>For trying things out; any move may overwrite it.</summary>
    public Route Scratch { get; }

    /// <summary>Orders taken off their routes in this step, and waiting to be put back.</summary>
    public List<int> Removed { get; } = [];

    public double PenalisedCost => Penalties.Penalised(Solution.Totals);

    public SoloTrip[] SoloTripsOf(int order) => Network.SoloTrips.Of(order, Pricing, Scratch);

    public void Load(IEnumerable<Tour> tours)
    {
        foreach (Tour tour in tours)
        {
            Solution.Open(tour);
        }

        Solution.Commit();
    }

    /// <summary>Takes a run of orders off a route. The caller reprices it.</summary>
    public void Remove(int slot, int position, int length)
    {
        Route route = Solution.Edit(slot);
        foreach (int order in route.Sites.AsSpan(position, length))
        {
            Removed.Add(order);
            Solution.SlotOf[order] = Solution.NoRoute;
        }

        route.Remove(position, length);
    }

    public bool MayServe(Vehicle vehicle, ReadOnlySpan<int> orders)
    {
        if (vehicle.Serves.Length == 1)
        {
            return vehicle.Serves[0];
        }

        foreach (int order in orders)
        {
            if (!vehicle.Serves[Network.Sites[order].AccessClass])
            {
                return false;
            }
        }

        return true;
    }
}
