using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Shares a run's time or iterations between its stages.</summary>
sealed class Timetable(SearchOptions options, int orderCount, double roundOverheadSeconds, double publishSeconds)
{
    /// <summary>Azure gives a running function 10 minutes' grace on a platform update.</summary>
    const double LongestActivitySeconds = 240;

    const double LongestRoundSeconds = 30;

    /// <summary>A round that tries to force every order in may fail, and another must then follow.</summary>
    const int FewestRounds = 3;

    const int FewestStepsInRound = 2000;
    const long MostStepsInRound = 500_000;
    const int GenerationsBeforeRefine = 2;

    /// <summary>Each unserved order gets a last offer and a reason after the search, and within the limit.</summary>
    const double SecondsToExplainOrder = 50e-6, SecondsToTryGap = 10e-9;

    readonly double? endSeconds = options.SecondsFor(orderCount) - publishSeconds;

    /// <summary>Parts need many rounds to move their borders. A lone part needs them only to report its progress.</summary>
    int Rounds => options.Threads > 1 && orderCount > 300 ? 24 : 8;

    bool IsPaper => options.Algorithm == Algorithm.Paper;

    public Budget Decompose(double elapsedSeconds) => new(ShareOfRest(elapsedSeconds, IsPaper ? 0.3 : 0.01));

    /// <summary>Colonies share the threads' time by their sizes.</summary>
    public Budget[] Colonies(double elapsedSeconds, IReadOnlyList<int> sizes)
    {
        double? seconds = ShareOfRest(elapsedSeconds, IsPaper ? 0.97 : options.ColonyShare, cap: double.PositiveInfinity);
        long? generations = IsPaper ? options.Iterations : options.Iterations is null ? null : GenerationsBeforeRefine;
        double waves = Math.Ceiling((double)sizes.Count / options.Threads), orders = Math.Max(1, sizes.Sum());
        return [.. sizes.Select(size => new Budget(Capped(seconds * (options.Threads == 1 ? size / orders : 1 / waves), LongestActivitySeconds), generations))];
    }

    public Budget Assemble(double elapsedSeconds) => new(ShareOfRest(elapsedSeconds, 0.5));

    /// <returns>Null when the search is over.</returns>
    public RefineRound? NextRound(double elapsedSeconds, RefineRound? last, int unserved)
    {
        double from = last?.To ?? 0;
        double? secondsLeft = endSeconds - elapsedSeconds - roundOverheadSeconds - (unserved * (SecondsToExplainOrder + (orderCount * SecondsToTryGap)));
        if (IsPaper || orderCount == 0 || from >= 1 || secondsLeft <= 0)
        {
            return null;
        }

        int index = (last?.Index + 1) ?? 0;
        double roundsLeft;
        long? steps = null;
        if (options.Iterations is { } iterations)
        {
            long stepsPerPart = (iterations + options.Threads - 1) / options.Threads;
            long rounds = Math.Max(Math.Clamp(stepsPerPart / FewestStepsInRound, FewestRounds, Rounds), stepsPerPart / MostStepsInRound);
            (roundsLeft, steps) = (rounds - index, (stepsPerPart + rounds - 1) / rounds);
        }
        else
        {
            double shortest = Math.Max(0.1 + (orderCount * 1e-4), 12 * roundOverheadSeconds);
            double length = Math.Min(Math.Max(endSeconds!.Value / Rounds, shortest), LongestRoundSeconds);
            roundsLeft = Math.Max(Math.Max(1, (secondsLeft > 4 * roundOverheadSeconds ? FewestRounds : 1) - index), Math.Round(secondsLeft!.Value / length));
        }

        double to = roundsLeft <= 1 ? 1 : from + ((1 - from) / roundsLeft);
        return new RefineRound(index, options.Threads, from, to, new Budget(Capped(secondsLeft / roundsLeft, LongestActivitySeconds), steps));
    }

    static double? Capped(double? seconds, double cap) => seconds is { } value ? Math.Clamp(value, 0, cap) : null;

    double? ShareOfRest(double elapsedSeconds, double share, double cap = LongestActivitySeconds) => Capped((endSeconds - elapsedSeconds) * share, cap);
}
