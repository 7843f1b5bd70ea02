using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

/// <summary>Changes to a route's arrays for one more stop, a vector at a time. They run on into the padding.</summary>
static class Splicing
{
    /// <summary>Where the last of the vectors starts that cover these places. A move upwards must begin there.</summary>
    [MethodImpl(Hot.Inline)]
    public static int LastVector(int first, int last, int width) => first + ((last - first) & -width);

    /// <summary>Moves the items from first to last up by one place.</summary>
    [MethodImpl(Hot.Inline)]
    public static void MoveUp<TItem>(ref TItem start, int first, int last)
    {
        for (int from = LastVector(first, last, Vector256<TItem>.Count); from >= first; from -= Vector256<TItem>.Count)
        {
            Vector256.LoadUnsafe(ref start, (uint)from).StoreUnsafe(ref start, (uint)from + 1);
        }
    }

    /// <summary>Brings the latest starts of the stops before a gap forward, to those of a vehicle that leaves at this time and never waits.</summary>
    [MethodImpl(Hot.Inline)]
    public static void CapBefore(Column latest, RouteColumns columns, int gap, EightLanes departure)
    {
        for (int from = 0; from < gap; from += EightLanes.Width)
        {
            EightLanes before = EightLanes.Load(latest.Next, from), cap = departure + EightLanes.Load(columns.BusyMinutes, from) + EightLanes.Load(columns.LegMinutes, from);
            EightLanes.Store(EightLanes.IfLess(EightLanes.Indices, (float)(gap - from), EightLanes.Min(before, cap), before), latest.Next, from);
        }
    }
}
