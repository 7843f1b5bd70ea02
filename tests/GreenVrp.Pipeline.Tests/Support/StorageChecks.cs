using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using GreenVrp.Model;

namespace GreenVrp.Pipeline.Tests;

/// <summary>Storage as a user's own program would use it.</summary>
static class StorageChecks
{
    public static Task DropAsync(this StorageAccount storage, string name, string text, Dictionary<string, string> metadata = null) =>
        storage.Instances.GetBlobClient(name).UploadAsync(
            BinaryData.FromString(text), new BlobUploadOptions { Metadata = metadata ?? new() { ["iterations"] = "30", ["threads"] = "1" } });

    public static async Task<List<TableEntity>> RowsAsync(this TableClient table, string partition) =>
        await table.QueryAsync<TableEntity>(row => row.PartitionKey == partition).ToListAsync();

    public static async Task<List<string>> NamesAsync(this BlobContainerClient container, string prefix) =>
        await container.ListAsync(prefix, default).Select(blob => blob.Name).ToListAsync();

    /// <summary>The tables hold this plan, whole and in driving order, and nothing more.</summary>
    public static async Task AssertTablesHoldAsync(this StorageAccount storage, string id, Plan plan)
    {
        List<TableEntity> routes = await storage.Routes.RowsAsync(id), stops = await storage.Stops.RowsAsync(id);
        Assert.Equal(plan.Routes.Select(route => (route.Depot, route.Stops.Count)), routes.Select(row => (row.GetString("Depot"), (int)row["Stops"])));
        Assert.Equal(
            plan.Routes.SelectMany((route, index) => route.Stops.Select((stop, position) => (index + 1, position + 1, stop.Order))),
            stops.Select(row => ((int)row["Route"], (int)row["Position"], row.GetString("Order"))));
        Assert.All(plan.Routes.Zip(routes), pair => Assert.Equal(pair.First.Cost.Total, (double)pair.Second["Cost"], 0.01));
        Assert.All(plan.Routes.SelectMany(route => route.Stops).Zip(stops), pair => Assert.Equal(pair.First.Arrival, (double)pair.Second["Arrival"], 0.01));
    }

    public static async Task AssertNothingPublishedAsync(this StorageAccount storage, string id)
    {
        Assert.DoesNotContain(await storage.Outputs.NamesAsync(id), name => name != $"{id}/errors.json");
        Assert.Empty(await storage.Routes.RowsAsync(id));
        Assert.Empty(await storage.Stops.RowsAsync(id));
    }

    public static Task WorkIsGoneAsync(this StorageAccount storage, string id) => Eventually.GetAsync(() => storage.Work.NamesAsync(id), names => names.Count == 0);
}
