namespace GreenVrp.Solver;

/// <summary>
/// Finds places on the best plan for leftover orders. The paper's fleet never runs out, so this is ours; it does
/// nothing to a plan that serves every order.
/// </summary>
/// <param name="tries">How many offers may fail in one call.</param>
sealed class LeftoverPlacer(int orderCount, int tries, Rng rng, Deadline deadline)
{
    const int PricesPerClockReading = 16;

    readonly int[] buffer = new int[orderCount];
    readonly int[] undoBuffer = new int[orderCount];

    public void Place(ColonyPlan plan)
    {
        for (int failures = 0; failures < Math.Min(tries, plan.Leftovers.Count) && !deadline.IsOutOfTime;)
        {
            int index = rng.Next(plan.Leftovers.Count);
            if (TryInsert(plan, plan.Leftovers[index]) || TryDisplace(plan, plan.Leftovers[index]))
            {
                plan.Leftovers.RemoveAt(index);
            }
            else
            {
                failures++;
            }
        }
    }

    bool TryInsert(ColonyPlan plan, int order)
    {
        (ColonyRoute? Route, int Position, double Cost, double Rise) best = (null, 0, 0, double.PositiveInfinity);
        foreach (ColonyRoute route in plan.Routes)
        {
            for (int position = 0; position <= route.Orders.Length && HasTimeAt(position); position++)
            {
                double cost = route.Pricer.Price(TvnsMoves.With(route.Orders, position, order, buffer));
                best = cost - route.Cost < best.Rise ? (route, position, cost, cost - route.Cost) : best;
            }
        }

        best.Route?.Replace(TvnsMoves.With(best.Route.Orders, best.Position, order, buffer), best.Cost);
        return best.Route is not null;
    }

    /// <summary>Puts the order in the place of a random other, provided that the other then fits somewhere else.</summary>
    bool TryDisplace(ColonyPlan plan, int order)
    {
        (ColonyRoute? Route, int Position, double Cost) chosen = default;
        int places = 0;
        foreach (ColonyRoute route in plan.Routes)
        {
            for (int position = 0; position < route.Orders.Length && HasTimeAt(position); position++)
            {
                double cost = route.Pricer.Price(Replaced(route, position, order));
                chosen = double.IsFinite(cost) && rng.Next(++places) == 0 ? (route, position, cost) : chosen;
            }
        }

        if (chosen.Route is not { } host)
        {
            return false;
        }

        ReadOnlySpan<int> before = TvnsMoves.Copy(host.Orders, undoBuffer);
        double costBefore = host.Cost;
        host.Replace(Replaced(host, chosen.Position, order), chosen.Cost);
        if (TryInsert(plan, before[chosen.Position]))
        {
            return true;
        }

        host.Replace(before, costBefore);
        return false;
    }

    Span<int> Replaced(ColonyRoute route, int position, int order)
    {
        Span<int> orders = TvnsMoves.Copy(route.Orders, buffer);
        orders[position] = order;
        return orders;
    }

    bool HasTimeAt(int position) => position % PricesPerClockReading != PricesPerClockReading - 1 || !deadline.IsOutOfTime;
}
