using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using GreenVrp.Cli;
using GreenVrp.Formats;
using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Benchmarks;

static class PipelineCost
{
    const int LimitSeconds = 60;

    public static async Task RunAsync()
    {
        Instance instance = Instance.Named("PR24A");
        int threads = Environment.ProcessorCount;
        (Plan piped, double pipedSeconds) = await OnAzuriteAsync(instance, threads);
        Solved solved = await Tool.SolveAsync(instance, LimitSeconds, threads);
        Table.Header($"{instance.Name}, {LimitSeconds} s, {threads} threads", "Seconds to the plan", "Gap");
        Table.Row("Pipeline on Azurite, warm", $"{pipedSeconds:0.0}", Table.Percent(instance.Gap(new Solved(piped, pipedSeconds, 0).Cost)));
        Table.Row("solve", $"{solved.WallSeconds:0.0}", Table.Percent(instance.Gap(solved.Cost)));
    }

    static async Task<(Plan Plan, double Seconds)> OnAzuriteAsync(Instance instance, int threads)
    {
        AzuriteFixture azurite = new();
        await azurite.InitializeAsync();
        try
        {
            await using LocalHost host = await LocalHost.StartAsync(new LocalHostOptions(azurite.ConnectionString) { Endpoint = new IPEndPoint(IPAddress.Loopback, 0) }, CancellationToken.None);
            using HttpClient client = new() { BaseAddress = host.Address };
            await PlanAsync(client, instance, $"timeLimit=4&threads={threads}");
            Stopwatch clock = Stopwatch.StartNew();
            string address = await PlanAsync(client, instance, $"timeLimit={LimitSeconds}&threads={threads}");
            double seconds = clock.Elapsed.TotalSeconds;
            using MemoryStream plan = new(await client.GetByteArrayAsync($"{address}/plan.json"));
            return (instance.Verify(PlanJson.Read(plan)), seconds);
        }
        finally
        {
            await azurite.DisposeAsync();
        }
    }

    /// <returns>The address of the completed plan.</returns>
    static async Task<string> PlanAsync(HttpClient client, Instance instance, string query)
    {
        using ByteArrayContent body = new(File.ReadAllBytes(instance.Path));
        using HttpResponseMessage accepted = await client.PostAsync($"/api/plans?{query}", body);
        string address = accepted.EnsureSuccessStatusCode().Headers.Location!.ToString();
        for (int poll = 0; poll < 10 * LimitSeconds; poll++)
        {
            string? status = (await client.GetFromJsonAsync<JsonElement>(address)).GetProperty("status").GetString();
            if (status is not ("queued" or "running"))
            {
                return status == "completed" ? address : throw new InvalidOperationException($"The plan ended as {status}.");
            }

            await Task.Delay(500);
        }

        throw new TimeoutException("The plan did not complete.");
    }
}
