using Azure.Storage.Blobs.Models;
using GreenVrp.Formats;
using GreenVrp.Model;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline;

/// <summary>Plans each fleet's next working date, once, from the order files that wait for it.</summary>
sealed class NightlyTrigger(
    StorageAccount storage, WaitingOrders waiting, FleetStore fleets, PlanIntake intake, Settings settings, TimeProvider clock, ILogger<NightlyTrigger> logger)
{
    /// <returns>The plan or rejection of each fleet that has files waiting.</returns>
    /// <exception cref="AggregateException">Some fleets met a passing fault. The others were served, and it is safe to fire again.</exception>
    public async Task<IReadOnlyList<PlanRow>> RunAsync(IOrchestrations orchestrations, CancellationToken cancellation)
    {
        await storage.EnsureCreatedAsync(cancellation);
        List<PlanRow> rows = [];
        List<Exception> faults = [];
        foreach (string fleet in await waiting.FleetsAsync(cancellation))
        {
            try
            {
                if (await GatherAsync(fleet, cancellation) is { } submission)
                {
                    rows.Add(await intake.SubmitAsync(submission, orchestrations, cancellation));
                }
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                logger.NightlyFleetFailed(fault, Keys.PlainPath(fleet));
                faults.Add(fault);
            }
        }

        return faults.Count == 0 ? rows : throw new AggregateException(faults);
    }

    /// <returns>Null when nothing waits.</returns>
    async Task<Submission?> GatherAsync(string fleetName, CancellationToken cancellation)
    {
        var (fleet, timeZone, fleetErrors) = await ReadFleetAsync(fleetName, cancellation);
        DateOnly date = settings.Calendar.NextWorkingDate(clock.GetUtcNow(), timeZone);
        IReadOnlyList<BlobItem> blobs = await waiting.ListAsync(fleetName, date, cancellation);
        if (blobs.Count == 0)
        {
            return null;
        }

        string name = $"{fleetName}/{WaitingOrders.Text(date)}";
        try
        {
            var files = fleet is null ? throw new InputException(fleetErrors) : await waiting.ReadAsync(fleetName, date, blobs, cancellation);
            PlanRequest request = new(name, [.. files.Select(file => file.File)], fleet, new RequestedOptions { Date = date })
            {
                Waiting = [.. files.Select(file => file.Source)],
            };
            return files.Count == 0 ? null : Submission.Of(request, occasion: Keys.Random()) with { Key = Keys.Hash("nightly", name) };
        }
        catch (InputException bad)
        {
            // Under a key of its own, so that mended files can still get this date's plan.
            return Submission.Rejection(name, "nightly", bad.Errors);
        }
    }

    async Task<(InputFile? File, string? TimeZone, IReadOnlyList<InputError> Errors)> ReadFleetAsync(string name, CancellationToken cancellation)
    {
        try
        {
            InputFile file = await fleets.GetAsync(name, cancellation);
            return (file, ProblemReader.ReadFleet(file).Problem.TimeZone, []);
        }
        catch (InputException bad)
        {
            return (null, null, bad.Errors);
        }
    }
}
