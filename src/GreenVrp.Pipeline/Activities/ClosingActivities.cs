using GreenVrp.Model;

namespace GreenVrp.Pipeline;

/// <summary>What follows the search, however it ended.</summary>
sealed class ClosingActivities(
    PlanStore plans, WorkStore work, OutputStore outputs, WaitingOrders waiting, ProblemCache problems, PlanEndings endings, Webhook webhook)
{
    public async Task<StepResult> FailAsync(Step step, CancellationToken cancellation)
    {
        await endings.EndWithErrorsAsync(step.Run, Statuses.Failed, [new InputError("", "", step.Failure!)], cancellation);
        return StepResult.Done;
    }

    public async Task<StepResult> NotifyAsync(Step step, CancellationToken cancellation)
    {
        if (await plans.FindAsync(step.Run.PlanId, cancellation) is { } row && row.Run() == step.Run && !row.IsActive())
        {
            await webhook.SendAsync(row, cancellation);
        }

        return StepResult.Done;
    }

    /// <summary>Files a completed nightly plan's orders as planned, and removes the working blobs.</summary>
    public async Task<StepResult> TidyAsync(Step step, CancellationToken cancellation)
    {
        PlanRun run = step.Run;
        problems.Forget(run);
        PlanRow? row = await plans.FindAsync(run.PlanId, cancellation);
        if (row?.Claim == run.Claim && (row.Attempt != run.Attempt || row.IsActive()))
        {
            // A later attempt needs the input.
            return StepResult.Done;
        }

        if (row is { Status: Statuses.Completed, Tidied: false } && await work.FindManifestAsync(run, cancellation) is { Waiting.Count: > 0 })
        {
            PlanRequest request = await work.ReadRequestAsync(run, cancellation);
            foreach (var (source, file) in request.Waiting.Zip(request.Files))
            {
                await waiting.MarkPlannedAsync(source, file.Bytes, cancellation);
            }
        }

        if (row is { Status: Statuses.Cancelled, Attempt: > 1 })
        {
            // An earlier attempt may have broken off while publishing.
            await outputs.DeleteAsync(run.PlanId, cancellation);
        }

        await plans.UpdateAsync(run.PlanId, now => now.Run() == run ? now with { Tidied = true } : null, cancellation);
        await work.DeleteAsync(run, cancellation);
        return StepResult.Done;
    }
}
