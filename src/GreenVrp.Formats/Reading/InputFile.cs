namespace GreenVrp.Formats;

/// <param name="Name">Used in messages and as the problem's default name, never to tell the format.</param>
sealed record InputFile(string Name, ReadOnlyMemory<byte> Bytes)
{
    /// <summary>The name without its folders and extension, whichever system it came from.</summary>
    public string Stem() => Path.GetFileNameWithoutExtension(Name[(Name.AsSpan().LastIndexOfAny('/', '\\') + 1)..]);
}
