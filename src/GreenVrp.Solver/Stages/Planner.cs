using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The stages, each a function of its arguments alone, so that any process can run any of them, and run it
/// twice. One planner serves any number of threads.
/// </summary>
sealed class Planner
{
    const int ColonyStream = 0;

    readonly Problem problem;
    readonly SearchOptions options;
    readonly Lazy<Network> network;
    readonly Lazy<Refiner> refiner;

    public Planner(Problem problem, SearchOptions options)
    {
        (this.problem, this.options) = (problem, options);
        network = new(() => new Network(problem));
        refiner = new(() => new Refiner(network.Value, options.Seed));
    }

    /// <exception cref="InputException">The algorithm cannot honour the problem's rules, or a locked route breaks one.</exception>
    public static void EnsureSupported(Problem problem, SearchOptions options)
    {
        if (options.Algorithm == Algorithm.Paper && PaperRules.Unsupported(problem).ToList() is [_, ..] rules)
        {
            throw new InputException(problem.Name, "algorithm", $"'paper' cannot honour these rules: {string.Join(", ", rules)}. Remove them, or use 'full'.");
        }

        Replanning.EnsureLocksAreValid(problem);
    }

    public IReadOnlyList<Subproblem> Decompose(Budget budget, CancellationToken cancellation) =>
        options.SkipColonies || problem.EarlierRoutes is not null ? [] : Decomposer.Decompose(problem, options, new Deadline(budget, cancellation));

    public Draft Solve(Subproblem subproblem, int index, Budget budget, CancellationToken cancellation) => AntColony.Solve(
        problem,
        subproblem,
        options.Algorithm == Algorithm.Paper ? ColonySettings.Paper : ColonySettings.Full,
        new Rng(options.Seed, ColonyStream, index),
        new Deadline(budget, cancellation));

    public SearchState Assemble(IReadOnlyList<Draft> drafts, Budget budget, CancellationToken cancellation)
    {
        Deadline deadline = new(budget, cancellation);
        Assembler assembler = new(network.Value);
        Draft draft = assembler.Assemble([.. Replanning.EarlierTours(problem), .. Draft.Join(drafts).Tours], cancellation);

        // On large problems the colonies have too little time to beat greedy insertion, and Refine too little to make up for it.
        if (options.Algorithm == Algorithm.Full && drafts.Count > 0 && !deadline.IsOutOfTime)
        {
            draft = refiner.Value.BestOf(draft, assembler.GreedyPlans(deadline).Select(greedy => greedy.Tours));
        }

        return new SearchState(draft, draft, draft.UnservedOrders(problem.Orders.Count).Count());
    }

    public RefinedPart Refine(SearchState state, RefineRound round, int part, CancellationToken cancellation)
    {
        Deadline deadline = new(round.Budget, cancellation);
        return refiner.Value.Refine(state, round, part, deadline);
    }

    /// <param name="parts">By index; null for a part that failed.</param>
    public SearchState Merge(SearchState state, RefineRound round, IReadOnlyList<RefinedPart?> parts) => refiner.Value.Merge(state, round, parts);

    /// <summary>Offers any unserved order to every vehicle once more, then puts the routes through the Model's evaluator.</summary>
    /// <exception cref="InvalidOperationException">The search broke a rule.</exception>
    public Plan Finish(IReadOnlyList<Subproblem> subproblems, SearchState state, IReadOnlyList<StageResult> stages)
    {
        Draft draft = state.Unserved == 0 ? state.Best : new Assembler(network.Value).Complete(state.Best.Tours);
        Plan plan = PlanEvaluator.Evaluate(problem, [.. draft.Tours.OrderBy(tour => !tour.Locked).ThenBy(tour => tour.Locked ? 0 : tour.FleetEntry)]);
        if (plan.Violations is [var broken, ..])
        {
            throw new InvalidOperationException($"The search returned a plan that breaks the {broken.Rule} rule on route {broken.Route}.");
        }

        SubproblemSummary[] summaries = [.. subproblems.Select(subproblem => new SubproblemSummary(
            problem.Depots[problem.Fleet[subproblem.FleetEntry].Depot].Id,
            problem.VehicleTypes[problem.Fleet[subproblem.FleetEntry].VehicleType].Id,
            [.. subproblem.Orders.Select(order => problem.Orders[order].Id)]))];
        return plan with
        {
            Search = new SearchSummary(options.Algorithm, options.Seed, options.Threads, stages[^1].Seconds, stages, summaries),
            Replan = problem.EarlierRoutes is { } earlier ? Replanning.Compare(problem, earlier, plan) : null,
            Warnings = state.FailedParts == 0 ? plan.Warnings
                : [.. plan.Warnings, $"{state.FailedParts} Refine parts failed, so this plan is valid but may be dearer than usual."],
        };
    }
}
