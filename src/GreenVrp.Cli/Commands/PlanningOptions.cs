using System.CommandLine;

namespace GreenVrp.Cli;

/// <summary>The file and options that `run` and `solve` share, so that both mean the same by them.</summary>
sealed class PlanningOptions
{
    readonly (string Key, Option<string?> Option)[] search;

    /// <summary>Adds them all to the command.</summary>
    public PlanningOptions(Command command)
    {
        search =
        [
            ("timeLimit", Text("--time-limit", "seconds", "How long to plan. By default a second for every 20 orders, from 2 to 120.")),
            ("iterations", Text("--iterations", "n", "How many search steps to make. Without a time limit, the run repeats exactly.")),
            ("seed", Text("--seed", "n", "Seeds the search. Default: 1.")),
            ("threads", Text("--threads", "n", "How many parts to search at once. Default: one per core.")),
            ("algorithm", Text("--algorithm", "full|paper", "'paper' is EACO_CD as published; 'full', the default, refines its plan.")),
            ("rounding", Text("--rounding", "exact|nearest|dimacs", "How each leg is rounded. Default: exact, but nearest for a VRPLIB CVRP file.")),
            ("date", Text("--date", "yyyy-mm-dd", "The day to plan, in place of the file's date.")),
        ];
        command.Arguments.Add(File);
        Array.ForEach<Option>([Out, Fleet, .. search.Select(entry => entry.Option)], command.Options.Add);
    }

    public Argument<string> File { get; } = new("file") { Description = "A JSON problem, an order table (CSV, TSV, xlsx), or a Cordeau, Solomon or VRPLIB file." };

    public Option<string> Out { get; } = new("--out") { HelpName = "dir", Description = "Where plan.json and the other results go.", DefaultValueFactory = _ => "out" };

    public Option<string?> Fleet { get; } = Text("--fleet", "file", "The fleet file that goes with an order table.");

    /// <summary>The search options given, under the names that the query string and blob metadata use.</summary>
    public Dictionary<string, string?> Values(ParseResult parsed) =>
        search.Where(entry => parsed.GetValue(entry.Option) is not null).ToDictionary(entry => entry.Key, entry => parsed.GetValue(entry.Option));

    static Option<string?> Text(string name, string helpName, string description) => new(name) { HelpName = helpName, Description = description };
}
