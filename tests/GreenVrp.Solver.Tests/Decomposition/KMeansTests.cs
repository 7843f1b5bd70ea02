namespace GreenVrp.Solver.Tests;

public class KMeansTests
{
    /// <summary>The groups are {0} and {2, 4, 12} at first; then 2 changes sides, and then 4.</summary>
    [Theory]
    [InlineData(0, 0, 3)]
    [InlineData(1, 0, 6)]
    [InlineData(2, 1, 8)]
    [InlineData(20, 2, 12)]
    public void Fit_PointsOnALine_MovesCentresStepByStepButNotAnEmptyOne(int steps, double first, double second)
    {
        ClusterPoint[] centres = [new(0, 0), new(3, 0), new(99, 0)];

        KMeans.Fit([new(0, 0), new(2, 0), new(4, 0), new(12, 0)], centres, steps, () => false);

        Assert.Equal([first, second, 99], centres.Select(centre => centre.X));
    }
}
