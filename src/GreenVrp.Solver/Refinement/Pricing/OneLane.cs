using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

readonly struct OneLane(double value) : ILanes<OneLane>
{
    public double Value { get; } = value;

    public static int Width => 1;

    public static OneLane Indices => default;

    public float this[int lane] => (float)Value;

    public static implicit operator OneLane(double value) => new(value);

    public static implicit operator OneLane(float value) => new(value);

    public static OneLane operator +(OneLane a, OneLane b) => new(a.Value + b.Value);

    public static OneLane operator -(OneLane a, OneLane b) => new(a.Value - b.Value);

    public static OneLane operator *(OneLane a, OneLane b) => new(a.Value * b.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane Load(Column column, int position) => new(column[position]);

    public static void Store(OneLane value, Column column, int position) => column[position] = (float)value.Value;

    [MethodImpl(Hot.Inline)]
    public static OneLane Min(OneLane a, OneLane b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Max(OneLane a, OneLane b) => new(double.MaxNative(a.Value, b.Value));

    public static OneLane Sqrt(OneLane a) => new(Math.Sqrt(a.Value));

    public static OneLane Floor(OneLane a) => new(Math.Floor(a.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane IfLess(OneLane a, OneLane b, OneLane then, OneLane otherwise) => new(Hot.IfLess(a.Value, b.Value, then.Value, otherwise.Value));

    public static uint LessMask(OneLane a, OneLane b) => a.Value < b.Value ? 1u : 0;

    public static OneLane Least(OneLane a) => a;

    public static float Sum(OneLane a) => (float)a.Value;
}
