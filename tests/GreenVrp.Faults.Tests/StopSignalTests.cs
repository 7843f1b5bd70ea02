using System.Globalization;
using System.Text.RegularExpressions;
using GreenVrp.Azurite;
using GreenVrp.Cli;

namespace GreenVrp.Faults.Tests;

/// <summary>`run` and `serve` with the Azurite that they start themselves.</summary>
public sealed partial class StopSignalTests : IDisposable
{
    readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("greenvrp-test-");
    readonly AzuritePorts ports = AzuritePorts.Free();

    [SkippableFact]
    public async Task Run_TerminatedMidPlan_StopsItsAzuriteAndWritesNoPlan()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends a POSIX signal.");
        await using ToolProcess run = Start("run", await WriteProblemAsync(), "--time-limit", "3600", "--threads", "1", "--out", folder.FullName);
        int[] used = [.. Number().Matches(await run.LineAsync("Started Azurite")).Select(port => int.Parse(port.Value, CultureInfo.InvariantCulture))];
        await run.LineAsync("%");

        Assert.Equal(ExitCode.Interrupted, await run.SignalAsync("TERM"));

        Assert.Equal([true, true, true], used.Select(AzuritePorts.IsFree));
        Assert.Equal(["problem.json"], folder.GetFiles().Select(file => file.Name));
    }

    [SkippableFact]
    public async Task Serve_TerminatedMidPlan_StopsItsAzuriteAndResumesAtTheNextStart()
    {
        FaultRig.IsLong();
        Skip.If(OperatingSystem.IsWindows(), "It sends a POSIX signal.");
        string[] serve = ["serve", "--port", "0", "--data", Path.Combine(folder.FullName, "data")];
        await using ToolProcess first = Start(serve);
        using ApiClient before = await first.ApiAsync();
        string id = await before.SubmitAsync(Inputs.Problem(), "timeLimit=8&threads=1");
        await before.RefiningAsync(id);

        Assert.Equal(ExitCode.Done, await first.SignalAsync("TERM"));
        Assert.All(ports.All, port => Assert.True(AzuritePorts.IsFree(port)));

        await using ToolProcess second = Start(serve);
        using ApiClient after = await second.ApiAsync();
        Plan plan = await after.PlanAsync(id);
        Inputs.AssertValid(Inputs.Problem(), plan);
        Assert.Empty(plan.Warnings);

        await using ToolProcess beside = Start("run", await WriteProblemAsync(), "--iterations", "30", "--out", folder.FullName);
        await beside.LineAsync("Wrote plan.json");
        Assert.Equal(2, (await after.ListAsync()).Plans.Length);
        Assert.Equal(ExitCode.Done, await second.SignalAsync("TERM"));
    }

    public void Dispose() => folder.Delete(recursive: true);

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    ToolProcess Start(params string[] arguments) => new(arguments, (AzuritePorts.Variable, $"{ports.Blob}"));

    async Task<string> WriteProblemAsync()
    {
        string path = Path.Combine(folder.FullName, "problem.json");
        await File.WriteAllTextAsync(path, Inputs.Problem());
        return path;
    }
}
