namespace GreenVrp.Solver;

/// <summary>Moves the end of a route whole, which strings of ten orders cannot do on a long route. The caller evicts what no longer fits.</summary>
sealed class TailSwap(Workspace work)
{
    const int NeighboursTried = 12;
    const double ReverseRate = 0.5;

    readonly Solution solution = work.Solution;
    readonly Route spare = work.Pricing.NewRoute();
    readonly bool mayReverse = !work.Network.HasClock && !work.Network.Uses(Feature.Shipments | Feature.Underway);

    /// <summary>Links the stop to a neighbour on another route, and the two loose ends to each other (2-opt*).</summary>
    public void Cross(int stop)
    {
        int[] neighbours = work.Network.Neighbours.Of(stop);
        if (neighbours.Length == 0)
        {
            return;
        }

        int slot = solution.SlotOf[stop], from = work.Rng.Next(Math.Min(NeighboursTried, neighbours.Length));
        foreach (int neighbour in neighbours.AsSpan(from))
        {
            int otherSlot = solution.SlotOf[neighbour];
            if (otherSlot != slot && otherSlot != Solution.NoRoute)
            {
                // Without a clock a route is as good backwards, so the heads may be joined instead.
                if (mayReverse && work.Rng.Chance(ReverseRate))
                {
                    solution.Edit(otherSlot).Reverse();
                }

                Cross(slot, solution[slot].PositionOf(stop), otherSlot, solution[otherSlot].PositionOf(neighbour) - 1);
                return;
            }
        }
    }

    /// <summary>Each route keeps its first stops, and goes on with the other's.</summary>
    public void Cross(int slot, int kept, int otherSlot, int otherKept)
    {
        (Route route, Route other) = (solution.Edit(slot), solution.Edit(otherSlot));
        spare.CopyFrom(route);
        route.KeepFirst(kept);
        route.Append(other.Stops[otherKept..]);
        other.KeepFirst(otherKept);
        other.Append(spare.Stops[kept..]);
        solution.Claim(slot);
        solution.Claim(otherSlot);
    }

    /// <summary>Gives the stops after this one to a free vehicle.</summary>
    public void Split(int stop)
    {
        int slot = solution.SlotOf[stop], kept = solution[slot].PositionOf(stop);
        ReadOnlySpan<int> tail = solution[slot].Stops[kept..];
        int sample = tail.IsEmpty ? work.Network.Nowhere : tail[work.Rng.Next(tail.Length)];
        if (!work.Network.IsOrderStop(sample))
        {
            return;
        }

        foreach (SoloTrip trip in work.SoloTripsOf(work.Network.OrderAt(sample)))
        {
            if (solution.MayOpen(trip.Vehicle))
            {
                solution.Open(work.Network.Vehicles[trip.Vehicle], tail);
                solution.Edit(slot).KeepFirst(kept);
                return;
            }
        }
    }
}
