namespace GreenVrp.Solver;

/// <summary>One Refine round of one strand: each part searches a group of routes, and the fan-in joins them by index.</summary>
sealed class Refiner(Network network, int seed)
{
    const int SearchStream = 2;

    /// <summary>Bounds what a round passes on.</summary>
    const int MostPooledPerOrder = 25, MostPooled = 30_000;

    public Network Network => network;

    public RefinedPart Refine(Strand strand, RefineRound round, int part, Deadline deadline)
    {
        RoutePricing pricing = RoutePricing.For(network);
        RoundPlan plan = RoundPlan.For(pricing, strand, round, seed);
        Rng rng = new(seed, SearchStream, round.Index, part + (round.Strand * round.Parts));
        return new PartSearch(pricing, strand, round, plan, plan.Groups[part % plan.Groups.Length], rng, new Effort(deadline)).Run(part);
    }

    /// <param name="parts">By index; null for a part that failed.</param>
    public Strand Merge(Strand strand, RefineRound round, IReadOnlyList<RefinedPart?> parts)
    {
        RouteGroup[] groups = RoundPlan.For(RoutePricing.For(network), strand, round, seed).Groups;
        RefinedPart[] results = [.. parts.Select((part, index) => part ?? Unchanged(groups[index % groups.Length], strand))];
        RefinedPart[][] rivals = [.. groups.Select((_, group) => results.Where((_, part) => part % groups.Length == group).ToArray())];

        DraftRoute[] best = BestOf(strand.Best, Enumerable.Range(0, rivals[0].Length).Select(turn => rivals.SelectMany(group => group[turn % group.Length].Found.Best)));
        Strand[] winners = [.. rivals.Select(group => group.MinBy(part => (-network.OrdersOn(part.Found.Current).Count(order => !network.IsOptional(order)), part.PenalisedCost))!.Found)];
        ByFamily[] rates = [.. winners.Select(found => found.Penalties).OfType<ByFamily>()];
        return new Strand(best, [.. winners.SelectMany(found => found.Current)])
        {
            CarbonPrice = strand.CarbonPrice,
            Cooled = winners.Average(found => found.Cooled),
            Penalties = rates.Length > 0 ? new ByFamily(rates.Max(rate => rate.Load), rates.Max(rate => rate.Time), rates.Max(rate => rate.Range)) : null,
            IsLost = winners.Any(found => found.IsLost),
            FleetIsCut = winners.All(found => found.FleetIsCut),
            Population = round.To < 1 && results.Any(part => part.Found.Population.Length > 0) ? new Population(network, results.SelectMany(part => part.Found.Population).Append(best)).Plans : [],
            Pool = round.To < 1 ? JoinPools([.. results.Select(part => part.Found.Pool)], groups.Length > 1 ? strand.Pool : []) : [],
        };
    }

    /// <summary>A valid plan, with each piece taken over in which one of the others is valid and better. All are priced afresh.</summary>
    public DraftRoute[] BestOf(IEnumerable<DraftRoute> valid, IEnumerable<IEnumerable<DraftRoute>> others)
    {
        RoutePricing pricing = RoutePricing.For(network);
        Incumbent incumbent = new(network, Loaded(valid), network.Orders);
        foreach (IEnumerable<DraftRoute> routes in others)
        {
            incumbent.Harvest(Loaded(routes));
        }

        return incumbent.Routes();

        Solution Loaded(IEnumerable<DraftRoute> routes)
        {
            Workspace work = new(pricing, network.VehicleCounts(), rates: null, new Rng(seed));
            work.Load(routes, []);
            return work.Solution;
        }
    }

    static RefinedPart Unchanged(RouteGroup group, Strand strand) => new(strand with { Best = group.Routes, Current = group.Routes, Pool = [] }, double.MaxValue);

    /// <summary>The best of each part's pool come first. Earlier routes that straddled the groups were in no part's, and take turns with them.</summary>
    DraftRoute[] JoinPools(DraftRoute[][] pools, DraftRoute[] earlier)
    {
        RoutePool joined = new(network);
        joined.AddRange(pools.Append(earlier).SelectMany(pool => pool.Select((route, rank) => (Route: route, Rank: (double)rank / pool.Length))).OrderBy(entry => entry.Rank).Select(entry => entry.Route));
        return [.. joined.Routes.Take(Math.Min(MostPooled, MostPooledPerOrder * network.Orders.Length))];
    }
}
