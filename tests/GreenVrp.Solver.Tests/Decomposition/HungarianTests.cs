namespace GreenVrp.Solver.Tests;

public class HungarianTests
{
    [Fact]
    public void Assign_WhereGreedFails_FindsTheLeastSum() => Assert.Equal([2, 1, 0], Hungarian.Assign([[1, 2, 3], [2, 4, 6], [3, 6, 9]]));

    [Fact]
    public void Assign_RandomTables_MatchesThePapersEnumeration()
    {
        Rng rng = new(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int rows = 1 + rng.Next(5), columns = rows + rng.Next(2);
            double[][] costs = [.. Enumerable.Range(0, rows).Select(_ => Enumerable.Range(0, columns).Select(_ => (double)rng.Next(12)).ToArray())];
            double Least(int row, int taken) => row == rows ? 0
                : Enumerable.Range(0, columns).Where(column => ((taken >> column) & 1) == 0).Min(column => costs[row][column] + Least(row + 1, taken | (1 << column)));

            int[] assigned = Hungarian.Assign(costs);

            Assert.Distinct(assigned);
            Assert.Equal(Least(0, 0), assigned.Select((column, row) => costs[row][column]).Sum());
        }
    }
}
