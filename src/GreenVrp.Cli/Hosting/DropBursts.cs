using System.Diagnostics;

namespace GreenVrp.Cli;

/// <summary>
/// Tells when a burst of drops is over. The polling listener looks only for blobs newer than the newest that it has seen,
/// so it misses an upload that a later one overtook. Azure's storage logs make up for that, but Azurite writes none.
/// A new listener scans everything, and its receipts keep it from firing twice.
/// </summary>
sealed class DropBursts
{
    static readonly TimeSpan Quiet = TimeSpan.FromSeconds(5);

    int inFlight;
    long lastEnded;

    public async Task CountAsync(Func<Task> drop)
    {
        Interlocked.Increment(ref inFlight);
        try
        {
            await drop();
        }
        finally
        {
            Volatile.Write(ref lastEnded, Stopwatch.GetTimestamp());
            Interlocked.Decrement(ref inFlight);
        }
    }

    public async Task WaitForEndAsync(CancellationToken cancellation)
    {
        while (Volatile.Read(ref inFlight) > 0 || Volatile.Read(ref lastEnded) is var ended && (ended == 0 || Stopwatch.GetElapsedTime(ended) < Quiet))
        {
            await Task.Delay(Quiet / 5, cancellation);
        }
    }
}
