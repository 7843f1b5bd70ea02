using static GreenVrp.Benchmarks.StudyText;

namespace GreenVrp.Benchmarks;

/// <summary>One of tables 7 to 9, with the paper's claims beside our figures.</summary>
static class ComparisonReport
{
    public static string Write(StudyResults results) => $"""
        ### {results.Experiment.Title}

        Each figure is taken over the seeds, then averaged over the shapes.

        {Summary(results)}
        {Table(["Claim", "Paper", "Ours", "Shapes won", "p", "Ordering", "Lead against the paper's"], results.Experiment.Claims.Select(claim => Judge(results, claim)))}
        {GrowthWithSize(results)}

        <details><summary>Mean ± deviation by shape</summary>

        {ByShape(results)}
        </details>

        """;

    static string Summary(StudyResults results) => Table(
        ["Method", "Best", "Mean", "Worst", "Deviation", "Generations", "Seconds"],
        results.Experiment.Methods.Select(method => (string[])
        [
            method.Name,
            .. Enum.GetValues<Statistic>().Select(statistic => Number(results.PerShape(method.Name, statistic).Average())),
            results.Trials(method.Name).Average(trial => trial.Generations) is { } generations ? Number(generations) : "",
            Number(results.Trials(method.Name).Average(trial => trial.Seconds), "0.000"),
        ]));

    static string ByShape(StudyResults results)
    {
        string[] methods = [.. results.Experiment.Methods.Select(method => method.Name)];
        string[][] columns = Array.ConvertAll(methods, method =>
            results.PerShape(method, Statistic.Mean).Zip(results.PerShape(method, Statistic.Deviation), (mean, deviation) => $"{Number(mean)} ± {Number(deviation)}").ToArray());
        return Table(["Shape", .. methods], results.Experiment.Shapes.Select((shape, row) => columns.Select(column => column[row]).Prepend(shape.Name)));
    }

    /// <summary>The pairs are the shapes. The ratio is tested in the same way, with the dearer method scaled by it.</summary>
    static string[] Judge(StudyResults results, Claim claim)
    {
        double[] cheaper = results.PerShape(claim.Cheaper, claim.Statistic), dearer = results.PerShape(claim.Dearer, claim.Statistic);
        PairedTest ordering = PairedTest.Of(cheaper, dearer);
        return
        [
            $"{claim.Cheaper} under {claim.Dearer}{(claim.Statistic == Statistic.Mean ? "" : $", {claim.Statistic.ToString().ToLowerInvariant()}")}",
            claim.PaperRatio is { } ratio ? Change(ratio) : "",
            dearer.Sum() > 0 ? Change(cheaper.Sum() / dearer.Sum()) : "",
            $"{Number(cheaper.Zip(dearer).Count(pair => pair.First < pair.Second))} of {Number(cheaper.Length)}",
            ordering.PText,
            ordering.Verdict,
            claim.PaperRatio is { } scale ? PairedTest.Of(cheaper, dearer.Select(figure => figure * scale)).Choose("larger", "within noise", "falls short") : "",
        ];
    }

    /// <summary>The pairs are the runs on the largest and the smallest problem that share a fleet and a seed.</summary>
    static string GrowthWithSize(StudyResults results)
    {
        Experiment experiment = results.Experiment;
        string decomposed = experiment.Methods[0].Name, whole = experiment.Undecomposed!;
        int fewest = experiment.Shapes.Min(shape => shape.Problem.Orders.Count), most = experiment.Shapes.Max(shape => shape.Problem.Orders.Count);
        double[] Ratios(int orders) =>
            [.. experiment.Shapes.Where(shape => shape.Problem.Orders.Count == orders).SelectMany(shape => results.Costs(decomposed, shape).Zip(results.Costs(whole, shape), (a, b) => a / b))];

        PairedTest test = PairedTest.Of(Ratios(most), Ratios(fewest));
        return $"The claim that decomposition pays more on larger problems: {test.Verdict} (p {test.PText}). Against {whole}, {decomposed} costs\n"
            + $"{Change(Ratios(fewest).Average())} at {Number(fewest)} orders and {Change(Ratios(most).Average())} at {Number(most)}.";
    }
}
