using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class AntTrailsTests
{
    [Theory]
    [InlineData(1.25, 2.5, 32 * 32)]
    [InlineData(2, 1, 256 * 4)]
    [InlineData(1, 2, 16 * 16)]
    public void Refresh_Equation22_WeighsPheromoneAndNearness(double alpha, double beta, double odds)
    {
        // From order 0, order 1 has 16 times the pheromone of order 2 and a quarter of its distance.
        AntTrails trails = AntTrails.Create(Sites(Plain(9, At(1), At(2), At(5))), beta, NoLimit);

        trails.Refresh(new Pheromone([0, 1, 2], 16), alpha);

        Assert.Equal(odds, trails.WeightsFrom(0)[1] / trails.WeightsFrom(0)[2], 1e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e9)]
    [InlineData(double.PositiveInfinity)]
    public void Walk_LegsOfNoLengthOrNoRoad_VisitsEveryOrderOnce(double km)
    {
        Problem problem = Scattered(11, 9) with { Matrix = new TravelMatrix(12, [.. Enumerable.Repeat(km, 144)], null) };
        AntTrails trails = AntTrails.Create(Sites(problem), 2.5, NoLimit);
        int[] path = AllOrders(problem);
        trails.Refresh(new Pheromone(path, 1.1), 1.25);

        trails.Walk(path, new Rng(1));

        Assert.Equal(AllOrders(problem), path.Order());
    }
}
