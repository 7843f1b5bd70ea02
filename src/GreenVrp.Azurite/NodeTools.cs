using System.Diagnostics;

namespace GreenVrp.Azurite;

static class NodeTools
{
    /// <summary>How to start `node` or `npm` with all three streams redirected.</summary>
    public static ProcessStartInfo Command(string tool, params IEnumerable<string> arguments) => new(Find(tool), arguments)
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    static string Find(string tool)
    {
        string[] names = OperatingSystem.IsWindows() ? [tool + ".exe", tool + ".cmd"] : [tool];
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.SelectMany(folder => names.Select(name => Path.GetFullPath(Path.Combine(folder.Trim('"'), name)))).FirstOrDefault(File.Exists)
            ?? throw new AzuriteException(
                $"The storage emulator Azurite needs Node.js, and '{tool}' is not on the PATH. Install Node.js 20 or later with npm (https://nodejs.org), " +
                "name a storage account with --storage, or use 'greenvrp solve', which needs neither.");
    }
}
