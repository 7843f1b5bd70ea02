using System.Net;
using System.Net.Http.Json;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Pipeline.Tests;

/// <summary>The HTTP API as a user's program would call it.</summary>
sealed class ApiClient(Uri address, HttpMessageHandler handler = null) : IDisposable
{
    public HttpClient Http { get; } = new(handler ?? new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = new Uri(address, "api/") };

    public static async Task<T> ReadAsync<T>(HttpResponseMessage response, HttpStatusCode expected = HttpStatusCode.OK)
    {
        await response.Content.LoadIntoBufferAsync();
        Assert.True(response.StatusCode == expected, $"{(int)response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
        return await response.Content.ReadFromJsonAsync<T>(StoredJson.Options);
    }

    public Task<HttpResponseMessage> PostAsync(string body, string query, string idempotencyKey = null)
    {
        HttpRequestMessage request = new(HttpMethod.Post, $"plans?{query}") { Content = new StringContent(body) };
        if (idempotencyKey is not null)
        {
            request.Headers.Add("Idempotency-Key", idempotencyKey);
        }

        return Http.SendAsync(request);
    }

    /// <summary>Under a name of its own unless one is given, and so as a new run.</summary>
    public async Task<string> SubmitAsync(string body, string query = Inputs.Quick, string name = null, string idempotencyKey = null) =>
        (await ReadAsync<PlanStatus>(await PostAsync(body, $"{query}&name={Uri.EscapeDataString(name ?? Inputs.Unique("test"))}", idempotencyKey), HttpStatusCode.Accepted)).Id;

    public async Task<PlanStatus> StatusAsync(string id) => await ReadAsync<PlanStatus>(await Http.GetAsync($"plans/{id}"));

    public Task<PlanStatus> EndOfAsync(string id) => Eventually.GetAsync(() => StatusAsync(id), status => !Statuses.IsActive(status.Status));

    public Task<PlanStatus> RefiningAsync(string id) => Eventually.GetAsync(() => StatusAsync(id), status => status.Stage == "refine");

    /// <summary>Waits for it to complete.</summary>
    public async Task<Plan> PlanAsync(string id)
    {
        PlanStatus status = await EndOfAsync(id);
        Assert.True(status.Status == Statuses.Completed, $"{status.Status}: {string.Join("; ", status.Errors)}");
        return PlanJson.Read(new MemoryStream(await Http.GetByteArrayAsync($"plans/{id}/plan.json")));
    }

    public async Task<PlanPage> ListAsync(string query = "limit=200") => await ReadAsync<PlanPage>(await Http.GetAsync($"plans?{query}"));

    public async Task<string> NewFleetAsync(string json = Inputs.Fleet)
    {
        string name = Inputs.Unique("fleet");
        (await Http.PutAsync($"fleets/{name}", new StringContent(json))).EnsureSuccessStatusCode();
        return name;
    }

    public void Dispose() => Http.Dispose();
}

sealed record PlanPage(PlanStatus[] Plans, string Next);

sealed record ProblemReply(string Title, int Status, string Detail, InputError[] Errors);
