using GreenVrp.Formats;
using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Pipeline;

/// <summary>All that a plan is made from.</summary>
/// <param name="Name">What the plan is listed as: a file's name, a dropped blob's path, or a fleet and a date.</param>
/// <param name="Files">One problem or order table, or for the nightly run several order files.</param>
sealed record PlanRequest(string Name, IReadOnlyList<InputFile> Files, InputFile? Fleet, RequestedOptions Options)
{
    public IReadOnlyList<RouteOutline>? EarlierRoutes { get; init; }

    /// <summary>Where the nightly run found <see cref="Files"/>, in the same order.</summary>
    public IReadOnlyList<WaitingFile> Waiting { get; init; } = [];

    public IEnumerable<InputFile> AllFiles() => Fleet is null ? Files : Files.Append(Fleet);

    public string Fingerprint() => Keys.Hash([Name, StoredJson.Text(Options), StoredJson.Text(EarlierRoutes), .. AllFiles().Select(file => Keys.Hash(file.Bytes.Span))]);

    /// <exception cref="InputException">The input is bad, or the algorithm cannot honour its rules.</exception>
    public (Problem Problem, SearchOptions Options) Read(int defaultThreads)
    {
        ProblemFile read = Waiting.Count > 0 ? ProblemReader.ReadMany(Files, Fleet!, Options) : ProblemReader.Read(Files[0], Fleet, Options);
        Problem problem = read.Problem with { EarlierRoutes = EarlierRoutes };
        SearchOptions options = read.Options.ToSearchOptions(defaultThreads);
        Planner.EnsureSupported(problem, options);
        return (problem, options);
    }
}
