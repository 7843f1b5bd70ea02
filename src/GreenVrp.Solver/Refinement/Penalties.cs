namespace GreenVrp.Solver;

/// <param name="Overload">Per average order over a vehicle's limits.</param>
/// <param name="Overtime">Per minute.</param>
readonly record struct PenaltyRates(double Overload, double Overtime);

/// <summary>The price of breaking rules, steered so that the search spends a set share of its steps feasible.</summary>
sealed class Penalties(PenaltyRates? rates, double costScale)
{
    /// <summary>High enough to outweigh any cost, and low enough for a float.</summary>
    const double Forbidding = 1e25;

    static readonly int StepsPerAdjustment = (int)Tune.Get("PSTEPS", 100);
    static readonly double Factor = Tune.Get("PFACTOR", 1.05);
    static readonly double FirstShare = Tune.Get("PF0", 0.4), LastShare = Tune.Get("PF1", 0.4);

    int steps, stepsWithinLoad, stepsOnTime;

    /// <summary>No rule may be broken; an order that fits nowhere stays unserved.</summary>
    public bool IsStrict { get; } = rates is null;

    public double Overload { get; private set; } = rates?.Overload ?? Forbidding;

    public double Overtime { get; private set; } = rates?.Overtime ?? Forbidding;

    public PenaltyRates? Rates => IsStrict ? null : new PenaltyRates(Overload, Overtime);

    public static PenaltyRates FirstRates(double costScale) => new(6 * costScale, costScale);

    public double Penalised(in Totals totals) => totals.Cost
        + (totals.OverloadedRoutes > 0 ? Overload * totals.Overload : 0) + (totals.OvertimeRoutes > 0 ? Overtime * totals.Overtime : 0);

    public double Penalised(Route route) => route.Cost + (Overload * route.Overload) + (Overtime * route.Overtime);

    public void Observe(in Totals totals, double progress)
    {
        stepsWithinLoad += totals.OverloadedRoutes == 0 ? 1 : 0;
        stepsOnTime += totals.OvertimeRoutes == 0 ? 1 : 0;
        if (++steps == StepsPerAdjustment && !IsStrict)
        {
            double target = FirstShare + ((LastShare - FirstShare) * progress);
            (Overload, Overtime) = (Adjusted(Overload, stepsWithinLoad, target), Adjusted(Overtime, stepsOnTime, target));
            steps = stepsWithinLoad = stepsOnTime = 0;
        }
    }

    double Adjusted(double rate, int feasibleSteps, double target) =>
        Math.Clamp(rate * Math.Pow(Factor, target - ((double)feasibleSteps / steps)), 1e-3 * costScale, 1e6 * costScale);
}
