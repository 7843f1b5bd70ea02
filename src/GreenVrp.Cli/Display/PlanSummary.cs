using GreenVrp.Model;
using static GreenVrp.Cli.Figures;

namespace GreenVrp.Cli;

/// <summary>A plan on one screen.</summary>
static class PlanSummary
{
    /// <summary>Of warnings and of unserved orders; plan.json has them all.</summary>
    const int MostListed = 10;

    public static void Print(Terminal terminal, Plan plan)
    {
        string[][] sections = [[.. Totals(plan)], [.. Costs(plan)], [.. Stages(plan)], [.. Unserved(plan)], [.. Warnings(plan)]];
        foreach (string[] section in sections.Where(lines => lines.Length > 0))
        {
            Array.ForEach(section, terminal.Line);
            terminal.Line();
        }
    }

    static IEnumerable<string> Totals(Plan plan)
    {
        int served = plan.Routes.Sum(route => route.Stops.Count);
        string title = plan.Name.Length > 0 ? $"{plan.Name}: " : "";
        yield return $"{title}{Count(plan.Routes.Count, "route")}, {Count(served, "order")} served{(plan.Date is { } date ? Text($", {date:yyyy-MM-dd}") : "")}";
        yield return Text($"  {plan.Km:N1} km, {plan.Litres:N1} litres, {plan.Kwh:N1} kWh, {plan.Co2eKg:N1} kg CO2e");
        if (plan.DistancesEstimated)
        {
            yield return "  Distances are estimated from straight lines, not taken from roads.";
        }

        if (plan.CarriedColumns.Count > 0)
        {
            yield return $"  Columns carried through to the outputs: {string.Join(", ", plan.CarriedColumns)}";
        }

        if (plan.Replan is { } replan)
        {
            yield return Text($"  Re-planned: {Count(replan.Moved, "order")} moved, {replan.Added:N0} added, {replan.Cancelled:N0} cancelled, {Count(replan.LockedRoutes, "route")} locked");
        }
    }

    static IEnumerable<string> Costs(Plan plan)
    {
        Cost cost = plan.Cost;
        (string Name, double Amount)[] parts = [("fixed", cost.Fixed), ("distance", cost.Distance), ("energy", cost.Energy), ("time windows", cost.TimeWindows)];
        (string Name, double Amount)[] optional = [("driver time", cost.DriverTime), ("carbon", cost.Carbon)];
        return
        [
            $"{Row("Total cost", cost.Total)} {plan.Currency}".TrimEnd(),
            .. parts.Concat(optional.Where(part => part.Amount != 0)).Select(part => Row($"  {part.Name}", part.Amount)),
        ];
    }

    static IEnumerable<string> Stages(Plan plan)
    {
        if (plan.Search is not { } search)
        {
            yield break;
        }

        yield return Text($"Cost by stage ({search.Algorithm.ToString().ToLowerInvariant()}, seed {search.Seed}, {Count(search.Threads, "thread")})");

        // Refine's rounds are named "refine 1", "refine 2" and so on.
        foreach (IGrouping<string, StageResult> rounds in search.Stages.GroupBy(stage => stage.Stage.Split(' ')[0]))
        {
            StageResult last = rounds.Last();
            string name = last.Stage == rounds.Key ? rounds.Key : $"{rounds.Key}, {Count(rounds.Count(), "round")}";
            yield return Text($"{Row($"  {name}", last.Cost)} at {last.Seconds:0.0} s{(last.Unserved > 0 ? Text($", {last.Unserved:N0} unserved") : "")}");
        }
    }

    static IEnumerable<string> Unserved(Plan plan) =>
        Listing($"{Count(plan.Unassigned.Count, "order")} unserved", [.. plan.Unassigned.Select(left => $"{left.Order} ({left.Reason}): {left.Message}")]);

    static IEnumerable<string> Warnings(Plan plan) => Listing(Count(plan.Warnings.Count, "warning"), plan.Warnings);

    static IEnumerable<string> Listing(string heading, IReadOnlyList<string> items) => items.Count == 0 ? [] :
    [
        heading,
        .. items.Take(MostListed).Select(item => $"  {item}"),
        .. items.Count > MostListed ? [Text($"  and {items.Count - MostListed:N0} more, listed in plan.json")] : Array.Empty<string>(),
    ];

    static string Row(string label, double amount) => Text($"{label,-22}{amount,14:N2}");
}
