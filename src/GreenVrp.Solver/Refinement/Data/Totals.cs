using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>A figure for each of the three families of rules that the search may break at a price.</summary>
/// <param name="Load">Counted in average orders.</param>
/// <param name="Time">Counted in minutes.</param>
/// <param name="Range">Counted in km.</param>
readonly record struct ByFamily(double Load, double Time, double Range)
{
    public static ByFamily One => new(1, 1, 1);

    public double Sum => Load + Time + Range;

    [MethodImpl(Hot.Inline)]
    public static ByFamily operator *(in ByFamily a, in ByFamily b) => new(a.Load * b.Load, a.Time * b.Time, a.Range * b.Range);

    [MethodImpl(Hot.Inline)]
    public static ByFamily operator +(in ByFamily a, in ByFamily b) => new(a.Load + b.Load, a.Time + b.Time, a.Range + b.Range);

    [MethodImpl(Hot.Inline)]
    public static ByFamily operator -(in ByFamily a, in ByFamily b) => new(a.Load - b.Load, a.Time - b.Time, a.Range - b.Range);

    public ByFamily Map(Func<double, double> change) => new(change(Load), change(Time), change(Range));
}

/// <summary>Sums over routes. Validity is read from the counts of routes in breach, which gather no rounding error.</summary>
/// <param name="Excess">Each route's, times its <see cref="Route.Sternness"/>.</param>
readonly record struct Totals(double Cost, ByFamily Excess, int Routes, int OverloadedRoutes, int OvertimeRoutes, int OverrangeRoutes)
{
    /// <summary>The part of the cost that is the price of skipped orders. Routes have none.</summary>
    public double Skipped { get; init; }

    public bool IsFeasible => OverloadedRoutes + OvertimeRoutes + OverrangeRoutes == 0;

    [MethodImpl(Hot.Inline)]
    public static Totals operator +(in Totals a, in Totals b) => new(
        a.Cost + b.Cost, a.Excess + b.Excess, a.Routes + b.Routes, a.OverloadedRoutes + b.OverloadedRoutes, a.OvertimeRoutes + b.OvertimeRoutes, a.OverrangeRoutes + b.OverrangeRoutes)
    { Skipped = a.Skipped };

    [MethodImpl(Hot.Inline)]
    public static Totals operator -(in Totals a, in Totals b) => new(
        a.Cost - b.Cost, a.Excess - b.Excess, a.Routes - b.Routes, a.OverloadedRoutes - b.OverloadedRoutes, a.OvertimeRoutes - b.OvertimeRoutes, a.OverrangeRoutes - b.OverrangeRoutes);

    public Totals Skipping(double price) => this with { Cost = Cost + price, Skipped = Skipped + price };

    [MethodImpl(Hot.Inline)]
    public static Totals Of(Route route) => route.Count == 0 ? default : new(
        route.Cost, route.Excess * route.Sternness, 1, route.Overload > 0 ? 1 : 0, route.Overtime > 0 ? 1 : 0, route.Overrange > 0 ? 1 : 0);
}
