using GreenVrp.Model;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline;

/// <summary>Gives a plan its last status. Only the first to do so succeeds, and that one is logged and counted.</summary>
sealed class PlanEndings(PlanStore plans, OutputStore outputs, TimeProvider clock, ILogger<PlanEndings> logger)
{
    /// <param name="end">Gives the ended row for an active one, or null to leave it.</param>
    /// <returns>The row as it now stands.</returns>
    public async Task<PlanRow?> EndAsync(string planId, Func<PlanRow, PlanRow?> end, CancellationToken cancellation)
    {
        DateTimeOffset endedAt = clock.GetUtcNow();
        PlanRow? row = await plans.UpdateAsync(planId, now => now.IsActive() && end(now) is { } ended ? ended with { EndedAt = endedAt } : null, cancellation);
        if (row?.EndedAt == endedAt)
        {
            Record(row);
        }

        return row;
    }

    /// <summary>Leaves a plan that has ended or is being published as it is.</summary>
    public Task<PlanRow?> CancelAsync(string planId, CancellationToken cancellation) =>
        EndAsync(planId, row => row.IsPublishing() ? null : row with { Status = Statuses.Cancelled }, cancellation);

    public async Task EndWithErrorsAsync(PlanRun run, string status, IReadOnlyList<InputError> errors, CancellationToken cancellation)
    {
        PlanRow? row = await EndAsync(run.PlanId, now => now.Run() == run ? now.WithErrors(errors) with { Status = status } : null, cancellation);
        if (row?.Run() == run && row.Status == status)
        {
            // Only now is it certain that no publish can complete, and that what one has written is half a plan.
            await outputs.DeleteAsync(run.PlanId, CancellationToken.None);
            await outputs.WriteErrorsAsync(run.PlanId, errors, CancellationToken.None);
        }
    }

    public void Record(PlanRow row)
    {
        KeyValuePair<string, object?> status = new("status", row.Status);
        Telemetry.PlansEnded.Add(1, status);
        Telemetry.PlanSeconds.Record((row.EndedAt!.Value - row.CreatedAt).TotalSeconds, status);
        switch (row.Status)
        {
            case Statuses.Failed:
                logger.PlanFailed(row.RowKey, row.Stage);
                break;
            case Statuses.Rejected:
                logger.PlanRejected(row.RowKey);
                break;
            default:
                logger.PlanEnded(row.RowKey, row.Status);
                break;
        }
    }
}
