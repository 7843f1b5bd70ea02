using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>A plan joined to its problem: the orders, depots and vehicles behind its ids. It never changes, so writers share it.</summary>
sealed class PlanView
{
    readonly Dictionary<string, int> orderIndexes;

    public PlanView(Problem problem, Plan plan)
    {
        (Problem, Plan) = (problem, plan);
        orderIndexes = new(problem.Orders.Count);
        foreach (Order order in problem.Orders)
        {
            orderIndexes.Add(order.Id, orderIndexes.Count);
        }
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    public int IndexOf(string orderId) => orderIndexes[orderId];

    public Order OrderOf(string orderId) => Problem.Orders[IndexOf(orderId)];

    public FleetEntry EntryOf(PlannedRoute route) => Problem.Fleet[route.FleetEntry];

    public VehicleType TypeOf(PlannedRoute route) => Problem.VehicleTypes[EntryOf(route).VehicleType];

    /// <summary>The fullest of weight, volume and items on leaving the depot, from 0 to 1.</summary>
    public double LoadUse(PlannedRoute route)
    {
        VehicleType type = TypeOf(route);
        double items = type.MaxItems == int.MaxValue ? 0 : Share(route.Items, type.MaxItems);
        return Math.Max(items, Math.Max(Share(route.LoadKg, type.CapacityKg), Share(route.LoadM3, type.CapacityM3)));
    }

    /// <summary>Null for a plan with no routes.</summary>
    public double? MeanLoadUse() => Plan.Routes.Count == 0 ? null : Plan.Routes.Average(LoadUse);

    public int ServedOrders() => Plan.Routes.Sum(route => route.Stops.Count);

    /// <summary>The share of stops that are neither early nor late; null for a plan with no stops.</summary>
    public double? OnTimeShare() => ServedOrders() is > 0 and var served
        ? Plan.Routes.Sum(route => route.Stops.Count(stop => stop is { Earliness: 0, Lateness: 0 })) / (double)served
        : null;

    static double Share(double load, double capacity) => capacity > 0 ? load / capacity : 0;
}
