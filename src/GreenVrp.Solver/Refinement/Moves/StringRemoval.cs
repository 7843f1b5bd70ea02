using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Removes runs of stops from the routes around a seed stop (Christiaens and Vanden Berghe 2020).</summary>
sealed class StringRemoval(Workspace work, int orderCount)
{
    const double SplitRate = 0.5, KeepMoreRate = 0.9;
    const double MeanRemoved = 10, Longest = 10, Shortest = 6;

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly Rng rng = work.Rng;
    readonly double stopsPerOrder = 1 + ((double)(work.Network.FirstCharger - work.Network.FirstPickup) / Math.Max(1, work.Network.Problem.Orders.Count));
    readonly bool hasTrips = work.Network.Uses(Feature.Reloads);

    /// <summary>A route gives one string, or one for each of its trips.</summary>
    readonly List<int> ruined = [];

    [MethodImpl(Hot.Path)]
    public void Apply(int seed)
    {
        // Strings of up to half a route: shorter ones, from more routes, beat the published ten where routes are short.
        double meanStops = Math.Max(1, orderCount * stopsPerOrder / Math.Max(1, solution.Totals.Routes));
        double longest = Math.Min(meanStops, Math.Clamp(meanStops / 2, Shortest, hasTrips ? Shortest : Longest));
        int strings = 1 + (int)(rng.NextDouble() * ((4 * MeanRemoved / (1 + longest)) - 1));
        ruined.Clear();
        RemoveAround(seed, longest);
        foreach (int neighbour in network.Neighbours.Of(seed))
        {
            if (ruined.Count >= strings)
            {
                break;
            }

            RemoveAround(neighbour, longest);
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

    /// <summary>Removes a string that holds the stop, or one that spares a run in its middle. Reloads stay.</summary>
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
        int length = Math.Min(route.Count, 1 + (int)(rng.NextDouble() * Math.Min(route.Count + 0.5, longest + 0.5)));
        int spared = 0;
        if (length > 1 && length < route.Count && rng.Chance(SplitRate))
        {
            for (spared = 1; length + spared < route.Count && rng.Chance(KeepMoreRate);)
            {
                spared++;
            }
        }

        int span = length + spared, position = route.PositionOf(stop);
        int lowest = Math.Max(1, position - span + 1), highest = Math.Min(position, route.Count - span + 1);
        int first = lowest + rng.Next(highest - lowest + 1), head = spared > 0 ? 1 + rng.Next(length - 1) : length;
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
}
