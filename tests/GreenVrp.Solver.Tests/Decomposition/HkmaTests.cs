using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class HkmaTests
{
    /// <summary>Two light and two heavy orders at one place; a bike costs 10 and takes 2 kg, a lorry 100 and 200 kg.</summary>
    static readonly Problem BikeAndLorry = Plain(0, At(5, kg: 1), At(5, kg: 90), At(5, kg: 1), At(5, kg: 100)) with
    {
        VehicleTypes = [new("lorry", 200) { FixedCost = 100 }, new("bike", 2) { FixedCost = 10 }],
        Fleet = [new(0, 0), new(0, 1)],
    };

    [Fact]
    public void Attributes_WindowWeightAndDistance_AreScaledToOne()
    {
        Problem problem = Plain(
            99, At(10, kg: 30) with { Windows = [new(0, 100)] }, At(0, 20, kg: 10) with { Windows = [new(200, 300)] }, At(-50, kg: 20) with { Windows = [new(50, 150)] }, At(10, kg: 10));

        Assert.Equal([new(0, 1, 0), new(1, 0, 0.25), new(0.25, 0.5, 1), new ClusterPoint(1, 0, 0)], OrderAttributes.Of(problem, 0, AllOrders(problem)));
    }

    [Fact]
    public void Weighted_SquaredDistance_IsTheWeightedSum()
    {
        ClusterPoint[] points = OrderAttributes.Weighted([new(0, 0, 0), new(1, 0.5, 0.1)], [0.5, 0.2, 0.3]);

        Assert.Equal(0.5 + 0.05 + 0.003, points[0].SquaredDistanceTo(points[1]), 1e-12);
    }

    [Fact]
    public void Evaluate_WeightAlone_CostsOneBikeAndOneLorry() => Assert.Equal(20 + 110, For(BikeAndLorry).Evaluate([0, 1, 0]).Cost, 1e-9);

    [Fact]
    public void AssignEntries_WindowsThatMislead_TheSwarmClustersByWeight()
    {
        Problem problem = BikeAndLorry with { Orders = [.. BikeAndLorry.Orders.Select((order, i) => order with { Windows = [new(0, i < 2 ? 100 : 900)] })] };

        Assert.True(For(problem).Evaluate([1, 0, 0]).Cost > 130);
        Assert.Equal([1, 0, 1, 0], For(problem).AssignEntries());
    }

    [Fact]
    public void AssignEntries_MoreEntriesThanOrders_PicksTheCheapest() =>
        Assert.Equal([1], For(BikeAndLorry with { Orders = [At(5)] }).AssignEntries());

    [Fact]
    public void AssignEntries_NoTime_GivesNothing() => Assert.Null(For(BikeAndLorry, outOfTime: true).AssignEntries());

    static Hkma For(Problem problem, bool outOfTime = false) => new(problem, [0, 1], AllOrders(problem), DecompositionSettings.Paper, new Rng(1), () => outOfTime);
}
