using GreenVrp.Pipeline;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;

namespace GreenVrp.Functions;

/// <summary>The orchestrator, and one function for each of <see cref="Catalog.Activities"/>.</summary>
sealed class DurableFunctions(Activities activities)
{
    [Function(Catalog.Orchestrator)]
    public static Task Orchestrate([OrchestrationTrigger] TaskOrchestrationContext context) => PlanOrchestrator.RunAsync(context);

    [Function(ActivityNames.Ingest)]
    public Task<StepResult> Ingest([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Ingest, step, cancellation);

    [Function(ActivityNames.Decompose)]
    public Task<StepResult> Decompose([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Decompose, step, cancellation);

    [Function(ActivityNames.Solve)]
    public Task<StepResult> Solve([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Solve, step, cancellation);

    [Function(ActivityNames.Assemble)]
    public Task<StepResult> Assemble([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Assemble, step, cancellation);

    [Function(ActivityNames.Refine)]
    public Task<StepResult> Refine([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Refine, step, cancellation);

    [Function(ActivityNames.Merge)]
    public Task<StepResult> Merge([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Merge, step, cancellation);

    [Function(ActivityNames.Publish)]
    public Task<StepResult> Publish([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Publish, step, cancellation);

    [Function(ActivityNames.Fail)]
    public Task<StepResult> Fail([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Fail, step, cancellation);

    [Function(ActivityNames.Notify)]
    public Task<StepResult> Notify([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Notify, step, cancellation);

    [Function(ActivityNames.Tidy)]
    public Task<StepResult> Tidy([ActivityTrigger] Step step, CancellationToken cancellation) => activities.RunAsync(ActivityNames.Tidy, step, cancellation);
}
