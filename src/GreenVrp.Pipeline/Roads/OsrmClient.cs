using System.Globalization;
using System.Net;
using System.Text.Json;
using GreenVrp.Model;
using Polly;
using Polly.Retry;
using Polly.Timeout;

namespace GreenVrp.Pipeline;

/// <summary>The table service's answer. Rows are sources; a null cell has no route.</summary>
/// <param name="Distances">Metres.</param>
/// <param name="Durations">Seconds.</param>
sealed record OsrmTable(string? Code, double?[]?[]? Distances, double?[]?[]? Durations, OsrmWaypoint?[]? Sources);

/// <param name="Distance">Metres from the given place to the road that stands in for it.</param>
sealed record OsrmWaypoint(double Distance);

sealed class OsrmTableTooBigException() : Exception("The OSRM server refuses even a table of one source and one destination as too big.");

/// <summary>
/// One request to OSRM's table service, with retries. A request's address holds customers' places, and the
/// server's messages may quote them, so neither reaches an exception, a log or a trace.
/// </summary>
sealed class OsrmClient(OsrmSettings settings) : IDisposable
{
    const int Retries = 4;

    // With no propagator the handler starts no trace activity, which would record the address.
    readonly HttpClient http = new(new SocketsHttpHandler { ActivityHeadersPropagator = null, AllowAutoRedirect = false, AutomaticDecompression = DecompressionMethods.All })
    {
        Timeout = Timeout.InfiniteTimeSpan,
        DefaultRequestHeaders = { { "User-Agent", "GreenVrp" } },
    };

    readonly ResiliencePipeline resilience = new ResiliencePipelineBuilder()
        .AddRetry(new RetryStrategyOptions
        {
            MaxRetryAttempts = Retries,
            Delay = settings.FirstRetryDelay,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = true,
            ShouldHandle = new PredicateBuilder().Handle<Exception>(MayPass),
        })
        .AddTimeout(settings.RequestTimeout)
        .Build();

    /// <returns>A table with a distance and a duration cell for every pair.</returns>
    /// <exception cref="OsrmTableTooBigException">Ask for fewer places at a time.</exception>
    public async Task<OsrmTable> GetTableAsync(Location[] sources, Location[] destinations, CancellationToken cancellation)
    {
        Uri address = AddressOf(sources, destinations);
        try
        {
            OsrmTable table = await resilience.ExecuteAsync(async attempt => await GetOnceAsync(address, attempt), cancellation);
            return Fits(table.Distances) && Fits(table.Durations) ? table : throw Unusable("gave no full table of distances and durations, which needs OSRM 5.18 or later");
        }
        catch (Exception fault) when (MayPass(fault))
        {
            string cause = fault is TimeoutRejectedException ? "It did not answer in time." : fault.Message;
            throw new HttpRequestException($"The OSRM server named by {OsrmSettings.UrlName} failed {Retries + 1} times. {cause}");
        }

        bool Fits(double?[]?[]? rows) => rows?.Length == sources.Length && rows.All(row => row?.Length == destinations.Length);
    }

    public void Dispose() => http.Dispose();

    static bool MayPass(Exception fault) => fault is HttpRequestException or TimeoutRejectedException;

    static InvalidDataException Unusable(string what) => new($"The OSRM server {what}. Check {OsrmSettings.UrlName} and {OsrmSettings.ProfileName}.");

    static OsrmTable? Parse(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<OsrmTable>(body, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    async Task<OsrmTable> GetOnceAsync(Uri address, CancellationToken cancellation)
    {
        using HttpResponseMessage response = await http.GetAsync(address, cancellation);
        OsrmTable? table = Parse(await response.Content.ReadAsByteArrayAsync(cancellation));
        int status = (int)response.StatusCode;
        return (status, table?.Code) switch
        {
            (200, "Ok") => table!,
            (414, _) or (_, "TooBig") => throw new OsrmTableTooBigException(),
            (408 or 429 or >= 500, _) => throw new HttpRequestException($"It answered with HTTP status {status}."),
            (_, "NoSegment" or "NoTable") => throw new InputException("", "", $"The OSRM server found no roads for some places ({table!.Code}). Check that its map covers every depot and order."),
            (_, { Length: <= 40 } code) when code.All(char.IsAsciiLetter) => throw Unusable($"refused the request with {code}"),
            _ => throw Unusable($"answered with HTTP status {status} and no table"),
        };
    }

    Uri AddressOf(Location[] sources, Location[] destinations)
    {
        // OSRM wants two coordinates at the least, so a lone place is sent twice.
        bool shared = sources.Length > 1 && sources.SequenceEqual(destinations);
        Location[] places = shared ? sources : [.. sources, .. destinations];
        string coordinates = string.Join(';', places.Select(place => string.Create(CultureInfo.InvariantCulture, $"{place.X:0.######},{place.Y:0.######}")));
        string roles = shared ? "" : $"&sources={Indexes(0, sources.Length)}&destinations={Indexes(sources.Length, destinations.Length)}";
        string service = $"{settings.Url.GetLeftPart(UriPartial.Path).TrimEnd('/')}/table/v1/{Uri.EscapeDataString(settings.Profile)}";
        string configuredQuery = settings.Url.Query.Length > 1 ? "&" + settings.Url.Query[1..] : "";
        return new Uri($"{service}/{coordinates}?annotations=distance,duration&generate_hints=false{roles}{configuredQuery}");

        static string Indexes(int first, int count) => string.Join(';', Enumerable.Range(first, count));
    }
}
