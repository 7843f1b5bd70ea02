namespace GreenVrp.Solver;

/// <summary>
/// What one part does in one round. It anneals its group of routes, and once they are frozen it recombines and reheats them.
/// In a long round it breeds whole plans instead.
/// </summary>
sealed class PartSearch(RoutePricing pricing, Strand strand, RefineRound round, RoundPlan plan, RouteGroup group, Rng rng, Effort effort)
{
    /// <summary>One annealing of n orders gains little from more than this many times n squared steps.</summary>
    const double StepsPerOrderSquared = 6;

    /// <summary>The share of the run by which the plan is frozen at the latest, where its routes are then recombined.</summary>
    const double FrozenBy = 0.94;

    /// <summary>A re-plan starts this far down the cooling, so that it does not reshuffle every route.</summary>
    const double ReplanStart = 0.7;

    readonly Network network = pricing.Network;

    public RefinedPart Run(int part)
    {
        if (plan.Breeds)
        {
            return Breed(part);
        }

        (DraftRoute[] routes, bool fleetIsCut) = (group.Routes, strand.FleetIsCut);
        if (plan.Aim == Aim.CutFleet)
        {
            Workspace strict = NewWorkspace(routes, group.LeftOut, rates: null);
            (routes, fleetIsCut) = new FleetCutter(strict, [.. network.OrdersOn(routes)]).Run(effort);
            if (!fleetIsCut || plan.Groups.Length > 1)
            {
                return new RefinedPart(new Strand(routes, routes) { FleetIsCut = fleetIsCut }, routes.Sum(route => route.Cost) + (routes.Length * 1e9));
            }
        }

        return Anneal(NewWorkspace(routes, group.LeftOut, plan.Aim == Aim.CutFleet ? RoundPlan.RatesAfterCut(network) : plan.Rates), routes, fleetIsCut);
    }

    RefinedPart Breed(int part)
    {
        RoutePool? pool = PoolWithin(network.Orders);
        Breeder breeder = new(pricing, Melt, round, pool, rng, effort);
        Population population = breeder.ShareOf(strand.Population, part);
        breeder.Found(population, group.Routes);
        if (population.Count == 0)
        {
            return new RefinedPart(strand, double.MaxValue);
        }

        breeder.Breed(population, group.Vehicles);
        return new RefinedPart(new Strand(population[0], population[0]) { Cooled = 1, FleetIsCut = strand.FleetIsCut, Population = population.Plans, Pool = [.. pool?.Routes ?? []] }, 0);

        (Workspace, int[]) Melt(DraftRoute[] routes)
        {
            int[] leftOut = network.LeftOut(network.Orders, routes);
            Workspace work = NewWorkspace(routes, leftOut, plan.Rates);
            return (work, Prepare(work, routes, leftOut, strand.FleetIsCut));
        }
    }

    /// <returns>The orders that take part.</returns>
    int[] Prepare(Workspace work, DraftRoute[] routes, int[] leftOut, bool fleetIsCut)
    {
        int[] orders = [.. network.OrdersOn(routes), .. leftOut.Where(order => Admit(work, order))];
        work.Solution.MostRoutes = (fleetIsCut || FleetCutter.IsWorthRunning(network, routes)) && plan.Aim != Aim.ForceIn && plan.Aim != Aim.StayValid
            ? routes.Length + RoutesToReopen(work.Solution)
            : int.MaxValue;
        return orders;
    }

    /// <summary>An earlier round may have emptied routes only by breaking rules on others, and then no penalty can mend those without them.</summary>
    int RoutesToReopen(Solution solution) => Math.Clamp(strand.Best.Length - strand.Current.Length, 0, solution.Routes.Count(route => !route.IsFeasible));

    RefinedPart Anneal(Workspace work, DraftRoute[] routes, bool fleetIsCut)
    {
        int[] orders = Prepare(work, routes, group.LeftOut, fleetIsCut);
        RoutePool? pool = PoolWithin(orders);
        Annealer annealer = new(work, orders, pool);
        double cooled = annealer.Run(CoolingFor(orders.Length, frozenBy: pool is null ? 1 : FrozenBy), effort);
        DraftRoute[] best = annealer.Best.Routes();
        if (annealer.Best.IsFeasible && orders.Length > 0)
        {
            best = Rework(best, orders, pool, work.Penalties.IsStrict);
        }

        Strand found = new(best, work.Solution.ToDraft())
        {
            Cooled = cooled,
            Penalties = work.Penalties.Rates,
            IsLost = work.Penalties.FindsNoWayBack(work.Solution),
            FleetIsCut = fleetIsCut,
            Pool = [.. pool?.Routes ?? []],
        };
        return new RefinedPart(found, work.PenalisedCost);
    }

    /// <summary>Recombines the pool and reheats regions in turn, each of which feeds the other, with whatever effort the annealing has left.</summary>
    DraftRoute[] Rework(DraftRoute[] best, int[] orders, RoutePool? pool, bool isStrict)
    {
        Reheater reheater = new(pricing, orders, group.Vehicles, mayBreakRules: !isStrict, pool, rng);
        Recombiner? recombiner = pool is null ? null : new Recombiner(network, orders, group.Vehicles, pool);
        while (effort.ShareSpent < 1)
        {
            best = reheater.Reheat(recombiner?.ImproveIfDue(best, effort) ?? best, effort);
        }

        if (round.To < 1)
        {
            recombiner?.Thin(best);
        }

        return best;
    }

    Cooling CoolingFor(int orderCount, double frozenBy)
    {
        double from = strand.Cooled > 0 ? strand.Cooled : Math.Max(Cooling.StartFor(plan.StepsPerOrder), network.Problem.EarlierRoutes is null ? 0 : ReplanStart);
        double now = round.From + (Math.Min(1, effort.ShareSpent) * (round.To - round.From)), shareOfRest = (round.To - now) / Math.Max(1e-9, frozenBy - now);
        return new Cooling(from, from + ((1 - from) * shareOfRest), StepsPerOrderSquared * network.Orders.Length * orderCount);
    }

    /// <returns>Whether a left-out order takes part in the search. Where rules may be broken, one that must be served is forced in here.</returns>
    bool Admit(Workspace work, int order)
    {
        bool goesAlone = work.SoloTripsOf(order).Length > 0;
        if (network.IsOptional(order) || work.Penalties.IsStrict)
        {
            // An order that no vehicle can serve alone may still ride with others, where a matrix has shortcuts or waiting is not allowed.
            return goesAlone || network.IsOptional(order) || network.Orders.Length <= Inserter.MostOrdersForEveryGap || network.Escorts.Of(order, work.Tester).Length > 0;
        }

        work.Penalties.IsUrgent |= goesAlone;
        bool forced = goesAlone && new Inserter(work).TryInsert(order, Reach.AllRoutes);
        work.Solution.Commit();
        return forced;
    }

    RoutePool? PoolWithin(int[] orders)
    {
        if (!plan.Pools)
        {
            return null;
        }

        HashSet<int> own = [.. orders];
        RoutePool pool = new(network);
        pool.AddRange(strand.Pool.Concat(strand.Best).Where(route => Array.TrueForAll(route.Stops, site => !network.IsOrder(site) || own.Contains(site))));
        return pool;
    }

    Workspace NewWorkspace(DraftRoute[] routes, int[] leftOut, ByFamily? rates)
    {
        Workspace work = new(pricing, group.Vehicles, rates, rng);
        work.Load(routes, leftOut);
        return work;
    }
}
