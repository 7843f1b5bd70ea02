using Azure.Storage.Blobs;
using GreenVrp.Pipeline;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace GreenVrp.Functions;

sealed class TriggerFunctions(DropTrigger drops, NightlyTrigger nightly, Sweeper sweeper)
{
#if EVENT_GRID
    public const BlobTriggerSource DropSource = BlobTriggerSource.EventGrid;
#else
    public const BlobTriggerSource DropSource = BlobTriggerSource.LogsAndContainerScan;
#endif

    /// <summary>Binds to a client, so that a file over the size limit is never loaded.</summary>
    [Function(Catalog.DropFunction)]
    public Task InstanceDropped(
        [BlobTrigger(Catalog.DropPath, Source = DropSource, Connection = SettingNames.Storage)] BlobClient blob,
        [DurableClient] DurableTaskClient client,
        CancellationToken cancellation) =>
        drops.RunAsync(blob.Name, new DurableOrchestrations(client), cancellation);

    /// <summary>It is safe to fire again, and the next turn of the timer would be a day late.</summary>
    [Function(Catalog.NightlyFunction)]
    [ExponentialBackoffRetry(5, "00:00:30", "00:05:00")]
    public Task Nightly([TimerTrigger(Catalog.NightlySchedule)] TimerInfo timer, [DurableClient] DurableTaskClient client, CancellationToken cancellation) =>
        nightly.RunAsync(new DurableOrchestrations(client), cancellation);

    [Function(Catalog.SweepFunction)]
    public Task Sweep([TimerTrigger(Catalog.SweepSchedule)] TimerInfo timer, [DurableClient] DurableTaskClient client, CancellationToken cancellation) =>
        sweeper.RunAsync(new DurableOrchestrations(client), cancellation);
}
