namespace GreenVrp.Solver;

/// <summary>
/// Numbers worked on side by side. A rule's arithmetic is written once against this, and the JIT compiles it into
/// a vector path in floats and a scalar twin in doubles.
/// </summary>
interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Width { get; }

    /// <summary>0, 1, 2, ...</summary>
    static abstract T Indices { get; }

    float this[int lane] { get; }

    static abstract implicit operator T(double value);

    static abstract implicit operator T(float value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T Load(Column column, int position);

    static abstract void Store(T value, Column column, int position);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Floor(T a);

    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>A bit for each lane in which a is less than b.</summary>
    static abstract uint LessMask(T a, T b);

    /// <summary>The least of all lanes, in every lane.</summary>
    static abstract T Least(T a);

    static abstract float Sum(T a);
}
