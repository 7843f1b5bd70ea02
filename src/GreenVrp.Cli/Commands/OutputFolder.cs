using GreenVrp.Model;

namespace GreenVrp.Cli;

/// <summary>Where results go. Opening it proves that it can be written, before a search spends its time.</summary>
sealed class OutputFolder
{
    OutputFolder(string path) => Path = path;

    public string Path { get; }

    /// <exception cref="InputException">It cannot be made or written.</exception>
    public static OutputFolder Open(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            OutputFolder folder = new(path);
            File.Create(folder.PathOf($".greenvrp-{Guid.NewGuid():N}"), 1, FileOptions.DeleteOnClose).Dispose();
            return folder;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, "--out", $"Results cannot be written here. {(File.Exists(path) ? "It is a file, not a folder." : error.Message)}");
        }
    }

    /// <summary>An earlier file of this name stays whole until the new one is.</summary>
    public void Write(string name, Action<Stream> write)
    {
        string partial = PathOf($".{name}.{Guid.NewGuid():N}");
        try
        {
            using (FileStream stream = File.Create(partial, 1 << 16))
            {
                write(stream);
            }

            File.Move(partial, PathOf(name), overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);
}
