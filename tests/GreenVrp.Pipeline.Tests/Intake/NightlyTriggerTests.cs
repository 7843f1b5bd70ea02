using GreenVrp.Formats;
using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Pipeline.Tests;

[Collection(nameof(BarePipeline))]
public sealed class NightlyTriggerTests : BarePipeline
{
    /// <summary>It is a Friday evening, so the next working date is Monday the 22nd.</summary>
    public NightlyTriggerTests(AzuriteFixture azurite)
        : base(azurite) => Later = new DateTimeOffset(2027, 3, 19, 20, 0, 0, TimeSpan.Zero) - DateTimeOffset.UtcNow;

    [Fact]
    public async Task Run_FilesForSeveralDates_PlansTheNextOnceAndFilesThemAsPlanned()
    {
        await StoreFleetAsync("north");
        await WaitAsync(("north/a.csv", "a"), ("north/2027-03-22/b.csv", "b"), ("north/2027-03-23/c.csv", "c"));

        PlanRow row = Assert.Single(await FireAsync());
        await WaitAsync(("north/late.csv", "d"));
        Assert.Equal(row.Run(), Assert.Single(await FireAsync()).Run());
        await OrchestrateAsync(row.Run());

        Plan plan = PlanJson.Read((await Get<OutputStore>().OpenAsync(row.RowKey, "plan.json", default)).Content);
        Assert.Equal(("north/2027-03-22", new DateOnly(2027, 3, 22)), (row.Name, plan.Date));
        Assert.Equal(["a", "b"], Inputs.OrdersOf(plan).Order());
        Assert.Equal(
            ["north/2027-03-23/c.csv", "north/late.csv", "north/planned/2027-03-22/2027-03-22/b.csv", "north/planned/2027-03-22/a.csv"], await Storage.Orders.NamesAsync(""));
    }

    [Fact]
    public async Task Run_FileReplacedMidRun_LeavesTheNewOneWaiting()
    {
        await StoreFleetAsync("north");
        await WaitAsync(("north/a.csv", "a"));
        PlanRow row = Assert.Single(await FireAsync());
        await WaitAsync(("north/a.csv", "newer"));

        await OrchestrateAsync(row.Run());

        Assert.Equal(["north/a.csv", "north/planned/2027-03-22/a.csv"], await Storage.Orders.NamesAsync(""));
    }

    [Fact]
    public async Task Run_SomeFleetsBad_CarriesOnAndPlansThemOnceMended()
    {
        await Task.WhenAll(StoreFleetAsync("east"), StoreFleetAsync("west"), StoreFleetAsync("idle"));
        await WaitAsync(("east/a.csv", "twice"), ("east/b.csv", "twice"), ("unknown/a.csv", "a"), ("west/a.csv", "a"));

        Assert.Equal([Statuses.Rejected, Statuses.Rejected, Statuses.Queued], (await FireAsync()).Select(row => row.Status));
        await WaitAsync(("east/b.csv", "b"));

        Assert.Equal([Statuses.Queued, Statuses.Rejected, Statuses.Queued], (await FireAsync()).Select(row => row.Status));
        Assert.Equal(4, (await RowsAsync()).Count);
    }

    Task StoreFleetAsync(string name) => Get<FleetStore>().PutAsync(name, Inputs.File(Inputs.Fleet).Bytes, default);

    async Task WaitAsync(params (string Blob, string Order)[] files) =>
        await Task.WhenAll(files.Select(file => Storage.Orders.GetBlobClient(file.Blob).UploadAsync(BinaryData.FromString(Inputs.Sheet(file.Order)), overwrite: true)));

    Task<IReadOnlyList<PlanRow>> FireAsync() => Get<NightlyTrigger>().RunAsync(Engine.Object, default);
}
