using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using GreenVrp.Pipeline;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NCrontab;

namespace GreenVrp.Cli;

/// <summary>The WebJobs SDK's blob and timer listeners, which are the ones that the Functions host loads.</summary>
static class TriggerListeners
{
    const string DropPathKey = "GreenVrpDropPath";

    /// <summary>Only a passing fault makes the trigger throw, and the default of 5 tries would not outlast one.</summary>
    const int TriesPerDrop = 20;

    public static void Add(IHostApplicationBuilder builder, LocalHostOptions options)
    {
        string schedule = Settings.Text(builder.Configuration, SettingNames.NightlySchedule) ?? Settings.DefaultNightlySchedule;
        if (CrontabSchedule.TryParse(schedule, new() { IncludingSeconds = schedule.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 6 }) is null)
        {
            throw Settings.Wrong(SettingNames.NightlySchedule, $"an NCRONTAB expression such as '{Settings.DefaultNightlySchedule}'");
        }

        string dropPath = options.OnlyFolder is { } folder ? Catalog.DropPath.Replace("/", $"/{folder}/", StringComparison.Ordinal) : Catalog.DropPath;
        builder.Configuration.AddInMemoryCollection([new(DropPathKey, dropPath), new(SettingNames.NightlySchedule, schedule)]);
        builder.Services.AddWebJobs(_ => { }).UseHostId(options.SharedName()).AddTimers().AddAzureStorageBlobs(blobs => blobs.PoisonBlobThreshold = TriesPerDrop);
        builder.Services.AddSingleton<ITypeLocator>(new Listed(options.OnlyFolder is null ? [typeof(Drops), typeof(Timers)] : [typeof(Drops)]));
        builder.Services.AddHostedService<JobHostService>();
    }

    /// <summary>Removes the blob listener's queue and receipts, for a host that will not come back.</summary>
    public static async Task DeleteStateAsync(LocalHostOptions options)
    {
        await new QueueClient(options.ConnectionString, $"azure-webjobs-blobtrigger-{options.SharedName()}").DeleteIfExistsAsync();
        BlobContainerClient hosts = new(options.ConnectionString, "azure-webjobs-hosts");
        if (await hosts.ExistsAsync())
        {
            await hosts.DeleteAllAsync($"blobreceipts/{options.SharedName()}/", CancellationToken.None);
            await hosts.DeleteAllAsync($"blobscaninfo/{options.SharedName()}/", CancellationToken.None);
        }
    }

    internal sealed class Drops(DropTrigger drops, IOrchestrations orchestrations)
    {
        [FunctionName(Catalog.DropFunction)]
        public Task DroppedAsync([BlobTrigger($"%{DropPathKey}%")] BlobClient blob, CancellationToken cancellation) =>
            drops.RunAsync(blob.Name, orchestrations, cancellation);
    }

    internal sealed class Timers(NightlyTrigger nightly, Sweeper sweeper, IOrchestrations orchestrations)
    {
        [FunctionName(Catalog.NightlyFunction)]
        public Task NightlyAsync([TimerTrigger(Catalog.NightlySchedule, UseMonitor = false)] TimerInfo timer, CancellationToken cancellation) =>
            nightly.RunAsync(orchestrations, cancellation);

        /// <summary>Also at start-up, which is when a local host has a crash behind it.</summary>
        [FunctionName(Catalog.SweepFunction)]
        public Task SweepAsync([TimerTrigger(Catalog.SweepSchedule, UseMonitor = false, RunOnStartup = true)] TimerInfo timer, CancellationToken cancellation) =>
            sweeper.RunAsync(orchestrations, cancellation);
    }

    sealed class Listed(Type[] types) : ITypeLocator
    {
        public IReadOnlyList<Type> GetTypes() => types;
    }
}
