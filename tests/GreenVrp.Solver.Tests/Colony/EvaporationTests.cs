namespace GreenVrp.Solver.Tests;

public class EvaporationTests
{
    /// <param name="generations">+ for a generation that improved the best cost, and - for one that did not.</param>
    [Theory]
    [InlineData("----", 1, 0.9)]
    [InlineData("-----", 0.9, 0.81)]
    [InlineData("------", 0.9, 0.729)]
    [InlineData("----------", 0.81, 0.43046721)]
    [InlineData("----+----", 1, 0.9)]
    [InlineData("+++++", 1.1, 0.99)]
    [InlineData("++++++", 1.1, 1)]
    public void EndGeneration_Streaks_FollowEquations23And24(string generations, double gamma, double rho)
    {
        Evaporation evaporation = new();

        foreach (char generation in generations)
        {
            evaporation.EndGeneration(generation == '+');
        }

        Assert.Equal(gamma, evaporation.Control, 1e-12);
        Assert.Equal(rho, evaporation.KeptShare, 1e-12);
    }
}
