using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>The rules that a colony's left-to-right decoding cannot honour.</summary>
static class PaperRules
{
    /// <returns>The input's field names; empty when the paper's method can plan the problem.</returns>
    public static IReadOnlyList<string> Unsupported(Problem problem)
    {
        (string Field, bool Used)[] rules =
        [
            ("break", problem.Fleet.Any(entry => entry is { Count: > 0, Break: not null })),
            ("windows", problem.Orders.Any(order => order.Windows.Count > 1)),
            ("priority", problem.Orders.Any(order => order.Priority != problem.Orders[0].Priority)),
        ];
        return [.. rules.Where(rule => rule.Used).Select(rule => rule.Field)];
    }
}
