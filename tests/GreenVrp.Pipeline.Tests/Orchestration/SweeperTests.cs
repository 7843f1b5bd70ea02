using GreenVrp.Testing;
using Moq;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(BarePipeline))]
public sealed class SweeperTests(AzuriteFixture azurite) : BarePipeline(azurite)
{
    [Fact]
    public async Task Run_OrchestrationKeepsBreakingOff_FailsThePlanAndLetsItBe()
    {
        PlanRun run = await SubmitAsync();

        await SweepAsync(RunState.Ended, times: Sweeper.MostAttempts - 1);
        Assert.True((await RowAsync(run)).IsActive());
        await SweepAsync(RunState.Ended, times: 4);

        Assert.Equal((Statuses.Failed, true), await RowAsync(run) is var row ? (row.Status, row.Tidied) : default);
        Assert.Equal(1, Log.Count(Logs.PlanFailedEvent, run.PlanId));
    }

    [Fact]
    public async Task Run_AliveButStandingStill_IsTerminatedAndStartedAgain()
    {
        PlanRun run = await SubmitAsync();

        await SweepAsync(RunState.Alive, Sweeper.MostIdleSweeps);
        Assert.Equal(run, (await RowAsync(run)).Run());
        await SweepAsync(RunState.Alive);

        PlanRun second = run with { Attempt = 2 };
        Engine.Verify(engine => engine.TerminateAsync(run, default), Times.Once);
        Engine.Verify(engine => engine.StartAsync(second, default), Times.Once);

        // Should the first wake up, it can neither publish nor remove the second's input.
        await OrchestrateAsync(run);
        await Storage.AssertNothingPublishedAsync(run.PlanId);
        await OrchestrateAsync(second);
        Assert.Equal(Statuses.Completed, (await RowAsync(run)).Status);
    }

    [Fact]
    public async Task Run_InAnotherTaskHub_IsAdoptedOnlyOnceItStopsMoving()
    {
        PlanRun run = await SubmitAsync();
        Engine.Invocations.Clear();
        for (int sweep = 0; sweep < 2; sweep++)
        {
            await Get<Activities>().RunAsync(ActivityNames.Ingest, new Step(run) { Progress = new("ingest", 0, null) }, default);
            await SweepAsync(RunState.Missing);
        }

        Engine.Verify(engine => engine.StartAsync(run, default), Times.Never);
        await SweepAsync(RunState.Missing);
        Engine.Verify(engine => engine.StartAsync(run, default), Times.Once);
    }

    [Fact]
    public async Task Run_StrayWorkingBlobs_ArePurgedOnceOld()
    {
        await SubmitAsync();
        List<string> needed = await Storage.Work.NamesAsync("");
        await Storage.Work.UploadBlobAsync("stray/input/file-0", BinaryData.FromString("left by a crash"));

        await SweepAsync(RunState.Alive);
        Assert.Equal(needed.Count + 1, (await Storage.Work.NamesAsync("")).Count);
        Later = TimeSpan.FromDays(3);
        await SweepAsync(RunState.Alive);

        Assert.Equal(needed, await Storage.Work.NamesAsync(""));
        Engine.Verify(engine => engine.PurgeAsync(It.Is<DateTimeOffset>(before => before > DateTimeOffset.UtcNow), default), Times.Once);
    }

    async Task SweepAsync(RunState state, int times = 1)
    {
        Engine.Setup(engine => engine.GetStateAsync(It.IsAny<PlanRun>(), default)).ReturnsAsync(state);
        for (int sweep = 0; sweep < times; sweep++)
        {
            await Get<Sweeper>().RunAsync(Engine.Object, default);
        }
    }
}
