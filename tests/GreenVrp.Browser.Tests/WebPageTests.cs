using System.Text;
using System.Text.RegularExpressions;
using GreenVrp.Cli;
using GreenVrp.Testing;

namespace GreenVrp.Browser.Tests;

[Collection(nameof(Chromium))]
public class WebPageTests(Chromium chromium, Server server) : IClassFixture<Server>
{
    [SkippableFact]
    public async Task Upload_TheSample_EndsInAReportWithASelectedRoute()
    {
        await using Visit visit = await chromium.VisitAsync();
        IPage page = visit.Page;
        await page.GotoAsync(server.Address);

        await page.GetByLabel("Orders or problem file").SetInputFilesAsync(Repository.PathOf("samples/city.json"));
        await page.GetByLabel("Time limit").FillAsync("1");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#plan-status")).ToHaveTextAsync("completed");
        IPage report = await visit.OpenReportAsync();
        await report.Locator(".route-row").Nth(1).ClickAsync();

        await Expect(report.Locator("#list-title")).ToHaveTextAsync("Route 2");
        await Expect(report.Locator(".timeline-row[aria-pressed=true] .badge")).ToHaveTextAsync("2");
        await Expect(report.Locator(".stop-row").First).ToBeVisibleAsync();
        await Expect(report.Locator("#figures .value").First).ToHaveTextAsync(await page.Locator("#plan-figures dd").First.InnerTextAsync());
        await Expect(page.Locator("#history [aria-current=true]")).ToContainTextAsync("city.json");
        visit.AssertQuietAndLocal();
    }

    [SkippableFact]
    public async Task Cancel_TheRunningSampleOnAPhone_StopsItAndSurvivesAReload()
    {
        await using Visit visit = await chromium.VisitAsync(width: 360);
        IPage page = visit.Page;
        await page.GotoAsync(server.Address);

        await page.GetByLabel("Time limit").FillAsync("60");
        await page.GetByRole(AriaRole.Button, new() { Name = "Try the sample" }).ClickAsync();
        await Expect(page.Locator("#stages [aria-current]")).ToHaveTextAsync("refine");
        await Expect(page.Locator("#plan-figures dd").First).ToHaveTextAsync(new Regex(@"\d\.\d\d"));
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.GetByRole(AriaRole.Button, new() { Name = "Cancel" }).ClickAsync();
        await Expect(page.Locator("#plan-status")).ToHaveTextAsync("cancelled");
        await page.ReloadAsync();

        await Expect(page.Locator("#plan-status")).ToHaveTextAsync("cancelled");
        visit.AssertQuietAndLocal();
    }

    [SkippableFact]
    public async Task Upload_ABadSheetForAStoredFleet_ListsEachErrorAsText()
    {
        await using Visit visit = await chromium.VisitAsync();
        IPage page = visit.Page;
        await page.GotoAsync(server.Address);

        await page.GetByText("Store a fleet").ClickAsync();
        await page.GetByLabel("Fleet file").SetInputFilesAsync(Repository.PathOf("samples/fleet.json"));
        await page.GetByRole(AriaRole.Button, new() { Name = "Store fleet" }).ClickAsync();
        await Expect(page.Locator("#fleet")).ToHaveValueAsync("fleet");
        await page.GetByLabel("Orders or problem file").SetInputFilesAsync(FileOf("<i>bad.csv", "id,lat,lon,weightKg\n1,51.3,12.3,<i>x</i>\n2,51.3,12.4,-5\n"));
        await page.GetByRole(AriaRole.Button, new() { Name = "Plan routes" }).ClickAsync();

        await Expect(page.Locator(".problem li")).ToHaveCountAsync(2);
        await Expect(page.Locator(".problem li").First).ToContainTextAsync("<i>bad.csv");
        await Expect(page.Locator("i")).ToHaveCountAsync(0);
        visit.AssertQuietAndLocal(expectedStatus: 400);
    }

    [SkippableFact]
    public async Task Key_WhenTheServerWantsOne_OpensTheReportAndDownloadsWithItInNoAddress()
    {
        const string Key = "a-key-for-this-test-only";
        await using Visit visit = await chromium.VisitAsync();
        await using LocalHost guarded = await server.StartAsync(Key);
        IPage page = visit.Page;
        await page.GotoAsync(guarded.Address.ToString());

        await page.GetByLabel("Function key").FillAsync("wrong");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByText("The server refused that key.")).ToBeVisibleAsync();
        await page.GetByLabel("Function key").FillAsync(Key);
        await page.Keyboard.PressAsync("Enter");
        await page.GetByLabel("Orders or problem file").SetInputFilesAsync(FileOf("<i>one.json", """
            { "formatVersion": 1, "depots": [{ "id": "D", "x": 0, "y": 0 }], "vehicleTypes": [{ "id": "van", "capacityKg": 9 }],
              "fleet": [{ "depot": "D", "vehicleType": "van" }], "orders": [{ "id": "007", "x": 3, "y": 4 }], "options": { "iterations": 10 } }
            """));
        await page.GetByRole(AriaRole.Button, new() { Name = "Plan routes" }).ClickAsync();
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.GetByRole(AriaRole.Link, new() { Name = "stops.csv" }).ClickAsync());
        IPage report = await visit.OpenReportAsync();
        await report.Locator(".route-row").ClickAsync();

        await Expect(report.Locator(".stop-row")).ToContainTextAsync("Order 007");
        await Expect(page.Locator("#plan-name")).ToHaveTextAsync("<i>one.json");
        Assert.Contains("1,1,D,van,007,", await File.ReadAllTextAsync(await download.PathAsync()));
        Assert.DoesNotContain(visit.Requests.Append(report.Url), url => url.Contains(Key, StringComparison.Ordinal));
        visit.AssertQuietAndLocal(expectedStatus: 401);
    }

    static FilePayload FileOf(string name, string text) => new() { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) };
}
