using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>Tables 3 to 5: four parameters at four levels in sixteen runs. Levels count from 0.</summary>
static class OrthogonalDesign
{
    public static IReadOnlyList<Factor> Factors { get; } =
    [
        new("alpha", [1.25, 1.5, 1.75, 2], PaperLevel: 0, PaperRange: 106),
        new("beta", [1, 1.5, 2, 2.5], PaperLevel: 3, PaperRange: 176),
        new("Pm", [1.1, 1.2, 1.3, 1.4], PaperLevel: 0, PaperRange: 27),
        new("W", [500, 1000, 1500, 2000], PaperLevel: 0, PaperRange: 39),
    ];

    public static IReadOnlyList<int[]> Rows { get; } =
        [.. "1111 1222 1333 1444 2123 2214 2341 2432 3134 3243 3312 3421 4142 4231 4324 4413".Split(' ').Select(row => row.Select(level => level - '1').ToArray())];

    public static string NameOf(int[] levels) => string.Concat(levels.Select(level => (char)('1' + level)));

    public static ColonySettings SettingsOf(int[] levels) => new()
    {
        Alpha = Factors[0].Values[levels[0]],
        Beta = Factors[1].Values[levels[1]],
        SweepPheromone = Factors[2].Values[levels[2]],
        Deposit = Factors[3].Values[levels[3]],
    };

    /// <param name="PaperLevel">The level that the paper found best.</param>
    /// <param name="PaperRange">Its dearest level's mean cost less its cheapest's.</param>
    public sealed record Factor(string Name, double[] Values, int PaperLevel, double PaperRange);
}
