namespace GreenVrp.Solver;

/// <summary>
/// Offers leftover orders their cheapest place on the best plan. The paper's fleet never runs out, so this is
/// ours; it does nothing to a plan that serves every order.
/// </summary>
sealed class LeftoverPlacer(int orderCount, int tries, Rng rng)
{
    readonly int[] buffer = new int[orderCount];

    public void Place(ColonyPlan plan, Deadline deadline)
    {
        for (int attempt = Math.Min(tries, plan.Leftovers.Count); attempt > 0; attempt--)
        {
            int index = rng.Next(plan.Leftovers.Count);
            if (TryPlace(plan, plan.Leftovers[index], deadline))
            {
                plan.Leftovers.RemoveAt(index);
            }
        }
    }

    bool TryPlace(ColonyPlan plan, int order, Deadline deadline)
    {
        const int PositionsPerClockReading = 16;
        (ColonyRoute? Route, int Position, double Cost, double Rise) best = (null, 0, 0, double.PositiveInfinity);
        foreach (ColonyRoute route in plan.Routes)
        {
            for (int position = 0; position <= route.Orders.Length; position++)
            {
                if (position % PositionsPerClockReading == 0 && deadline.IsOutOfTime)
                {
                    return false;
                }

                double cost = route.Pricer.Price(TvnsMoves.With(route.Orders, position, order, buffer));
                best = cost - route.Cost < best.Rise ? (route, position, cost, cost - route.Cost) : best;
            }
        }

        best.Route?.Replace(TvnsMoves.With(best.Route.Orders, best.Position, order, buffer), best.Cost);
        return best.Route is not null;
    }
}
