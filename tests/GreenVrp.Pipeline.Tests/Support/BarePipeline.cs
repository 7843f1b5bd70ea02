using GreenVrp.Testing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Moq;

namespace GreenVrp.Pipeline.Tests;

[CollectionDefinition(nameof(BarePipeline))]
public sealed class BarePipelineTests : ICollectionFixture<AzuriteFixture>;

/// <summary>The pipeline's services on a real, emptied Azurite, with no engine or listener: a test plays their part.</summary>
public abstract class BarePipeline : IAsyncLifetime
{
    readonly ServiceProvider services;

    protected BarePipeline(AzuriteFixture azurite)
    {
        Mock<TimeProvider> clock = new();
        clock.Setup(time => time.GetUtcNow()).Returns(() => DateTimeOffset.UtcNow + Later);
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection([new(SettingNames.Storage, azurite.ConnectionString), new(SettingNames.MaxWaitingRuns, "3")]).Build();
        services = new ServiceCollection().AddSingleton(clock.Object).AddSingleton<ILoggerProvider>(Log).AddGreenVrpPipeline(settings)
            .BuildServiceProvider(new ServiceProviderOptions { ValidateOnBuild = true });
    }

    /// <summary>How far the pipeline's clock is ahead.</summary>
    internal TimeSpan Later { get; set; }

    internal Mock<IOrchestrations> Engine { get; } = new();

    internal RecordedLog Log { get; } = new();

    internal IServiceProvider Services => services;

    internal StorageAccount Storage => Get<StorageAccount>();

    public Task InitializeAsync() => Storage.EnsureCreatedAsync(default);

    public async Task DisposeAsync()
    {
        await Task.WhenAll([.. Storage.Containers.Select(Task (container) => container.DeleteAsync()), .. Storage.Tables.Select(table => table.DeleteAsync())]);
        await services.DisposeAsync();
    }

    internal T Get<T>() => services.GetRequiredService<T>();

    internal async Task<List<PlanRow>> RowsAsync() => await Storage.Plans.QueryAsync<PlanRow>().ToListAsync();

    internal Task<PlanRow> RowAsync(PlanRun run) => Get<PlanStore>().FindAsync(run.PlanId, default);

    internal async Task<PlanRun> SubmitAsync(string name = "problem.json")
    {
        PlanRequest request = new(name, [Inputs.File(Inputs.Problem())], null, new() { Iterations = 30, Threads = 1 });
        return (await Get<PlanIntake>().SubmitAsync(Submission.Of(request, Keys.Random()), Engine.Object, default)).Run();
    }

    /// <summary>Runs the real orchestrator once through, on a context that calls each activity at once.</summary>
    /// <param name="around">Is given each activity's name, and a call that runs it.</param>
    internal Task OrchestrateAsync(PlanRun run, Func<string, Func<Task<StepResult>>, Task<StepResult>> around = null) =>
        PlanOrchestrator.RunAsync(DirectContext.For(run, (name, step) =>
            (around ?? ((_, activity) => activity()))(name, () => Get<Activities>().RunAsync(name, step, default))));
}
