using GreenVrp.Model;
using GreenVrp.Solver;
using GreenVrp.Testing;

namespace GreenVrp.Benchmarks;

/// <summary>Plans each green file with parts of the cost hidden from the search, and then charges the whole cost.</summary>
static class GreenSavings
{
    const int Steps = 200_000;

    static readonly (string Name, Func<Prices, Prices> Hide)[] Views =
    [
        ("Distance and fixed cost alone", prices => prices with { FuelPerLitre = 0, EarlyPerHour = 0, LatePerHour = 0 }),
        ("Those and the fuel", prices => prices with { EarlyPerHour = 0, LatePerHour = 0 }),
        ("Those and the windows", prices => prices with { FuelPerLitre = 0 }),
        ("The whole cost", prices => prices),
    ];

    public static async Task RunAsync()
    {
        List<Plan[]> plans = [];
        foreach (var (_, hide) in Views)
        {
            plans.Add(await Tool.EachAsync(Instance.In("green"), Environment.ProcessorCount, async instance =>
            {
                Problem problem = instance.Read();
                Plan seen = await InProcessRunner.SolveAsync(problem with { Prices = hide(problem.Prices) }, new SearchOptions { Iterations = Steps });
                return PlanEvaluator.Check(problem, Outlines.Of(seen));
            }));
        }

        Table.Header("The search sees", "Km", "Litres", "True cost", "Litres that the whole cost saves", "Cost that it saves");
        (double bestLitres, double bestCost) = (plans[^1].Sum(plan => plan.Litres), plans[^1].Sum(plan => plan.Cost.Total));
        foreach (var ((name, _), found) in Views.Zip(plans))
        {
            (double litres, double cost) = (found.Sum(plan => plan.Litres), found.Sum(plan => plan.Cost.Total));
            Table.Row(name, $"{found.Sum(plan => plan.Km):N0}", $"{litres:N0}", $"{cost:N0}", Table.Percent(100 * (1 - (bestLitres / litres))), Table.Percent(100 * (1 - (bestCost / cost))));
        }
    }
}
