using System.Collections.Concurrent;
using System.Diagnostics;
using GreenVrp.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace GreenVrp.Pipeline.Tests;

public sealed class OsrmRoadsTests
{
    static readonly Location Depot = new(13.4, 52.5);
    static readonly Location East = new(13.43, 52.5);

    [Fact]
    public async Task ApplyAsync_TwoPlaces_SendsLongitudeFirstAndConvertsToKmAndMinutes()
    {
        await using FakeOsrm osrm = new();

        Problem problem = await ApplyAsync(osrm, Town(East));

        Assert.Equal("/table/v1/driving/13.4,52.5;13.43,52.5?annotations=distance,duration&generate_hints=false", Assert.Single(osrm.Requests));
        Assert.Equal([0, 3, 4, 0], problem.Matrix.Km);
        Assert.Equal([0, 5, 400 / 60.0, 0], problem.Matrix.Minutes);
        Assert.Empty(problem.Warnings);
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(100, 3)]
    [InlineData(100, 1)]
    public async Task ApplyAsync_MorePlacesThanOneTable_FillsEveryLeg(int configuredSize, int serverSize)
    {
        await using FakeOsrm osrm = new() { MaxTableSize = serverSize };
        Problem town = Town([.. Enumerable.Range(1, 10).Select(n => new Location(13 + (n * 7 % 11 / 64.0), 52 + (n / 64.0)))]);

        Problem problem = await new OsrmRoads(await osrm.StartAsync() with { TableSize = configuredSize }).ApplyAsync(town, default);

        double[] expected = [.. from a in Enumerable.Range(0, 11) from b in Enumerable.Range(0, 11) select FakeOsrm.StreetMetres(town.LocationOfSite(a), town.LocationOfSite(b)) / 1000];
        Assert.Equal(expected, problem.Matrix.Km);
    }

    [Fact]
    public async Task ApplyAsync_OrdersAtOnePlace_AsksForEachPairOnce()
    {
        await using FakeOsrm osrm = new();

        Travel travel = new(await ApplyAsync(osrm, Town(East, Depot, East)));

        Assert.Equal(4, osrm.PairsAnswered.Count);
        Assert.Equal((0, 3, 4, 0), (travel.Km(1, 3), travel.Km(2, 3), travel.Km(3, 0), travel.Km(0, 2)));
    }

    [Fact]
    public async Task ApplyAsync_NoRouteOneWay_MakesThatLegUnreachable()
    {
        await using FakeOsrm osrm = new() { Metres = (from, to) => from == East && to == Depot ? null : FakeOsrm.StreetMetres(from, to) };

        Problem problem = await ApplyAsync(osrm, Town(East));

        Assert.Equal([0, 3, double.PositiveInfinity, 0], problem.Matrix.Km);
        Assert.Equal([0, 5, double.PositiveInfinity, 0], problem.Matrix.Minutes);
    }

    [Fact]
    public async Task ApplyAsync_NegativeDistance_TakesTheStraightLine()
    {
        await using FakeOsrm osrm = new() { Metres = (_, _) => -86.8 };

        Problem problem = await ApplyAsync(osrm, Town(East));

        // 0.03 degrees of longitude at 52.5 degrees north: 0.03 * 111.195 km * cos 52.5.
        Assert.Equal(2.031, problem.Matrix.Km[1], 3);
    }

    [Fact]
    public async Task ApplyAsync_PlaceBeyondTheMap_WarnsById()
    {
        await using FakeOsrm osrm = new() { OffRoadMetres = place => place == East ? 42_000 : 4 };

        Problem problem = await ApplyAsync(osrm, Town(East));

        Assert.EndsWith("order o1 (42.0 km).", Assert.Single(problem.Warnings));
    }

    [Fact]
    public async Task ApplyAsync_PassingFaults_Retries()
    {
        await using FakeOsrm osrm = new() { Fault = request => request <= 2 ? Results.StatusCode(request == 1 ? 503 : 429) : null };

        Problem problem = await ApplyAsync(osrm, Town(East));

        Assert.Equal((3, 3), (osrm.Requests.Count, problem.Matrix.Km[1]));
    }

