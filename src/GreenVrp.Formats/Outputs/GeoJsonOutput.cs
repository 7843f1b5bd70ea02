using System.Text.Json;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>RFC 7946: a line per route, then a point per depot, charger, stop and unserved order, told apart by "kind".</summary>
sealed class GeoJsonOutput(PlanView view, Utf8JsonWriter json)
{
    readonly TimeLabels times = new(view.Problem);

    public static void Write(PlanView view, Stream stream)
    {
        using Utf8JsonWriter json = new(stream);
        GeoJsonOutput features = new(view, json);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        features.WriteRoutes();
        features.WriteSites();
        features.WriteStops();
        features.WriteUnserved();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    void WriteRoutes()
    {
        Co2eLedger co2e = new();
        int number = 0;
        foreach (PlannedRoute route in view.Plan.Routes)
        {
            StartFeature("route");
            json.WriteNumber("route", ++number);
            json.WriteString("depot", route.Depot);
            json.WriteString("vehicleType", route.VehicleType);
            json.WriteNumber("stops", route.Stops.Count);
            json.WriteString("departure", times.Text(route.Departure));
            json.WriteString("end", times.Text(route.End));
            json.WriteNumber("km", Math.Round(route.Km, 3));
            json.WriteNumber("cost", Math.Round(route.Cost.Total, 3));
            json.WriteNumber("co2eKg", co2e.NextKg(route));
            json.WriteString("vehicle", route.Vehicle);
            json.WriteString("driver", route.Driver);
            json.WriteNumber("trips", route.Trips());
            json.WriteString("rests", times.Spans(route.Rests));
            json.WriteBoolean("followsRoads", view.RoadOf(number - 1) is not null);
            StartGeometry("LineString");
            WriteLine(view.RoadOf(number - 1) ?? view.Waypoints(route));
            EndFeature();
        }
    }

    void WriteLine(IReadOnlyList<Location> line)
    {
        json.WriteStartArray();
        foreach (Location location in line)
        {
            WritePosition(location);
        }

        json.WriteEndArray();
    }

    void WriteSites()
    {
        foreach (Depot depot in view.Problem.Depots)
        {
            StartFeature("depot");
            EndPoint("depot", Place.Of(depot));
        }

        foreach (Charger charger in view.Problem.Chargers)
        {
            StartFeature("charger");
            json.WriteNumber("kw", charger.Kw);
            EndPoint("charger", Place.Of(charger));
        }
    }

    void WriteStops()
    {
        Co2eLedger co2e = new();
        for (int number = 1; number <= view.Plan.Routes.Count; number++)
        {
            PlannedRoute route = view.Plan.Routes[number - 1];
            int position = 0;
            foreach ((PlannedStop stop, StopLoad load) in route.Stops.Zip(view.LoadsOf(route).Stops))
            {
                StartFeature(stop.Kind is null or StopKind.Delivery ? "stop" : stop.KindName());
                json.WriteNumber("route", number);
                json.WriteNumber("stop", ++position);
                json.WriteString("vehicle", route.Vehicle);
                json.WriteNumber("trip", load.Trip);
                json.WriteString("arrival", times.Text(stop.Arrival));
                json.WriteString("start", times.Text(stop.Start));
                json.WriteString("departure", times.Text(stop.Departure));
                json.WriteNumber("co2eKg", co2e.NextKg(stop));
                WriteAmount("unloadedKg", load.Off.Kg);
                WriteAmount("loadedKg", load.On.Kg);
                WriteAmount("chargedKwh", stop.Kwh);
                WriteAmount("batteryKwh", stop.BatteryKwh);
                WriteCarried(view.OrderOf(stop));
                EndPoint(stop.Kind switch { StopKind.Reload => "depot", StopKind.Charge => "charger", _ => "order" }, view.PlaceOf(stop));
            }
        }
    }

    void WriteUnserved()
    {
        foreach (UnassignedOrder left in view.Plan.Unassigned)
        {
            StartFeature("unserved");
            json.WriteString("reason", left.Reason);
            json.WriteString("message", left.Message);
            Order order = view.OrderOf(left.Order);
            WriteAmount("skipCost", order.SkipCost);
            WriteCarried(order);
            EndPoint("order", Place.Of(order));
        }
    }

    void WriteAmount(string name, double? amount)
    {
        if (amount is { } value)
        {
            json.WriteNumber(name, Math.Round(value, 3));
        }
    }

    void WriteCarried(Order? order)
    {
        if (order is { Carried.Count: > 0 })
        {
            json.WriteStartObject("carried");
            for (int column = 0; column < order.Carried.Count; column++)
            {
                json.WriteString(view.Problem.CarriedColumns[column], order.Carried[column]);
            }

            json.WriteEndObject();
        }
    }

    void StartFeature(string kind)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    void StartGeometry(string type)
    {
        json.WriteEndObject();
        json.WriteStartObject("geometry");
        json.WriteString("type", type);
        json.WritePropertyName("coordinates");
    }

    /// <summary>An order with no known place is a feature with no geometry, as section 3.2 has it.</summary>
    void EndPoint(string idName, Place place)
    {
        json.WriteString(idName, place.Id);
        json.WriteString("name", place.Name);
        if (place.Location is { } location)
        {
            StartGeometry("Point");
            WritePosition(location);
            EndFeature();
            return;
        }

        json.WriteEndObject();
        json.WriteNull("geometry");
        json.WriteEndObject();
    }

    void EndFeature()
    {
        json.WriteEndObject();
        json.WriteEndObject();
        json.FlushIfFull();
    }

    void WritePosition(Location location)
    {
        json.WriteStartArray();
        json.WriteNumberValue(location.X);
        json.WriteNumberValue(location.Y);
        json.WriteEndArray();
    }
}
