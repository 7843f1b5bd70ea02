using System.Diagnostics;
using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>Whole Refine steps a second.</summary>
static class StepSpeed
{
    const int Steps = 256_000, Turns = 80;

    /// <summary>With each scan in vectors, and one lane at a time.</summary>
    public static Task VectorsAsync()
    {
        Table.Header("File", "Scalar steps/s", "Vector steps/s", "Speed-up");
        foreach (string name in new[] { "X-n101-k25", "X-n1001-k43", "PR24A", "R2_10_1", "288_3_3", "PR19B-day" })
        {
            Problem problem = Instance.Named(name).Read();
            double[] speeds = StepsPerSecond([new Network(problem) { AllowsVectors = false }, new Network(problem)]);
            Table.Row(name, Rounded(speeds[0]), Rounded(speeds[1]), $"{speeds[1] / speeds[0]:0.00}");
        }

        Console.WriteLine();
        AntChoiceBenchmark.Run();
        return Task.CompletedTask;
    }

    /// <summary>Each file that adds a rule to a plain one, against that plain one.</summary>
    public static Task RulesAsync()
    {
        Table.Header("File", "Steps/s", "Time of a step, plain = 1");
        foreach (var family in ((string[])["rules", "rests", "rush", "collections"]).SelectMany(Instance.In).GroupBy(instance => instance.Name.Split('-')[0]))
        {
            Instance[] instances = [Instance.Named(family.Key), .. family];
            double[] speeds = StepsPerSecond([.. instances.Select(instance => new Network(instance.Read()))]);
            foreach (var (instance, speed) in instances.Zip(speeds))
            {
                Table.Row(instance.Name, Rounded(speed), $"{speeds[0] / speed:0.00}");
            }
        }

        return Task.CompletedTask;
    }

    static string Rounded(double stepsPerSecond) => $"{Math.Round(stepsPerSecond / 1000) * 1000:N0}";

    /// <summary>Times one annealing of each, from hot to frozen. They take short turns, so a machine whose speed drifts treats them alike.</summary>
    static double[] StepsPerSecond(Network[] networks)
    {
        Annealer[] annealers = [.. networks.Select(WarmedUp)];
        double[] seconds = new double[annealers.Length];
        for (int turn = 0; turn < Turns; turn++)
        {
            foreach (var (index, annealer) in annealers.Index())
            {
                long started = Stopwatch.GetTimestamp();
                Anneal(annealer, (double)turn / Turns, (turn + 1.0) / Turns, Steps / Turns);
                seconds[index] += Stopwatch.GetElapsedTime(started).TotalSeconds;
            }
        }

        return [.. seconds.Select(spent => Steps / spent)];
    }

    /// <summary>A first annealing warms up the code and the plan.</summary>
    static Annealer WarmedUp(Network network)
    {
        Annealer first = AnnealerOf(network, new Assembler(network).Assemble([], CancellationToken.None));
        Anneal(first, 0, 1, Steps / 2);
        return AnnealerOf(network, first.Best.Routes());
    }

    static Annealer AnnealerOf(Network network, DraftRoute[] routes)
    {
        Workspace work = new(RoutePricing.For(network), network.VehicleCounts(), Penalties.FirstRates(network.CostScale), new Rng(1));
        work.Load(routes, []);
        return new Annealer(work, [.. network.OrdersOn(routes)]);
    }

    static void Anneal(Annealer annealer, double from, double to, int steps) =>
        annealer.Run(new Cooling(from, to, Steps), new Effort(new Deadline(new Budget(Seconds: null, steps))));
}
