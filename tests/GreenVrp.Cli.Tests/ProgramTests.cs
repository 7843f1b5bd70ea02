using GreenVrp.Azurite;
using GreenVrp.Pipeline;
using GreenVrp.Solver;
using GreenVrp.Testing;

namespace GreenVrp.Cli.Tests;

public sealed class ProgramTests : ToolTest
{
    [Fact]
    public async Task RunAsync_NoArguments_ListsTheCommands()
    {
        Outcome help = await RunAsync();

        Assert.Equal(ExitCode.Done, help.ExitCode);
        Assert.Matches("(?s)Commands:\n  run .*\n  serve .*\n  solve .*\n  check ", help.Output);
    }

    [Theory]
    [InlineData("plan", "Unrecognized command")]
    [InlineData("solve", "See 'greenvrp solve --help'.")]
    [InlineData("solve --fast", "Unknown option '--fast'.")]
    [InlineData("check problem.json", "See 'greenvrp check --help'.")]
    public async Task RunAsync_BadUsage_ExitsWithTwo(string commandLine, string advice)
    {
        Outcome usage = await RunAsync(commandLine.Split(' '));

        Assert.Equal((ExitCode.BadInput, ""), (usage.ExitCode, usage.Output));
        Assert.Contains(advice, usage.Diagnostics);
    }

    [Fact]
    public async Task RunAsync_Cancelled_WritesNoPlan()
    {
        using CancellationTokenSource interrupt = new(TimeSpan.FromMilliseconds(300));

        int exitCode = await Program.RunAsync(
            ["solve", Given("p.json", Problem), "--time-limit", "600", "--threads", "1", "--out", Out], new Terminal(TextWriter.Null, TextWriter.Null), default, interrupt.Token);

        Assert.Equal(ExitCode.Interrupted, exitCode);
        Assert.False(File.Exists(Path.Combine(Out, "plan.json")));
    }

    [Fact]
    public async Task Main_GermanLocaleAndNoOut_WritesToOutWithDecimalPoints()
    {
        Given("@p.json", Problem);

        Outcome solve = await RunProcessAsync(new() { ["LC_ALL"] = "de_DE.UTF-8" }, "solve", "@p.json", "--iterations", "100");

        Assert.Contains(" 220.00", solve.Output);
        Assert.DoesNotContain('\e', solve.Diagnostics);
        Assert.Equal(220, (double)WrittenPlan["cost"]["total"]);
    }

    [Fact]
    public async Task Main_NodeIsMissing_SaysWhatToDo()
    {
        Dictionary<string, string> environment = new() { ["PATH"] = PathOf("nothing"), [AzuritePorts.Variable] = $"{AzuritePorts.Free().Blob}" };

        Outcome run = await RunProcessAsync(environment, "run", Given("p.json", Problem));

        Assert.Equal(ExitCode.Fault, run.ExitCode);
        Assert.Contains("Install Node.js", run.Diagnostics);
        Assert.DoesNotContain(" at GreenVrp", run.Diagnostics);
    }

    [Fact]
    public async Task Main_BadOsrmAddressInTheEnvironment_NamesTheSetting()
    {
        Outcome solve = await RunProcessAsync(new() { [OsrmSettings.UrlName] = "no address" }, "solve", Repository.PathOf("samples/city.json"));

        Assert.Equal(ExitCode.BadInput, solve.ExitCode);
        Assert.Contains(OsrmSettings.UrlName, solve.Diagnostics);
    }

    [Fact]
    public void Report_NoTerminal_PrintsALinePerStageAndFifth()
    {
        using StringWriter lines = new();
        using ProgressDisplay progress = new(new Terminal(TextWriter.Null, lines));

        progress.Report(new StageProgress("solve", 0, null));
        Enumerable.Range(0, 100).ToList().ForEach(round => progress.Report(new StageProgress("refine", round / 100.0, 2000 - round)));

        string[] printed = [.. $"{lines}".Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(" s  ")[1])];
        Assert.Equal((6, "solve       0%", "refine     80%  best cost 1,920.00"), (printed.Length, printed[0], printed[^1]));
    }
}
