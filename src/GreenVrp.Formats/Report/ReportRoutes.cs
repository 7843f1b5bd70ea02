using System.Text.Json;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>The routes of <see cref="ReportData"/>.</summary>
static class ReportRoutes
{
    /// <summary>About a metre.</summary>
    const double RoadStepsPerDegree = 1e5;

    public static void Write(PlanView view, Utf8JsonWriter json) => json.Objects("routes", view.Plan.Routes.Index(), each =>
    {
        (int index, PlannedRoute route) = each;
        FleetEntry entry = view.EntryOf(route);
        RouteLoads loads = view.LoadsOf(route);
        json.WriteString("vehicleType", route.VehicleType);
        json.WriteString("vehicle", route.Vehicle ?? route.VehicleType);
        json.WriteString("driver", route.Driver);
        json.WriteBoolean("locked", route.Locked);
        json.Numbers("depots", entry.Depot, entry.LastDepot());
        json.Numbers("figures", route.Departure, route.End, route.Km, route.Litres, route.Kwh, route.Co2eKg, route.LoadKg, loads.PeakUse, route.Cost.Total);
        json.Numbers("battery", view.TypeOf(route).BatteryKwh, route.BatteryKwh);
        json.Rows("pauses", route.Pauses(), taken =>
        {
            json.WriteBooleanValue(taken.IsBreak);
            json.Values(taken.Pause.AfterStops, taken.Pause.Start, taken.Pause.End);
        });
        json.Objects("trips", loads.Trips, trip =>
        {
            json.List("orders", trip.Orders, order => json.WriteNumberValue(view.IndexOf(order.Id)));
            json.Rows("goods", [trip.Loaded, trip.Collected], json.Values);
        });
        json.Rows("stops", route.Stops, stop =>
        {
            TimeWindow? window = view.WindowOf(stop);
            json.Values((int)(stop.Kind ?? StopKind.Delivery), view.IndexOf(stop), stop.Arrival, stop.Setup, stop.Wait, stop.Start, stop.Departure);
            json.Values(stop.Earliness, stop.Lateness, window?.From, window?.To, stop.LegKm, stop.Co2eKg, stop.LoadKg, stop.BatteryKwh, stop.Kwh);
        });
        json.List("road", Steps(view.RoadOf(index) ?? []), json.WriteNumberValue);
    });

    /// <summary>Each point as its step east and north from the one before, which takes a quarter of the digits.</summary>
    static IEnumerable<long> Steps(IReadOnlyList<Location> line)
    {
        long lastX = 0, lastY = 0;
        foreach (Location point in line)
        {
            long x = (long)Math.Round(point.X * RoadStepsPerDegree), y = (long)Math.Round(point.Y * RoadStepsPerDegree);
            yield return x - lastX;
            yield return y - lastY;
            (lastX, lastY) = (x, y);
        }
    }
}
