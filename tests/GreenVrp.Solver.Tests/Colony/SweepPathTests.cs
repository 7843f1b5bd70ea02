using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class SweepPathTests
{
    [Fact]
    public void ByBearing_OrdersInTheWest_StartsAfterTheWidestGap()
    {
        Problem problem = Plain(9, At(-5, -5), At(0, 5), At(-5, 1), At(-5, -1));

        Assert.Equal([1, 2, 3, 0], SweepPath.ByBearing(problem, 0, AllOrders(problem)));
    }

    [Fact]
    public void ByBearing_AcrossTheDateLine_TakesTheShortWayRound()
    {
        Problem problem = Plain(9, At(179.9, 1), At(-179.1, 1), At(-179.1, 0)) with { Coordinates = Coordinates.Geographic, Depots = [new Depot("D", new(179.9, 0))] };

        Assert.Equal([2, 1, 0], SweepPath.ByBearing(problem, 0, AllOrders(problem)));
    }

    [Fact]
    public void Build_ALoadThatZigzags_GoesOutAndBack() =>
        Assert.Equal([1, 0, 3, 2], Build(Plain(4, At(50, 0), At(10, 1), At(10, 2), At(50, 15))));

    [Fact]
    public void Build_WindowsAgainstTheSweep_FollowsTheWindows() =>
        Assert.Equal([1, 0], Build(Plain(4, At(10, 0) with { Windows = [new(50, 60)] }, At(10, 1) with { Windows = [new(0, 20)] })));

    static int[] Build(Problem problem) => SweepPath.Build(Sites(problem), Pricer(problem), new PathDecoder(Pricer(problem), 9));
}
