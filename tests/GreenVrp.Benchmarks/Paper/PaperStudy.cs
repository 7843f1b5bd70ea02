using System.Diagnostics;
using GreenVrp.Model;

namespace GreenVrp.Benchmarks;

/// <summary>One verified run of one method.</summary>
sealed record Trial(Experiment Experiment, Shape Shape, string Method, int Seed, double Cost, double? Generations, double Seconds);

/// <summary>Repeats the experiments of Hu et al. 2020 and prints, as Markdown, which of its claims hold.</summary>
static class PaperStudy
{
    public static async Task<int> RunAsync(string[] args)
    {
        if (StudyOptions.Parse(args) is not { } options)
        {
            await Console.Error.WriteLineAsync(StudyOptions.Usage);
            return 2;
        }

        try
        {
            await RunAsync(options);
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            await Console.Error.WriteLineAsync($"{error.Message}\n{StudyOptions.Usage}");
            return 2;
        }
    }

    static async Task RunAsync(StudyOptions options)
    {
        StudyProblems problems = new(options.DataFolder);
        Experiment parameters = Experiments.Parameters(problems);
        Experiment[] comparisons = [Experiments.Depots(problems), Experiments.VehicleTypes(problems), Experiments.Whole(problems)];

        // Opened first, so that a bad path does not cost a finished study.
        await using TextWriter markdownFile = options.OutFile is null ? TextWriter.Null : File.CreateText(options.OutFile);
        await using TextWriter csvFile = options.OutFile is null ? TextWriter.Null : File.CreateText(Path.ChangeExtension(options.OutFile, ".runs.csv"));

        // The methods of a shape run side by side, so that a drift in the machine's speed touches them alike.
        Job[] jobs =
        [
            .. from experiment in comparisons.Prepend(parameters)
               from seed in Enumerable.Range(1, options.Seeds * experiment.RunsPerSeed)
               from shape in experiment.Shapes
               from method in experiment.Methods
               select new Job(experiment, shape, method, seed, options.Scale * shape.PaperSeconds),
        ];
        await Console.Error.WriteLineAsync(FormattableString.Invariant($"{jobs.Length} runs, about {jobs.Sum(job => job.Seconds) / options.Jobs:0} s."));

        // The JIT optimises a method only once it has run for a while.
        const double WarmUpSeconds = 0.25;
        await RunAllAsync([.. jobs.Where(job => job.Experiment != parameters).DistinctBy(job => job.Method).Select(job => job with { Seconds = WarmUpSeconds })], options.Jobs);
        Trial[] trials = await RunAllAsync(jobs, options.Jobs);

        StudyResults ResultsOf(Experiment experiment) => new(experiment, trials);
        string markdown = string.Join('\n', [StudyText.Preface(options), ParameterReport.Write(ResultsOf(parameters)), .. comparisons.Select(ResultsOf).Select(ComparisonReport.Write)]);
        await Console.Out.WriteAsync(markdown);
        await markdownFile.WriteAsync(markdown);
        await csvFile.WriteAsync(StudyText.Csv(trials));
    }

    static async Task<Trial[]> RunAllAsync(Job[] jobs, int atOnce)
    {
        var trials = new Trial[jobs.Length];
        await Parallel.ForAsync(0, jobs.Length, new ParallelOptions { MaxDegreeOfParallelism = atOnce }, async (index, _) => trials[index] = await RunAsync(jobs[index]));
        return trials;
    }

    static async Task<Trial> RunAsync(Job job)
    {
        long started = Stopwatch.GetTimestamp();
        Attempt attempt = await job.Method.Solve(job.Shape.Problem, job.Seed, job.Seconds);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        Plan plan = PlanEvaluator.Evaluate(job.Shape.Problem, attempt.Tours);
        return plan is { Violations: [], Unassigned: [] }
            ? new Trial(job.Experiment, job.Shape, job.Method.Name, job.Seed, plan.Cost.Total, attempt.Generations, seconds)
            : throw new InvalidOperationException($"{job.Method.Name} broke a rule or left an order out on {job.Shape.Name}, seed {job.Seed}.");
    }

    sealed record Job(Experiment Experiment, Shape Shape, StudyMethod Method, int Seed, double Seconds);
}
