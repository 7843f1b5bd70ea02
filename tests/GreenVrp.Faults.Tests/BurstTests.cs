using System.IO.Pipelines;
using Azure.Storage.Sas;

namespace GreenVrp.Faults.Tests;

public sealed class BurstTests(ITestOutputHelper log) : FaultRig(log)
{
    [Fact]
    public async Task Post_TwentyIdenticalAtOnce_GivesOneRun()
    {
        ServingHost host = await ServeAsync();

        string[] ids = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => host.Api.SubmitAsync(Inputs.Problem(), name: "same.json")));

        Assert.Single(ids.Distinct());
        await AssertOnePlanAsync(host.Api, Inputs.Problem());
        Assert.Single(await new Azure.Data.Tables.TableClient(Azurite.ConnectionString, "greenvrplocalInstances").QueryAsync<Azure.Data.Tables.TableEntity>().ToListAsync());
        await Storage.WorkIsGoneAsync("");
    }

    [SkippableFact]
    public async Task Drop_OvertakenByALaterUpload_IsStillTakenUp()
    {
        IsLong();
        ServingHost host = await ServeAsync();
        await Storage.DropAsync("first.json", Inputs.BadProblem());
        await Eventually.GetAsync(() => host.Api.ListAsync(), page => page.Plans.Length == 1);

        // Azurite dates a blob from its request's start. This one's body comes only when a later file has been taken up.
        var address = Storage.Instances.GetBlobClient("slow.json").GenerateSasUri(BlobSasPermissions.Write, DateTimeOffset.UtcNow.AddHours(1));
        Pipe body = new();
        using HttpRequestMessage request = new(HttpMethod.Put, address)
        {
            Headers = { { "x-ms-blob-type", "BlockBlob" } },
            Content = new StreamContent(body.Reader.AsStream()) { Headers = { ContentLength = 100_001 } },
        };
        await body.Writer.WriteAsync(new byte[50_000]);
        Task<HttpResponseMessage> slow = host.Api.Http.SendAsync(request);
        await Task.Delay(TimeSpan.FromSeconds(2));
        await Storage.DropAsync("fast.json", Inputs.BadProblem());
        await Eventually.GetAsync(() => host.Api.ListAsync(), page => page.Plans.Length == 2);
        await body.Writer.WriteAsync(new byte[50_001]);
        await body.Writer.CompleteAsync();
        (await slow).EnsureSuccessStatusCode();

        await Eventually.GetAsync(() => host.Api.ListAsync(), page => page.Plans.Length == 3);
        var blobs = await Storage.Instances.ListAsync("", default).ToDictionaryAsync(blob => blob.Name, blob => blob.Properties.LastModified);
        Assert.True(blobs["slow.json"] < blobs["fast.json"], "The slow upload was not overtaken.");
    }

    [SkippableFact]
    public async Task Drop_FiftyAtOnceTenOfThemBad_GivesFortyPlansAndTenRejections()
    {
        IsLong();
        ServingHost host = await ServeAsync();
        var files = Enumerable.Range(0, 50).ToDictionary(index => $"{(index % 5 == 0 ? "bad" : "good")}-{index}.json", index => index % 5 == 0 ? Inputs.BadProblem() : Inputs.Problem(5 + index));

        await Task.WhenAll(files.Select(file => Storage.DropAsync(file.Key, file.Value)));

        PlanPage page = await Eventually.GetAsync(() => host.Api.ListAsync(), all => all.Plans.Count(plan => !Statuses.IsActive(plan.Status)) >= 50);
        Assert.Equal(
            files.Keys.Order().Select(name => (name, name.StartsWith("bad", StringComparison.Ordinal) ? Statuses.Rejected : Statuses.Completed)),
            page.Plans.OrderBy(plan => plan.Name).Select(plan => (plan.Name, plan.Status)));
        foreach (PlanStatus status in page.Plans.Where(plan => plan.Status == Statuses.Completed))
        {
            Plan plan = await host.Api.PlanAsync(status.Id);
            Inputs.AssertValid(files[status.Name], plan);
            await Storage.AssertTablesHoldAsync(status.Id, plan);
        }

        Assert.Equal(50, (await Storage.Plans.RowsAsync(PlanRow.Partition)).Count);
    }
}
