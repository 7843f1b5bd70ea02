namespace GreenVrp.Pipeline;

/// <summary>
/// Keeps an eye on the plan's row while an activity works. Terminating an orchestration does not stop its activities,
/// so this is what makes a cancel prompt.
/// </summary>
sealed class RunWatch(PlanStore plans)
{
    static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>Starts the work at once, and beside it writes the step's progress and checks that the run is still wanted.</summary>
    public async Task<StepResult> WhileWantedAsync(Step step, Func<CancellationToken, Task<StepResult>> work, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task<bool> wanted = ReportAsync(step, cancellation);
        Task<StepResult> working = work(stop.Token);
        while (await wanted)
        {
            if (await Task.WhenAny(working, Task.Delay(Interval, CancellationToken.None)) == working)
            {
                return await working;
            }

            wanted = ReportAsync(step with { Progress = null }, cancellation);
        }

        await stop.CancelAsync();
        await ((Task)working).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
        return StepResult.Stopped;
    }

    /// <returns>Whether to go on.</returns>
    async Task<bool> ReportAsync(Step step, CancellationToken cancellation)
    {
        try
        {
            PlanRow? row = await plans.UpdateAsync(
                step.Run.PlanId,
                now => step.Progress is { } progress && now.IsActiveFor(step.Run) && !now.IsPublishing() && progress.Share >= now.Progress
                    ? now with { Status = Statuses.Running, Stage = progress.Stage, Progress = progress.Share, BestCost = progress.BestCost ?? now.BestCost, IdleSweeps = 0 }
                    : null,
                cancellation);
            return row?.IsActiveFor(step.Run) ?? false;
        }
        catch (Exception fault) when (fault is OperationCanceledException || StorageAccount.IsFault(fault))
        {
            // The search need not stop because the table is away: Publish checks again.
            return !cancellation.IsCancellationRequested;
        }
    }
}
