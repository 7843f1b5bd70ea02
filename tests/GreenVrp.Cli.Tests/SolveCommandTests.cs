using System.Text.Json.Nodes;
using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Cli.Tests;

public sealed class SolveCommandTests : ToolTest
{
    IEnumerable<string> WrittenRoutes => WrittenPlan["routes"].AsArray().Select(route => string.Join(' ', route["stops"].AsArray().Select(stop => stop["order"])));

    [Fact]
    public async Task Solve_SmallProblem_WritesAndSummarisesTheBestPlan()
    {
        Outcome solve = await SolveAsync(Given("p.json", Problem), "--threads", "1", "--iterations", "6000");

        Assert.Equal(ExitCode.Done, solve.ExitCode);
        Assert.Equal(220, (double)WrittenPlan["cost"]["total"]);
        Assert.StartsWith("three: 2 routes, 3 orders served\n  20.0 km, 0.0 litres, 0.0 kWh, 0.0 kg CO2e", solve.Output);
        Assert.Matches(@"Total cost +220\.00\n  fixed +200\.00\n  distance +20\.00\n", solve.Output);
        Assert.Matches(@"\n  refine, \d+ rounds +220\.00 at ", solve.Output);
        Assert.Contains("decompose", solve.Diagnostics);
    }

    [Fact]
    public async Task Solve_OrderTableWithFleetAndDate_PlansThatDayAndPassesCheck()
    {
        string[] input = [Repository.PathOf("samples/orders.csv"), "--fleet", Repository.PathOf("samples/fleet.json"), "--date", "2027-03-28"];

        Outcome solve = await SolveAsync(input);
        Outcome check = await RunAsync(["check", .. input, Path.Combine(Out, "plan.json")]);

        Assert.Equal((ExitCode.Done, ExitCode.Done), (solve.ExitCode, check.ExitCode));
        Assert.Equal("2027-03-28", $"{WrittenPlan["date"]}");
        Assert.Contains("Columns carried through to the outputs: address", solve.Output);
    }

    [Fact]
    public async Task Solve_FromAPlanWithALock_KeepsThatRouteAndSaysWhatChanged()
    {
        Outcome solve = await SolveAsync(Given("p.json", Problem), "--from", GivenPlan("C cancelled", "A"), "--lock", "2");

        Assert.Equal(["A", "B", "C"], WrittenRoutes.Order());
        Assert.Contains("Re-planned: 0 orders moved, 1 added, 1 cancelled, 1 route locked", solve.Output);
    }

    [Theory]
    [InlineData("3")]
    [InlineData("0")]
    [InlineData("one")]
    public async Task Solve_LockOfNoRoute_IsRefused(string number) =>
        AssertRefused($"--lock: '{number}' is no route", await SolveAsync(Given("p.json", Problem), "--from", GivenPlan("A B", "C"), "--lock", $"1,{number}"));

    [Theory]
    [InlineData("--time-limit", "-5", "--time-limit: must be")]
    [InlineData("--threads", "many", "--threads: must be")]
    [InlineData("--algorithm", "best", "--algorithm: must be one of full, paper")]
    [InlineData("--lock", "1", "--lock: needs --from")]
    [InlineData("--fleet", "absent.json", "absent.json: no such file")]
    [InlineData("--fleet", ".", ".: is a folder")]
    [InlineData("--fleet", "", "is not a file's name")]
    [InlineData("--timelimit", "5", "'--timelimit'")]
    public async Task Solve_BadOption_IsRefusedByName(string option, string value, string cause) =>
        AssertRefused(cause, await SolveAsync(Given("p.json", Problem), option, value));

    [Fact]
    public async Task Solve_BadField_NamesFileAndPath() =>
        AssertRefused("p.json: $.orders[2].weightKg", await SolveAsync(Given("p.json", Problem.Replace("\"weightKg\": 10", "\"weightKg\": -10"))));

    [Fact]
    public async Task Solve_FileOverTheLimit_IsRefused()
    {
        using (FileStream large = File.Create(PathOf("large.json")))
        {
            large.SetLength(Limits.FileBytes + 1L);
        }

        AssertRefused("larger than the limit of 64 MiB", await SolveAsync(PathOf("large.json")));
    }

    [Fact]
    public async Task Solve_OutIsAFile_IsRefusedBeforeTheSearch()
    {
        Given("out", "");

        AssertRefused("It is a file, not a folder.", await SolveAsync(Given("p.json", Problem)));
    }

    [Fact]
    public async Task Solve_ResultWouldOverwriteTheInput_KeepsTheInput()
    {
        Directory.CreateDirectory(Out);
        string input = Given("out/stops.csv", Problem);

        AssertRefused("stops.csv would overwrite the input", await SolveAsync(input));
        Assert.Equal(Problem, File.ReadAllText(input));
    }

    [Fact]
    public async Task Solve_OverEarlierResults_LeavesNoneOfThemButKeepsOtherFiles()
    {
        await SolveAsync(Repository.PathOf("samples/city.json"));
        string[] earlier = [.. Directory.GetFiles(Out).Select(Path.GetFileName).Order()];
        Given("out/notes.txt", "mine");

        await SolveAsync(Given("p.json", Problem));

        Assert.Equal(OutputFolder.ResultNames.Order(), earlier);
        Assert.Equal(earlier.Except(["routes.geojson"]).Append("notes.txt").Order(), Directory.GetFiles(Out).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task Solve_ControlCharactersInNames_NeverReachTheTerminal()
    {
        Outcome missing = await SolveAsync("\e[2J\u009b\u202e\nname");
        Outcome usage = await RunAsync("\e[2J");

        Assert.Equal("error: ?[2J???name: no such file\n", missing.Diagnostics);
        Assert.Contains("'?[2J'", usage.Diagnostics);
    }

    [Fact]
    public async Task Solve_OrderTooHeavy_IsListedWithItsReason()
    {
        Outcome solve = await SolveAsync(Given("p.json", Problem.Replace("\"weightKg\": 10", "\"weightKg\": 11")));

        Assert.Equal(ExitCode.Done, solve.ExitCode);
        Assert.Contains("1 order unserved\n  C (too-heavy): ", solve.Output);
    }

    [Fact]
    public async Task Solve_StartUpTookLong_CountsItAgainstTheLimit()
    {
        await Program.RunAsync(["solve", Given("p.json", Problem), "--time-limit", "600", "--out", Out], new Terminal(TextWriter.Null, TextWriter.Null), TimeSpan.FromSeconds(600));

        JsonNode onlyStage = Assert.Single(WrittenPlan["search"]["stages"].AsArray());
        Assert.InRange((double)onlyStage["seconds"], 600, 1200);
    }

    static void AssertRefused(string cause, Outcome outcome)
    {
        Assert.Equal((ExitCode.BadInput, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith("error: ", outcome.Diagnostics);
        Assert.Contains(cause, outcome.Diagnostics);
    }

    Task<Outcome> SolveAsync(params string[] arguments) =>
        RunAsync(["solve", .. arguments, "--out", Out, .. arguments.Contains("--iterations") ? [] : new[] { "--iterations", "100" }]);
}
