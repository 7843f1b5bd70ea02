namespace GreenVrp.Solver;

/// <summary>The first half of a step: now and then a change of structure, and then strings around the seed order.</summary>
sealed class Ruin(Workspace work, int orderCount)
{
    const double CrossRate = 0.15, SplitRate = 0.01, RouteRate = 0.015, VehicleRate = 0.06, ShrinkRate = 0.5;

    /// <summary>Putting back a longer route than this costs more steps than the chance is worth.</summary>
    const int LongestRouteRemoved = 60, MostShed = 20;

    readonly Solution solution = work.Solution;
    readonly StringRemoval strings = new(work, orderCount);
    readonly TailSwap tails = new(work);
    readonly VehicleChange vehicles = new(work);

    public void Apply(int seed)
    {
        work.Removed.Clear();
        if (solution.SlotOf[seed] != Solution.NoRoute)
        {
            ChangeStructure(seed, solution.SlotOf[seed]);
        }

        strings.Apply(seed);
        foreach (int slot in solution.Touched)
        {
            ShedOverload(slot);
            solution.Reprice(slot);
        }

        if (work.Network.HasSiblings && work.Rng.Chance(ShrinkRate))
        {
            foreach (int slot in solution.Touched)
            {
                vehicles.Improve(slot, solution[slot].Vehicle.Siblings);
            }
        }
    }

    void ChangeStructure(int seed, int slot)
    {
        double draw = work.Rng.NextDouble();
        if ((draw -= CrossRate) < 0)
        {
            tails.Cross(seed);
        }
        else if ((draw -= SplitRate) < 0)
        {
            tails.Split(seed);
        }
        else if ((draw -= RouteRate) < 0)
        {
            work.Remove(slot, 1, Math.Min(solution[slot].Count, LongestRouteRemoved));
        }
        else if (draw < VehicleRate && solution[slot].Vehicle.Alternatives.Length > 0 && vehicles.Force(slot) is var partner and not Solution.NoRoute)
        {
            strings.Apply(solution[partner].Orders[work.Rng.Next(solution[partner].Count)]);
        }
    }

    /// <summary>A change of structure can leave a route far over its load, and putting orders back never lightens it.</summary>
    void ShedOverload(int slot)
    {
        Route route = solution[slot];
        double tolerated = work.Penalties.IsStrict ? 0 : 1;
        if (work.Network.Overload(route.Vehicle, route.Load, route.Count) <= tolerated)
        {
            return;
        }

        int position = 1 + work.Rng.Next(route.Count);
        for (int shed = 0; shed < MostShed && work.Network.Overload(route.Vehicle, route.Load, route.Count) > 0; shed++)
        {
            position = Math.Min(position, route.Count);
            work.Remove(slot, position, 1);
        }
    }
}
