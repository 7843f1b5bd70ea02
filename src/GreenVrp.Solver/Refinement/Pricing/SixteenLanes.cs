using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

readonly struct SixteenLanes(Vector512<float> lanes) : ILanes<SixteenLanes>
{
    readonly Vector512<float> lanes = lanes;

    public static int Width => 16;

    public static SixteenLanes Indices { [MethodImpl(Hot.Inline)] get => new(Vector512<float>.Indices); }

    public float this[int lane] { [MethodImpl(Hot.Inline)] get => lanes.GetElement(lane & 15); }

    [MethodImpl(Hot.Inline)]
    public static implicit operator SixteenLanes(double value) => new(Vector512.Create((float)value));

    [MethodImpl(Hot.Inline)]
    public static implicit operator SixteenLanes(float value) => new(Vector512.Create(value));

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes operator +(SixteenLanes a, SixteenLanes b) => new(a.lanes + b.lanes);

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes operator -(SixteenLanes a, SixteenLanes b) => new(a.lanes - b.lanes);

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes operator *(SixteenLanes a, SixteenLanes b) => new(a.lanes * b.lanes);

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Load(Column column, int position) => new(Vector512.LoadUnsafe(ref column[position]));

    [MethodImpl(Hot.Inline)]
    public static void Store(SixteenLanes value, Column column, int position) => value.lanes.StoreUnsafe(ref column[position]);

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Min(SixteenLanes a, SixteenLanes b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Max(SixteenLanes a, SixteenLanes b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Sqrt(SixteenLanes a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Floor(SixteenLanes a) => new(Vector512.Floor(a.lanes));

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes IfLess(SixteenLanes a, SixteenLanes b, SixteenLanes then, SixteenLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.lanes, b.lanes), then.lanes, otherwise.lanes));

    [MethodImpl(Hot.Inline)]
    public static uint LessMask(SixteenLanes a, SixteenLanes b) => (uint)Vector512.LessThan(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(Hot.Inline)]
    public static SixteenLanes Least(SixteenLanes a)
    {
        Vector512<float> least = Vector512.MinNative(a.lanes, Vector512.Shuffle(a.lanes, Vector512.Create(8, 9, 10, 11, 12, 13, 14, 15, 0, 1, 2, 3, 4, 5, 6, 7)));
        least = Vector512.MinNative(least, Vector512.Shuffle(least, Vector512.Create(4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11)));
        least = Vector512.MinNative(least, Vector512.Shuffle(least, Vector512.Create(2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13)));
        least = Vector512.MinNative(least, Vector512.Shuffle(least, Vector512.Create(1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14)));
        return new(least);
    }

    [MethodImpl(Hot.Inline)]
    public static float Sum(SixteenLanes a) => Vector256.Sum(a.lanes.GetLower() + a.lanes.GetUpper());
}
