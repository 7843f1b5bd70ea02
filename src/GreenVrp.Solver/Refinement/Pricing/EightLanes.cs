using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

readonly struct EightLanes(Vector256<float> lanes) : ILanes<EightLanes>
{
    readonly Vector256<float> lanes = lanes;

    public static int Width => 8;

    public static EightLanes Indices { [MethodImpl(Hot.Inline)] get => new(Vector256<float>.Indices); }

    public float this[int lane] { [MethodImpl(Hot.Inline)] get => lanes.GetElement(lane & 7); }

    [MethodImpl(Hot.Inline)]
    public static implicit operator EightLanes(double value) => new(Vector256.Create((float)value));

    [MethodImpl(Hot.Inline)]
    public static implicit operator EightLanes(float value) => new(Vector256.Create(value));

    [MethodImpl(Hot.Inline)]
    public static EightLanes operator +(EightLanes a, EightLanes b) => new(a.lanes + b.lanes);

    [MethodImpl(Hot.Inline)]
    public static EightLanes operator -(EightLanes a, EightLanes b) => new(a.lanes - b.lanes);

    [MethodImpl(Hot.Inline)]
    public static EightLanes operator *(EightLanes a, EightLanes b) => new(a.lanes * b.lanes);

    [MethodImpl(Hot.Inline)]
    public static EightLanes Load(Column column, int position) => new(Vector256.LoadUnsafe(ref column[position]));

    [MethodImpl(Hot.Inline)]
    public static void Store(EightLanes value, Column column, int position) => value.lanes.StoreUnsafe(ref column[position]);

    [MethodImpl(Hot.Inline)]
    public static EightLanes Min(EightLanes a, EightLanes b) => new(Vector256.MinNative(a.lanes, b.lanes));

    [MethodImpl(Hot.Inline)]
    public static EightLanes Max(EightLanes a, EightLanes b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Hot.Inline)]
    public static EightLanes Sqrt(EightLanes a) => new(Vector256.Sqrt(a.lanes));

    [MethodImpl(Hot.Inline)]
    public static EightLanes Floor(EightLanes a) => new(Vector256.Floor(a.lanes));

    [MethodImpl(Hot.Inline)]
    public static EightLanes IfLess(EightLanes a, EightLanes b, EightLanes then, EightLanes otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.lanes, b.lanes), then.lanes, otherwise.lanes));

    [MethodImpl(Hot.Inline)]
    public static uint LessMask(EightLanes a, EightLanes b) => Vector256.LessThan(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(Hot.Inline)]
    public static EightLanes Least(EightLanes a)
    {
        Vector256<float> least = Vector256.MinNative(a.lanes, Vector256.Shuffle(a.lanes, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        least = Vector256.MinNative(least, Vector256.Shuffle(least, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        least = Vector256.MinNative(least, Vector256.Shuffle(least, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
        return new(least);
    }

    [MethodImpl(Hot.Inline)]
    public static float Sum(EightLanes a) => Vector128.Sum(a.lanes.GetLower() + a.lanes.GetUpper());
}
