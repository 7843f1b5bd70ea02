namespace GreenVrp.Solver;

/// <summary>How a route's times are kept. It is a struct, so that each pricing is compiled for its own clock.</summary>
interface IClock : IRule
{
    /// <summary>Whether the clock costs or forbids anything.</summary>
    static abstract bool Runs { get; }

    /// <summary>Whether an insertion can make a route cheaper, by delaying stops that were early.</summary>
    static abstract bool DelayMaySave { get; }

    /// <summary>Whether it knows the rarer rules of time. It then reads the <see cref="Itinerary"/>.</summary>
    static abstract bool HasExtras { get; }

    /// <summary>Whether its pass is exact for this problem, so that a route needs no settling.</summary>
    bool IsExact { get; }

    /// <summary>Sets the route's time cost and overtime. Where they are not exact they are hopeful.</summary>
    void Pass(Route route);

    /// <summary>Does the pass's work by a shortcut, for a route that was priced before it gained a stop in this gap.</summary>
    /// <returns>False when it takes the pass after all.</returns>
    bool TrySplice(Route route, int gap);

    /// <returns>What the stop adds in time cost and penalty, in the gaps from this one on.</returns>
    /// <param name="delay">How much later the vehicle reaches the stop after it.</param>
    T Join<T>(in Probe probe, int gap, T kmIn, T kmOut, out T delay)
        where T : struct, ILanes<T>;

    /// <summary>What a delay from this position on costs beyond what <see cref="Join"/> counted.</summary>
    float Remainder(Route route, int position, float delayMinutes);
}

static class Clocks
{
    /// <summary>Covers float rounding, so that a scan does not miss a gap that fits exactly.</summary>
    public const double SlackMinutes = 2e-3;
}

/// <summary>A new stop in many gaps at once. The minutes in and out are on a clear road, with set-up.</summary>
readonly record struct Visit<T>(T LeavesPrevious, T MinutesIn, T Opens, T Start, T Stay, T MinutesOut, T ReachesNext);

/// <summary>For problems in which time neither costs nor forbids anything.</summary>
readonly struct NoClock : IClock
{
    public static bool Runs => false;

    public static bool DelayMaySave => false;

    public static bool HasExtras => false;

    public Feature Covers => Feature.None;

    public bool IsExact => true;

    public void Pass(Route route)
    {
    }

    public bool TrySplice(Route route, int gap) => false;

    public T Join<T>(in Probe probe, int gap, T kmIn, T kmOut, out T delay)
        where T : struct, ILanes<T> => delay = default;

    public float Remainder(Route route, int position, float delayMinutes) => 0;
}