    [Theory]
    [InlineData(503, "", 5, "failed 5 times. It answered with HTTP status 503")]
    [InlineData(400, """{"code":"InvalidQuery","message":"near 13.43,52.5"}""", 1, "refused the request with InvalidQuery")]
    [InlineData(400, """{"code":"NoSegment","message":"near 13.43,52.5"}""", 1, "Check that its map covers")]
    [InlineData(200, """{"code":"Ok","durations":[[0,1],[1,0]]}""", 1, "no full table")]
    [InlineData(200, """{"code":"Ok","durations":[[0,1],[1,0]],"distances":[[0,1],[1]]}""", 1, "no full table")]
    [InlineData(404, "<html>No 13.43,52.5 here</html>", 1, "HTTP status 404 and no table")]
    public async Task ApplyAsync_LastingFault_NamesTheCauseButNoPlace(int status, string body, int requests, string cause)
    {
        await using FakeOsrm osrm = new() { Fault = _ => Results.Text(body, statusCode: status) };

        Exception fault = await Assert.ThrowsAnyAsync<Exception>(() => ApplyAsync(osrm, Town(East)));

        Assert.Contains(cause, fault.Message);
        Assert.DoesNotContain("13.43", fault.ToString());
        Assert.Equal(requests, osrm.Requests.Count);
    }

    [Fact]
    public async Task ApplyAsync_HttpIsTraced_LeavesNoSpanWithItsAddress()
    {
        await using FakeOsrm osrm = new();
        OsrmSettings settings = await osrm.StartAsync();
        ConcurrentQueue<string> traced = new();
        using ActivityListener listener = new()
        {
            ShouldListenTo = source => source.Name == "System.Net.Http",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = span => traced.Enqueue($"{span.GetTagItem("url.full")}"),
        };
        ActivitySource.AddActivityListener(listener);
        using HttpClient ordinary = new();

        await new OsrmRoads(settings).ApplyAsync(Town(East), default);
        await ordinary.GetAsync(settings.Url);

        Assert.Equal([$"{settings.Url}"], traced.Where(address => address.StartsWith($"{settings.Url}", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task ApplyAsync_TooManySites_RefusesBeforeAsking()
    {
        await using FakeOsrm osrm = new();

        InputException error = await Assert.ThrowsAsync<InputException>(() => ApplyAsync(osrm, Town([.. Enumerable.Repeat(East, Limits.MatrixSites)])));

        Assert.Contains("at most 3,000 depots and orders, and this problem has 3,001", error.Message);
        Assert.Empty(osrm.Requests);
    }

    [Fact]
    public async Task ApplyAsync_NoServerOrNoUseForOne_KeepsTheProblem()
    {
        await using FakeOsrm osrm = new();
        OsrmRoads roads = new(await osrm.StartAsync());
        Problem town = Town(East), planar = town with { Coordinates = Coordinates.Planar }, given = town with { Matrix = new(2, [0, 1, 1, 0], null) };

        Assert.Same(town, await new OsrmRoads(null).ApplyAsync(town, default));
        Assert.Same(planar, await roads.ApplyAsync(planar, default));
        Assert.Same(given, await roads.ApplyAsync(given, default));
    }

    [Fact]
    public async Task From_AddressWithPathAndQuery_KeepsBothInRequests()
    {
        await using FakeOsrm osrm = new();
        Uri root = (await osrm.StartAsync()).Url;

        await new OsrmRoads(Configured($"{root}maps/?key=k", profile: "truck")).ApplyAsync(Town(East), default);

        Assert.Matches("^/maps/table/v1/truck/.*&key=k$", Assert.Single(osrm.Requests));
    }

    [Theory]
    [InlineData("localhost:5000")]
    [InlineData("/srv/osrm")]
    public void From_NoHttpAddress_NamesTheSetting(string url) =>
        Assert.Contains(OsrmSettings.UrlName, Assert.Throws<InputException>(() => Configured(url)).Message);

    static OsrmSettings Configured(string url, string profile = null) => OsrmSettings.From(
        new ConfigurationBuilder().AddInMemoryCollection([new(OsrmSettings.UrlName, url), new(OsrmSettings.ProfileName, profile)]).Build());

    static async Task<Problem> ApplyAsync(FakeOsrm osrm, Problem problem) => await new OsrmRoads(await osrm.StartAsync()).ApplyAsync(problem, default);

    static Problem Town(params Location[] orders) => new()
    {
        Coordinates = Coordinates.Geographic,
        Depots = [new("D1", Depot)],
        VehicleTypes = [new("van", 1000)],
        Fleet = [new(0, 0)],
        Orders = [.. orders.Select((place, index) => new Order($"o{index + 1}", place))],
    };
}
