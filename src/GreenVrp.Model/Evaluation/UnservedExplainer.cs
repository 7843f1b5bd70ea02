using static System.FormattableString;

namespace GreenVrp.Model;

/// <summary>Says why an order is on no route, by trying it alone on every kind of vehicle.</summary>
sealed class UnservedExplainer(Problem problem, RouteEvaluator evaluator)
{
    /// <summary>In the order a dispatcher would check them; the vehicle that passes the most gives the reason.</summary>
    static readonly (string Rule, string Reason)[] Hurdles =
    [
        (Rule.Depot, UnservedReason.OutOfRange),
        (Rule.Skill, UnservedReason.NoSkill),
        (Rule.Weight, UnservedReason.TooHeavy),
        (Rule.Volume, UnservedReason.TooLarge),
        (Rule.Items, UnservedReason.TooLarge),
        (Rule.Stops, UnservedReason.OutOfRange),
        (Rule.Unreachable, UnservedReason.OutOfRange),
        (Rule.Distance, UnservedReason.OutOfRange),
        (Rule.Battery, UnservedReason.OutOfRange),
        (Rule.Window, UnservedReason.WindowUnreachable),
        (Rule.Break, UnservedReason.WindowUnreachable),
        (Rule.Duration, UnservedReason.OutOfRange),
        (Rule.Shift, UnservedReason.OutOfRange),
    ];

    /// <param name="vehiclesUsed">Routes in the plan, per fleet entry.</param>
    public UnassignedOrder Explain(int orderIndex, IReadOnlyList<int> vehiclesUsed)
    {
        Order order = problem.Orders[orderIndex];
        List<Trial> trials = [.. Enumerable.Range(0, problem.Fleet.Count).Where(entry => problem.Fleet[entry].Count > 0).Select(entry => TryAlone(orderIndex, entry))];
        if (trials.Count == 0)
        {
            return new UnassignedOrder(order.Id, UnservedReason.FleetFull, $"Order {order.Id} cannot be served: the fleet has 0 vehicles.");
        }

        if (trials.FindAll(trial => trial.Obstacle is null) is [_, ..] able)
        {
            int used = able.Sum(trial => vehiclesUsed[trial.Entry]);
            string cause = able.Exists(trial => vehiclesUsed[trial.Entry] < problem.Fleet[trial.Entry].Count)
                ? "is on no route, though a vehicle that could serve it is free"
                : $"could be served alone, but every vehicle that could take it ({used}) is in use and has no room or time left";
            return new UnassignedOrder(order.Id, UnservedReason.FleetFull, Invariant($"Order {order.Id} ({order.WeightKg:0.###} kg) {cause}."));
        }

        Trial closest = trials.OrderByDescending(trial => trial.HurdlesPassed).ThenBy(trial => trial.Shortfall).First();
        FleetEntry vehicle = problem.Fleet[closest.Entry];
        bool waitsPastItsHours = closest.Obstacle!.Rule is Rule.Shift or Rule.Duration && closest.HeldByWindow;
        return new UnassignedOrder(
            order.Id,
            waitsPastItsHours ? UnservedReason.WindowUnreachable : Hurdles[closest.HurdlesPassed].Reason,
            $"No vehicle can serve order {order.Id}, even alone. The closest is {problem.VehicleTypes[vehicle.VehicleType].Id} from {problem.Depots[vehicle.Depot].Id}. {closest.Obstacle.Message}");
    }

    Trial TryAlone(int order, int entry)
    {
        var (route, violations) = evaluator.Evaluate(new Tour(entry, [order]));
        int passed = Array.FindIndex(Hurdles, hurdle => violations.Exists(violation => violation.Rule == hurdle.Rule));
        if (passed < 0)
        {
            return new Trial(entry, Hurdles.Length, null, 0, false);
        }

        FleetEntry vehicle = problem.Fleet[entry];
        VehicleType type = problem.VehicleTypes[vehicle.VehicleType];
        double shortfall = Hurdles[passed].Rule switch
        {
            Rule.Weight => -type.CapacityKg,
            Rule.Volume => -type.CapacityM3,
            Rule.Items => -type.MaxItems,
            Rule.Distance => route.Km - type.MaxKm,
            Rule.Battery => route.Kwh - type.BatteryKwh,
            Rule.Window => route.Stops[0].Lateness,
            _ => route.Km,
        };
        double busyMinutes = route.DurationMinutes - route.Stops[0].Wait;
        bool fitsWithoutWindow = busyMinutes <= Math.Min(type.MaxDurationMinutes, vehicle.Shift.To - (vehicle.DepartAt ?? vehicle.Shift.From));
        return new Trial(entry, passed, violations.Find(violation => violation.Rule == Hurdles[passed].Rule), shortfall, fitsWithoutWindow);
    }

    sealed record Trial(int Entry, int HurdlesPassed, Violation? Obstacle, double Shortfall, bool HeldByWindow);
}
