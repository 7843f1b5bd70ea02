using System.Diagnostics;

namespace GreenVrp.Azurite;

/// <summary>The npm package, installed once per user.</summary>
static class AzuritePackage
{
    /// <summary>The last release that runs on Node 20.</summary>
    public const string Version = "3.35.0";

    /// <returns>The path of the script that starts the emulator.</returns>
    public static async Task<string> EnsureInstalledAsync(Action<string>? notify, CancellationToken cancellation)
    {
        string folder = Path.Combine(UserCache.Folder, $"azurite-{Version}");
        string script = Path.Combine(folder, "node_modules", "azurite", "dist", "src", "azurite.js");
        using IDisposable turn = await UserCache.LockAsync("install", cancellation);
        if (!File.Exists(script))
        {
            // The folder gets its name only when it is whole, so an interrupted install is never used.
            string partial = folder + ".partial";
            foreach (string stale in new[] { folder, partial }.Where(Directory.Exists))
            {
                Directory.Delete(stale, recursive: true);
            }

            ProcessStartInfo npm = NodeTools.Command(
                "npm", "install", "--prefix", ".", "--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=error", $"azurite@{Version}");
            npm.WorkingDirectory = Directory.CreateDirectory(partial).FullName;
            notify?.Invoke($"Installing the storage emulator Azurite {Version} in {folder}. This happens once.");
            await InstallAsync(npm, cancellation);
            Directory.Move(partial, folder);
        }

        return script;
    }

    static async Task InstallAsync(ProcessStartInfo command, CancellationToken cancellation)
    {
        using Process npm = Process.Start(command)!;
        using CancellationTokenRegistration stop = cancellation.Register(() => npm.Kill(entireProcessTree: true));
        npm.StandardInput.Close();
        string[] said = await Task.WhenAll(npm.StandardOutput.ReadToEndAsync(cancellation), npm.StandardError.ReadToEndAsync(cancellation));
        await npm.WaitForExitAsync(cancellation);
        if (npm.ExitCode != 0)
        {
            throw new AzuriteException($"npm could not install azurite@{Version}. Check that npm reaches its registry, then try again.\n{string.Concat(said).Trim()}");
        }
    }
}
