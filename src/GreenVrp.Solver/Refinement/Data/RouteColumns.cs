using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GreenVrp.Solver;

/// <summary>One figure for each position of a route. Indexes are not checked: a route keeps its columns longer than itself.</summary>
readonly ref struct Column(ref float first)
{
    readonly ref float first = ref first;

    /// <summary>The same column, in which each position has the figure of the one after it.</summary>
    public Column Next { [MethodImpl(Hot.Inline)] get => new(ref Unsafe.Add(ref first, 1)); }

    public ref float this[int position] { [MethodImpl(Hot.Inline)] get => ref Unsafe.Add(ref first, (nuint)(uint)position); }
}

/// <summary>Hands out the columns that a pricing's rules ask for, beyond those that every route has.</summary>
sealed class ColumnLayout
{
    public int Count { get; private set; } = RouteColumns.Common;

    public int Add() => Count++;
}

/// <summary>
/// Prefix and suffix figures by position, which price an insertion in O(1). They are floats, so that many gaps
/// fit a vector, and they only guide: a route's own cost and validity are worked out in doubles.
/// </summary>
readonly struct RouteColumns(int count, int length)
{
    public const int Common = 7;

    readonly float[] block = new float[count * length];
    readonly nuint stride = (nuint)length;

    public Column X { [MethodImpl(Hot.Inline)] get => this[0]; }

    public Column Y { [MethodImpl(Hot.Inline)] get => this[1]; }

    /// <summary>The leg that leaves the position.</summary>
    public Column LegKm { [MethodImpl(Hot.Inline)] get => this[2]; }

    /// <summary>That leg on a clear road, with the set-up that follows it.</summary>
    public Column LegMinutes { [MethodImpl(Hot.Inline)] get => this[3]; }

    /// <summary>The earliest that the vehicle can leave.</summary>
    public Column Leaves { [MethodImpl(Hot.Inline)] get => this[4]; }

    /// <summary>The latest start that keeps this and all later hard windows.</summary>
    public Column Latest { [MethodImpl(Hot.Inline)] get => this[5]; }

    /// <summary>Driving and work until leaving, without waits.</summary>
    public Column BusyMinutes { [MethodImpl(Hot.Inline)] get => this[6]; }

    /// <param name="column">From <see cref="ColumnLayout.Add"/>.</param>
    public Column this[int column] { [MethodImpl(Hot.Inline)] get => new(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(block), (nuint)(uint)column * stride)); }
}
