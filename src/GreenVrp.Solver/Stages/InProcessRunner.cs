using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Runs the stages on this process's threads. Its handles are the results themselves.</summary>
sealed class InProcessRunner : IStageRunner<object>
{
    readonly Planner planner;
    readonly TaskFactory threads;
    readonly Action<StageProgress>? report;
    readonly CancellationToken cancellation;
    readonly double spentSeconds;
    readonly long started = TimeProvider.System.GetTimestamp();

    InProcessRunner(Problem problem, SearchOptions options, double spentSeconds, Action<StageProgress>? report, CancellationToken cancellation)
    {
        (this.spentSeconds, this.report, this.cancellation) = (spentSeconds, report, cancellation);
        planner = new Planner(problem, options);

        // The evaluator tries many more timings of a route that may choose its departure and has a break or soft windows.
        bool isSlowToVerify = problem.Fleet.Any(entry => entry.DepartAt is null && (entry.Break is not null || problem.Prices is not { EarlyPerHour: null, LatePerHour: null }));
        PublishSeconds = (options.Tradeoff ?? 1) * problem.Orders.Count * (isSlowToVerify ? 160e-6 : 55e-6);
        threads = new TaskFactory(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, options.Threads).ConcurrentScheduler);
    }

    public double ElapsedSeconds => spentSeconds + TimeProvider.System.GetElapsedTime(started).TotalSeconds;

    public double RoundOverheadSeconds => 0;

    public double PublishSeconds { get; }

    /// <param name="spentSeconds">What has already gone of the time limit, on starting and reading.</param>
    /// <exception cref="InputException">The algorithm cannot honour the problem's rules.</exception>
    public static async Task<Plan> SolveAsync(
        Problem problem, SearchOptions options, double spentSeconds = 0, Action<StageProgress>? report = null, CancellationToken cancellation = default)
    {
        Planner.EnsureSupported(problem, options);
        InProcessRunner runner = new(problem, options, spentSeconds, report, cancellation);
        SearchOutcome<object> outcome = await StageSequence.RunAsync(runner, options, problem.Orders.Count);
        return runner.planner.Finish((IReadOnlyList<Subproblem>)outcome.Decomposition, (SearchState)outcome.State, outcome.Stages);
    }

    public Task<Decomposed<object>> DecomposeAsync(Budget budget) => Run(() =>
    {
        IReadOnlyList<Subproblem> subproblems = planner.Decompose(budget, cancellation);
        return new Decomposed<object>(subproblems, [.. subproblems.Select(subproblem => subproblem.Orders.Length)]);
    });

    public Task<object> SolveAsync(object decomposition, int subproblem, Budget budget) =>
        Run<object>(() => planner.Solve(((IReadOnlyList<Subproblem>)decomposition)[subproblem], subproblem, budget, cancellation));

    public Task<Assembled<object>> AssembleAsync(IReadOnlyList<object> drafts, Budget budget) =>
        Run(() => Summarise(planner.Assemble([.. drafts.Cast<Draft>()], budget, cancellation)));

    public Task<object?> RefineAsync(object state, RefineRound round, int part) =>
        Run<object?>(() => planner.Refine((SearchState)state, round, part, cancellation));

    public Task<Assembled<object>> MergeAsync(object state, RefineRound round, IReadOnlyList<object?> parts) =>
        Run(() => Summarise(planner.Merge((SearchState)state, round, [.. parts.Cast<RefinedPart?>()])));

    public void Report(StageProgress progress) => report?.Invoke(progress);

    static Assembled<object> Summarise(SearchState state) => new(state, state.Cost, state.Unserved);

    Task<T> Run<T>(Func<T> stage) => threads.StartNew(stage, cancellation);
}
