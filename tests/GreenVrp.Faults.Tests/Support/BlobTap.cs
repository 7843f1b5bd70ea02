using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace GreenVrp.Faults.Tests;

/// <summary>
/// Sits between one host and the test's Azurite. It notes each blob request, and can hold one back for ever, so that
/// a test kills the host at an exact point, however short the stage.
/// </summary>
sealed class BlobTap : IDisposable
{
    readonly TcpListener listener = new(IPAddress.Loopback, 0);
    readonly ConcurrentQueue<string> requests = [];
    readonly TaskCompletionSource held = new(TaskCreationOptions.RunContinuationsAsynchronously);
    readonly int azuritePort;
    volatile string holdPattern;

    public BlobTap(int azuritePort)
    {
        this.azuritePort = azuritePort;
        listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <param name="pattern">For a request's first line, such as "PUT .*/plan.json".</param>
    public bool HasSeen(string pattern) => requests.Any(request => Regex.IsMatch(request, pattern));

    /// <summary>Completes when the host waits on such a request, which never reaches storage.</summary>
    public Task HoldAsync(string pattern)
    {
        holdPattern = pattern;
        return held.Task.WaitAsync(TimeSpan.FromMinutes(3));
    }

    public void Dispose() => listener.Dispose();

    async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync());
        }
    }

    async Task RelayAsync(TcpClient accepted)
    {
        using TcpClient host = accepted, azurite = new() { NoDelay = true };
        host.NoDelay = true;
        await azurite.ConnectAsync(IPAddress.Loopback, azuritePort);
        await Task.WhenAny(ForwardAsync(host.GetStream(), azurite.GetStream()), azurite.GetStream().CopyToAsync(host.GetStream()));
    }

    async Task ForwardAsync(Stream host, Stream azurite)
    {
        byte[] buffer = new byte[64 * 1024];
        while (await host.ReadAsync(buffer) is > 0 and int read)
        {
            // A client sends a request only when the last is answered, so each starts a read of its own.
            string line = Encoding.ASCII.GetString(buffer, 0, Math.Min(read, 512)).Split('\r')[0];
            if (line.EndsWith(" HTTP/1.1", StringComparison.Ordinal))
            {
                requests.Enqueue(line);
                if (holdPattern is { } pattern && Regex.IsMatch(line, pattern))
                {
                    held.TrySetResult();
                    await host.CopyToAsync(Stream.Null);
                    return;
                }
            }

            await azurite.WriteAsync(buffer.AsMemory(0, read));
        }
    }
}
