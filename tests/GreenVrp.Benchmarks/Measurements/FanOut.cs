using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

static class FanOut
{
    const int StepsPerPart = 150_000;

    public static async Task RunAsync()
    {
        (Instance Instance, int Seed)[] runs = [.. Instance.In("vidal-mdvrptw").SelectMany(instance => new[] { (instance, 1), (instance, 2) })];

        // A budget in steps gives each part the same work however many cores take turns at them.
        Table.Header("Parts (simulated)", "Steps of each", "Mean gap", "Worst gap");
        foreach (var (parts, steps) in new[] { (1, StepsPerPart), (2, StepsPerPart), (8, StepsPerPart), (1, 5 * StepsPerPart) })
        {
            SearchOptions options = new() { Threads = parts, Iterations = (long)parts * steps };
            Plan[] plans = await Tool.EachAsync(runs, Environment.ProcessorCount, run => InProcessRunner.SolveAsync(run.Instance.Read(), options with { Seed = run.Seed }));
            double?[] gaps = [.. runs.Zip(plans, (run, plan) => run.Instance.Gap(new Solved(plan, 0, 0).Cost))];
            Table.Row(parts, $"{steps:N0}", Table.Percent(gaps.Average()), Table.Percent(gaps.Max()));
        }
    }
}
