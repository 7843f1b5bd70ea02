using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>A row per vehicle. A new column goes last, since spreadsheets look columns up by position.</summary>
static class RoutesTable
{
    static readonly string[] Headers =
    [
        "route", "depot", "vehicleType", "endDepot", "stops", "departure", "end", "durationMinutes", "breakStart", "breakEnd",
        "km", "loadKg", "loadM3", "items", "loadPercent", "litres", "kwh", "co2eKg", "tailpipeCo2eKg",
        "cost", "fixedCost", "distanceCost", "energyCost", "timeWindowCost", "driverTimeCost", "carbonCost", "locked",
        "vehicle", "driver", "orders", "trips", "peakLoadPercent", "collectedKg", "charges", "chargedKwh", "batteryKwh", "rests", "restMinutes", "brokenRules",
    ];

    public static OutputTable Of(PlanView view) => new("Routes", Headers, Rows(view));

    static IEnumerable<TableCell[]> Rows(PlanView view)
    {
        TimeLabels times = new(view.Problem);
        Co2eLedger co2e = new();
        ILookup<int?, string> brokenRules = view.Plan.Violations.ToLookup(view.RouteOf, violation => violation.Rule);
        foreach ((int index, PlannedRoute route) in view.Plan.Routes.Index())
        {
            Cost cost = route.Cost;
            RouteLoads loads = view.LoadsOf(route);
            yield return
            [
                index + 1, route.Depot, route.VehicleType, route.EndDepot, route.Stops.Count,
                times.Cell(route.Departure), times.Cell(route.End), route.DurationMinutes, times.Cell(route.Break?.Start), times.Cell(route.Break?.End),
                route.Km, route.LoadKg, route.LoadM3, route.Items, Math.Round(100 * loads.DepartureUse, 1),
                route.Litres, route.Kwh, TableCell.Unrounded(co2e.NextKg(route)), route.TailpipeCo2eKg,
                cost.Total, cost.Fixed, cost.Distance, cost.Energy, cost.TimeWindows, cost.DriverTime, cost.Carbon, route.Locked ? "yes" : "no",
                route.Vehicle, route.Driver, route.Count(StopKind.Delivery), route.Trips(), Math.Round(100 * loads.PeakUse, 1), loads.Trips.Sum(trip => trip.Collected.Kg),
                route.Count(StopKind.Charge), route.ChargedKwh(), route.BatteryKwh, times.Spans(route.Rests), route.RestMinutes(), string.Join(", ", brokenRules[index].Distinct()),
            ];
        }
    }
}
