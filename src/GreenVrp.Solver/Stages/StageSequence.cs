using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The order of the stages and the budget of each, for `solve` and the orchestrator alike. It is replayed as
/// orchestrator code, so it reads no clock but the runner's and awaits nothing else.
/// </summary>
static class StageSequence
{
    public static async Task<SearchOutcome<THandle>> RunAsync<THandle>(IStageRunner<THandle> runner, SearchOptions options, int orderCount)
        where THandle : class
    {
        Timetable timetable = new(options, orderCount, runner.RoundOverheadSeconds, runner.PublishSeconds);

        runner.Report(new StageProgress("decompose", 0, null));
        Decomposed<THandle> decomposed = await runner.DecomposeAsync(timetable.Decompose(runner.ElapsedSeconds));

        runner.Report(new StageProgress("solve", 0, null));
        Budget[] colonies = timetable.Colonies(runner.ElapsedSeconds, decomposed.SubproblemSizes);
        THandle[] drafts = await Task.WhenAll(colonies.Select((budget, index) => runner.SolveAsync(decomposed.Handle, index, budget)).ToList());

        runner.Report(new StageProgress("assemble", 0, null));
        Assembled<THandle> state = await runner.AssembleAsync(drafts, timetable.Assemble(runner.ElapsedSeconds));
        List<StageResult> stages = [new StageResult("assemble", runner.ElapsedSeconds, state.Cost, state.Unserved)];

        RefineRound? last = null;
        while (timetable.NextRound(runner.ElapsedSeconds, last, state.Unserved) is { } round)
        {
            runner.Report(new StageProgress("refine", round.From, state.Cost));
            THandle?[] parts = await Task.WhenAll(Enumerable.Range(0, round.Parts).Select(part => runner.RefineAsync(state.Handle, round, part)).ToList());
            state = await runner.MergeAsync(state.Handle, round, parts);
            stages.Add(new StageResult($"refine {round.Index + 1}", runner.ElapsedSeconds, state.Cost, state.Unserved));
            last = round;
        }

        return new SearchOutcome<THandle>(decomposed.Handle, state.Handle, stages);
    }
}
