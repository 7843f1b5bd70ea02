using System.Globalization;
using GreenVrp.Model;

namespace GreenVrp.Pipeline;

/// <summary>Gives a problem its road distances and times, from an OSRM server.</summary>
/// <param name="settings">Null when no server is configured.</param>
sealed class OsrmRoads(OsrmSettings? settings)
{
    const int RequestsAtOnce = 4;

    /// <summary>OSRM moves any place to the nearest road, however far: a place beyond its map raises no error.</summary>
    const double FarFromRoadKm = 1;

    const int MostNamedInWarning = 10;

    /// <summary>Only places on the globe have roads, and a problem's own matrix is never replaced.</summary>
    public static bool CanServe(Problem problem) => problem is { Coordinates: Coordinates.Geographic, Matrix: null, Orders.Count: > 0 };

    /// <returns>The same problem when no server is configured or it has no use for one.</returns>
    /// <exception cref="InputException">It has too many sites, or lies off the server's map.</exception>
    public async Task<Problem> ApplyAsync(Problem problem, CancellationToken cancellation)
    {
        if (settings is null || !CanServe(problem))
        {
            return problem;
        }

        int sites = problem.Depots.Count + problem.Orders.Count;
        if (sites > Limits.MatrixSites)
        {
            string cause = string.Create(CultureInfo.InvariantCulture, $"Road distances are fetched for at most {Limits.MatrixSites:N0} depots and orders, and this problem has {sites:N0}.");
            throw new InputException(problem.Name, "", $"{cause} Split it, or unset {OsrmSettings.UrlName} to plan on estimated distances.") { TooLarge = true };
        }

        using OsrmClient client = new(settings);
        RoadMatrix matrix = new(problem);
        int tileSize = Math.Min(settings.TableSize, matrix.Places.Length);
        while (!await TryFillAsync(client, matrix, tileSize, cancellation))
        {
            tileSize /= 2;
        }

        return problem with { Matrix = matrix.Legs, Warnings = [.. problem.Warnings, .. FarFromRoads(problem, matrix)] };
    }

    /// <returns>False when the server wants smaller tiles. It does not publish its limit.</returns>
    static async Task<bool> TryFillAsync(OsrmClient client, RoadMatrix matrix, int tileSize, CancellationToken cancellation)
    {
        Location[][] blocks = [.. matrix.Places.Chunk(tileSize)];
        IEnumerable<(int Row, int Column)> tiles = Enumerable.Range(0, blocks.Length * blocks.Length).Select(tile => Math.DivRem(tile, blocks.Length));
        try
        {
            await Parallel.ForEachAsync(tiles, new ParallelOptions { MaxDegreeOfParallelism = RequestsAtOnce, CancellationToken = cancellation }, async (tile, stop) =>
                matrix.Fill(tile.Row * tileSize, tile.Column * tileSize, await client.GetTableAsync(blocks[tile.Row], blocks[tile.Column], stop)));
            return true;
        }
        catch (OsrmTableTooBigException) when (tileSize > 1)
        {
            return false;
        }
    }

    static IEnumerable<string> FarFromRoads(Problem problem, RoadMatrix matrix)
    {
        string[] far = [.. matrix.OffRoadKm.Index().Where(site => site.Item > FarFromRoadKm)
            .Select(site => string.Create(CultureInfo.InvariantCulture, $"{NameOf(site.Index)} ({site.Item:0.0} km)"))];
        if (far.Length > 0)
        {
            string more = far.Length > MostNamedInWarning ? $" and {far.Length - MostNamedInWarning} more" : "";
            yield return $"Far from any road on the OSRM server's map, and planned at the nearest one: {string.Join(", ", far.Take(MostNamedInWarning))}{more}.";
        }

        string NameOf(int site) => site < problem.Depots.Count ? $"depot {problem.Depots[site].Id}" : $"order {problem.Orders[site - problem.Depots.Count].Id}";
    }
}
