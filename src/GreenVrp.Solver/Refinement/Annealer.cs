namespace GreenVrp.Solver;

/// <summary>Ruin and recreate under simulated annealing. It keeps the best plan that breaks no rule.</summary>
sealed class Annealer
{
    const int StepsPerClockCheck = 32;
    const int RegionOrders = 48;

    /// <summary>Until this share of the run, unserved orders take turns; after it, the cheapest to leave out stay out.</summary>
    const double TakingTurnsShare = 0.6;

    readonly Workspace work;
    readonly Solution solution;
    readonly int[] orders;
    readonly Unserved unserved;
    readonly Ruin ruin;
    readonly Recreate recreate;
    readonly Snapshot best;
    double bestCost = double.PositiveInfinity;
    int region;

    /// <param name="orders">The sites that it may move; those on no route are unserved.</param>
    public Annealer(Workspace work, int[] orders)
    {
        (this.work, solution, this.orders) = (work, work.Solution, [.. work.Network.Neighbours.ByRegion.Intersect(orders)]);
        unserved = new Unserved(work, orders.Where(order => solution.SlotOf[order] == Solution.NoRoute));
        (ruin, recreate, best) = (new Ruin(work, orders.Length), new Recreate(work, orders.Length), new Snapshot(work.Network, solution));
        SaveIfBest();
    }

    internal static long TotalSteps;


    /// <summary>Null when every plan that it met broke a rule.</summary>
    public Draft? Best => best.ToDraft();

    public void Run(Cooling cooling, Deadline deadline)
    {
        long steps = 0;
        for (double share; orders.Length > 0 && (share = deadline.ShareSpent(steps)) < 1; steps += StepsPerClockCheck)
        {
            double progress = cooling.Progress(share), temperature = cooling.Temperature(progress);
            region = work.Rng.Next(orders.Length);
            for (int i = 0; i < StepsPerClockCheck; i++)
            {
                double allowance = -temperature * Math.Log(1 - work.Rng.NextDouble());
                if (unserved.Count == 0 ? Step(allowance) : StepToServeMore(allowance, progress < TakingTurnsShare ? temperature : 0))
                {
                    best.NoteChanges();
                    solution.Commit();
                    SaveIfBest();
                }

                work.Penalties.Observe(solution.Totals, progress);
            }

            if (steps % (1024 * StepsPerClockCheck) == 0)
            {
                solution.Resum();
            }
        }

        TotalSteps += steps;
    }

    /// <param name="allowance">How much dearer the plan may get.</param>
    bool Step(double allowance)
    {
        double mostCost = work.PenalisedCost + allowance;
        ruin.Apply(Seed());
        if (recreate.Apply(mostCost) && work.PenalisedCost < mostCost && IsAllowed())
        {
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
        if (IsAllowed() && (worse < 0 || (worse == 0 && solution.Totals.Cost + (0.05 * pricePerWait * unserved.ExtraWait(recreate.LeftOut)) < mostCost)))
        {
            unserved.Accept(recreate.LeftOut);
            bestCost = worse < 0 ? double.PositiveInfinity : bestCost;
            return true;
        }

        solution.Undo();
        unserved.Reject();
        return false;
    }

    /// <summary>Steps in a row stay in one region, whose routes are then in the processor's cache.</summary>
    int Seed() => orders[(region + work.Rng.Next(RegionOrders)) % orders.Length];

    bool IsAllowed() => solution.Totals.IsFeasible || !work.Penalties.IsStrict;

    void SaveIfBest()
    {
        if (solution.Totals.IsFeasible && solution.Totals.Cost < bestCost)
        {
            bestCost = solution.Totals.Cost;
            best.Save();
        }
    }
}
