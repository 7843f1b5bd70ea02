using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

static class Hot
{
    /// <summary>Optimised from the first call. The runtime's quick first compilation inlines nothing, and would take up a limit of a second or two.</summary>
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;

    /// <summary>
    /// Compiled by itself. The JIT stops inlining once a method has some 900 locals, each operation on lanes makes about eight,
    /// and from there on every one of them is a call.
    /// </summary>
    public const MethodImplOptions Apart = Path | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>An element, with no check of its index. It is only for the hottest loops, over a route's own positions and sites.</summary>
    [MethodImpl(Inline)]
    public static ref T At<T>(this T[] array, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (nuint)(uint)index);

    /// <summary>A choice with no branch, where the processor could not foresee one.</summary>
    [MethodImpl(Inline)]
    public static double IfLess(double a, double b, double then, double otherwise) => Vector128.ConditionalSelect(
        Vector128.LessThan(Vector128.CreateScalarUnsafe(a), Vector128.CreateScalarUnsafe(b)), Vector128.CreateScalarUnsafe(then), Vector128.CreateScalarUnsafe(otherwise)).ToScalar();
}
