using System.Diagnostics;
using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>Whole Refine steps a second, with each scan in vectors and one lane at a time.</summary>
static class Vectors
{
    const int Steps = 100_000;

    public static Task RunAsync()
    {
        Table.Header("File", "Pricing", "Scalar steps/s", "Vector steps/s", "Speed-up");
        foreach (string name in new[] { "X-n101-k25", "X-n1001-k43", "PR24A", "R2_10_1", "288_3_3" })
        {
            Problem problem = Instance.Named(name).Read();
            double scalar = StepsPerSecond(new Network(problem) { AllowsVectors = false }), vector = StepsPerSecond(new Network(problem));
            Table.Row(name, new Network(problem).Pricing, $"{Math.Round(scalar / 1000) * 1000:N0}", $"{Math.Round(vector / 1000) * 1000:N0}", $"{vector / scalar:0.00}");
        }

        Console.WriteLine();
        AntChoiceBenchmark.Run();
        return Task.CompletedTask;
    }

    /// <summary>The first half of a run warms up the code and the plan; the second is timed.</summary>
    static double StepsPerSecond(Network network)
    {
        Refiner refiner = new(network, seed: 1);
        Draft greedy = new Assembler(network).Assemble([], CancellationToken.None);
        Budget budget = new(Seconds: null, Steps);
        RefineRound warm = new(0, 1, 0, 0.5, budget), timed = new(1, 1, 0.5, 1, budget);
        SearchState state = new(greedy, greedy, 0);
        state = refiner.Merge(state, warm, [refiner.Refine(state, warm, 0, new Deadline(budget))]);
        Stopwatch clock = Stopwatch.StartNew();
        refiner.Refine(state, timed, 0, new Deadline(budget));
        return Steps / clock.Elapsed.TotalSeconds;
    }
}
