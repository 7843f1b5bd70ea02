using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>
/// Ruin and recreate, annealed by threshold accepting (Dueck and Scheuer 1990): a step may make the plan dearer by up to the temperature.
/// It keeps the best plan that breaks no rule.
/// </summary>
sealed class Annealer
{
    const int StepsPerClockCheck = 32;
    const int RegionOrders = 48;

    /// <summary>Until this much of the cooling, unserved orders take turns; after it, the cheapest to leave out stay out.</summary>
    const double TakingTurnsShare = 0.6, TemperaturesPerWait = 0.03;

    const double UnservedSeedRate = 0.3, EscortRate = 0.2;

    /// <summary>Routes from hotter than this are seldom of use.</summary>
    const double PoolingFrom = 0.3;

    readonly Workspace work;
    readonly Solution solution;
    readonly int[] orders;
    readonly Unserved unserved;
    readonly Ruin ruin;
    readonly Recreate recreate;
    readonly Escorting escorting;
    readonly RoutePool? pool;
    Incumbent best;

    /// <summary>The orders that a step may start from, sorted by region.</summary>
    int[] seeds;

    int region;
    bool isPooling;
    double fleetHeldUntil = double.PositiveInfinity;

    /// <param name="orders">The orders that it may move; those on no route are unserved or skipped.</param>
    /// <param name="pool">Gets the valid routes of the steps that are accepted.</param>
    public Annealer(Workspace work, int[] orders, RoutePool? pool = null)
    {
        (this.work, solution, this.orders, this.pool) = (work, work.Solution, [.. orders.OrderBy(work.Network.Neighbours.PlaceByRegion)], pool);
        seeds = this.orders;
        unserved = new Unserved(work, orders.Where(order => solution.SlotOf[order] == Solution.NoRoute && !solution.IsSkipped(order)));
        (ruin, recreate, escorting, best) = (new Ruin(work, orders.Length), new Recreate(work, orders.Length), new Escorting(work, orders), new Incumbent(work.Network, solution, orders));
    }

    /// <summary>A route of it breaks a rule only if it did so at the start.</summary>
    public Incumbent Best => best;

    /// <summary>Once the cooling has got so far, it drops the best plan for the one that it stands on.</summary>
    public double? ForgetsStartAt { get; set; }

    /// <summary>Forces a route's orders into the others, and opens no route in its place until the cooling has got so far.</summary>
    public void Squeeze(int slot, double untilProgress)
    {
        int mostRoutes = solution.MostRoutes;
        ruin.RemoveRoute(slot);
        solution.MostRoutes = solution.Totals.Routes;
        if (recreate.PlaceWhatFits(isHopeless: _ => true))
        {
            solution.Commit();
            fleetHeldUntil = untilProgress;
        }
        else
        {
            solution.Undo();
            solution.MostRoutes = mostRoutes;
        }
    }

    /// <summary>Moves a route to a cheaper vehicle, and allows no dearer one and no further route until the cooling has got so far.</summary>
    public void Downsize(int slot, Vehicle cheaper, double untilProgress)
    {
        solution.Edit(slot).SetVehicle(cheaper);
        solution.Reprice(slot);
        solution.Commit();
        solution.SetAside(work.Network.Vehicles.Where(vehicle => vehicle.FixedCost > cheaper.FixedCost));
        (solution.MostRoutes, fleetHeldUntil) = (solution.Totals.Routes, untilProgress);
    }

    /// <summary>Puts another plan's routes in, and from then on works only on the routes of the seam.</summary>
    /// <returns>How many orders those have; none when there is nothing to mend.</returns>
    public int Graft(DraftRoute[] routes)
    {
        Graft graft = new(work);
        if (!graft.TryApply(routes) || !recreate.PlaceWhatFits(isHopeless: _ => true))
        {
            solution.Undo();
            return 0;
        }

        solution.Commit();
        Harvest();
        HashSet<int> seam = [.. graft.Seam.Select(order => solution.SlotOf[order]).Where(slot => slot != Solution.NoRoute)];
        seeds = Array.FindAll(orders, order => seam.Contains(solution.SlotOf[order]));
        return seeds.Length;
    }

