using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Pipeline;

sealed record LoadedProblem(Problem Problem, SearchOptions Options, Planner Planner);

/// <summary>The problems and planners of the runs that this process last worked on, so that a round need not load and prepare them again.</summary>
sealed class ProblemCache(WorkStore work)
{
    /// <summary>Few, as a problem with the largest matrix takes 150 MB.</summary>
    const int Capacity = 4;

    /// <summary>Least recently used first.</summary>
    readonly OrderedDictionary<PlanRun, Task<LoadedProblem>> entries = [];

    public Task<LoadedProblem> GetAsync(PlanRun run, CancellationToken cancellation)
    {
        lock (entries)
        {
            if (!entries.Remove(run, out Task<LoadedProblem>? entry) || entry.IsFaulted || entry.IsCanceled)
            {
                entry = Task.Run(() => LoadAsync(run), CancellationToken.None);
            }

            entries.Add(run, entry);
            if (entries.Count > Capacity)
            {
                entries.RemoveAt(0);
            }

            return entry.WaitAsync(cancellation);
        }
    }

    public void Forget(PlanRun run)
    {
        lock (entries)
        {
            entries.Remove(run);
        }
    }

    /// <summary>Shared by all who wait for it, so no one of them may cancel it.</summary>
    async Task<LoadedProblem> LoadAsync(PlanRun run)
    {
        var (problem, options) = await work.ReadProblemAsync(run, CancellationToken.None);
        return new LoadedProblem(problem, options, new Planner(problem, options));
    }
}
