using GreenVrp.Model;
using static System.FormattableString;

namespace GreenVrp.Formats;

/// <summary>Tells a route as the steps that its driver takes.</summary>
sealed class DriverSteps(PlanView view, PlannedRoute route)
{
    readonly TimeLabels times = new(view.Problem);
    readonly RouteLoads loads = view.LoadsOf(route);
    readonly int[] columns = view.DriverColumns();

    public IEnumerable<DriverStep> All()
    {
        yield return Departure();
        for (int position = 0; position <= route.Stops.Count; position++)
        {
            foreach ((PlannedBreak pause, bool isBreak) in route.Pauses().Where(each => each.Pause.AfterStops == position))
            {
                yield return new(isBreak ? "break" : "rest", times.Text(pause.Start), isBreak ? "Break" : "Rest") { Until = times.Text(pause.End) };
            }

            yield return position < route.Stops.Count ? Stop(position) : End();
        }
    }

    DriverStep Departure()
    {
        Place depot = Place.Of(view.Problem.Depots[view.EntryOf(route).Depot]);
        return At(depot, "depart", route.Departure, $"Leave {DepotTitle(depot)}") with
        {
            Tasks = Tasks(("Load", loads.Trips[0].Loaded)),
            Load = LoadList(loads.Trips[0]),
        };
    }

    DriverStep End()
    {
        if (view.EntryOf(route).LastDepot() is not { } last)
        {
            return new("end", times.Text(route.End), "Route ends");
        }

        Place depot = Place.Of(view.Problem.Depots[last]);
        return At(depot, "end", route.End, $"Arrive at {DepotTitle(depot)}") with
        {
            Tasks = Tasks(("Unload", loads.Trips[^1].Collected)),
            BatteryPercent = Percent(route.BatteryKwh),
        };
    }

    DriverStep Stop(int position)
    {
        PlannedStop stop = route.Stops[position];
        (int trip, Load off, Load on) = loads.Stops[position];
        Place place = view.PlaceOf(stop);
        (string title, string[] tasks) = stop.Kind switch
        {
            StopKind.Reload => ($"Reload at {DepotTitle(place)}", Tasks(("Unload", off), ("Load", on))),
            StopKind.Charge => ($"Charge at {place.Name ?? place.Id}", [Invariant($"Charge {stop.Kwh:0.#} kWh")]),
            StopKind.Pickup => (place.Name ?? $"Pickup for order {place.Id}", Tasks(("Pick up", on))),
            _ => (place.Name ?? $"Order {place.Id}", Tasks(("Deliver", off), ("Collect", on))),
        };
        return At(place, stop.KindName(), stop.Start, title) with
        {
            Number = position + 1,
            Until = times.Text(stop.Departure),
            Window = view.WindowOf(stop) is { } window ? times.Span(window.From, window.To) : null,
            Order = stop.Order,
            Tasks = tasks,
            Load = stop.Kind == StopKind.Reload ? LoadList(loads.Trips[trip - 1]) : [],
            BatteryPercent = Percent(stop.BatteryKwh),
            Fields = view.OrderOf(stop) is { } order ? Fields(order, stop.Kind) : [],
        };
    }

    DriverStep At(Place place, string kind, double time, string title)
    {
        Location? location = view.Problem.Coordinates == Coordinates.Geographic ? place.Location : null;
        return new(kind, times.Text(time), title) { Lat = location?.Y, Lon = location?.X };
    }

    DriverField[] Fields(Order order, StopKind? kind) =>
    [
        .. columns.Select(column => new DriverField(view.Problem.CarriedColumns[column], order.Carried.ElementAtOrDefault(column) ?? ""))
            .Where(field => field.Value != "" && PickupColumns.BelongsAt(field.Name, order, kind)),
    ];

    int? Percent(double? batteryKwh) => batteryKwh is { } kwh && view.TypeOf(route).BatteryKwh is > 0 and var full ? (int)Math.Round(100 * kwh / full) : null;

    static string DepotTitle(Place depot) => depot.Name ?? $"depot {depot.Id}";

    static string[] LoadList(TripLoad trip) => [.. trip.Orders.Select(order => order.Id)];

    static string[] Tasks(params (string Verb, Load Goods)[] tasks) => [.. tasks.Where(task => task.Goods != default).Select(task => $"{task.Verb} {Amounts(task.Goods)}")];

    static string Amounts(Load goods)
    {
        string?[] parts =
        [
            goods.Kg > 0 ? Invariant($"{goods.Kg:#,0.###} kg") : null,
            goods.M3 > 0 ? Invariant($"{goods.M3:#,0.###} m³") : null,
            goods.Items > 0 ? Invariant($"{goods.Items:#,0} {(goods.Items == 1 ? "item" : "items")}") : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
