using System.Collections.Concurrent;
using System.Net;
using GreenVrp.Cli;
using GreenVrp.Testing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline.Tests;

/// <summary>One local host on a real Azurite, with a webhook that refuses each plan's first call.</summary>
[CollectionDefinition(nameof(SharedHost))]
public sealed class SharedHost : ICollectionFixture<SharedHost>, IAsyncLifetime
{
    /// <summary>Points the tests in the category Http at another host, such as http://localhost:7071 under `func start`.</summary>
    const string UrlVariable = "GREENVRP_TEST_URL";
    const string KeyVariable = "GREENVRP_TEST_KEY";

    public const string Key = "a-key-for-tests";

    /// <summary>On 29 February only, so that the real clock leaves the tests' waiting orders alone.</summary>
    public const string RareSchedule = "0 0 0 29 2 *";

    WebApplication webhook;

    internal AzuriteFixture Azurite { get; } = new();

    internal LocalHost Host { get; private set; }

    internal StorageAccount Storage => Host.Get<StorageAccount>();

    internal RecordedLog Log { get; } = new();

    internal ConcurrentQueue<PlanStatus> WebhookCalls { get; } = [];

    /// <summary>Calls the local host.</summary>
    internal ApiClient Local { get; private set; }

    /// <summary>Calls the host that <see cref="UrlVariable"/> names, or else the local one.</summary>
    internal ApiClient Api { get; private set; }

    public async Task InitializeAsync()
    {
        await Azurite.StartAsync();
        webhook = await LoopbackServer.StartAsync(async context =>
        {
            PlanStatus status = await context.Request.ReadFromJsonAsync<PlanStatus>(StoredJson.Options);
            context.Response.StatusCode = WebhookCalls.Any(call => call.Id == status.Id) ? 200 : 500;
            WebhookCalls.Enqueue(status);
        });
        Host = await LocalHost.StartAsync(new(Azurite.ConnectionString)
        {
            Endpoint = new IPEndPoint(IPAddress.Loopback, 0),
            Key = Key,
            Settings = new Dictionary<string, string> { [SettingNames.WebhookUrl] = $"{webhook.Urls.First()}/hook?secret=webhook-secret", [SettingNames.NightlySchedule] = RareSchedule },
            Services = services => services.AddSingleton<ILoggerProvider>(Log),
        });
        Local = Client(Host.Address, Key);
        Api = Environment.GetEnvironmentVariable(UrlVariable) is { Length: > 0 } url ? Client(new Uri(url), Environment.GetEnvironmentVariable(KeyVariable)) : Local;
    }

    public async Task DisposeAsync()
    {
        await Host.DisposeAsync();
        await webhook.DisposeAsync();
        await Azurite.DisposeAsync();
    }

    static ApiClient Client(Uri address, string key)
    {
        ApiClient client = new(address, new OpenApiCheck());
        client.Http.DefaultRequestHeaders.Add(AccessGuard.KeyHeader, key ?? "none");
        return client;
    }
}
