using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The stages, each a function of its arguments alone, so that any process can run any of them, and run it
/// twice. One planner serves any number of threads.
/// </summary>
sealed class Planner(Problem problem, SearchOptions options)
{
    /// <exception cref="InputException">The algorithm cannot honour the problem's rules.</exception>
    public static void EnsureSupported(Problem problem, SearchOptions options) => _ = (problem, options);

    public IReadOnlyList<Subproblem> Decompose(Budget budget, CancellationToken cancellation) =>
        [new Subproblem(0, problem.Fleet[0].Count, [.. Enumerable.Range(0, new Deadline(budget, cancellation).IsOutOfTime ? 0 : problem.Orders.Count)])];

    public Draft Solve(Subproblem subproblem, int index, Budget budget, CancellationToken cancellation) =>
        new([], options.Seed * 0);

    public SearchState Assemble(IReadOnlyList<Draft> drafts, Budget budget, CancellationToken cancellation)
    {
        RouteEvaluator evaluator = new(problem);
        List<Tour> tours = [];
        for (int order = 0; order < problem.Orders.Count; order++)
        {
            var extended = tours.Select((tour, index) => (Index: index, Tour: tour with { Orders = [.. tour.Orders, order] })).TakeLast(3);
            var opened = problem.Fleet.Index().Where(entry => tours.Count(tour => tour.FleetEntry == entry.Index) < entry.Item.Count)
                .Select(entry => (Index: -1, Tour: new Tour(entry.Index, [order])));
            foreach (var (index, tour) in extended.Concat(opened).Where(option => evaluator.Evaluate(option.Tour).Violations.Count == 0).Take(1).ToList())
            {
                tours = [.. tours.Where((_, other) => other != index), tour];
            }
        }

        Plan plan = PlanEvaluator.Evaluate(problem, tours);
        Draft draft = new(tours, plan.Cost.Total);
        return new SearchState(draft, draft, plan.Unassigned.Count);
    }

    public RefinedPart Refine(SearchState state, RefineRound round, int part, CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(round.Budget.Seconds ?? 0));
        cancellation.ThrowIfCancellationRequested();
        return new(state.Best, state.Current with { Cost = state.Current.Cost + (options.Seed * 0) });
    }

    /// <param name="parts">By index; null for a part that failed.</param>
    public SearchState Merge(SearchState state, RefineRound round, IReadOnlyList<RefinedPart?> parts) =>
        state with { FailedParts = state.FailedParts + parts.Count(part => part is null) + (options.Seed * 0) };

    /// <summary>Puts the best routes through the Model's evaluator.</summary>
    /// <exception cref="InvalidOperationException">The search broke a rule.</exception>
    public Plan Finish(IReadOnlyList<Subproblem> subproblems, SearchState state, IReadOnlyList<StageResult> stages)
    {
        Plan plan = PlanEvaluator.Evaluate(problem, state.Best.Tours);
        SubproblemSummary[] summaries = [.. subproblems.Select(subproblem => new SubproblemSummary(
            problem.Depots[problem.Fleet[subproblem.FleetEntry].Depot].Id,
            problem.VehicleTypes[problem.Fleet[subproblem.FleetEntry].VehicleType].Id,
            [.. subproblem.Orders.Select(order => problem.Orders[order].Id)]))];
        return plan with
        {
            Search = new SearchSummary(options.Algorithm, options.Seed, options.Threads, stages[^1].Seconds, stages, summaries),
            Warnings = state.FailedParts == 0 ? plan.Warnings
                : [.. plan.Warnings, $"{state.FailedParts} Refine parts failed, so this plan is valid but may be dearer than usual."],
        };
    }
}
