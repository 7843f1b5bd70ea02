namespace GreenVrp.Solver;

/// <param name="Overload">Per average order over a vehicle's limits.</param>
/// <param name="Overtime">Per minute.</param>
readonly record struct PenaltyRates(double Overload, double Overtime);

/// <summary>The price of breaking rules, steered so that the search spends a set share of its steps feasible.</summary>
sealed class Penalties(PenaltyRates? rates, double costScale)
{
    /// <summary>High enough to outweigh any cost, and low enough for a float.</summary>
    const double Forbidding = 1e25;

    const int StepsPerAdjustment = 100;
    const double FeasibleShare = 0.3, BriskPace = 0.05, PacePerProgress = 30, FastestPace = 3;
    const double ClosingProgress = 0.92, ClosingHaste = 5;

    /// <summary>
    /// The more orders, the longer a broken route waits for the next step in its region. Rates that outran that wait would
    /// swing, and each swing buys repairs at any price: it undoes the cooling.
    /// </summary>
    const double PaceTimesOrders = 3;

    int steps, stepsWithinLoad, stepsOnTime;
    double? adjustedAt;

    /// <summary>No rule may be broken; an order that fits nowhere stays unserved.</summary>
    public bool IsStrict { get; } = rates is null;

    public double Overload { get; private set; } = rates?.Overload ?? Forbidding;

    public double Overtime { get; private set; } = rates?.Overtime ?? Forbidding;

    /// <summary>Orders were forced in, so reaching any valid plan comes before a steady rate.</summary>
    public bool IsUrgent { get; set; }

    public PenaltyRates? Rates => IsStrict ? null : new PenaltyRates(Overload, Overtime);

    public static PenaltyRates FirstRates(double costScale) => new(6 * costScale, costScale);

    public double Penalised(in Totals totals) => totals.Cost
        + (totals.OverloadedRoutes > 0 ? Overload * totals.Overload : 0) + (totals.OvertimeRoutes > 0 ? Overtime * totals.Overtime : 0);

    public double Penalised(Route route) => route.Cost + (Overload * route.Overload) + (Overtime * route.Overtime);

    public void Observe(in Totals totals, double progress, int orderCount)
    {
        stepsWithinLoad += totals.OverloadedRoutes == 0 ? 1 : 0;
        stepsOnTime += totals.OvertimeRoutes == 0 ? 1 : 0;
        if (++steps == StepsPerAdjustment && !IsStrict)
        {
            // An annealing must end on valid routes, so near its end the rates only rise. They move faster then, and when it cools fast.
            double target = progress < ClosingProgress ? FeasibleShare : 1;
            double steadyPace = IsUrgent ? BriskPace : Math.Min(BriskPace, PaceTimesOrders / orderCount);
            double pace = Math.Max(steadyPace, PacePerProgress * (progress - (adjustedAt ?? progress)));
            double factor = Math.Exp(Math.Min(FastestPace, progress < ClosingProgress ? pace : ClosingHaste * pace));
            adjustedAt = progress;
            (Overload, Overtime) = (Adjusted(Overload, stepsWithinLoad, target, factor), Adjusted(Overtime, stepsOnTime, target, factor));
            steps = stepsWithinLoad = stepsOnTime = 0;
        }
    }

    double Adjusted(double rate, int feasibleSteps, double target, double factor) =>
        Math.Clamp(rate * Math.Pow(factor, target - ((double)feasibleSteps / steps)), 1e-3 * costScale, 1e6 * costScale);
}
