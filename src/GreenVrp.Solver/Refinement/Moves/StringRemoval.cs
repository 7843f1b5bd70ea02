namespace GreenVrp.Solver;

/// <summary>Removes runs of orders from the routes around a seed order (Christiaens and Vanden Berghe 2020).</summary>
sealed class StringRemoval(Workspace work, int orderCount)
{
    const double MeanRemoved = 11, SplitRate = 0.5, KeepMoreRate = 0.9;

    readonly Solution solution = work.Solution;
    readonly Rng rng = work.Rng;
    readonly List<int> ruined = [];

    public void Apply(int seed)
    {
        // Strings of up to half a route: shorter ones, from more routes, beat the published ten where routes are short.
        double meanStops = Math.Max(1, (double)orderCount / Math.Max(1, solution.Totals.Routes));
        double longest = Math.Min(meanStops, Math.Clamp(meanStops / 2, 6, 10));
        int strings = 1 + (int)(rng.NextDouble() * ((4 * MeanRemoved / (1 + longest)) - 1));
        ruined.Clear();
        RemoveAround(seed, longest);
        foreach (int neighbour in work.Network.Neighbours.Of(seed))
        {
            if (ruined.Count >= strings)
            {
                break;
            }

            RemoveAround(neighbour, longest);
        }
    }

    /// <summary>Removes a string that holds the order, or one that spares a run in its middle.</summary>
    void RemoveAround(int order, double longest)
    {
        int slot = solution.SlotOf[order];
        if (slot == Solution.NoRoute || ruined.Contains(slot))
        {
            return;
        }

        ruined.Add(slot);
        Route route = solution[slot];
        int length = Math.Min(route.Count, 1 + (int)(rng.NextDouble() * Math.Min(route.Count + 0.5, longest + 0.5)));
        int spared = 0;
        if (length > 1 && length < route.Count && rng.Chance(SplitRate))
        {
            for (spared = 1; length + spared < route.Count && rng.Chance(KeepMoreRate);)
            {
                spared++;
            }
        }

        int span = length + spared, position = route.PositionOf(order);
        int lowest = Math.Max(1, position - span + 1), highest = Math.Min(position, route.Count - span + 1);
        int first = lowest + rng.Next(highest - lowest + 1);
        int head = spared > 0 ? 1 + rng.Next(length - 1) : length;
        if (spared > 0)
        {
            work.Remove(slot, first + head + spared, length - head);
        }

        work.Remove(slot, first, head);
    }
}
