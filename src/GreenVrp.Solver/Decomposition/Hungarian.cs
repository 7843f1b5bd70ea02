namespace GreenVrp.Solver;

/// <summary>The assignment problem by shortest augmenting paths: the minimum of equation 17 without its factorial.</summary>
static class Hungarian
{
    /// <param name="costs">Finite, with no more rows than columns.</param>
    /// <returns>A different column for each row, with the least total cost.</returns>
    public static int[] Assign(double[][] costs)
    {
        int columns = costs.Length == 0 ? 0 : costs[0].Length;
        double[] rowPrice = new double[costs.Length], columnPrice = new double[columns + 1], slack = new double[columns];
        int[] rowOf = new int[columns + 1], cameFrom = new int[columns];
        bool[] reached = new bool[columns + 1];
        Array.Fill(rowOf, -1);
        for (int newRow = 0; newRow < costs.Length; newRow++)
        {
            // The new row starts in a spare column, and the search grows until it reaches a free one.
            int column = columns;
            rowOf[column] = newRow;
            Array.Fill(slack, double.PositiveInfinity);
            Array.Clear(reached);
            while (rowOf[column] >= 0)
            {
                reached[column] = true;
                int row = rowOf[column], nearest = -1;
                for (int other = 0; other < columns; other++)
                {
                    double reduced = costs[row][other] - rowPrice[row] - columnPrice[other];
                    if (!reached[other])
                    {
                        (slack[other], cameFrom[other]) = reduced < slack[other] ? (reduced, column) : (slack[other], cameFrom[other]);
                        nearest = nearest < 0 || slack[other] < slack[nearest] ? other : nearest;
                    }
                }

                Reprice(slack[nearest]);
                column = nearest;
            }

            for (; column != columns; column = cameFrom[column])
            {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }

        return [.. Enumerable.Range(0, costs.Length).Select(row => Array.IndexOf(rowOf, row))];

        void Reprice(double step)
        {
            for (int column = 0; column <= columns; column++)
            {
                if (reached[column])
                {
                    rowPrice[rowOf[column]] += step;
                    columnPrice[column] -= step;
                }
                else
                {
                    slack[column] -= step;
                }
            }
        }
    }
}
