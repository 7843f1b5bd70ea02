namespace GreenVrp.Solver.Tests;

public class SmallSortTests
{
    [Fact]
    public void ByKeys_AnyLengthWithTiesAndInfinities_SortsAndLosesNoItem()
    {
        Random random = new(1);
        for (int length = 0; length <= 40; length++)
        {
            float[] keys = [.. Enumerable.Range(0, length).Select(_ => random.Next(-9, 10) is var key && Math.Abs(key) == 9 ? key * float.PositiveInfinity : key * 2.5f)];
            int[] items = [.. Enumerable.Range(0, length)];

            SmallSort.ByKeys(items, [.. keys]);

            Assert.Equal(keys.Order(), items.Select(item => keys[item]));
            Assert.Equal(Enumerable.Range(0, length), items.Order());
        }
    }
}
