namespace GreenVrp.Azurite;

/// <summary>Finds out who holds the emulator's ports.</summary>
static class AzuriteProbe
{
    const string MoveAdvice = $"or set {AzuritePorts.Variable} to the first of three free ports in a row.";

    /// <returns>True when a usable Azurite holds all the ports, false when all are free.</returns>
    /// <exception cref="AzuriteException">Neither is the case.</exception>
    public static async Task<bool> IsUpAsync(AzuritePorts ports, CancellationToken cancellation)
    {
        int[] taken = [.. ports.All.Where(port => !AzuritePorts.IsFree(port))];
        if (taken.Length == 0)
        {
            return false;
        }

        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false }) { Timeout = TimeSpan.FromSeconds(5) };
        foreach (int port in taken)
        {
            await EnsureAzuriteAsync(http, port, cancellation);
        }

        return taken.Length == ports.All.Length ? true : throw new AzuriteException(
            $"An Azurite holds port {taken[0]}, but blob, queue and table are all needed, on ports {string.Join(", ", ports.All)}. Stop it, {MoveAdvice}");
    }

    static async Task EnsureAzuriteAsync(HttpClient http, int port, CancellationToken cancellation)
    {
        // Unsigned, so Azurite refuses it; the refusal names the server, and shows whether it checks versions.
        using HttpRequestMessage request = new(HttpMethod.Get, $"{AzuritePorts.Endpoint(port)}?restype=service&comp=properties");
        request.Headers.Add("x-ms-version", "2099-01-01");
        using HttpResponseMessage? response = await TrySendAsync(http, request, cancellation);
        if (response is null || !response.Headers.Server.Any(server => server.Product?.Name.StartsWith("Azurite", StringComparison.Ordinal) == true))
        {
            throw new AzuriteException($"Port {port} is taken by something that does not answer as Azurite. Stop that program, {MoveAdvice}");
        }

        if (response.Headers.TryGetValues("x-ms-error-code", out IEnumerable<string>? codes) && codes.Contains("InvalidHeaderValue"))
        {
            throw new AzuriteException($"The Azurite on port {port} refuses current storage clients. Restart it with --skipApiVersionCheck, {MoveAdvice}");
        }
    }

    static async Task<HttpResponseMessage?> TrySendAsync(HttpClient http, HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            return await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            return null;
        }
    }
}
