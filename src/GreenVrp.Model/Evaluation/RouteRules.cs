using static System.FormattableString;

namespace GreenVrp.Model;

/// <summary>Lists the rules that a timed route breaks, each with its numbers.</summary>
sealed class RouteRules(Problem problem)
{
    readonly PlanClock clock = new(problem.Date, problem.TimeZone);

    public IEnumerable<Violation> BrokenBy(PlannedRoute route, IReadOnlyList<Order> orders)
    {
        FleetEntry entry = problem.Fleet[route.FleetEntry];
        VehicleType type = problem.VehicleTypes[entry.VehicleType];
        return orders.Zip(route.Stops).SelectMany(pair => AtStop(pair.First, pair.Second, entry, type))
            .Concat(OverLimits(route, type))
            .Concat(OutsideHours(route, entry));
    }

    string Time(double minutes) => problem.PlainMinutes ? Invariant($"{minutes:0.##}") : clock.Format(minutes);

    static IEnumerable<Violation> OverLimits(PlannedRoute route, VehicleType type)
    {
        (string Rule, double Used, double Limit, string Unit)[] limits =
        [
            (Rule.Weight, route.LoadKg, type.CapacityKg, "kg"),
            (Rule.Volume, route.LoadM3, type.CapacityM3, "m3"),
            (Rule.Items, route.Items, type.MaxItems == int.MaxValue ? double.PositiveInfinity : type.MaxItems, "items"),
            (Rule.Stops, route.Stops.Count, type.MaxStops, "stops"),
            (Rule.Distance, route.Km, type.MaxKm, "km"),
            (Rule.Battery, route.Kwh, type.BatteryKwh, "kWh"),
            (Rule.Duration, route.DurationMinutes, type.MaxDurationMinutes, "minutes"),
        ];
        return limits.Where(limit => Scheduler.Over(limit.Used, limit.Limit) > 0).Select(limit => new Violation(
            limit.Rule, Invariant($"The route needs {limit.Used:0.###} {limit.Unit}, but {type.Id} allows {limit.Limit:0.###} {limit.Unit}.")));
    }

    IEnumerable<Violation> AtStop(Order order, PlannedStop stop, FleetEntry entry, VehicleType type)
    {
        if (order.Skills.Except(type.Skills).ToList() is [_, ..] lacking)
        {
            yield return new Violation(Rule.Skill, $"Order {order.Id} needs {string.Join(" and ", lacking)}, which {type.Id} lacks.", Order: order.Id);
        }

        if (order.AllowedDepots.Count > 0 && !order.AllowedDepots.Contains(entry.Depot))
        {
            string allowed = string.Join(" or ", order.AllowedDepots.Select(depot => problem.Depots[depot].Id));
            yield return new Violation(Rule.Depot, $"Order {order.Id} must come from {allowed}, not {problem.Depots[entry.Depot].Id}.", Order: order.Id);
        }

        double allowedLate = problem.Prices.AllowedLateMinutes();
        if (Scheduler.Over(stop.Lateness, allowedLate) > 0)
        {
            string closes = Time(stop.Start - stop.Lateness), cap = allowedLate > 0 ? Invariant($"; {allowedLate:0.##} are allowed") : "";
            yield return new Violation(
                Rule.Window,
                Invariant($"Order {order.Id} is served at {Time(stop.Start)}, {stop.Lateness:0.##} minutes after its window closes at {closes}{cap}."),
                Order: order.Id);
        }
    }

    IEnumerable<Violation> OutsideHours(PlannedRoute route, FleetEntry entry)
    {
        if (Scheduler.Over(entry.Shift.From, route.Departure) > 0)
        {
            yield return new Violation(Rule.Shift, $"The route leaves at {Time(route.Departure)}, but the shift starts at {Time(entry.Shift.From)}.");
        }

        if (Scheduler.Over(route.End, entry.Shift.To) > 0)
        {
            yield return new Violation(Rule.Shift, $"The route ends at {Time(route.End)}, but the shift ends at {Time(entry.Shift.To)}.");
        }

        if (route.Break is { } taken && entry.Break is { } rule && Scheduler.Over(taken.Start, rule.To) > 0)
        {
            yield return new Violation(Rule.Break, $"The break cannot start until {Time(taken.Start)}, but must start by {Time(rule.To)}.");
        }
    }
}
