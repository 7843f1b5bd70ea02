using System.CommandLine;
using System.Globalization;
using GreenVrp.Formats;
using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Cli;

sealed class SolveCommand : Command
{
    readonly Terminal terminal;
    readonly Func<double> secondsSinceStart;
    readonly PlanningOptions options;
    readonly Option<string?> from = new("--from") { HelpName = "plan", Description = "Re-plan: start from this earlier plan.json, taking in added and cancelled orders." };
    readonly Option<string?> locked = new("--lock") { HelpName = "1,3", Description = "Keep these routes of the earlier plan as they are. Routes count from 1." };

    /// <param name="secondsSinceStart">The clock that the time limit is counted on.</param>
    public SolveCommand(Terminal terminal, Func<double> secondsSinceStart)
        : base("solve", "Plan a file in this process, with no storage and no Node.")
    {
        (this.terminal, this.secondsSinceStart) = (terminal, secondsSinceStart);
        options = new PlanningOptions(this);
        Add(from);
        Add(locked);
        SetAction(RunAsync);
    }

    async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        (string file, string? fleet) = (parsed.GetRequiredValue(options.File), parsed.GetValue(options.Fleet));
        IReadOnlyList<RouteOutline>? earlier = EarlierRoutes(parsed.GetValue(from), parsed.GetValue(locked));
        ProblemFile read = await InputFiles.ReadProblemAsync(file, fleet, options.Requested(parsed), cancellation);
        Problem problem = read.Problem with { EarlierRoutes = earlier };
        SearchOptions search = read.Options.ToSearchOptions(Environment.ProcessorCount);
        Planner.EnsureSupported(problem, search);
        OutputFolder folder = OutputFolder.Open(parsed.GetRequiredValue(options.Out), file, fleet);

        Plan plan;
        using (ProgressDisplay progress = new(terminal))
        {
            plan = await InProcessRunner.SolveAsync(problem, search, secondsSinceStart(), progress.Report, cancellation);
        }

        cancellation.ThrowIfCancellationRequested();
        IReadOnlyList<OutputFile> outputs = PlanOutputs.For(problem, plan);
        folder.WriteAll(outputs);
        PlanSummary.Print(terminal, plan);
        terminal.Line($"Wrote {string.Join(", ", outputs.Select(output => output.Name))} to {folder.Path}");
        return ExitCode.Done;
    }

    List<RouteOutline>? EarlierRoutes(string? planPath, string? lockedNumbers)
    {
        if (planPath is null)
        {
            return lockedNumbers is null ? null : throw new InputException("", locked.Name, $"needs {from.Name}, the plan whose routes it names");
        }

        List<RouteOutline> routes = [.. PlanJson.ReadOutline(InputFiles.Read(planPath)).Routes];
        foreach (string text in lockedNumbers?.Split(',', StringSplitOptions.TrimEntries) ?? [])
        {
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int number) || number < 1 || number > routes.Count)
            {
                throw new InputException("", locked.Name, $"'{text}' is no route of {planPath}, which has {Figures.Count(routes.Count, "route")}, numbered from 1");
            }

            routes[number - 1] = routes[number - 1] with { Locked = true };
        }

        return routes;
    }
}
