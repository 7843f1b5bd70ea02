using GreenVrp.Model;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline;

/// <summary>Runs every five minutes. It mends what a crash or a deployment left half done, and purges what is old.</summary>
sealed class Sweeper(
    StorageAccount storage, PlanStore plans, WorkStore work, PlanIntake intake, PlanEndings endings, TimeProvider clock, ILogger<Sweeper> logger)
{
    public const int MostAttempts = 3;

    /// <summary>Two hours of a host being up, which is long enough for a turn behind a full queue.</summary>
    public const int MostIdleSweeps = 24;

    static readonly TimeSpan HistoryKept = TimeSpan.FromDays(2);
    static readonly TimeSpan StrayBlobsKept = TimeSpan.FromHours(1);

    public async Task RunAsync(IOrchestrations orchestrations, CancellationToken cancellation)
    {
        await storage.EnsureCreatedAsync(cancellation);
        List<PlanRow> rows = await plans.UntidiedAsync(cancellation);
        foreach (PlanRow row in rows)
        {
            try
            {
                await MendAsync(row, orchestrations, cancellation);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                logger.SweepFailed(fault, row.RowKey);
            }
        }

        await work.PurgeAsync(clock.GetUtcNow() - StrayBlobsKept, [.. rows.Select(row => row.Run())], cancellation);
        await orchestrations.PurgeAsync(clock.GetUtcNow() - HistoryKept, cancellation);
    }

    async Task MendAsync(PlanRow row, IOrchestrations orchestrations, CancellationToken cancellation)
    {
        PlanRun run = row.Run();
        RunState state = await orchestrations.GetStateAsync(run, cancellation);

        // A run that is missing here but still makes progress belongs to another task hub, such as that of `greenvrp run`.
        if (state == RunState.Missing && (row.Stage is null || row.IdleSweeps > 0))
        {
            await intake.StartAsync(row, orchestrations, cancellation);
        }
        else if (state != RunState.Ended && row.IdleSweeps < MostIdleSweeps)
        {
            await plans.UpdateAsync(run.PlanId, now => now.Run() == run ? now with { IdleSweeps = now.IdleSweeps + 1 } : null, cancellation);
        }
        else
        {
            if (state == RunState.Alive)
            {
                await orchestrations.TerminateAsync(run, cancellation);
            }

            await RestartAsync(row, orchestrations, cancellation);
        }
    }

    /// <summary>A new orchestration plans from the copied input, or, when the plan has ended, only notifies and tidies.</summary>
    async Task RestartAsync(PlanRow row, IOrchestrations orchestrations, CancellationToken cancellation)
    {
        PlanRun run = row.Run();
        if (row.Attempt >= MostAttempts)
        {
            await endings.EndWithErrorsAsync(run, Statuses.Failed, [new InputError("", "", $"The run broke off or stood still {MostAttempts} times.")], cancellation);
        }

        PlanRow? next = await plans.UpdateAsync(
            run.PlanId,
            now => now.Run() != run || now.Tidied ? null
                : now.Attempt > MostAttempts ? now with { Tidied = true }
                : now.IsActive() ? now with { Attempt = now.Attempt + 1, IdleSweeps = 0, Status = Statuses.Queued, Stage = null, Progress = 0 }
                : now with { Attempt = now.Attempt + 1, IdleSweeps = 0 },
            cancellation);
        if (next is { Tidied: false })
        {
            logger.PlanRestarted(next.RowKey, next.Attempt);
            await intake.StartAsync(next, orchestrations, cancellation);
        }
    }
}
