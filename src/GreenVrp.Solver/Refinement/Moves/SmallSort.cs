using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

/// <summary>Sorts a step's few orders by counting, for each, the keys below its own. That has no branch to mispredict.</summary>
static class SmallSort
{
    const int Most = 32;

    /// <param name="keys">At least one for each item.</param>
    [MethodImpl(Hot.Path)]
    public static void ByKeys(Span<int> items, Span<float> keys)
    {
        if (items.Length > Most)
        {
            keys[..items.Length].Sort(items);
            return;
        }

        // As whole numbers in the same order, with the index in the lowest bits to break ties.
        Span<int> ranked = stackalloc int[Most], unsorted = stackalloc int[Most];
        ranked.Fill(int.MaxValue);
        for (int index = 0; index < items.Length; index++)
        {
            int bits = BitConverter.SingleToInt32Bits(keys[index]);
            (ranked[index], unsorted[index]) = (((bits ^ ((bits >> 31) & int.MaxValue)) & -Most) | index, items[index]);
        }

        Vector256<int> a = Vector256.Create<int>(ranked), b = Vector256.Create<int>(ranked[8..]), c = Vector256.Create<int>(ranked[16..]), d = Vector256.Create<int>(ranked[24..]);
        for (int index = 0; index < items.Length; index++)
        {
            Vector256<int> key = Vector256.Create(ranked[index]);
            items[CountBelow(a, key) + CountBelow(b, key) + CountBelow(c, key) + CountBelow(d, key)] = unsorted[index];
        }
    }

    [MethodImpl(Hot.Inline)]
    static int CountBelow(Vector256<int> keys, Vector256<int> key) => BitOperations.PopCount(Vector256.LessThan(keys, key).ExtractMostSignificantBits());
}
