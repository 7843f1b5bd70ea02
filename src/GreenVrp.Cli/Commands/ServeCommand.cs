using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using GreenVrp.Azurite;
using GreenVrp.Model;

namespace GreenVrp.Cli;

/// <summary>`greenvrp serve`: keeps Azurite, the triggers and the HTTP API up until it is told to stop.</summary>
sealed class ServeCommand : Command
{
    public const string KeyVariable = "GREENVRP_KEY";

    readonly Option<int> port = new("--port") { HelpName = "n", Description = "The API's port; 0 takes a free one.", DefaultValueFactory = _ => 7071 };
    readonly Option<string> host = new("--host") { HelpName = "address", Description = "The IP address to listen on. Any but loopback needs a key.", DefaultValueFactory = _ => "127.0.0.1" };
    readonly Option<string?> key = new("--key") { HelpName = "key", Description = $"Data routes then want it in the header {AccessGuard.KeyHeader}. {KeyVariable} sets it too, out of sight of other users." };
    readonly Option<string> data = new("--data") { HelpName = "dir", Description = "Where Azurite keeps plans and fleets.", DefaultValueFactory = _ => ".greenvrp" };
    readonly StorageOption storage = new();
    readonly Terminal terminal;

    public ServeCommand(Terminal terminal)
        : base("serve", "Keep the web page, the HTTP API, the blob trigger and the nightly timer up on this machine.")
    {
        this.terminal = terminal;
        Array.ForEach<Option>([port, host, key, data, storage], Options.Add);
        SetAction(ServeAsync);
    }

    async Task<int> ServeAsync(ParseResult parsed, CancellationToken cancellation)
    {
        string? secret = new[] { parsed.GetValue(key), Environment.GetEnvironmentVariable(KeyVariable) }.FirstOrDefault(text => !string.IsNullOrWhiteSpace(text));
        IPEndPoint endpoint = Endpoint(parsed, hasKey: secret is not null);
        EnsureFree(endpoint);

        string? account = parsed.GetValue(storage);
        string folder = parsed.GetRequiredValue(data);
        await using AzuriteServer? azurite = account is null ? await AzuriteServer.StartAsync(folder, notify: terminal.Note, cancellation: cancellation) : null;
        LocalHostOptions options = new(account ?? azurite!.ConnectionString) { Endpoint = endpoint, Key = secret, Services = services => HostLogging.Add(services, terminal) };
        await using LocalHost local = await LocalHost.StartAsync(options, cancellation);
        if (azurite is not null)
        {
            terminal.Line($"Azurite is on ports {string.Join(", ", azurite.Ports.All)}. " +
                (azurite.Reused ? "It was up already, and keeps its own data." : $"Its data is in {Path.GetFullPath(folder)}."));
        }

        terminal.Line($"Listening on {local.Address} (Ctrl+C stops it)");
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Done;
    }

    IPEndPoint Endpoint(ParseResult parsed, bool hasKey)
    {
        string name = parsed.GetRequiredValue(host);
        IPAddress address = name == "localhost" ? IPAddress.Loopback
            : IPAddress.TryParse(name, out IPAddress? given) ? given : throw new InputException("", host.Name, "must be an IP address, such as 127.0.0.1 or 0.0.0.0.");
        return !IPAddress.IsLoopback(address) && !hasKey ? throw new InputException("", host.Name, $"other machines could reach this address, so it needs a key: set {KeyVariable} or give {key.Name}.")
            : parsed.GetValue(port) is >= 0 and <= IPEndPoint.MaxPort and int number ? new IPEndPoint(address, number)
            : throw new InputException("", port.Name, $"must be from 0 to {IPEndPoint.MaxPort}.");
    }

    /// <summary>Before anything is started, so that the advice comes at once.</summary>
    void EnsureFree(IPEndPoint endpoint)
    {
        try
        {
            using TcpListener listener = new(endpoint);
            listener.Start();
        }
        catch (SocketException refused)
        {
            throw new IOException(refused.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? $"Port {endpoint.Port} is taken. Stop the program that holds it, or choose another with {port.Name}."
                : $"Cannot listen on {endpoint}: {refused.Message}. Choose another {host.Name} or {port.Name}.");
        }
    }
}
