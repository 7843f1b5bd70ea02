using System.Diagnostics;

namespace GreenVrp.Azurite;

/// <summary>An Azurite on loopback. Disposing stops it, with its data saved, unless it was already up.</summary>
sealed class AzuriteServer : IAsyncDisposable
{
    /// <summary>
    /// Ties the emulator's life to its standard input, which closes however this process ends, so it is never
    /// orphaned. It ignores the Ctrl+C that reaches the whole process group: its clients must stop first.
    /// </summary>
    const string Launcher = """
        const once = process.once.bind(process);
        process.once = (event, listener) => event === 'SIGINT' ? process : once(event, listener);
        process.on('SIGINT', () => {});
        process.stdout.on('error', () => {});
        process.stdin.resume().on('close', () => {
          if (!process.emit('message', 'shutdown')) process.exit();
          setTimeout(() => process.exit(), 10000).unref();
        });
        require(process.argv[1]);
        """;

    /// <summary>The table service starts last.</summary>
    const string ReadyLine = "Azurite Table service is successfully listening";

    /// <summary>Ports share this many lock files, so that the files do not pile up.</summary>
    const int StartLocks = 32;

    static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(2);
    static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(15);

    Process? node;

    AzuriteServer(AzuritePorts ports, Process? node) => (Ports, this.node, Reused) = (ports, node, node is null);

    public AzuritePorts Ports { get; }

    public string ConnectionString => Ports.ConnectionString;

    /// <summary>It was up already, with data of its own, and is left running.</summary>
    public bool Reused { get; }

    /// <param name="ports">By default those of <see cref="AzuritePorts.FromEnvironment"/>.</param>
    /// <param name="notify">Hears of a slow step, such as the install.</param>
    /// <exception cref="AzuriteException">Node is missing, a port is taken, or the emulator fails.</exception>
    public static async Task<AzuriteServer> StartAsync(
        string dataFolder, AzuritePorts? ports = null, Action<string>? notify = null, CancellationToken cancellation = default)
    {
        ports ??= AzuritePorts.FromEnvironment();

        // Of two processes that start together, the second waits here and then finds the first one's emulator up.
        using IDisposable turn = await UserCache.LockAsync($"start-{ports.Blob % StartLocks}", cancellation);
        if (await AzuriteProbe.IsUpAsync(ports, cancellation))
        {
            return new AzuriteServer(ports, null);
        }

        ProcessStartInfo command = NodeTools.Command("node", "-e", Launcher, "--");
        string script = await AzuritePackage.EnsureInstalledAsync(notify, cancellation);
        Array.ForEach([script, .. Flags(dataFolder, ports)], command.ArgumentList.Add);
        AzuriteServer server = new(ports, Process.Start(command)!);
        try
        {
            await WaitUntilListeningAsync(server.node!, dataFolder, cancellation);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        using Process? started = Interlocked.Exchange(ref node, null);
        if (started is null)
        {
            return;
        }

        started.StandardInput.Close();
        Task exit = started.WaitForExitAsync();
        if (await Task.WhenAny(exit, Task.Delay(StopLimit)) != exit)
        {
            started.Kill(entireProcessTree: true);
            await exit;
        }
    }

    static string[] Flags(string dataFolder, AzuritePorts ports) =>
    [
        "--skipApiVersionCheck", "--disableTelemetry", "--silent", "--location", Path.GetFullPath(dataFolder),
        "--blobHost", "127.0.0.1", "--blobPort", $"{ports.Blob}",
        "--queueHost", "127.0.0.1", "--queuePort", $"{ports.Queue}",
        "--tableHost", "127.0.0.1", "--tablePort", $"{ports.Table}",
    ];

    static async Task WaitUntilListeningAsync(Process node, string dataFolder, CancellationToken cancellation)
    {
        TaskCompletionSource<bool> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<string> complaints = node.StandardError.ReadToEndAsync(CancellationToken.None);
        node.OutputDataReceived += (_, line) =>
        {
            if (line.Data is null || line.Data.StartsWith(ReadyLine, StringComparison.Ordinal))
            {
                listening.TrySetResult(line.Data is not null);
            }
        };
        node.BeginOutputReadLine();

        try
        {
            if (!await listening.Task.WaitAsync(StartLimit, cancellation))
            {
                throw new AzuriteException(
                    $"Azurite stopped while starting. It needs Node.js 20 or later, and {dataFolder} must be writable and hold no other version's data.\n{(await complaints).Trim()}");
            }
        }
        catch (TimeoutException)
        {
            throw new AzuriteException($"Azurite did not start within {StartLimit.TotalMinutes} minutes. Try another data folder than {dataFolder}.");
        }
    }
}
