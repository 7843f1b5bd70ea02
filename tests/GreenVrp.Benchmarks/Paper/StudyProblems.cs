using System.Globalization;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Benchmarks;

/// <summary>One row of one of the paper's tables.</summary>
/// <param name="PaperSeconds">The time that the paper gave each run.</param>
sealed record Shape(string Name, Problem Problem, double PaperSeconds);

/// <summary>
/// Builds the paper's problems. The green files have three depots and three types; the fourth depot comes from the
/// Cordeau file that each was made from, and the fourth type from the midpoints of table 6.
/// </summary>
sealed class StudyProblems(string dataFolder)
{
    static readonly (int Orders, string CordeauFile)[] Sources =
        [(96, "cordeau-mdvrptw/pr02.txt"), (192, "cordeau-mdvrptw/pr04.txt"), (288, "cordeau-mdvrptw/pr06.txt"), (360, "cordeau-mdvrp/p22")];

    static readonly VehicleType FourthType = new("T4", 800) { MaxItems = 50, CurbWeightKg = 5000, SpeedKmh = 40, FixedCost = 700, CostPerKm = 1.5 };

    /// <summary>A shape for each of the four order counts.</summary>
    public IEnumerable<Shape> Shapes(int depots, int types, params double[] paperSeconds) => Sources.Select((source, i) =>
        new Shape(string.Create(CultureInfo.InvariantCulture, $"{source.Orders}_{depots}_{types}"), Build(source, depots, types), paperSeconds[i]));

    /// <summary>C101 under the paper's objective, with the type whose capacity is its own. The paper gives no time; 20 s is that of its 96 orders.</summary>
    public Shape SolomonC101()
    {
        Problem solomon = Read("solomon/C101.txt");
        return new Shape("C101", Build(Sources[0], 1, 1) with { Depots = solomon.Depots, Orders = [.. solomon.Orders.Select(order => order with { Items = 1 })] }, 20);
    }

    Problem Build((int Orders, string CordeauFile) source, int depots, int types)
    {
        Problem green = Read(string.Create(CultureInfo.InvariantCulture, $"green/{source.Orders}_3_3.json"));
        return green with
        {
            Depots = [.. Read(source.CordeauFile).Depots.Take(depots)],
            VehicleTypes = [.. green.VehicleTypes.Append(FourthType).Take(types)],
            Fleet = [.. Enumerable.Range(0, depots * types).Select(entry => new FleetEntry(entry / types, entry % types) { DepartAt = 0 })],
        };
    }

    Problem Read(string file) => ProblemReader.Read(new InputFile(file, File.ReadAllBytes(Path.Combine(dataFolder, file)))).Problem;
}
