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

    /// <summary>A lone part needs rounds only to report its progress. Parts that breed trade their plans, and parts with a group each must often move their borders.</summary>
    const int RoundsOfWholePlan = 8, RoundsOfBreeding = 24, RoundsOfGroups = 48;

    /// <summary>Of a trade-off's search, to find its two ends.</summary>
    const double ScoutingShare = 0.25;

    const int FewestStepsInRound = 2000;
    const long MostStepsInRound = 500_000;
    const int GenerationsBeforeRefine = 2;

    /// <summary>Each unserved order gets a last offer and a reason after the search, and within the limit.</summary>
    const double SecondsToExplainOrder = 50e-6, SecondsToTryGap = 10e-9;

    readonly double? endSeconds = options.SecondsFor(orderCount) - publishSeconds;

    int Rounds => options.Threads == 1 || orderCount <= 300 ? RoundsOfWholePlan
        : Breeder.RoundIsLongEnough(orderCount, StepsOfPart / RoundsOfBreeding) && Breeder.RunIsLongEnough(orderCount, StepsOfPart * options.Threads) ? RoundsOfBreeding : RoundsOfGroups;

    double StepsOfPart => (options.Iterations / options.Threads) ?? (endSeconds * RoundPlan.PlainStepsPerSecond) ?? 0;

    int Strands => options.Tradeoff ?? 1;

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
        double from = last is null or { IsScouting: true } ? 0 : last.To;
        double? secondsLeft = endSeconds - elapsedSeconds - roundOverheadSeconds - (unserved * (SecondsToExplainOrder + (orderCount * SecondsToTryGap)));
        if (IsPaper || orderCount == 0 || from >= 1 || secondsLeft <= 0)
        {
            return null;
        }

        if (Strands > 1 && last is null)
        {
            return Round(0, strands: 2, 0, 1, secondsLeft * ScoutingShare, options.Iterations * ScoutingShare) with { IsScouting = true };
        }

        int index = (last?.Index + 1) ?? 0, done = Strands > 1 ? index - 1 : index;
        double? steps = options.Iterations * (Strands > 1 ? 1 - ScoutingShare : 1);
        double roundsLeft = steps is null ? RoundsIn(secondsLeft!.Value, done) : RoundsOf(steps.Value) - done;
        return Round(index, Strands, from, roundsLeft <= 1 ? 1 : from + ((1 - from) / roundsLeft), secondsLeft / roundsLeft, steps / (roundsLeft + done));
    }

    double RoundsOf(double steps)
    {
        long stepsPerPart = (long)Math.Ceiling(steps / Math.Max(options.Threads, Strands));
        return Math.Max(Math.Clamp(stepsPerPart / FewestStepsInRound, FewestRounds, Rounds), stepsPerPart / MostStepsInRound);
    }

    double RoundsIn(double secondsLeft, int done)
    {
        double shortest = Math.Max(0.1 + (orderCount * 1e-4), 12 * roundOverheadSeconds);
        double length = Math.Min(Math.Max(endSeconds!.Value / Rounds, shortest), LongestRoundSeconds);
        return Math.Max(Math.Max(1, (secondsLeft > 4 * roundOverheadSeconds ? FewestRounds : 1) - done), Math.Round(secondsLeft / length));
    }

    /// <summary>Every strand needs a part. Where that makes more parts than threads, they run in waves that share the round's time.</summary>
    RefineRound Round(int index, int strands, double from, double to, double? seconds, double? steps)
    {
        int waves = (strands + options.Threads - 1) / options.Threads, parts = waves * options.Threads;
        return new RefineRound(index, parts, from, to, new Budget(Capped(seconds / waves, LongestActivitySeconds), steps is { } all ? (long)Math.Ceiling(all / parts) : null));
    }

    static double? Capped(double? seconds, double cap) => seconds is { } value ? Math.Clamp(value, 0, cap) : null;

    double? ShareOfRest(double elapsedSeconds, double share, double cap = LongestActivitySeconds) => Capped((endSeconds - elapsedSeconds) * share, cap);
}
