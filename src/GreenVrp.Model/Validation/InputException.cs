namespace GreenVrp.Model;

/// <param name="Place">A line, a cell or a JSON path; empty when the fault is the whole file's.</param>
sealed record InputError(string File, string Place, string Cause)
{
    public override string ToString() => string.Join(": ", new[] { File, Place, Cause }.Where(part => part.Length > 0));
}

/// <summary>The user's input is at fault, so a retry cannot help.</summary>
sealed class InputException(IReadOnlyList<InputError> errors) : Exception(string.Join('\n', errors))
{
    public InputException(string file, string place, string cause)
        : this([new InputError(file, place, cause)])
    {
    }

    public IReadOnlyList<InputError> Errors { get; } = errors;

    /// <summary>The input is over one of the <see cref="Limits"/> on size.</summary>
    public bool TooLarge { get; init; }
}
