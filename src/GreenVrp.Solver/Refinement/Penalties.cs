using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>
/// The price of breaking each family of rules: a common rate, times each route's own sternness. Both are steered so that every route
/// spends a small share of its steps in breach. One rate for all would have to suit the route that gains most from a breach.
/// </summary>
/// <param name="rates">Null forbids breaking any.</param>
sealed class Penalties(ByFamily? rates, Network network)
{
    /// <summary>High enough to outweigh any cost, and low enough for a float.</summary>
    const double Forbidding = 1e25;

    /// <summary>In units of <see cref="Network.CostScale"/>.</summary>
    const double LowestRate = 1e-3, HopelessRate = 2000, HighestRate = 1e6;

    const double LeastSternness = 0.02, MostSternness = 1e6;
    const int StepsPerAdjustment = 100;
    const double UrgentPace = 0.05, BriskPace = 0.15, PacePerProgress = 30, FastestPace = 3;
    const double ClosingProgress = 0.92, ClosingHaste = 8;

    /// <summary>The share of the steps in which all routes keep a family's rules.</summary>
    const double FeasibleShare = 0.15;

    /// <summary>
    /// The more orders, the longer a broken route waits for the next step in its region. Rates that outran that wait would
    /// swing, and each swing buys repairs at any price: it undoes the cooling. With no clock to keep, that sets in at a far slower pace.
    /// </summary>
    readonly double paceTimesOrders = network.HasClock ? 30 : 3;

    readonly double costScale = network.CostScale;
    ByFamily current = rates ?? new(Forbidding, Forbidding, Forbidding);
    int steps;
    double? adjustedAt;

    /// <summary>No rule may be broken; an order that fits nowhere stays unserved.</summary>
    public bool IsStrict { get; } = rates is null;

    public ref readonly ByFamily Current => ref current;

    /// <summary>Orders were forced in, so reaching any valid plan comes before a steady rate.</summary>
    public bool IsUrgent { get; set; }

    /// <summary>See <see cref="Cooling.SkipMarkup"/>.</summary>
    public double SkipMarkup { get; set; }

    public ByFamily? Rates => IsStrict ? null : current;

    public static ByFamily FirstRates(double costScale) => new(6 * costScale, costScale, costScale);

    [MethodImpl(Hot.Inline)]
    public ScanRates ForScan(Route route) =>
        new((float)(current.Load * route.Sternness.Load), (float)(current.Time * route.Sternness.Time), (float)(current.Range * route.Sternness.Range));

    [MethodImpl(Hot.Inline)]
    public double Penalised(in Totals totals) => totals.Cost + (SkipMarkup * totals.Skipped)
        + (totals.OverloadedRoutes > 0 ? current.Load * totals.Excess.Load : 0)
        + (totals.OvertimeRoutes > 0 ? current.Time * totals.Excess.Time : 0)
        + (totals.OverrangeRoutes > 0 ? current.Range * totals.Excess.Range : 0);

    [MethodImpl(Hot.Inline)]
    public double Penalised(Route route) => route.Cost + (current * route.Sternness * route.Excess).Sum;

    /// <summary>Whether some route stays in breach at any price.</summary>
    public bool FindsNoWayBack(Solution solution) =>
        !IsStrict && solution.Routes.Any(route => (current * route.Sternness * route.Excess.Map(excess => Math.Sign(excess))).Sum > HopelessRate * costScale);

    /// <summary>Call it between steps.</summary>
    [MethodImpl(Hot.Inline)]
    public void Observe(Solution solution, double progress, int orderCount)
    {
        // An adjustment reads every route, so it comes more rarely the more there are.
        if (++steps >= Math.Max(StepsPerAdjustment, 2 * solution.Totals.Routes) && !IsStrict)
        {
            double steadyPace = Math.Clamp(paceTimesOrders / orderCount, IsUrgent ? UrgentPace : 0, BriskPace) * steps / StepsPerAdjustment;
            Adjust(solution, progress, Math.Clamp(PacePerProgress * (progress - (adjustedAt ?? progress)), Math.Min(steadyPace, FastestPace), FastestPace));
            (steps, adjustedAt) = (0, progress);
        }
    }

    /// <summary>Routes in breach get sterner and the others milder. What they have in common then goes into the common rate.</summary>
    void Adjust(Solution solution, double progress, double pace)
    {
        // An annealing must end on valid routes, so near its end the rates only rise, and ever faster.
        double closing = Math.Max(0, progress - ClosingProgress) / (1 - ClosingProgress);
        double breachShare = closing > 0 ? 0 : 1 - Math.Pow(FeasibleShare, 1.0 / Math.Max(2, solution.Totals.Routes));
        double up = Math.Exp(pace * (1 - breachShare)), down = Math.Exp(-pace * breachShare), haste = Math.Exp(Math.Min(FastestPace, ClosingHaste * closing * closing * pace));
        ByFamily logSum = default;
        foreach (Route route in solution.Routes)
        {
            route.Sternness *= new ByFamily(route.Overload > 0 ? up : down, route.Overtime > 0 ? up : down, route.Overrange > 0 ? up : down);
            logSum += route.Sternness.Map(Math.Log);
        }

        Totals totals = solution.Totals;
        ByFamily mean = logSum.Map(sum => Math.Exp(sum / Math.Max(1, totals.Routes))), perMean = mean.Map(part => 1 / part);
        ByFamily hastened = new(totals.OverloadedRoutes > 0 ? haste : 1, totals.OvertimeRoutes > 0 ? haste : 1, totals.OverrangeRoutes > 0 ? haste : 1);
        current = (current * mean * hastened).Map(rate => Math.Clamp(rate, LowestRate * costScale, HighestRate * costScale));
        solution.Reweigh(route => (route.Sternness * perMean).Map(part => Math.Clamp(part, LeastSternness, MostSternness)));
    }
}
