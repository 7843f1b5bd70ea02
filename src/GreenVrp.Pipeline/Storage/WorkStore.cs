using System.Runtime.InteropServices;
using System.Text.Json;
using Azure;
using Azure.Storage.Blobs.Models;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Pipeline;

/// <summary>
/// The container `work`. Each blob is written once and never changed: when an activity runs twice, the first
/// result stands, and both runs report that one.
/// </summary>
sealed class WorkStore(StorageAccount storage)
{
    /// <returns>What the blob holds: this value, or an earlier writer's.</returns>
    public async Task<T> WriteOnceAsync<T>(string name, T value, CancellationToken cancellation) =>
        await TryCreateAsync(name, StoredJson.Bytes(value), cancellation) ? value : await ReadAsync<T>(name, cancellation);

    public async Task<T> ReadAsync<T>(string name, CancellationToken cancellation) =>
        JsonSerializer.Deserialize<T>((await ReadBytesAsync(name, cancellation)).Span, StoredJson.Options)!;

    /// <summary>Copies the input, so that nothing done to the original can change the run.</summary>
    public async Task WriteRequestAsync(PlanRun run, PlanRequest request, CancellationToken cancellation)
    {
        await Task.WhenAll(request.AllFiles().Select((file, index) => TryCreateAsync(run.InputBlob($"file-{index}"), file.Bytes, cancellation)));
        PlanRequest manifest = request with
        {
            Files = [.. request.Files.Select(file => file with { Bytes = default })],
            Fleet = request.Fleet is { } fleet ? fleet with { Bytes = default } : null,
        };
        await WriteOnceAsync(run.InputBlob("request.json"), manifest, cancellation);
    }

    /// <returns>The request without its files' content; null when there is none.</returns>
    public async Task<PlanRequest?> FindManifestAsync(PlanRun run, CancellationToken cancellation)
    {
        using BlobDownloadStreamingResult? download = await storage.Work.GetBlobClient(run.InputBlob("request.json")).TryOpenAsync(cancellation);
        return download is null ? null : await JsonSerializer.DeserializeAsync<PlanRequest>(download.Content, StoredJson.Options, cancellation);
    }

    public async Task<PlanRequest> ReadRequestAsync(PlanRun run, CancellationToken cancellation)
    {
        PlanRequest manifest = await ReadAsync<PlanRequest>(run.InputBlob("request.json"), cancellation);
        InputFile[] files = await Task.WhenAll(manifest.AllFiles().Select(async (file, index) =>
            file with { Bytes = await ReadBytesAsync(run.InputBlob($"file-{index}"), cancellation) }));
        return manifest with { Files = files[..manifest.Files.Count], Fleet = manifest.Fleet is null ? null : files[^1] };
    }

    /// <summary>A matrix goes apart as raw doubles: as JSON it would be twice the size and slow to read.</summary>
    public async Task WriteProblemAsync(PlanRun run, Problem problem, SearchOptions options, CancellationToken cancellation)
    {
        TravelMatrix? matrix = problem.Matrix;
        StoredProblem stored = new(problem with { Matrix = null }, options, await WriteLegsAsync(matrix?.Km), await WriteLegsAsync(matrix?.Minutes));
        await TryCreateAsync(run.Blob("problem.json"), StoredJson.Bytes(stored), cancellation);

        async Task<string?> WriteLegsAsync(double[]? legs)
        {
            if (legs is null)
            {
                return null;
            }

            // Two runs of Ingest may get different roads, and must not mix their halves.
            string name = run.Blob($"legs-{Keys.Random()}");
            await TryCreateAsync(name, MemoryMarshal.AsBytes(legs.AsSpan()).ToArray(), cancellation);
            return name;
        }
    }

    public async Task<(Problem Problem, SearchOptions Options)> ReadProblemAsync(PlanRun run, CancellationToken cancellation)
    {
        var (problem, options, km, minutes) = await ReadAsync<StoredProblem>(run.Blob("problem.json"), cancellation);
        int sites = problem.Depots.Count + problem.Orders.Count;
        return (km is null ? problem : problem with { Matrix = new(sites, await ReadLegsAsync(km), minutes is null ? null : await ReadLegsAsync(minutes)) }, options);

        async Task<double[]> ReadLegsAsync(string name) => MemoryMarshal.Cast<byte, double>((await ReadBytesAsync(name, cancellation)).Span).ToArray();
    }

    public async Task<bool> HasProblemAsync(PlanRun run, CancellationToken cancellation) =>
        await storage.Work.GetBlobClient(run.Blob("problem.json")).ExistsAsync(cancellation);

    public Task DeleteAsync(PlanRun run, CancellationToken cancellation) => storage.Work.DeleteAllAsync(run.Folder(), cancellation);

    /// <summary>Removes what crashes and late duplicates left: old blobs of runs that are not among those kept.</summary>
    public async Task PurgeAsync(DateTimeOffset writtenBefore, IReadOnlyList<PlanRun> kept, CancellationToken cancellation)
    {
        await foreach (BlobItem blob in storage.Work.ListAsync("", cancellation))
        {
            if (blob.Properties.LastModified < writtenBefore && !kept.Any(run => blob.Name.StartsWith(run.Folder(), StringComparison.Ordinal)))
            {
                await storage.Work.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: cancellation);
            }
        }
    }

    async Task<bool> TryCreateAsync(string name, ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        try
        {
            await storage.Work.GetBlobClient(name).UploadAsync(new BinaryData(bytes), overwrite: false, cancellation);
            return true;
        }
        catch (RequestFailedException failure) when (failure.Status is 409 or 412)
        {
            return false;
        }
    }

    async Task<ReadOnlyMemory<byte>> ReadBytesAsync(string name, CancellationToken cancellation) =>
        (await storage.Work.GetBlobClient(name).DownloadContentAsync(cancellation)).Value.Content.ToMemory();

    sealed record StoredProblem(Problem Problem, SearchOptions Options, string? KmBlob, string? MinutesBlob);
}
