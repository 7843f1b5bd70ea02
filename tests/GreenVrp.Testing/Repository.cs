namespace GreenVrp.Testing;

/// <summary>Where the checkout and the optional benchmark data are.</summary>
static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The public benchmark files. Tests that need them skip when the folder is absent.</summary>
    public static string BenchmarkData { get; } =
        Environment.GetEnvironmentVariable("GREENVRP_DATA") ?? Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("GreenVrp.Functions.sln is in no folder above the running assembly.")
        : File.Exists(Path.Combine(folder.FullName, "GreenVrp.Functions.sln")) ? folder.FullName : FindRoot(folder.Parent);
}
