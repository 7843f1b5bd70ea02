using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace GreenVrp.Azurite;

/// <summary>Where the three services listen, on loopback.</summary>
sealed record AzuritePorts(int Blob, int Queue, int Table)
{
    /// <summary>Names the blob port; queue and table take the next two.</summary>
    public const string Variable = "GREENVRP_AZURITE_PORT";

    public const string Account = "devstoreaccount1";

    /// <summary>The emulator's published key, the same in every copy of it.</summary>
    const string AccountKey = "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    const int DefaultBlobPort = 10000;

    public string ConnectionString =>
        $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={AccountKey};" +
        $"BlobEndpoint={Endpoint(Blob)};QueueEndpoint={Endpoint(Queue)};TableEndpoint={Endpoint(Table)}";

    public int[] All => [Blob, Queue, Table];

    public static string Endpoint(int port) => $"http://127.0.0.1:{port}/{Account}";

    public static AzuritePorts From(int blob) => new(blob, blob + 1, blob + 2);

    public static AzuritePorts FromEnvironment() => Parse(Environment.GetEnvironmentVariable(Variable));

    public static AzuritePorts Parse(string? blobPort) =>
        string.IsNullOrWhiteSpace(blobPort) ? From(DefaultBlobPort)
        : int.TryParse(blobPort, CultureInfo.InvariantCulture, out int port) && port is > 0 and <= IPEndPoint.MaxPort - 2 ? From(port)
        : throw new AzuriteException($"{Variable} is '{blobPort}'. Set it to a port from 1 to {IPEndPoint.MaxPort - 2}.");

    /// <summary>Three free ports in a row, below the range from which systems number outgoing connections.</summary>
    public static AzuritePorts Free()
    {
        IEnumerable<AzuritePorts> candidates = Enumerable.Range(0, 200).Select(_ => From(Random.Shared.Next(12_000, 32_000)));
        return candidates.FirstOrDefault(ports => ports.All.All(IsFree)) ?? throw new AzuriteException("No three ports in a row are free on 127.0.0.1.");
    }

    public static bool IsFree(int port)
    {
        try
        {
            using TcpListener listener = new(IPAddress.Loopback, port);
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
