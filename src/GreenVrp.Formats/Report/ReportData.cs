using System.Globalization;
using System.Text.Json;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>
/// The JSON that the report and the web page draw, which view/types.d.ts describes. Orders and stops are rows, not objects, to
/// keep a large report small. The default encoder escapes &lt;, &gt; and &amp;, so no text can end the script element.
/// </summary>
sealed class ReportData(PlanView view, Utf8JsonWriter json)
{
    const int MinutesPerDay = 1440;

    readonly Problem problem = view.Problem;
    readonly Plan plan = view.Plan;

    public static void Write(PlanView view, Stream stream)
    {
        using Utf8JsonWriter json = new(stream);
        new ReportData(view, json).WritePlan();
    }

    void WritePlan()
    {
        json.WriteStartObject();
        WriteSummary();
        WritePlaces();
        ReportRoutes.Write(view, json);
        WriteFaults();
        WriteSearch(plan.Search);
        WriteTradeoff();
        json.WriteEndObject();
    }

    void WriteSummary()
    {
        Cost cost = plan.Cost;
        json.WriteString("name", plan.Name);
        json.WriteString("date", plan.Date?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteString("timeZone", plan.TimeZone);
        json.WriteString("currency", plan.Currency);
        json.WriteString("coordinates", problem.Coordinates.ToString());
        json.WriteBoolean("distancesEstimated", plan.DistancesEstimated);
        json.WriteString("rounding", PlanNotes.RoundingText(problem));
        json.WriteBoolean("plainMinutes", problem.PlainMinutes);
        json.Numbers("clockChanges", [.. ClockChanges()]);
        json.Rows("traffic", problem.Traffic, period => json.Values(period.From, period.To, period.SpeedFactor));
        json.Numbers("cost", cost.Total, cost.Fixed, cost.Distance, cost.Energy, cost.DriverTime, cost.TimeWindows, cost.Carbon, cost.Skipped);
        json.Numbers("totals", plan.Km, plan.Litres, plan.Kwh, plan.Co2eKg, plan.TailpipeCo2eKg, view.OnTimeShare(), view.MeanLoadUse());
        json.Numbers("replan", plan.Replan is { } replan ? [replan.Added, replan.Cancelled, replan.Moved, replan.LockedRoutes] : []);
        json.Texts("notes", PlanNotes.Of(view));
        json.Texts("carriedColumns", problem.CarriedColumns);
        json.Texts("pickupColumns", problem.CarriedColumns.Where(PickupColumns.Includes));
        json.Texts("driverColumns", view.DriverColumns().Select(column => problem.CarriedColumns[column]));
    }

    /// <summary>Pairs of a minute and how far the wall clock runs ahead of elapsed time from then on. The browser's zone plays no part.</summary>
    IEnumerable<double?> ClockChanges()
    {
        PlanClock clock = new(plan.Date, plan.TimeZone);
        TimeSpan atMidnight = clock.LocalTimeAt(0).Offset, offset = atMidnight;
        double lastMinute = Math.Min(plan.Routes.Select(route => route.End).DefaultIfEmpty().Max() + (2 * MinutesPerDay), 366 * MinutesPerDay);
        for (int minute = 0; minute < lastMinute; minute += 15)
        {
            if (clock.LocalTimeAt(minute).Offset is var now && now != offset)
            {
                offset = now;
                yield return minute;
                yield return (offset - atMidnight).TotalMinutes;
            }
        }
    }

    void WritePlaces()
    {
        json.Rows("depots", problem.Depots, depot => WritePlace(Place.Of(depot)));
        json.Rows("chargers", problem.Chargers, charger => WritePlace(Place.Of(charger)));
        json.Rows("orders", problem.Orders, order =>
        {
            WritePlace(Place.Of(order));
            json.Values(Load.DeliveredBy(order));
            foreach (string text in order.Carried)
            {
                json.WriteStringValue(text);
            }
        });
        json.Rows("pickups", problem.Orders.Where(order => order.Pickup is not null), order =>
        {
            json.Values(view.IndexOf(order.Id));
            WritePlace(Place.PickupOf(order));
        });
        json.Rows("collections", problem.Orders.Where(order => Load.CollectedBy(order) != default), order =>
        {
            json.Values(view.IndexOf(order.Id));
            json.Values(Load.CollectedBy(order));
        });
    }

    void WritePlace(Place place)
    {
        json.WriteStringValue(place.Id);
        json.WriteStringValue(place.Name ?? "");
        if (place.Location is not { } location)
        {
            json.Values(null, null);
            return;
        }

        json.WriteNumberValue(Math.Round(location.X, 6));
        json.WriteNumberValue(Math.Round(location.Y, 6));
    }

    void WriteFaults()
    {
        json.Texts("warnings", plan.Warnings);
        json.Rows("unserved", plan.Unassigned, left =>
        {
            json.Values(view.IndexOf(left.Order), view.OrderOf(left.Order).SkipCost);
            json.WriteStringValue(left.Reason);
            json.WriteStringValue(left.Message);
        });
        json.Objects("violations", plan.Violations, violation =>
        {
            json.WriteString("rule", violation.Rule);
            json.WriteString("message", violation.Message);
            json.Number("route", view.RouteOf(violation) + 1);
            json.WriteString("order", violation.Order);
        });
    }

    void WriteSearch(SearchSummary? search)
    {
        json.WriteString("method", search is null ? "" : FormattableString.Invariant(
            $"Algorithm {search.Algorithm.ToString().ToLowerInvariant()}, seed {search.Seed}, {search.Threads} {(search.Threads == 1 ? "thread" : "threads")}"));
        json.Rows("stages", search?.Stages ?? [], stage =>
        {
            json.WriteStringValue(stage.Stage);
            json.Values(stage.Seconds, stage.Cost, stage.Unserved);
        });
        json.Rows("subproblems", search?.Subproblems ?? [], subproblem =>
        {
            json.WriteStringValue(subproblem.Depot);
            json.WriteStringValue(subproblem.VehicleType);
            foreach (string order in subproblem.Orders)
            {
                json.WriteNumberValue(view.IndexOf(order));
            }
        });
    }

    void WriteTradeoff() => json.Objects("tradeoff", view.Options.Tradeoff ?? (plan.GreenerPlans is null ? [] : TradeoffOption.AllOf(plan)), option =>
    {
        json.WriteString("file", option.File);
        json.Number("cost", option.Cost);
        json.Number("co2eKg", option.Co2eKg);
        json.Number("costPerTonne", option.CostPerTonne);
        json.Texts("changes", option.Changes);
    });
}
