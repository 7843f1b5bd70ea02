using GreenVrp.Model;
using GreenVrp.Solver;
using Microsoft.DurableTask;

namespace GreenVrp.Pipeline;

/// <summary>Runs each stage as a durable activity. Its handles are the names of working blobs.</summary>
sealed class DurableRunner(TaskOrchestrationContext context, PlanRun run, Algorithm algorithm, double? limitSeconds) : IStageRunner<string>
{
    readonly SearchClock clock = new(() => context.CurrentUtcDateTime, limitSeconds);
    StageProgress? unreported;

    public double ElapsedSeconds => clock.ElapsedSeconds;

    /// <summary>Two trips through the queues, for the parts and for their merge. Under a short limit they are mostly not charged.</summary>
    public double RoundOverheadSeconds => Math.Min(0.3, limitSeconds / 20 ?? 1);

    /// <summary>In the pipeline, publishing comes on top of the limit.</summary>
    public double PublishSeconds => 0;

    public async Task<Decomposed<string>> DecomposeAsync(Budget budget)
    {
        StepResult result = await CallAsync(ActivityNames.Decompose, new Step(run) { Budget = budget });
        return new(result.Blob!, result.SubproblemSizes!);
    }

    public async Task<string> SolveAsync(string decomposition, int subproblem, Budget budget) =>
        (await CallAsync(ActivityNames.Solve, new Step(run) { Source = decomposition, Index = subproblem, Budget = budget })).Blob!;

    public async Task<Assembled<string>> AssembleAsync(IReadOnlyList<string> drafts, Budget budget)
    {
        StepResult result = await CallAsync(ActivityNames.Assemble, new Step(run) { Parts = drafts, Budget = budget });
        if (algorithm == Algorithm.Full)
        {
            clock.ForgiveWarmUp();
        }

        return StateOf(result);
    }

    public async Task<string?> RefineAsync(string state, RefineRound round, int part)
    {
        try
        {
            return (await CallAsync(ActivityNames.Refine, new Step(run) { Source = state, Round = round, Index = part }, Retries.Brief)).Blob;
        }
        catch (TaskFailedException)
        {
            return null;
        }
    }

    public async Task<Assembled<string>> MergeAsync(string state, RefineRound round, IReadOnlyList<string?> parts) =>
        StateOf(await CallAsync(ActivityNames.Merge, new Step(run) { Source = state, Round = round, Parts = parts }));

    /// <summary>The next activity carries it, which saves a trip through the queues.</summary>
    public void Report(StageProgress progress) => unreported = progress;

    static Assembled<string> StateOf(StepResult result) => new(result.Blob!, result.Cost, result.Unserved);

    async Task<StepResult> CallAsync(string activity, Step step, TaskOptions? retries = null)
    {
        (step, unreported) = (step with { Progress = unreported }, null);

        // A part that fails for good uses up its share of the time, or the rounds would never end.
        double seconds = step.Round?.Budget.Seconds ?? 0;
        clock.Scheduled();
        try
        {
            StepResult result = await PlanOrchestrator.CallAsync(context, activity, step, retries ?? Retries.Patient);
            seconds = result.Seconds;
            return result;
        }
        finally
        {
            clock.Ended(seconds);
        }
    }
}
