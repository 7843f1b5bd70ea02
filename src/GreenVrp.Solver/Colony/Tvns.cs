namespace GreenVrp.Solver;

/// <summary>Section 2.2.3: the two-stage variable neighbourhood search. Each step ends at its first improvement.</summary>
sealed class Tvns(int orderCount, int triesPerMove, Rng rng)
{
    readonly int[] firstBuffer = new int[orderCount];
    readonly int[] secondBuffer = new int[orderCount];

    public void Improve(ColonyPlan plan, Deadline deadline)
    {
        if (plan.Routes.Count >= 2)
        {
            var (first, second) = TwoOf(plan.Routes.Count);
            _ = TryBetween(TvnsMove.Insert, plan.Routes[first], plan.Routes[second]) || TryBetween(TvnsMove.Exchange, plan.Routes[first], plan.Routes[second]);
        }

        // While orders are left over, an emptied vehicle stays in the plan for them.
        if (plan.Leftovers.Count == 0)
        {
            plan.Routes.RemoveAll(route => route.Orders.IsEmpty);
        }

        foreach (ColonyRoute route in plan.Routes)
        {
            _ = deadline.IsOutOfTime || TryWithin(TvnsMove.TwoOpt, route) || TryWithin(TvnsMove.Insert, route)
                || TryWithin(TvnsMove.Exchange, route) || TryWithin(TvnsMove.Swap, route);
        }
    }

    /// <summary>Stage 1: moves an order of one route into the other, or trades one of each.</summary>
    public bool TryBetween(TvnsMove move, ColonyRoute source, ColonyRoute target)
    {
        for (int attempt = 0; attempt < triesPerMove && !source.Orders.IsEmpty && !target.Orders.IsEmpty; attempt++)
        {
            int from = rng.Next(source.Orders.Length);
            Span<int> newSource, newTarget;
            if (move == TvnsMove.Insert)
            {
                newSource = TvnsMoves.Without(source.Orders, from, firstBuffer);
                newTarget = TvnsMoves.With(target.Orders, rng.Next(target.Orders.Length + 1), source.Orders[from], secondBuffer);
            }
            else
            {
                int to = rng.Next(target.Orders.Length);
                newSource = TvnsMoves.Copy(source.Orders, firstBuffer);
                newTarget = TvnsMoves.Copy(target.Orders, secondBuffer);
                (newSource[from], newTarget[to]) = (newTarget[to], newSource[from]);
            }

            double toBeat = source.Cost + target.Cost - AntScore.LeastGain;
            double targetCost = target.Pricer.Price(newTarget);
            double sourceCost = targetCost < toBeat ? source.Pricer.Price(newSource) : double.PositiveInfinity;
            if (sourceCost + targetCost < toBeat)
            {
                source.Replace(newSource, sourceCost);
                target.Replace(newTarget, targetCost);
                return true;
            }
        }

        return false;
    }

    /// <summary>Stage 2: reorders one route.</summary>
    public bool TryWithin(TvnsMove move, ColonyRoute route)
    {
        int length = route.Orders.Length;
        for (int attempt = 0; attempt < triesPerMove && length >= 2; attempt++)
        {
            Span<int> changed = TvnsMoves.Copy(route.Orders, firstBuffer);
            var (from, to) = move == TvnsMove.Swap ? (rng.Next(length - 1), length - 1) : TwoOf(length);
            TvnsMoves.Apply(move, changed, from, to);
            double cost = route.Pricer.Price(changed);
            if (cost < route.Cost - AntScore.LeastGain)
            {
                route.Replace(changed, cost);
                return true;
            }
        }

        return false;
    }

    (int First, int Second) TwoOf(int count)
    {
        int first = rng.Next(count), second = rng.Next(count - 1);
        return (first, second >= first ? second + 1 : second);
    }
}
