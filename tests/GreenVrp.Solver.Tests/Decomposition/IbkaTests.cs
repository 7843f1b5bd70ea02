using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class IbkaTests
{
    static readonly Problem Lopsided = Plain(9, At(1), At(30), At(2), At(20), At(3), At(99)) with { Depots = [new("east", new(100, 0)), new("west", new(0, 0))] };

    [Fact]
    public void AssignDepots_FiveOrdersAgainstOne_MovesTheTwoOnTheBorder() =>
        Assert.Equal([1, 0, 1, 0, 1, 0], Ibka.AssignDepots(Lopsided, [0, 1], DecompositionSettings.Paper, new Rng(1), NoLimit));

    [Fact]
    public void AssignDepots_NoTime_TakesTheNearest() =>
        Assert.Equal([1, 1, 1, 1, 1, 0], Ibka.AssignDepots(Lopsided, [0, 1], DecompositionSettings.Paper, new Rng(1), NoTime));

    [Fact]
    public void MatchDepots_TwoCentresNearestOneDepot_MinimisesTheSum() =>
        Assert.Equal([1, 0], Ibka.MatchDepots([new(4, 0), new(-5, 0)], [new(0, 0), new(10, 0)]));

    [Theory]
    [InlineData(3, 7, 50)]
    [InlineData(103, 5, 50)]
    [InlineData(41, 4, 1)]
    public void Balance_AnyGroups_EndWithSizesThatDifferByAtMostOne(int pointCount, int groupCount, int spread)
    {
        Rng rng = new(pointCount);
        ClusterPoint[] Points(int count) => [.. Enumerable.Range(0, count).Select(_ => new ClusterPoint(rng.Next(spread), rng.Next(spread)))];
        ClusterPoint[] points = Points(pointCount), centres = Points(groupCount);
        int[] groups = KMeans.Groups(points, centres);

        GroupBalancer.Balance(points, centres, groups, NoLimit);

        Assert.All(Decomposer.Members(groups, groupCount), members => Assert.InRange(members.Length - (pointCount / groupCount), 0, 1));
    }
}
