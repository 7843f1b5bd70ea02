using System.Net.Http.Headers;

namespace GreenVrp.Pipeline;

/// <summary>Posts an ended plan's status to the configured address, at least once.</summary>
sealed class Webhook(Settings settings) : IDisposable
{
    /// <summary>Not from IHttpClientFactory, which would log the address, and that often holds a key.</summary>
    readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) })
    {
        Timeout = TimeSpan.FromSeconds(10),
    };

    public async Task SendAsync(PlanRow row, CancellationToken cancellation)
    {
        if (settings.WebhookUrl is null)
        {
            return;
        }

        using HttpRequestMessage request = new(HttpMethod.Post, settings.WebhookUrl)
        {
            Headers = { { SubmitHandler.IdempotencyHeader, $"{row.RowKey}-{row.Claim}" } },
            Content = new ByteArrayContent(StoredJson.Bytes(PlanStatus.Of(row))) { Headers = { ContentType = new MediaTypeHeaderValue(StoredJson.ContentType) } },
        };
        using HttpResponseMessage response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        response.EnsureSuccessStatusCode();
    }

    public void Dispose() => http.Dispose();
}
