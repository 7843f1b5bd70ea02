namespace GreenVrp.Solver;

/// <summary>Moves the end of a route whole, which strings of ten orders cannot do on a long route.</summary>
sealed class TailSwap(Workspace work)
{
    const int NeighboursTried = 12;
    const double ReverseRate = 0.5;

    readonly Solution solution = work.Solution;
    readonly Route spare = new(work.Network);

    /// <summary>Links the order to a neighbour on another route, and the two loose ends to each other (2-opt*).</summary>
    public void Cross(int order)
    {
        int[] neighbours = work.Network.Neighbours.Of(order);
        if (neighbours.Length == 0)
        {
            return;
        }

        int slot = solution.SlotOf[order], from = work.Rng.Next(Math.Min(NeighboursTried, neighbours.Length));
        foreach (int neighbour in neighbours.AsSpan(from))
        {
            int otherSlot = solution.SlotOf[neighbour];
            if (otherSlot != slot && otherSlot != Solution.NoRoute)
            {
                Cross(slot, solution[slot].PositionOf(order), otherSlot, solution[otherSlot].PositionOf(neighbour) - 1);
                return;
            }
        }
    }

    /// <summary>Gives the orders after this one to a free vehicle.</summary>
    public void Split(int order)
    {
        int slot = solution.SlotOf[order], kept = solution[slot].PositionOf(order);
        ReadOnlySpan<int> tail = solution[slot].Orders[kept..];
        if (tail.IsEmpty)
        {
            return;
        }

        foreach (SoloTrip trip in work.SoloTripsOf(tail[work.Rng.Next(tail.Length)]))
        {
            Vehicle vehicle = work.Network.Vehicles[trip.Vehicle];
            if (solution.FreeVehicles[trip.Vehicle] > 0 && work.MayServe(vehicle, tail))
            {
                solution.Open(vehicle, tail);
                solution.Edit(slot).Remove(kept + 1, tail.Length);
                return;
            }
        }
    }

    void Cross(int slot, int kept, int otherSlot, int otherKept)
    {
        // Without a clock a route is as good backwards, so the heads may be joined instead.
        if (work.Network.Pricing == PricingKind.Untimed && work.Rng.Chance(ReverseRate))
        {
            solution.Edit(otherSlot).Reverse();
            otherKept = solution[otherSlot].Count - otherKept - 1;
        }

        if (!work.MayServe(solution[slot].Vehicle, solution[otherSlot].Orders[otherKept..]) || !work.MayServe(solution[otherSlot].Vehicle, solution[slot].Orders[kept..]))
        {
            return;
        }

        (Route route, Route other) = (solution.Edit(slot), solution.Edit(otherSlot));
        spare.CopyFrom(route);
        route.Remove(kept + 1, route.Count - kept);
        route.Append(other.Orders[otherKept..]);
        other.Remove(otherKept + 1, other.Count - otherKept);
        other.Append(spare.Orders[kept..]);
        solution.Claim(slot);
        solution.Claim(otherSlot);
    }
}
