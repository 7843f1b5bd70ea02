using GreenVrp.Azurite;
using Xunit;

namespace GreenVrp.Testing;

/// <summary>A real Azurite on free ports, with no data in it.</summary>
public sealed class AzuriteFixture : IAsyncLifetime
{
    readonly DirectoryInfo data = Directory.CreateTempSubdirectory("greenvrp-azurite-");
    AzuriteServer? server;

    public string ConnectionString => Ports.ConnectionString;

    internal AzuritePorts Ports { get; } = AzuritePorts.Free();

    public Task InitializeAsync() => StartAsync();

    /// <summary>After <see cref="StopAsync"/>, it comes back on the same ports with the same data.</summary>
    public async Task StartAsync() => server ??= await AzuriteServer.StartAsync(data.FullName, Ports);

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref server, null) is { } running)
        {
            await running.DisposeAsync();
        }
    }

    public async Task DisposeAsync()
    {
        await StopAsync();
        data.Delete(recursive: true);
    }
}
