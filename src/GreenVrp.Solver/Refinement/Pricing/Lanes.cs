using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

/// <summary>
/// Floats worked on side by side. Each scan is written once against this, and the JIT compiles it into a vector
/// path and a scalar twin that do the same arithmetic.
/// </summary>
interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Width { get; }

    /// <summary>0, 1, 2, ...</summary>
    static abstract T Indices { get; }

    float this[int lane] { get; }

    static abstract implicit operator T(float value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    /// <summary>The array must hold a whole vector from the index on.</summary>
    static abstract T Load(float[] values, int index);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Floor(T a);

    /// <summary>The value where a is less than b, and 0 elsewhere.</summary>
    static abstract T WhereLess(T a, T b, T value);

    /// <summary>A bit for each lane in which a is less than b.</summary>
    static abstract uint LessMask(T a, T b);

    static abstract float Sum(T a);
}

readonly struct EightLanes(Vector256<float> lanes) : ILanes<EightLanes>
{
    const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    readonly Vector256<float> lanes = lanes;

    public static int Width => 8;

    public static EightLanes Indices { [MethodImpl(Inline)] get => new(Vector256<float>.Indices); }

    public float this[int lane] { [MethodImpl(Inline)] get => lanes.GetElement(lane & 7); }

    [MethodImpl(Inline)]
    public static implicit operator EightLanes(float value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static EightLanes operator +(EightLanes a, EightLanes b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static EightLanes operator -(EightLanes a, EightLanes b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static EightLanes operator *(EightLanes a, EightLanes b) => new(a.lanes * b.lanes);

    [MethodImpl(Inline)]
    public static EightLanes Load(float[] values, int index) => new(Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)(uint)index));

    [MethodImpl(Inline)]
    public static EightLanes Min(EightLanes a, EightLanes b) => new(Vector256.MinNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static EightLanes Max(EightLanes a, EightLanes b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static EightLanes Sqrt(EightLanes a) => new(Vector256.Sqrt(a.lanes));

    [MethodImpl(Inline)]
    public static EightLanes Floor(EightLanes a) => new(Vector256.Floor(a.lanes));

    [MethodImpl(Inline)]
    public static EightLanes WhereLess(EightLanes a, EightLanes b, EightLanes value) => new(Vector256.LessThan(a.lanes, b.lanes) & value.lanes);

    [MethodImpl(Inline)]
    public static uint LessMask(EightLanes a, EightLanes b) => Vector256.LessThan(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static float Sum(EightLanes a) => Vector128.Sum(a.lanes.GetLower() + a.lanes.GetUpper());
}

readonly struct OneLane(float lane) : ILanes<OneLane>
{
    readonly float lane = lane;

    public static int Width => 1;

    public static OneLane Indices => default;

    public float this[int index] => lane;

    public static implicit operator OneLane(float value) => new(value);

    public static OneLane operator +(OneLane a, OneLane b) => new(a.lane + b.lane);

    public static OneLane operator -(OneLane a, OneLane b) => new(a.lane - b.lane);

    public static OneLane operator *(OneLane a, OneLane b) => new(a.lane * b.lane);

    public static OneLane Load(float[] values, int index) => new(values[index]);

    public static OneLane Min(OneLane a, OneLane b) => new(float.MinNative(a.lane, b.lane));

    public static OneLane Max(OneLane a, OneLane b) => new(float.MaxNative(a.lane, b.lane));

    public static OneLane Sqrt(OneLane a) => new(MathF.Sqrt(a.lane));

    public static OneLane Floor(OneLane a) => new(MathF.Floor(a.lane));

    public static OneLane WhereLess(OneLane a, OneLane b, OneLane value) => a.lane < b.lane ? value : default;

    public static uint LessMask(OneLane a, OneLane b) => a.lane < b.lane ? 1u : 0;

    public static float Sum(OneLane a) => a.lane;
}
