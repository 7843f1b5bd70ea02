namespace GreenVrp.Model.Tests;

/// <summary>A problem to work out on paper: a depot at 0 on a straight road, orders along it, and a km a minute.</summary>
static class Line
{
    public static readonly VehicleType Van = new("van", 100);

    public static readonly FleetEntry OneVan = new(0, 0) { Count = 1 };

    public static Order At(double km, params (double From, double To)[] windows) =>
        new($"at{km}", new Location(km, 0)) { Windows = [.. windows.Select(window => new TimeWindow(window.From, window.To))] };

    public static Problem Of(Order[] orders, VehicleType type = null, FleetEntry entry = null, Prices prices = null) => new()
    {
        Depots = [new Depot("home", new Location(0, 0)), new Depot("away", new Location(50, 0))],
        VehicleTypes = [type ?? Van],
        Fleet = [entry ?? OneVan],
        Orders = orders,
        Prices = prices ?? new Prices(),
    };

    /// <summary>The plan that serves the orders as listed, on one route.</summary>
    public static Plan Drive(this Problem problem) => PlanEvaluator.Evaluate(problem, [new Tour(0, [.. Enumerable.Range(0, problem.Orders.Count)])]);

    public static string[] BrokenRules(this Plan plan) => [.. plan.Violations.Select(violation => violation.Rule)];
}
