using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// What a route's break does to its times. The last two figures are departures of a vehicle that never waits or pauses,
/// so adding a position's busy minutes turns them into times at that position.
/// </summary>
/// <param name="Shortfall">The minutes that the best leg for the break lacks.</param>
/// <param name="Rested">The earliest with the break behind.</param>
/// <param name="Unrested">The latest with the break ahead.</param>
readonly record struct BreakRoom(double Shortfall, double Rested, double Unrested);

/// <summary>Finds a route's <see cref="BreakRoom"/>, by trying the break on each leg. Each lane keeps the best of its own legs.</summary>
/// <param name="toleratedMinutes">A leg that lacks more than this is no place for the break.</param>
[method: MethodImpl(Hot.Inline)]
struct BreakPlaces<T>(in BreakRule rule, double toleratedMinutes)
    where T : struct, ILanes<T>
{
    readonly T from = rule.From, to = rule.To, minutes = rule.Minutes, tolerated = toleratedMinutes;

    public T Shortfall = Breaks.Never, Rested = Breaks.Never, Unrested = -Breaks.Never;

    /// <param name="leaves">The earliest start of the leg.</param>
    /// <param name="leg">Its minutes, with the set-up that ends it. The break comes before that set-up.</param>
    [MethodImpl(Hot.Inline)]
    public void Try(T leaves, T busyBefore, T leg, T setup, T latestNext)
    {
        T reachesNext = leaves + leg, resumes = T.Max(reachesNext, from + setup) + minutes;
        T lacking = T.Max(leaves - to, default) + T.Max(resumes - T.Max(latestNext, reachesNext), default);
        Shortfall = T.Min(lacking, Shortfall);
        Rested = T.Min(T.IfLess(tolerated, lacking, Breaks.Never, resumes - leg - busyBefore), Rested);
        Unrested = T.Max(T.IfLess(tolerated, lacking, -Breaks.Never, T.Min(latestNext - leg - minutes, to) - busyBefore), Unrested);
    }
}
