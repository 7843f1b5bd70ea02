using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>A row per vehicle.</summary>
static class RoutesTable
{
    static readonly string[] Headers =
    [
        "route", "depot", "vehicleType", "endDepot", "stops", "departure", "end", "durationMinutes", "breakStart", "breakEnd",
        "km", "loadKg", "loadM3", "items", "loadPercent", "litres", "kwh", "co2eKg", "tailpipeCo2eKg",
        "cost", "fixedCost", "distanceCost", "energyCost", "timeWindowCost", "driverTimeCost", "carbonCost", "locked",
    ];

    public static OutputTable Of(PlanView view) => new("Routes", Headers, Rows(view));

    static IEnumerable<TableCell[]> Rows(PlanView view)
    {
        TimeLabels times = new(view.Problem);
        Co2eLedger co2e = new();
        int number = 0;
        foreach (PlannedRoute route in view.Plan.Routes)
        {
            Cost cost = route.Cost;
            yield return
            [
                ++number, route.Depot, route.VehicleType, route.EndDepot, route.Stops.Count,
                times.Cell(route.Departure), times.Cell(route.End), route.DurationMinutes, times.Cell(route.Break?.Start), times.Cell(route.Break?.End),
                route.Km, route.LoadKg, route.LoadM3, route.Items, Math.Round(100 * view.LoadUse(route), 1),
                route.Litres, route.Kwh, TableCell.Unrounded(co2e.NextKg(route)), route.TailpipeCo2eKg,
                cost.Total, cost.Fixed, cost.Distance, cost.Energy, cost.TimeWindows, cost.DriverTime, cost.Carbon, route.Locked ? "yes" : "no",
            ];
        }
    }
}
