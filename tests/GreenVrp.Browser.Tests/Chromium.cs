namespace GreenVrp.Browser.Tests;

/// <summary>The machine's own Chromium, headless and cut off from every host but loopback.</summary>
public sealed class Chromium : IAsyncLifetime
{
    const string PathSetting = "GREENVRP_CHROMIUM";

    static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    static readonly string? Executable = Environment.GetEnvironmentVariable(PathSetting)
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);

    IPlaywright playwright;
    IBrowser browser;

    public static bool IsInstalled => Executable is not null;

    public async Task InitializeAsync()
    {
        if (!IsInstalled)
        {
            return;
        }

        SetDefaultExpectTimeout(60_000);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args =
            [
                "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu",
                "--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            ],
        });
    }

    /// <summary>Skips the test when there is no browser. The visitor's language and zone are unlike any plan's.</summary>
    internal async Task<Visit> VisitAsync(int width = 1440)
    {
        Skip.IfNot(IsInstalled, $"Chromium is not on PATH, and {PathSetting} is not set.");
        IBrowserContext context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = width, Height = 900 }, Locale = "de-DE", TimezoneId = "Pacific/Honolulu" });
        context.SetDefaultTimeout(60_000);
        return new Visit(context, await context.NewPageAsync());
    }

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
