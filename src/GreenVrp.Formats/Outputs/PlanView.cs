using System.Collections.Concurrent;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>A plan joined to its problem: the orders, places and vehicles behind its ids. It never changes, so writers share it.</summary>
sealed class PlanView(Problem problem, Plan plan, OutputOptions? options = null)
{
    readonly Dictionary<string, int> orderIndexes = Indexes(problem.Orders, order => order.Id);
    readonly Dictionary<string, int> depotIndexes = Indexes(problem.Depots, depot => depot.Id);
    readonly Dictionary<string, int> chargerIndexes = Indexes(problem.Chargers, charger => charger.Id);
    readonly ILookup<string?, int?> routesOfVehicle = plan.Routes.Index().ToLookup(route => route.Item.Vehicle, route => (int?)route.Index);
    readonly ConcurrentDictionary<PlannedRoute, RouteLoads> loads = new(ReferenceEqualityComparer.Instance);

    public Problem Problem => problem;

    public Plan Plan => plan;

    public OutputOptions Options { get; } = options ?? new();

    public int IndexOf(string orderId) => orderIndexes[orderId];

    /// <summary>The index of its order, depot or charger, by its kind.</summary>
    public int IndexOf(PlannedStop stop) => stop.Kind switch
    {
        StopKind.Reload => depotIndexes[stop.Depot!],
        StopKind.Charge => chargerIndexes[stop.Charger!],
        _ => IndexOf(stop.Order!),
    };

    public Order OrderOf(string orderId) => problem.Orders[IndexOf(orderId)];

    /// <summary>Null at a reload or a charge.</summary>
    public Order? OrderOf(PlannedStop stop) => stop.Order is null ? null : OrderOf(stop.Order);

    public FleetEntry EntryOf(PlannedRoute route) => problem.Fleet[route.FleetEntry];

    public VehicleType TypeOf(PlannedRoute route) => problem.VehicleTypes[EntryOf(route).VehicleType];

    /// <summary>Worked out once, since nearly every output asks.</summary>
    public RouteLoads LoadsOf(PlannedRoute route) => loads.GetOrAdd(route, static (route, view) => new RouteLoads(view, route), this);

    public Place PlaceOf(PlannedStop stop) => stop.Kind switch
    {
        StopKind.Reload => Place.Of(problem.Depots[IndexOf(stop)]),
        StopKind.Charge => Place.Of(problem.Chargers[IndexOf(stop)]),
        StopKind.Pickup => Place.PickupOf(OrderOf(stop.Order!)),
        _ => Place.Of(OrderOf(stop.Order!)),
    };

    public TimeWindow? WindowOf(PlannedStop stop) => stop.Window is { } used && OrderOf(stop) is { } order
        ? (stop.Kind == StopKind.Pickup ? order.Pickup!.Windows : order.Windows)[used]
        : null;

    public IReadOnlyList<Location> Waypoints(PlannedRoute route)
    {
        FleetEntry entry = EntryOf(route);
        Location? end = entry.LastDepot() is { } last ? problem.Depots[last].Location : null;
        return [problem.Depots[entry.Depot].Location, .. route.Stops.Select(stop => PlaceOf(stop).Location).Append(end).OfType<Location>()];
    }

    /// <summary>Null when the route's roads are not known.</summary>
    public IReadOnlyList<Location>? RoadOf(int routeIndex) => Options.Roads?.Routes.ElementAtOrDefault(routeIndex) is { Count: > 1 } line ? line : null;

    /// <summary>The index of the route that breaks the rule; null for a fault of the whole plan.</summary>
    /// <remarks>A violation numbers the routes of the file that was checked, of which the plan leaves out the empty and the unknown.</remarks>
    public int? RouteOf(Violation violation) => violation switch
    {
        { Vehicle: null } => null,
        { Route: { } number } when plan.Routes.ElementAtOrDefault(number - 1)?.Vehicle == violation.Vehicle => number - 1,
        _ => routesOfVehicle[violation.Vehicle].FirstOrDefault(),
    };

    /// <summary>The indexes of the carried columns that drivers see.</summary>
    public int[] DriverColumns() =>
        [.. problem.CarriedColumns.Index().Where(column => Options.DriverColumns?.Contains(column.Item, StringComparer.OrdinalIgnoreCase) ?? true).Select(column => column.Index)];

    /// <summary>The mean over the vehicles of how full each gets; null for a plan with no routes.</summary>
    public double? MeanLoadUse() => plan.Routes.Count == 0 ? null : plan.Routes.Average(route => LoadsOf(route).PeakUse);

    /// <summary>The share of served orders that are neither early nor late at either end; null when there are none.</summary>
    public double? OnTimeShare()
    {
        int served = plan.Routes.Sum(route => route.Count(StopKind.Delivery));
        int missed = plan.Routes.Sum(route => route.Stops.Where(stop => stop is { Order: not null } and not { Earliness: 0, Lateness: 0 }).DistinctBy(stop => stop.Order).Count());
        return served == 0 ? null : Math.Max(0, served - missed) / (double)served;
    }

    static Dictionary<string, int> Indexes<T>(IReadOnlyList<T> items, Func<T, string> idOf) => items.Index().ToDictionary(item => idOf(item.Item), item => item.Index);
}
