namespace GreenVrp.Solver;

/// <summary>Lloyd's k-means, on which both layers of the decomposition stand.</summary>
static class KMeans
{
    /// <summary>Moves the centres until they settle or the steps or the time run out.</summary>
    public static void Fit(ClusterPoint[] points, ClusterPoint[] centres, int steps, Func<bool> isOutOfTime)
    {
        bool moved = true;
        for (int step = 0; step < steps && moved && !isOutOfTime(); step++)
        {
            moved = Recentre(points, Groups(points, centres), centres);
        }
    }

    /// <summary>Puts each centre at the mean of its group; one with no points stays put.</summary>
    /// <returns>Whether any moved.</returns>
    public static bool Recentre(ClusterPoint[] points, int[] groups, ClusterPoint[] centres)
    {
        var sums = new (double X, double Y, double Z, int Count)[centres.Length];
        for (int i = 0; i < points.Length; i++)
        {
            ref var sum = ref sums[groups[i]];
            sum = (sum.X + points[i].X, sum.Y + points[i].Y, sum.Z + points[i].Z, sum.Count + 1);
        }

        bool moved = false;
        for (int group = 0; group < centres.Length; group++)
        {
            var (x, y, z, count) = sums[group];
            ClusterPoint mean = count > 0 ? new ClusterPoint(x / count, y / count, z / count) : centres[group];
            moved |= mean != centres[group];
            centres[group] = mean;
        }

        return moved;
    }

    public static int[] Groups(ClusterPoint[] points, ClusterPoint[] centres) => Array.ConvertAll(points, point => Nearest(point, centres));

    /// <summary>All the items if they are few enough, or else that many drawn at random.</summary>
    public static T[] Sample<T>(T[] items, int most, Rng rng)
    {
        if (items.Length <= most)
        {
            return items;
        }

        T[] shuffled = [.. items];
        rng.Shuffle(shuffled.AsSpan());
        return shuffled[..most];
    }

    static int Nearest(ClusterPoint point, ClusterPoint[] centres)
    {
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int group = 0; group < centres.Length; group++)
        {
            double distance = point.SquaredDistanceTo(centres[group]);
            if (distance < least)
            {
                (nearest, least) = (group, distance);
            }
        }

        return nearest;
    }
}
