using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Removes runs of stops from two to four neighbouring routes (after Christiaens and Vanden Berghe 2020).</summary>
sealed class StringRemoval(Workspace work, int orderCount)
{
    /// <summary>A lone string can do little but fall back into its place. Two chances of one more follow.</summary>
    const int FewestStrings = 2;

    const double MoreStringsRate = 0.4, ChainRate = 0.5;
    const double Longest = 10, Shortest = 6;

    /// <summary>The shares of the strings that run to an end of their route, and of the rest that spare a run in their middle.</summary>
    const double EndRate = 0.15, SplitRate = 0.6;

    const double KeepMoreRate = 0.9;
    const int LongestToEnd = 15;

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly Rng rng = work.Rng;
    readonly double stopsPerOrder = 1 + ((double)(work.Network.FirstCharger - work.Network.FirstPickup) / Math.Max(1, work.Network.Problem.Orders.Count));
    readonly bool hasTrips = work.Network.Uses(Feature.Reloads);

    /// <summary>A route gives one string, or one for each of its trips.</summary>
    readonly List<int> ruined = [];

    /// <summary>Of the routes as they are now.</summary>
    public double MeanStops => Math.Max(1, orderCount * stopsPerOrder / Math.Max(1, solution.Totals.Routes));

    /// <summary>The strings lie around the seed, or form a chain in which each lies beside a stop that has been removed already.</summary>
    [MethodImpl(Hot.Path)]
    public void Apply(int seed)
    {
        // Strings of up to half a route: shorter ones beat the published ten where routes are short.
        double longest = Math.Min(MeanStops, Math.Clamp(MeanStops / 2, Shortest, hasTrips ? Shortest : Longest));
        int strings = FewestStrings + (rng.Chance(MoreStringsRate) ? 1 : 0) + (rng.Chance(MoreStringsRate) ? 1 : 0);
        ruined.Clear();
        RemoveAround(seed, longest);
        if (work.Removed.Count == 0 || !rng.Chance(ChainRate))
        {
            RemoveNear(seed, longest, strings);
            return;
        }

        for (int wanted = FewestStrings; wanted <= strings; wanted++)
        {
            RemoveNear(work.Removed[rng.Next(work.Removed.Count)], longest, wanted);
        }
    }

    public void RemoveFirst(int slot, int stops)
    {
        Route route = solution.Edit(slot);
        for (int position = 1; position <= Math.Min(stops, route.Count); position++)
        {
            work.Strike(route, position);
        }

        route.CloseUp();
    }

    /// <summary>Removes strings at the stop's neighbours, nearest first, until there are so many in all.</summary>
    [MethodImpl(Hot.Path)]
    void RemoveNear(int stop, double longest, int strings)
    {
        foreach (int neighbour in network.Neighbours.Of(stop))
        {
            if (ruined.Count >= strings)
            {
                break;
            }

            RemoveAround(neighbour, longest);
        }
    }

    /// <summary>Reloads stay.</summary>
    [MethodImpl(Hot.Path)]
    void RemoveAround(int stop, double longest)
    {
        int slot = solution.SlotOf[stop], trip = hasTrips && slot != Solution.NoRoute ? TripOf(slot, stop) : slot;
        if (slot == Solution.NoRoute || ruined.Contains(trip))
        {
            return;
        }

        ruined.Add(trip);
        Route route = solution.Edit(slot);
        int position = route.PositionOf(stop);
        var (first, length, head, spared) = rng.Chance(EndRate) ? ToNearerEnd(position, route.Count) : Over(position, route.Count, longest);
        for (int taken = 0; taken < length; taken++)
        {
            int at = first + taken + (taken < head ? 0 : spared);
            if (!network.IsReload(route.Sites[at]))
            {
                work.Strike(route, at);
            }
        }

        route.CloseUp();
    }

    static Cut ToNearerEnd(int position, int stops)
    {
        bool toStart = 2 * position <= stops;
        int length = Math.Min(LongestToEnd, toStart ? position : stops - position + 1);
        return new Cut(toStart ? position - length + 1 : position, length, length, 0);
    }

    [MethodImpl(Hot.Inline)]
    Cut Over(int position, int stops, double longest)
    {
        int length = Math.Min(stops, 1 + (int)(rng.NextDouble() * (double.MinNative(stops, longest) + 0.5))), spared = 0;
        if (length > 1 && length < stops && rng.Chance(SplitRate))
        {
            for (spared = 1; length + spared < stops && rng.Chance(KeepMoreRate);)
            {
                spared++;
            }
        }

        int span = length + spared, lowest = Math.Max(1, position - span + 1), highest = Math.Min(position, stops - span + 1);
        return new Cut(lowest + rng.Next(highest - lowest + 1), length, spared > 0 ? 1 + rng.Next(length - 1) : length, spared);
    }

    /// <summary>A number for the stop's trip that no other trip of the solution has.</summary>
    int TripOf(int slot, int stop)
    {
        int trip = slot;
        foreach (int site in solution[slot].Stops[..solution[slot].PositionOf(stop)])
        {
            trip += network.IsReload(site) ? solution.SlotCount : 0;
        }

        return trip;
    }

    /// <summary>So many stops go from the first position on. After the head of them, a run is spared.</summary>
    readonly record struct Cut(int First, int Length, int Head, int Spared);
}
