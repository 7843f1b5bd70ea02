using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>A stop, or an order that no route serves, with all that <see cref="StopsTable"/> says of it.</summary>
/// <param name="Order">Null at a reload or a charge.</param>
sealed record StopRow(Place Place, Order? Order)
{
    public int? RouteNumber { get; init; }

    public int? StopNumber { get; init; }

    public PlannedRoute? Route { get; init; }

    public PlannedStop? Stop { get; init; }

    public TimeWindow? Window { get; init; }

    public StopLoad? Load { get; init; }

    public double? Co2eKg { get; init; }

    public UnassignedOrder? Left { get; init; }

    public double? ServiceMinutes => Stop?.Departure - Stop?.Start;

    public static IEnumerable<StopRow> Served(PlanView view)
    {
        Co2eLedger co2e = new();
        foreach ((int index, PlannedRoute route) in view.Plan.Routes.Index())
        {
            RouteLoads loads = view.LoadsOf(route);
            foreach ((int position, PlannedStop stop) in route.Stops.Index())
            {
                yield return new(view.PlaceOf(stop), view.OrderOf(stop))
                {
                    RouteNumber = index + 1,
                    StopNumber = position + 1,
                    Route = route,
                    Stop = stop,
                    Window = view.WindowOf(stop),
                    Load = loads.Stops[position],
                    Co2eKg = co2e.NextKg(stop),
                };
            }
        }
    }

    public static IEnumerable<StopRow> Unserved(PlanView view) =>
        from left in view.Plan.Unassigned
        let order = view.OrderOf(left.Order)
        select new StopRow(Place.Of(order), order) { Left = left };
}
