namespace GreenVrp.Formats;

/// <param name="Write">Streams the file and leaves the stream open. It may run more than once, and beside any other file's.</param>
sealed record OutputFile(string Name, string ContentType, Action<Stream> Write)
{
    /// <summary>It takes about as long as all the others together, so it should be started first.</summary>
    public bool IsSlow { get; init; }
}
