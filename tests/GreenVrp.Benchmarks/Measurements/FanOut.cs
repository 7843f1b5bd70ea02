using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

static class FanOut
{
    const int StepsPerPart = 150_000;

    /// <summary>One thread at the full time is the vidal-mdvrptw row of `gaps`, so it is not run again here.</summary>
    public static async Task RunAsync()
    {
        Instance[] instances = [.. Instance.In("vidal-mdvrptw")];
        Solved[] runs = await Tool.EachAsync(instances, 1, instance => Tool.SolveAsync(instance, instance.Seconds / 2, threads: 2));
        double?[] gaps = [.. instances.Zip(runs, (instance, run) => instance.Gap(run.Cost))];
        Table.Header([string.Empty, .. instances.Select(instance => instance.Name), "Mean"]);
        Table.Row(["Two threads, half the time", .. gaps.Select(Table.Percent), Table.Percent(gaps.Average())]);

        // A budget in steps gives each part the same work however many cores take turns at them.
        Table.Header($"Parts (simulated, {StepsPerPart:N0} steps each)", "Mean gap", "Worst gap");
        foreach (int parts in new[] { 1, 2, 4, 8, 16 })
        {
            SearchOptions options = new() { Threads = parts, Iterations = (long)parts * StepsPerPart };
            Plan[] plans = await Tool.EachAsync(instances, Environment.ProcessorCount, instance => InProcessRunner.SolveAsync(instance.Read(), options));
            gaps = [.. instances.Zip(plans, (instance, plan) => instance.Gap(new Solved(plan, 0, 0).Cost))];
            Table.Row(parts, Table.Percent(gaps.Average()), Table.Percent(gaps.Max()));
        }
    }
}
