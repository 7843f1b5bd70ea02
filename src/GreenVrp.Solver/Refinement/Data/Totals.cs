namespace GreenVrp.Solver;

/// <summary>Sums over routes. Feasibility is read from the counts, which gather no rounding error.</summary>
readonly record struct Totals(double Cost, double Overload, double Overtime, int Routes, int OverloadedRoutes, int OvertimeRoutes)
{
    public bool IsFeasible => OverloadedRoutes + OvertimeRoutes == 0;

    public static Totals operator +(in Totals a, in Totals b) => new(
        a.Cost + b.Cost, a.Overload + b.Overload, a.Overtime + b.Overtime, a.Routes + b.Routes, a.OverloadedRoutes + b.OverloadedRoutes, a.OvertimeRoutes + b.OvertimeRoutes);

    public static Totals operator -(in Totals a, in Totals b) => new(
        a.Cost - b.Cost, a.Overload - b.Overload, a.Overtime - b.Overtime, a.Routes - b.Routes, a.OverloadedRoutes - b.OverloadedRoutes, a.OvertimeRoutes - b.OvertimeRoutes);
}
