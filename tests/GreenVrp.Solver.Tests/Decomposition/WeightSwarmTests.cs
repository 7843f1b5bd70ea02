namespace GreenVrp.Solver.Tests;

public class WeightSwarmTests
{
    [Fact]
    public void Fly_BothDrawsAHalf_FollowsTheVelocityEquation()
    {
        WeightSwarm.Particle particle = new(Weights: [0.5, 0.3, 0.2], Velocity: [0.1, 0.1, -0.2], OwnBest: [0.6, 0.3, 0.1]);

        WeightSwarm.Particle moved = WeightSwarm.Fly(particle, swarmBest: [0.3, 0.7, 0], () => 0.5);

        // 0.09 + 0.06 - 0.15; 0.09 + 0 + 0.3; -0.18 - 0.06 - 0.15. The third weight stops at 0, and the others share 1.
        Assert.Equal([0, 0.39, -0.39], moved.Velocity, Close);
        Assert.Equal([0.5 / 1.19, 0.69 / 1.19, 0], moved.Weights, Close);
    }

    [Fact]
    public void Minimise_ABowl_ReturnsTheBestOfAHundredTrials()
    {
        List<double[]> tried = [];

        double[] best = WeightSwarm.Minimise(Record, Cost, 10, 10, new Rng(1));

        Assert.Equal(100, tried.Count);
        Assert.All(tried, weights => Assert.True(Close(weights.Sum(), 1) && weights.Min() >= 0));
        Assert.Equal(tried.Min(Cost), Cost(best));

        double[] Record(double[] weights)
        {
            tried.Add(weights);
            return weights;
        }
    }

    [Fact]
    public void Minimise_ABowl_BeatsAsManyRandomTrials()
    {
        static double MeanCost(int particles, int generations) =>
            Enumerable.Range(0, 40).Average(seed => Cost(WeightSwarm.Minimise(weights => weights, Cost, particles, generations, new Rng(seed))));

        Assert.InRange(MeanCost(10, 10), 0, 0.7 * MeanCost(100, 1));
    }

    static double Cost(double[] weights) => Math.Abs(weights[0] - 0.7) + Math.Abs(weights[1] - 0.1);

    static bool Close(double a, double b) => Math.Abs(a - b) < 1e-12;
}
