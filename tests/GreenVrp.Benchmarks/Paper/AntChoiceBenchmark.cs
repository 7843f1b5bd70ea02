using System.Diagnostics;
using System.Runtime.Intrinsics;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>Times the ants' roulette wheel with and without vector instructions, on the same wheels.</summary>
static class AntChoiceBenchmark
{
    const int Repeats = 9;
    const double SecondsPerRepeat = 0.04;

    public static void Run()
    {
        Console.WriteLine($"Ant choice, best of {Repeats}; Vector256 is {(Vector256.IsHardwareAccelerated ? "" : "not ")}hardware accelerated.\n");
        Console.Write(StudyText.Table(["Orders", "Scalar, ns a choice", "Vector, ns a choice", "Speed-up"], [Measure(24), Measure(100), Measure(360), Measure(1000)]));
    }

    static string[] Measure(int orders)
    {
        Rng rng = new(1);
        float[][] weights = [.. Enumerable.Range(0, orders).Select(_ => Enumerable.Range(0, AntChoice.Padded(orders)).Select(_ => (float)Math.Pow(0.01 + rng.NextDouble(), -2.5)).ToArray())];
        double scalar = double.PositiveInfinity, vector = double.PositiveInfinity;
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            scalar = Math.Min(scalar, NanosecondsPerChoice(weights, vectorised: false));
            vector = Math.Min(vector, NanosecondsPerChoice(weights, vectorised: true));
        }

        return [StudyText.Number(orders), StudyText.Number(scalar), StudyText.Number(vector), StudyText.Number(scalar / vector, "0.0")];
    }

    /// <summary>Whole walks, as in a colony: each choice waits for the one before.</summary>
    static double NanosecondsPerChoice(float[][] weights, bool vectorised)
    {
        Rng rng = new(2);
        float[] open = new float[weights[0].Length];
        long choices = 0, started = Stopwatch.GetTimestamp();
        for (; Stopwatch.GetElapsedTime(started).TotalSeconds < SecondsPerRepeat; choices += weights.Length - 1)
        {
            open.AsSpan(0, weights.Length).Fill(1);
            for (int step = 1, at = 0; step < weights.Length; step++)
            {
                open[at] = 0;
                float spin = (float)rng.NextDouble();
                at = vectorised ? AntChoice.PickVector(weights[at], open, spin) : AntChoice.PickScalar(weights[at], open, spin);
            }
        }

        return Stopwatch.GetElapsedTime(started).TotalNanoseconds / choices;
    }
}
