namespace GreenVrp.Solver;

/// <summary>Ruin and recreate under simulated annealing. It keeps the best plan that breaks no rule.</summary>
sealed class Annealer
{
    const int StepsPerClockCheck = 32;
    const int RegionOrders = 48;

    /// <summary>Until this much of the cooling, unserved orders take turns; after it, the cheapest to leave out stay out.</summary>
    const double TakingTurnsShare = 0.6, TemperaturesPerWait = 0.05;

    readonly Workspace work;
    readonly Solution solution;
    readonly int[] orders;
    readonly Unserved unserved;
    readonly Ruin ruin;
    readonly Recreate recreate;
    readonly Incumbent best;
    int region;

    /// <param name="orders">The sites that it may move; those on no route are unserved.</param>
    public Annealer(Workspace work, int[] orders)
    {
        (this.work, solution, this.orders) = (work, work.Solution, [.. orders.OrderBy(work.Network.Neighbours.PlaceByRegion)]);
        unserved = new Unserved(work, orders.Where(order => solution.SlotOf[order] == Solution.NoRoute));
        (ruin, recreate, best) = (new Ruin(work, orders.Length), new Recreate(work, orders.Length), new Incumbent(work.Network, solution, orders));
    }

    /// <summary>A route of it breaks a rule only if it did so at the start.</summary>
    public Draft Best => best.ToDraft();

    /// <summary>Runs until the plan is frozen or the effort is spent.</summary>
    /// <returns>How far the cooling got.</returns>
    public double Run(Cooling cooling, Effort effort)
    {
        (long firstStep, double firstShare, double progress, int acceptedSinceHarvest) = (effort.Steps, effort.ShareSpent, cooling.From, 0);
        for (double share = firstShare; orders.Length > 0 && share < 1 && progress < 1;)
        {
            double temperature = work.Network.CostScale * Cooling.Temperature(progress);
            region = work.Rng.Next(orders.Length);
            for (int i = 0; i < StepsPerClockCheck; i++)
            {
                double allowance = -temperature * Math.Log(1 - work.Rng.NextDouble());
                bool accepted = unserved.Count == 0 ? Step(allowance) : StepToServeMore(allowance, progress < TakingTurnsShare ? TemperaturesPerWait * temperature : 0);
                work.Penalties.Observe(solution.Totals, progress, orders.Length);

                // A harvest reads every order, so it comes more rarely the more there are.
                if (accepted && ++acceptedSinceHarvest > orders.Length / 16)
                {
                    Harvest();
                    acceptedSinceHarvest = 0;
                }
            }

            effort.Steps += StepsPerClockCheck;
            share = Math.Min(1, effort.ShareSpent);
            progress = cooling.Progress((share - firstShare) / (1 - firstShare), effort.Steps - firstStep);
        }

        Harvest();
        return orders.Length > 0 ? progress : 1;
    }

    void Harvest()
    {
        solution.Resum();
        best.Harvest(solution);
    }

    /// <param name="allowance">How much dearer the plan may get.</param>
    bool Step(double allowance)
    {
        double mostCost = work.PenalisedCost + allowance;
        ruin.Apply(Seed());
        if (recreate.Apply(mostCost) && work.PenalisedCost < mostCost && IsAllowed())
        {
            solution.Commit();
            return true;
        }

        solution.Undo();
        return false;
    }

    bool StepToServeMore(double allowance, double pricePerWait)
    {
        double mostCost = solution.Totals.Cost + allowance;
        int seed = work.Rng.Chance(0.3) ? unserved.Random() : Seed();
        ruin.Apply(seed);
        unserved.JoinStep(seed);
        recreate.Apply(double.PositiveInfinity);
        int worse = unserved.Compare(recreate.LeftOut);
        if (IsAllowed() && (worse < 0 || (worse == 0 && solution.Totals.Cost + (pricePerWait * unserved.ExtraWait(recreate.LeftOut)) < mostCost)))
        {
            unserved.Accept(recreate.LeftOut);
            solution.Commit();
            return true;
        }

        solution.Undo();
        unserved.Reject();
        return false;
    }

    /// <summary>Steps in a row stay in one region, whose routes are then in the processor's cache.</summary>
    int Seed() => orders[(region + work.Rng.Next(RegionOrders)) % orders.Length];

    bool IsAllowed() => solution.Totals.IsFeasible || !work.Penalties.IsStrict;
}
