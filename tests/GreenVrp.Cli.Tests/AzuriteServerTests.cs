using System.Net;
using System.Net.Sockets;
using Azure.Storage.Blobs;
using GreenVrp.Azurite;
using GreenVrp.Testing;

namespace GreenVrp.Cli.Tests;

public sealed class AzuriteServerTests(AzuriteFixture azurite) : IClassFixture<AzuriteFixture>
{
    [Fact]
    public async Task StartAsync_AlreadyUp_ReusesItAndLeavesItRunning()
    {
        AzuriteServer second = await AzuriteServer.StartAsync("unused", azurite.Ports);
        await second.DisposeAsync();

        Assert.True(second.Reused);
        Assert.True(await AzuriteProbe.IsUpAsync(azurite.Ports, default));
    }

    [Fact]
    public async Task DisposeAsync_ThenStartAgain_FreesThePortsAndKeepsTheData()
    {
        BlobContainerClient container = new(azurite.ConnectionString, "kept");
        await container.CreateAsync();
        await container.UploadBlobAsync("note", BinaryData.FromString("still here"));

        await azurite.StopAsync();
        Assert.All(azurite.Ports.All, port => Assert.True(AzuritePorts.IsFree(port)));
        await azurite.StartAsync();

        Assert.Equal("still here", (await container.GetBlobClient("note").DownloadContentAsync()).Value.Content.ToString());
    }

    [Fact]
    public async Task StartAsync_PortHeldByAnotherProgram_SaysWhatToDo()
    {
        AzuritePorts ports = AzuritePorts.Free();
        using TcpListener other = new(IPAddress.Loopback, ports.Queue);
        other.Start();

        Task<AzuriteServer> start = AzuriteServer.StartAsync("unused", ports);
        using TcpClient probe = await other.AcceptTcpClientAsync();
        await probe.GetStream().WriteAsync("HTTP/1.1 404 Not Found\r\nServer: other\r\nContent-Length: 0\r\n\r\n"u8.ToArray());

        AzuriteException error = await Assert.ThrowsAsync<AzuriteException>(() => start);
        Assert.Contains($"Port {ports.Queue} is taken", error.Message);
        Assert.Contains(AzuritePorts.Variable, error.Message);
    }

    [Theory]
    [InlineData("blob")]
    [InlineData("0")]
    [InlineData("65534")]
    public void Parse_NoPort_NamesTheVariable(string value) =>
        Assert.Contains(AzuritePorts.Variable, Assert.Throws<AzuriteException>(() => AzuritePorts.Parse(value)).Message);
}
