using static GreenVrp.Benchmarks.OrthogonalDesign;
using static GreenVrp.Benchmarks.StudyText;

namespace GreenVrp.Benchmarks;

/// <summary>Tables 4 and 5: the mean cost at each level of each parameter. The pairs of its tests are the seeds.</summary>
static class ParameterReport
{
    public static string Write(StudyResults results)
    {
        double[][] costs = [.. Rows.Select(levels => results.Costs(NameOf(levels), results.Experiment.Shapes[0]))];
        double generations = results.Experiment.Methods.SelectMany(method => results.Trials(method.Name)).Average(trial => trial.Generations) ?? 0;
        int[] factors = [.. Enumerable.Range(0, Factors.Count)], byInfluence = [.. factors.OrderByDescending(factor => Factors[factor].PaperRange)];

        // Indexed by factor, level and seed.
        double[][][] means = Array.ConvertAll(factors, factor => Factors[factor].Values.Select((_, level) => MeanOf(costs.Where((_, row) => Rows[row][factor] == level))).ToArray());
        return $"""
            ### {results.Experiment.Title}

            Mean cost on C101 at each level, over {Number(costs[0].Length)} seeds of {Number(generations)} generations on average.

            {Table(["Parameter", "Level 1", "Level 2", "Level 3", "Level 4", "Range", "Paper's range"], factors.Select(factor => Levels(Factors[factor], means[factor])))}
            {Table(["Claim", "p", "Verdict"], [.. factors.Select(factor => BestLevel(Factors[factor], means[factor])), .. byInfluence.Zip(byInfluence.Skip(1), Influence)])}
            <details><summary>The sixteen runs</summary>

            {Table(["Levels of alpha, beta, Pm, W", "Best", "Mean", "Worst", "Deviation"], Rows.Select(NameOf).Select(name => Enum.GetValues<Statistic>().Select(statistic => Number(results.PerShape(name, statistic)[0])).Prepend(name)))}
            </details>

            """;

        string[] Influence(int more, int less)
        {
            PairedTest test = PairedTest.Of(RangeBySeed(means[less]), RangeBySeed(means[more]));
            return [$"{Factors[more].Name} has a wider range than {Factors[less].Name}", test.PText, test.Verdict];
        }
    }

    static string[] Levels(Factor factor, double[][] levels)
    {
        double[] means = Array.ConvertAll(levels, level => level.Average());
        return [factor.Name, .. means.Select((mean, level) => $"{Number(factor.Values[level], "0.##")}: {Number(mean)}"), Number(means.Max() - means.Min()), Number(factor.PaperRange)];
    }

    static string[] BestLevel(Factor factor, double[][] levels)
    {
        PairedTest test = PairedTest.Of(levels[factor.PaperLevel], MeanOf(levels.Where((_, level) => level != factor.PaperLevel)));
        return [$"{factor.Name} {Number(factor.Values[factor.PaperLevel], "0.##")} is under the mean of its other levels", test.PText, test.Verdict];
    }

    static IEnumerable<double> RangeBySeed(double[][] levels) => levels[0].Select((_, seed) => levels.Max(level => level[seed]) - levels.Min(level => level[seed]));

    static double[] MeanOf(IEnumerable<double[]> series)
    {
        double[][] all = [.. series];
        return [.. all[0].Select((_, seed) => all.Average(costs => costs[seed]))];
    }
}