    /// <summary>Runs until the plan is frozen or the effort is spent.</summary>
    /// <returns>How far the cooling got.</returns>
    public double Run(Cooling cooling, Effort effort)
    {
        (long firstStep, double firstShare, double progress, int acceptedSinceHarvest) = (effort.Steps, effort.ShareSpent, cooling.From, 0);
        for (double share = firstShare; orders.Length > 0 && share < 1 && progress < 1;)
        {
            double temperature = work.Network.CostScale * Cooling.Temperature(progress);
            FollowCooling(progress);
            region = work.Rng.Next(seeds.Length);
            for (int i = 0; i < StepsPerClockCheck; i++)
            {
                bool accepted = unserved.Count == 0 ? Step(temperature) : StepToServeMore(temperature, progress < TakingTurnsShare ? TemperaturesPerWait * temperature : 0);
                work.Penalties.Observe(solution, progress, orders.Length);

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

    /// <summary>Everything but the temperature that changes as the plan cools.</summary>
    void FollowCooling(double progress)
    {
        work.Penalties.SkipMarkup = work.Network.HasOptionalOrders && unserved.Count == 0 ? Cooling.SkipMarkup(progress) : 0;
        isPooling = pool is not null && progress >= PoolingFrom;
        if (progress > fleetHeldUntil)
        {
            solution.FreeTheFleet();
            fleetHeldUntil = double.PositiveInfinity;
        }

        if (progress >= ForgetsStartAt)
        {
            (best, ForgetsStartAt) = (new Incumbent(work.Network, solution, orders), null);
        }
    }

    void Harvest()
    {
        solution.Resum();
        best.Harvest(solution);
    }

    /// <param name="allowance">How much dearer the plan may get.</param>
    /// <returns>Whether the plan changed.</returns>
    [MethodImpl(Hot.Path)]
    bool Step(double allowance)
    {
        double mostCost = work.PenalisedCost + allowance;
        ruin.Apply(Seed());
        if (recreate.PlaceAll(mostCost) && work.SettlesUnder(mostCost) && IsAllowed())
        {
            return Commit();
        }

        solution.Undo();
        return false;
    }

    bool StepToServeMore(double allowance, double pricePerWait)
    {
        double mostCost = solution.Totals.Cost + allowance;
        int seed = work.Rng.Chance(UnservedSeedRate) ? unserved.Random() : Seed();
        if (unserved.Contains(seed) && work.Rng.Chance(EscortRate) && escorting.TryOpen(seed, unserved.NotePlaced))
        {
            ruin.Finish(seed);
        }
        else
        {
            ruin.Apply(seed);
        }

        unserved.JoinStep(seed);
        if (recreate.PlaceWhatFits(isHopeless: leftOut => unserved.Compare(leftOut) > 0) && work.SettlesUnder(double.PositiveInfinity) && IsAllowed()
            && (unserved.Compare(recreate.LeftOut) < 0 || solution.Totals.Cost + (pricePerWait * unserved.ExtraWait(recreate.LeftOut)) < mostCost))
        {
            unserved.Accept(recreate.LeftOut);
            return Commit();
        }

        solution.Undo();
        unserved.Reject();
        return false;
    }

    [MethodImpl(Hot.Path)]
    bool Commit()
    {
        bool changed = false;
        foreach (int slot in solution.Touched)
        {
            if (solution.HasChanged(slot))
            {
                changed = true;
                if (isPooling && solution[slot] is { Count: > 0, IsFeasible: true } route)
                {
                    pool!.Add(route);
                }
            }
        }

        solution.Commit();
        return changed;
    }

    /// <summary>Steps in a row stay in one region, whose routes are then in the processor's cache. Either end of a shipment will do.</summary>
    int Seed()
    {
        int order = seeds[(region + work.Rng.Next(RegionOrders)) % seeds.Length];
        return work.Network.Uses(Feature.Shipments) && work.Network.Details[order].Partner is var pickup and not SiteDetails.None && work.Rng.Chance(0.5) ? pickup : order;
    }

    bool IsAllowed() => solution.Totals.IsFeasible || !work.Penalties.IsStrict;
}
