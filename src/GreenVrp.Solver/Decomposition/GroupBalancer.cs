namespace GreenVrp.Solver;

/// <summary>IBKA's step 2: border points move from larger groups to smaller, those that lose least going first.</summary>
static class GroupBalancer
{
    /// <summary>Changes <paramref name="groups"/> until sizes differ by at most 1, or time runs out.</summary>
    public static void Balance(ClusterPoint[] points, ClusterPoint[] centres, int[] groups, Deadline deadline)
    {
        int[] surplus = Surpluses(groups, centres.Length);
        PriorityQueue<(int Point, int Target), double> moves = new();
        for (int point = 0; point < points.Length && !deadline.IsOutOfTime; point++)
        {
            Offer(point);
        }

        while (!deadline.IsOutOfTime && moves.TryDequeue(out var move, out _))
        {
            if (surplus[groups[move.Point]] > 0 && surplus[move.Target] < 0)
            {
                surplus[groups[move.Point]]--;
                surplus[move.Target]++;
                groups[move.Point] = move.Target;
            }
            else
            {
                Offer(move.Point);
            }
        }

        // Queues the move of a point, if its group is too large, to the nearest group that is too small.
        void Offer(int point)
        {
            if (surplus[groups[point]] <= 0)
            {
                return;
            }

            (int Group, double Squared) nearest = (0, double.PositiveInfinity);
            for (int group = 0; group < centres.Length; group++)
            {
                double squared = surplus[group] < 0 ? points[point].SquaredDistanceTo(centres[group]) : double.PositiveInfinity;
                nearest = squared < nearest.Squared ? (group, squared) : nearest;
            }

            moves.Enqueue((point, nearest.Group), Math.Sqrt(nearest.Squared) - points[point].DistanceTo(centres[groups[point]]));
        }
    }

    /// <summary>Each group's size less its fair share. The largest groups keep the points that do not divide evenly.</summary>
    static int[] Surpluses(int[] groups, int groupCount)
    {
        int[] surplus = new int[groupCount];
        foreach (int group in groups)
        {
            surplus[group]++;
        }

        int[] bySize = [.. Enumerable.Range(0, groupCount).OrderByDescending(group => surplus[group])];
        for (int rank = 0; rank < groupCount; rank++)
        {
            surplus[bySize[rank]] -= (groups.Length / groupCount) + (rank < groups.Length % groupCount ? 1 : 0);
        }

        return surplus;
    }
}
