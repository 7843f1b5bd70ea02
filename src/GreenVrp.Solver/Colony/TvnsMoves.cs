namespace GreenVrp.Solver;

enum TvnsMove
{
    /// <summary>Reverses the stretch from one position to another.</summary>
    TwoOpt,

    /// <summary>Moves one order to another position.</summary>
    Insert,

    /// <summary>Trades any two orders.</summary>
    Exchange,

    /// <summary>Trades an order with the next.</summary>
    Swap,
}

/// <summary>The neighbourhood moves of figure 7, on plain lists of orders.</summary>
static class TvnsMoves
{
    /// <summary>Applies a move within a route. Swap uses only the lower of the two positions, which must differ.</summary>
    public static void Apply(TvnsMove move, Span<int> route, int from, int to)
    {
        int low = Math.Min(from, to), high = Math.Max(from, to), moved = route[from];
        switch (move)
        {
            case TvnsMove.TwoOpt:
                route[low..(high + 1)].Reverse();
                break;
            case TvnsMove.Insert when from < to:
                route[(from + 1)..(to + 1)].CopyTo(route[from..]);
                route[to] = moved;
                break;
            case TvnsMove.Insert:
                route[to..from].CopyTo(route[(to + 1)..]);
                route[to] = moved;
                break;
            case TvnsMove.Exchange:
                (route[from], route[to]) = (route[to], moved);
                break;
            default:
                (route[low], route[low + 1]) = (route[low + 1], route[low]);
                break;
        }
    }

    public static Span<int> Copy(ReadOnlySpan<int> route, Span<int> buffer)
    {
        route.CopyTo(buffer);
        return buffer[..route.Length];
    }

    public static Span<int> Without(ReadOnlySpan<int> route, int position, Span<int> buffer)
    {
        route[..position].CopyTo(buffer);
        route[(position + 1)..].CopyTo(buffer[position..]);
        return buffer[..(route.Length - 1)];
    }

    public static Span<int> With(ReadOnlySpan<int> route, int position, int order, Span<int> buffer)
    {
        route[..position].CopyTo(buffer);
        buffer[position] = order;
        route[position..].CopyTo(buffer[(position + 1)..]);
        return buffer[..(route.Length + 1)];
    }
}
