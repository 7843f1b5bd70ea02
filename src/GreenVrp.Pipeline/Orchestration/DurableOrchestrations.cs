using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;

namespace GreenVrp.Pipeline;

/// <summary>The client that Durable Functions binds to a function.</summary>
sealed class DurableOrchestrations(DurableTaskClient client) : IOrchestrations
{
    static readonly OrchestrationRuntimeStatus[] EndedStatuses =
        [OrchestrationRuntimeStatus.Completed, OrchestrationRuntimeStatus.Failed, OrchestrationRuntimeStatus.Terminated];

    public async Task StartAsync(PlanRun run, CancellationToken cancellation)
    {
        // Left to itself, the host refuses an id that is running but runs a finished one again.
        if (await GetStateAsync(run, cancellation) != RunState.Missing)
        {
            return;
        }

        try
        {
            StartOrchestrationOptions options = new(run.InstanceId()) { Version = PlanOrchestrator.Version };
            await client.ScheduleNewOrchestrationInstanceAsync(Catalog.Orchestrator, run, options, cancellation);
        }
        catch (Exception)
        {
            // Hosts differ in what they throw when another caller came first, so look at the outcome.
            if (await GetStateAsync(run, cancellation) == RunState.Missing)
            {
                throw;
            }
        }
    }

    public async Task<RunState> GetStateAsync(PlanRun run, CancellationToken cancellation) =>
        await client.GetInstanceAsync(run.InstanceId(), getInputsAndOutputs: false, cancellation) is not { } instance ? RunState.Missing
        : instance.IsCompleted ? RunState.Ended : RunState.Alive;

    public async Task TerminateAsync(PlanRun run, CancellationToken cancellation)
    {
        try
        {
            await client.TerminateInstanceAsync(run.InstanceId(), options: null, cancellation);
        }
        catch (Exception)
        {
            // Some hosts refuse an id that has ended or is unknown.
            if (await GetStateAsync(run, cancellation) == RunState.Alive)
            {
                throw;
            }
        }
    }

    public Task PurgeAsync(DateTimeOffset createdBefore, CancellationToken cancellation) =>
        client.PurgeAllInstancesAsync(new PurgeInstancesFilter(DateTimeOffset.UnixEpoch, createdBefore, EndedStatuses), options: null, cancellation);
}
