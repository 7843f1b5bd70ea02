using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>One Refine round: each part anneals a group of routes, and the fan-in joins them by index.</summary>
sealed class Refiner(Network network, int seed)
{
    /// <summary>For this share of the run, orders that fit nowhere are forced in at a penalty, in the hope of making room.</summary>
    const double ForcingShare = 0.24;

    const int SplitStream = 1, SearchStream = 2;

    readonly Lazy<double> costScale = new(() => Cooling.CostScaleOf(network));

    public RefinedPart Refine(SearchState state, RefineRound round, int part, Deadline deadline)
    {
        var (groups, isStrict) = Prepare(state, round);
        RouteGroup group = groups[part % groups.Length];
        Penalties penalties = isStrict ? Penalties.Strict : new Penalties(state.Penalties ?? Penalties.FirstRates(costScale.Value), costScale.Value);
        Workspace work = new(network, group.Vehicles, penalties, new Rng(seed, SearchStream, round.Index, part));
        work.Load(group.Tours);
        List<int> waiting = [.. group.UnservedOrders.Select(order => order + network.FirstOrder).Where(order => IsWorthTrying(work, order))];
        if (!isStrict)
        {
            Inserter inserter = new(work);
            waiting.ForEach(order => inserter.TryInsert(order, Reach.AllRoutes));
            work.Solution.Commit();
            waiting.RemoveAll(order => work.Solution.SlotOf[order] == Solution.NoRoute);
        }

        Annealer annealer = new(work, [.. group.Tours.SelectMany(tour => tour.Orders).Select(order => order + network.FirstOrder), .. waiting]);
        annealer.Run(new Cooling(costScale.Value, round.From, round.To), deadline);
        if (Tune.Get("LOG", 0) > 0) { Console.WriteLine($"r{round.Index} steps {Annealer.TotalSteps} best {annealer.Best?.Cost:0.0} {work.Solution.Totals} pen {penalties.Overload / costScale.Value:0.00} {penalties.Overtime / costScale.Value:0.00} scale {costScale.Value:0.0}"); }
        return new RefinedPart(annealer.Best, work.Solution.ToDraft(), isStrict ? null : new PenaltyRates(penalties.Overload, penalties.Overtime));
    }

    /// <param name="parts">By index; null for a part that failed.</param>
    public SearchState Merge(SearchState state, RefineRound round, IReadOnlyList<RefinedPart?> parts)
    {
        RouteGroup[] groups = Prepare(state, round).Groups;
        Draft locked = Priced(state.Best.Tours.Where(tour => tour.Locked)).Current;
        RefinedPart[] winners = [.. groups.Select((group, index) =>
            parts.Where((_, part) => part % groups.Length == index).OfType<RefinedPart>().ToList() is [_, ..] rivals
                ? rivals.Aggregate((a, b) => b.Best is not null && (a.Best is null || IsBetter(b.Best, a.Best)) ? b : a)
                : Priced(group.Tours))];
        Draft current = Draft.Join([locked, .. winners.Select(part => part.Current)]);
        Draft? found = winners.All(part => part.Best is not null) ? Draft.Join([locked, .. winners.Select(part => part.Best!)]) : null;
        Draft best = found is not null && IsBetter(found, state.Best) ? found : state.Best;
        PenaltyRates[] rates = [.. winners.Select(part => part.Penalties).OfType<PenaltyRates>()];
        return new SearchState(best, current, best.UnservedOrders(network.OrderCount).Count())
        {
            FailedParts = state.FailedParts + parts.Count(part => part is null),
            Penalties = rates.Length > 0 ? new PenaltyRates(rates.Max(rate => rate.Overload), rates.Max(rate => rate.Overtime)) : null,
        };
    }

    /// <summary>An order that no vehicle can serve alone may still ride with others, where a matrix has shortcuts or waiting is not allowed.</summary>
    bool IsWorthTrying(Workspace work, int order) => work.SoloTripsOf(order).Length > 0 || (work.Penalties.IsStrict && network.OrderCount <= 12);

    /// <summary>Every part and the fan-in work this out alike, so that no activity is needed to do it for them.</summary>
    (RouteGroup[] Groups, bool IsStrict) Prepare(SearchState state, RefineRound round)
    {
        Workspace work = new(network, [], Penalties.Strict, new Rng(seed));
        List<int> waiting = [.. state.Best.UnservedOrders(network.OrderCount).Select(order => order + network.FirstOrder).Where(order => work.SoloTripsOf(order).Length > 0)];
        double wantedKg = state.Best.Tours.SelectMany(tour => tour.Orders).Sum(order => network.Problem.Orders[order].WeightKg) + waiting.Sum(order => network.Sites[order].Load.Kg);
        bool mayFit = round.From < ForcingShare && wantedKg <= network.Vehicles.Sum(vehicle => vehicle.Count * vehicle.Capacity.Kg);
        bool isStrict = !work.Pricing.GradesViolations || (waiting.Count > 0 && !mayFit) || Tune.Get("STRICT", 0) > 0;

        // A search that had penalties may stand on a plan that breaks rules.
        Draft start = isStrict && state.Penalties is not null ? state.Best : state.Current;
        return (Partition.Split(network, start, round.Parts, new Rng(seed, SplitStream, round.Index)), isStrict);
    }

    RefinedPart Priced(IEnumerable<Tour> tours)
    {
        Tour[] kept = [.. tours];
        Workspace work = new(network, new int[network.Vehicles.Length], Penalties.Strict, new Rng(seed));
        work.Load(kept);
        Draft draft = new(kept, work.Solution.Totals.Cost);
        return new RefinedPart(work.Solution.Totals.IsFeasible ? draft : null, draft, null);
    }

    /// <summary>Serves more, by priority; or as much for less.</summary>
    bool IsBetter(Draft a, Draft b)
    {
        int served = ServedByRank(a).AsSpan().SequenceCompareTo(ServedByRank(b));
        return served > 0 || (served == 0 && a.Cost < b.Cost);
    }

    int[] ServedByRank(Draft draft)
    {
        int[] served = new int[network.RankCount];
        foreach (int order in draft.Tours.SelectMany(tour => tour.Orders))
        {
            served[network.Sites[network.FirstOrder + order].Rank]++;
        }

        return served;
    }
}
