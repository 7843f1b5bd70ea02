using DurableTask.AzureStorage;
using DurableTask.Core;
using DurableTask.Core.Exceptions;
using DurableTask.Core.History;
using GreenVrp.Pipeline;
using Microsoft.DurableTask.Converters;

namespace GreenVrp.Cli;

/// <summary>The durable client of the local host.</summary>
sealed class EngineOrchestrations(AzureStorageOrchestrationService service) : IOrchestrations
{
    static readonly OrchestrationStatus[] EndedStatuses = [OrchestrationStatus.Completed, OrchestrationStatus.Failed, OrchestrationStatus.Terminated];

    public async Task StartAsync(PlanRun run, CancellationToken cancellation)
    {
        // TaskHubClient would write the input with Newtonsoft's type names, which is not what the orchestrator's SDK reads.
        OrchestrationInstance instance = new() { InstanceId = run.InstanceId(), ExecutionId = Guid.NewGuid().ToString("N") };
        ExecutionStartedEvent started = new(-1, JsonDataConverter.Default.Serialize(run))
        {
            Name = Catalog.Orchestrator,
            Version = PlanOrchestrator.Version,
            OrchestrationInstance = instance,
        };
        try
        {
            await service.CreateTaskOrchestrationAsync(new TaskMessage { OrchestrationInstance = instance, Event = started }, Enum.GetValues<OrchestrationStatus>());
        }
        catch (OrchestrationAlreadyExistsException)
        {
            return;
        }
    }

    public async Task<RunState> GetStateAsync(PlanRun run, CancellationToken cancellation) =>
        (await service.GetOrchestrationStateAsync(run.InstanceId(), allExecutions: false, fetchInput: false)).FirstOrDefault() is not { } state ? RunState.Missing
        : EndedStatuses.Contains(state.OrchestrationStatus) ? RunState.Ended : RunState.Alive;

    public Task TerminateAsync(PlanRun run, CancellationToken cancellation) => service.ForceTerminateTaskOrchestrationAsync(run.InstanceId(), "It stood still.");

    public Task PurgeAsync(DateTimeOffset createdBefore, CancellationToken cancellation) =>
        service.PurgeInstanceHistoryAsync(DateTime.UnixEpoch, createdBefore.UtcDateTime, EndedStatuses);
}
