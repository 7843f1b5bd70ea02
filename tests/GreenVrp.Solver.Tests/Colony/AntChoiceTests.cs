namespace GreenVrp.Solver.Tests;

public class AntChoiceTests
{
    [Fact]
    public void Pick_EvenlySpreadSpins_ChoosesOpenOrdersInProportionToWeight()
    {
        float[] weights = [1, 50, 2, 0, 0, 0, 0, 0, 3, 4, 50, 0, 0, 0, 0, 0], open = [1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0];

        var counts = Enumerable.Range(0, 100).Select(spin => AntChoice.Pick(weights, open, (spin + 0.5f) / 100)).Order().CountBy(order => order);

        Assert.Equal([(0, 10), (2, 20), (8, 30), (9, 40)], counts.Select(count => (count.Key, count.Value)));
    }

    [Fact]
    public void PickVector_AnyWheel_ChoosesTheSameOpenOrderAsItsScalarTwin()
    {
        Rng rng = new(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            int count = 1 + rng.Next(70);
            float[] weights = new float[AntChoice.Padded(count)], open = new float[weights.Length];
            for (int order = 0; order < count; order++)
            {
                (weights[order], open[order]) = ((float)Math.Pow(10, (rng.NextDouble() - 0.55) * (trial % 44)), rng.Next(3) / 2);
            }

            open[rng.Next(count)] = 1;
            foreach (float spin in new[] { 0, (float)rng.NextDouble(), 1 })
            {
                int chosen = AntChoice.PickVector(weights, open, spin);

                Assert.Equal(1, open[chosen]);
                Assert.Equal(AntChoice.PickScalar(weights, open, spin), chosen);
            }
        }
    }
}
