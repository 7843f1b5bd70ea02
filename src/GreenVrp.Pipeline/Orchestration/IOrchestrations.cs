namespace GreenVrp.Pipeline;

enum RunState
{
    Missing,
    Alive,
    Ended,
}

/// <summary>What the pipeline needs of a host's durable client.</summary>
interface IOrchestrations
{
    /// <summary>Does nothing when the run has started before.</summary>
    Task StartAsync(PlanRun run, CancellationToken cancellation);

    Task<RunState> GetStateAsync(PlanRun run, CancellationToken cancellation);

    /// <summary>Ends a run that is alive. Its activities in flight are not stopped by this.</summary>
    Task TerminateAsync(PlanRun run, CancellationToken cancellation);

    /// <summary>Removes the history of orchestrations that have ended.</summary>
    Task PurgeAsync(DateTimeOffset createdBefore, CancellationToken cancellation);
}
