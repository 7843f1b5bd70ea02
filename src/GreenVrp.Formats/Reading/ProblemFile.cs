using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <param name="Options">The caller's options, then the file's own.</param>
sealed record ProblemFile(Problem Problem, RequestedOptions Options);
