using System.Globalization;
using System.Runtime.InteropServices;

namespace GreenVrp.Benchmarks;

/// <summary>The study's Markdown and CSV, the same in every culture.</summary>
static class StudyText
{
    public static string Number(double value, string format = "#,0") => value.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>A ratio as the percentage by which it is over or under 1.</summary>
    public static string Change(double ratio) => Number(ratio - 1, "+0.0%;-0.0%;0.0%");

    public static string Table(IReadOnlyList<string> header, IEnumerable<IEnumerable<string>> rows) =>
        Line(header) + "|" + string.Concat(header.Select(_ => "---|")) + "\n" + string.Concat(rows.Select(Line));

    public static string Preface(StudyOptions options) => string.Create(CultureInfo.InvariantCulture, $"""
        Each run had {options.Scale} of the paper's time and one thread, with {options.Seeds} seeds and {options.Jobs} runs at once, on
        {Environment.ProcessorCount} {RuntimeInformation.ProcessArchitecture} cores and {RuntimeInformation.FrameworkDescription}. Costs are the evaluator's, in yuan. A shape is
        orders_depots_types, and `*` marks a reconstruction. Verdicts come from a two-sided paired permutation test at p < {PairedTest.Level}.

        """);

    public static string Csv(IEnumerable<Trial> trials) => "experiment,shape,method,seed,cost,generations,seconds\n" + string.Concat(trials.Select(trial =>
        string.Create(CultureInfo.InvariantCulture, $"\"{trial.Experiment.Title}\",{trial.Shape.Name},\"{trial.Method}\",{trial.Seed},{trial.Cost:0.00},{trial.Generations:0},{trial.Seconds:0.000}\n")));

    static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells).Replace("*", "\\*", StringComparison.Ordinal)} |\n";
}
