using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

/// <summary>
/// The roulette wheel of equation 22. The wheel is laid out lane by lane (0, 8, 16, ..., then 1, 9, 17, ...), so
/// one vector sum weighs every lane and only the chosen one is scanned. The scalar twin adds the same numbers in
/// the same order, and so makes the same choice, bit for bit.
/// </summary>
/// <remarks>
/// Both spans have one length, a multiple of <see cref="Lanes"/>. An order is 1 in "open" until it is visited, then
/// 0; at least one is open, and every open order has a positive weight. The spin is from 0 to 1.
/// </remarks>
static class AntChoice
{
    public const int Lanes = 8;

    public static int Padded(int count) => (count + Lanes - 1) / Lanes * Lanes;

    public static int Pick(ReadOnlySpan<float> weights, ReadOnlySpan<float> open, float spin) =>
        Vector256.IsHardwareAccelerated ? PickVector(weights, open, spin) : PickScalar(weights, open, spin);

    public static int PickVector(ReadOnlySpan<float> weights, ReadOnlySpan<float> open, float spin)
    {
        ReadOnlySpan<Vector256<float>> weightBlocks = MemoryMarshal.Cast<float, Vector256<float>>(weights);
        ReadOnlySpan<Vector256<float>> openBlocks = MemoryMarshal.Cast<float, Vector256<float>>(open);
        Vector256<float> total = Vector256<float>.Zero;
        for (int block = 0; block < weightBlocks.Length; block++)
        {
            total += weightBlocks[block] * openBlocks[block];
        }

        LaneSums sums = default;
        total.CopyTo(sums);
        return Spin(ref sums, weights, open, spin);
    }

    public static int PickScalar(ReadOnlySpan<float> weights, ReadOnlySpan<float> open, float spin)
    {
        LaneSums sums = default;
        for (int lane = 0; lane < Lanes; lane++)
        {
            float sum = 0;
            for (int order = lane; order < weights.Length; order += Lanes)
            {
                sum += weights[order] * open[order];
            }

            sums[lane] = sum;
        }

        return Spin(ref sums, weights, open, spin);
    }

    /// <summary>Counts the sums that the ball passes, as a branch on a random number is mispredicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int Spin(ref LaneSums sums, ReadOnlySpan<float> weights, ReadOnlySpan<float> open, float spin)
    {
        for (int i = 1; i < Lanes; i++)
        {
            sums[i] += sums[i - 1];
        }

        // Kept short of the total, so that the ball stops on a sum that rose: on an open order.
        float ball = float.MinNative(spin, 0.999999f) * sums[Lanes - 1];
        int lane = 0;
        for (int i = 0; i < Lanes - 1; i++)
        {
            lane += sums[i] <= ball ? 1 : 0;
        }

        float rest = ball - (lane > 0 ? sums[lane - 1] : 0), passed = 0;
        int chosen = lane;
        for (int order = lane; order < weights.Length; order += Lanes)
        {
            passed += weights[order] * open[order];
            chosen += Lanes * (passed <= rest ? 1 : 0);
        }

        // Rounding can carry the ball off the end of its lane.
        while (chosen >= weights.Length || open[chosen] == 0)
        {
            chosen -= Lanes;
        }

        return chosen;
    }

    [InlineArray(Lanes)]
    struct LaneSums
    {
        float first;
    }
}
