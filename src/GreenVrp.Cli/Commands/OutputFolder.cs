using System.Collections.Concurrent;
using System.Text.Json;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Cli;

/// <summary>Where results go. Opening it proves that it can be written, before a search spends its time.</summary>
sealed class OutputFolder
{
    public static readonly string[] ResultNames = ["plan.json", "report.html", "stops.csv", "routes.csv", "plan.xlsx", "routes.geojson"];

    OutputFolder(string path) => Path = path;

    public string Path { get; }

    /// <param name="inputs">Files that no result may overwrite.</param>
    /// <param name="tradeoffPlans">How many plans a trade-off may write, if one is asked for.</param>
    /// <exception cref="InputException">It cannot be made or written.</exception>
    public static OutputFolder Open(string path, string[] inputs, int? tradeoffPlans = null)
    {
        try
        {
            Directory.CreateDirectory(path);
            OutputFolder folder = new(path);
            File.Create(folder.PathOf($".greenvrp-{Guid.NewGuid():N}"), 1, FileOptions.DeleteOnClose).Dispose();
            string[] tradeoff = tradeoffPlans is { } count ? [TradeoffJson.FileName, .. Enumerable.Range(1, count - 1).Select(TradeoffJson.PlanFileName)] : [];
            Array.ForEach([.. ResultNames, .. tradeoff], name => folder.EnsureReplaceable(name, inputs));
            return folder;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, "--out", $"results cannot be written here. {(File.Exists(path) ? "It is a file, not a folder." : error.Message)}");
        }
    }

    public void WriteAll(IReadOnlyList<OutputFile> outputs)
    {
        // A file such as plan-2.json may be the user's own, so it counts as a result only if the trade-off lists it.
        string[] earlierTradeoff = Tradeoff() is [_, ..] listed ? [TradeoffJson.FileName, .. listed.Select(plan => plan.File).Where(TradeoffJson.IsFile)] : [];
        Parallel.ForEach(Partitioner.Create(outputs.OrderByDescending(output => output.IsSlow), EnumerablePartitionerOptions.NoBuffering), output => Write(output.Name, output.Write));

        // An earlier plan's map or trade-off must not pass for this plan's.
        foreach (string stale in ResultNames.Concat(earlierTradeoff).Except(outputs.Select(output => output.Name)))
        {
            File.Delete(PathOf(stale));
        }
    }

    /// <summary>An earlier file of this name stays whole until the new one is.</summary>
    public void Write(string name, Action<Stream> write)
    {
        string partial = PathOf($".{name}.{Guid.NewGuid():N}");
        try
        {
            using (FileStream stream = File.Create(partial, 1 << 16))
            {
                write(stream);
            }

            File.Move(partial, PathOf(name), overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>The plans that the folder's tradeoff.json lists; none if it has no such file of ours.</summary>
    public IReadOnlyList<TradeoffOption> Tradeoff()
    {
        try
        {
            using FileStream file = File.OpenRead(PathOf(TradeoffJson.FileName));
            return TradeoffJson.Read(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    void EnsureReplaceable(string name, string[] inputs)
    {
        string result = System.IO.Path.GetFullPath(PathOf(name));
        if (inputs.Any(input => result.Equals(System.IO.Path.GetFullPath(input), StringComparison.OrdinalIgnoreCase)))
        {
            throw new IOException($"The result {name} would overwrite the input of that name.");
        }

        // On Windows this finds the sheet that is still open in a spreadsheet program.
        if (System.IO.Path.Exists(result))
        {
            File.Open(result, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }
    }
}
