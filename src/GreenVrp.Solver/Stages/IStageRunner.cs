using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// Runs the functions of <see cref="Planner"/> somewhere: on threads, or as durable activities. Results stay
/// where they were made, and <see cref="StageSequence"/> holds only a handle to each, such as a blob's name.
/// </summary>
interface IStageRunner<THandle>
    where THandle : class
{
    /// <summary>Since the run began, on a clock that is safe to replay.</summary>
    double ElapsedSeconds { get; }

    /// <summary>What a round costs beyond its search, in queues and storage. Dear rounds are made longer.</summary>
    double RoundOverheadSeconds { get; }

    /// <summary>What to keep back from the limit for verifying and writing the plan.</summary>
    double PublishSeconds { get; }

    Task<Decomposed<THandle>> DecomposeAsync(Budget budget);

    Task<THandle> SolveAsync(THandle decomposition, int subproblem, Budget budget);

    Task<Assembled<THandle>> AssembleAsync(IReadOnlyList<THandle> drafts, Budget budget);

    /// <returns>Null when the part failed for good.</returns>
    Task<THandle?> RefineAsync(THandle state, RefineRound round, int part);

    Task<Assembled<THandle>> MergeAsync(THandle state, RefineRound round, IReadOnlyList<THandle?> parts);

    void Report(StageProgress progress);
}

/// <param name="SubproblemSizes">The number of orders in each subproblem.</param>
sealed record Decomposed<THandle>(THandle Handle, IReadOnlyList<int> SubproblemSizes);

/// <summary>A <see cref="SearchState"/>, with the figures of its best plan.</summary>
sealed record Assembled<THandle>(THandle Handle, double Cost, int Unserved);

/// <param name="Stage">The stage now starting: decompose, solve, assemble or refine.</param>
/// <param name="Share">Of the whole run, from 0 to 1.</param>
sealed record StageProgress(string Stage, double Share, double? BestCost);

/// <summary>All that <see cref="Planner.Finish"/> needs.</summary>
sealed record SearchOutcome<THandle>(THandle Decomposition, THandle State, IReadOnlyList<StageResult> Stages);
