using GreenVrp.Model;

namespace GreenVrp.Solver.Tests;

public class TimetableTests
{
    [Theory]
    [InlineData(1, 500, 150_000, 8)]
    [InlineData(8, 200, 150_000, 8)]
    [InlineData(8, 500, 150_000, 48)]
    [InlineData(8, 500, 2_400_000, 24)]
    public void NextRound_ALimitInSteps_CutsTheRunFinestForPartsThatCannotBreed(int threads, int orders, int stepsOfPart, int expectedRounds)
    {
        List<RefineRound> rounds = RoundsOf(new SearchOptions { Threads = threads, Iterations = threads * stepsOfPart }, orders);

        Assert.Equal(expectedRounds, rounds.Count);
        Assert.Equal(stepsOfPart, rounds.Sum(round => round.Budget.Iterations));
        Assert.Equal(1, rounds[^1].To);
    }

    [Theory]
    [InlineData(12, 48)]
    [InlineData(120, 24)]
    public void NextRound_ALimitInSeconds_KeepsRoundsLongEnoughToBreedWhereItCan(double seconds, int expectedRounds)
    {
        List<RefineRound> rounds = RoundsOf(new SearchOptions { Threads = 4, TimeLimitSeconds = seconds }, orders: 900);

        Assert.Equal(expectedRounds, rounds.Count);
        Assert.Equal(seconds, rounds.Sum(round => round.Budget.Seconds!.Value), precision: 6);
    }

    static List<RefineRound> RoundsOf(SearchOptions options, int orders)
    {
        Timetable timetable = new(options, orders, roundOverheadSeconds: 0, publishSeconds: 0);
        List<RefineRound> rounds = [];
        while (timetable.NextRound(rounds.Sum(round => round.Budget.Seconds ?? 0), rounds.LastOrDefault(), unserved: 0) is { } next)
        {
            rounds.Add(next);
        }

        return rounds;
    }
}
