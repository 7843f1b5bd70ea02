namespace GreenVrp.Azurite;

/// <summary>The per-user folder that holds the installed emulator, and the locks by which processes take turns.</summary>
static class UserCache
{
    public const string Variable = "GREENVRP_CACHE";

    public static string Folder =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen ? Path.GetFullPath(chosen)
        : Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } data ? Path.Combine(data, "greenvrp")
        : throw new AzuriteException($"This user has no home folder to install Azurite in. Set {Variable} to a folder that can be written.");

    /// <summary>Waits for its turn. The system frees the lock of a process that dies.</summary>
    public static async Task<IDisposable> LockAsync(string name, CancellationToken cancellation)
    {
        string path = Path.Combine(Folder, name + ".lock");
        while (true)
        {
            try
            {
                Directory.CreateDirectory(Folder);
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(100, cancellation);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new AzuriteException($"Cannot write to {Folder}: {error.Message} Set {Variable} to a folder that can be written.");
            }
        }
    }
}
