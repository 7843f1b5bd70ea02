using Azure.Storage.Blobs;
using GreenVrp.Pipeline;
using Microsoft.Azure.WebJobs;

namespace GreenVrp.Cli;

sealed class DropFunction(DropTrigger drops, DropBursts bursts, IOrchestrations orchestrations, LocalHostOptions options)
{
    public const string PathSetting = "GreenVrpDropPath";

    [FunctionName(Catalog.DropFunction)]
    public Task DroppedAsync([BlobTrigger($"%{PathSetting}%")] BlobClient blob, CancellationToken cancellation) =>
        bursts.CountAsync(() => options.OnlyFolder is null ? drops.RunAsync(blob.Name, orchestrations, cancellation) : drops.RunOwnAsync(blob.Name, orchestrations, cancellation));
}

sealed class TimerFunctions(NightlyTrigger nightly, Sweeper sweeper, IOrchestrations orchestrations)
{
    [FunctionName(Catalog.NightlyFunction)]
    public Task NightlyAsync([TimerTrigger(Catalog.NightlySchedule, UseMonitor = false)] TimerInfo timer, CancellationToken cancellation) =>
        nightly.RunAsync(orchestrations, cancellation);

    /// <summary>Also at start-up, which is when a local host has a crash behind it.</summary>
    [FunctionName(Catalog.SweepFunction)]
    public Task SweepAsync([TimerTrigger(Catalog.SweepSchedule, UseMonitor = false, RunOnStartup = true)] TimerInfo timer, CancellationToken cancellation) =>
        sweeper.RunAsync(orchestrations, cancellation);
}
