namespace GreenVrp.Benchmarks;

enum Statistic
{
    Best,
    Mean,
    Worst,
    Deviation,
}

/// <summary>The runs of one experiment.</summary>
sealed class StudyResults(Experiment experiment, IEnumerable<Trial> allTrials)
{
    readonly ILookup<string, Trial> byMethod = allTrials.Where(trial => trial.Experiment == experiment).ToLookup(trial => trial.Method);

    public Experiment Experiment { get; } = experiment;

    public IEnumerable<Trial> Trials(string method) => byMethod[method];

    /// <summary>In the order of the seeds.</summary>
    public double[] Costs(string method, Shape shape) =>
        [.. byMethod[method].Where(trial => trial.Shape.Name == shape.Name).OrderBy(trial => trial.Seed).Select(trial => trial.Cost)];

    /// <summary>A statistic over the seeds, for each shape.</summary>
    public double[] PerShape(string method, Statistic statistic) => [.. Experiment.Shapes.Select(shape => Of(Costs(method, shape), statistic))];

    static double Of(double[] costs, Statistic statistic)
    {
        double mean = costs.Average();
        return statistic switch
        {
            Statistic.Best => costs.Min(),
            Statistic.Mean => mean,
            Statistic.Worst => costs.Max(),
            _ => Math.Sqrt(costs.Sum(cost => (cost - mean) * (cost - mean)) / (costs.Length - 1)),
        };
    }
}
