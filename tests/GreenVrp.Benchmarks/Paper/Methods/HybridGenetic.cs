using GreenVrp.Model;
using GreenVrp.Solver;

namespace GreenVrp.Benchmarks;

/// <summary>
/// IHGA, reconstructed: a steady-state genetic algorithm on the whole problem. A member is a path and a vehicle
/// chromosome. It is hybrid in that it starts from a sweep and from near-neighbour walks, and gives some children 2-opt.
/// </summary>
sealed class HybridGenetic
{
    const int PopulationSize = 30;
    const double LocalSearchChance = 0.1;

    readonly ColonySites sites;
    readonly MixedFleetDecoder decoder;
    readonly Tvns moves;
    readonly Rng rng;
    readonly int size;
    readonly bool[] inherited;

    HybridGenetic(Problem problem, Rng rng)
    {
        (sites, decoder) = WholeProblem.Encode(problem);
        (this.rng, size) = (rng, problem.Orders.Count);
        moves = new Tvns(size, ColonySettings.Paper.TriesPerMove, rng);
        inherited = new bool[size];
    }

    public static Attempt Solve(Problem problem, int seed, Deadline deadline) => new HybridGenetic(problem, new Rng(seed)).Evolve(deadline);

    Attempt Evolve(Deadline deadline)
    {
        Member[] population = [.. FirstPopulation().OrderBy(member => member.Cost)];
        Member child = new(size);
        long children = 0;
        for (; !deadline.IsOutOfTime; children++)
        {
            Cross(Tournament(population), Tournament(population), child);
            Mutate(child);
            Evaluate(child);
            int rank = 0;
            while (rank < PopulationSize && population[rank].Cost < child.Cost - AntScore.LeastGain)
            {
                rank++;
            }

            // A child that is no clone takes its rank, and the worst member's arrays serve for the next child.
            if (rank < PopulationSize && population[rank].Cost > child.Cost + AntScore.LeastGain)
            {
                Member worst = population[^1];
                Array.Copy(population, rank, population, rank + 1, PopulationSize - 1 - rank);
                (population[rank], child) = (child, worst);
            }
        }

        ColonyPlan best = new();
        decoder.Decode(population[0].Path, best, population[0].Vehicles);
        return new Attempt(best.ToDraft(sites).Tours, (double)children / PopulationSize);
    }

    IEnumerable<Member> FirstPopulation()
    {
        Deadline noLimit = new(Budget.Unlimited);
        sites.Tabulate(noLimit);
        int[] path = decoder.BestSweep();
        AntTrails walks = AntTrails.Create(sites, beta: 4, noLimit)!;
        walks.Refresh(new Pheromone(path, 1), alpha: 0);
        for (int i = 0; i < PopulationSize; i++)
        {
            ColonyPlan plan = new();
            decoder.Decode(path, plan);
            Member member = new(size);
            Adopt(plan, member);
            yield return member;
            walks.Walk(path, rng);
        }
    }

    /// <summary>The better of two; the population is sorted.</summary>
    Member Tournament(Member[] population) => population[Math.Min(rng.Next(PopulationSize), rng.Next(PopulationSize))];

    /// <summary>Order crossover: a stretch of one parent, and the other orders as they come in the other. Vehicle genes go with their orders.</summary>
    void Cross(Member mother, Member father, Member child)
    {
        int from = rng.Next(size), to = from + 1 + rng.Next(size - from), free = 0;
        Array.Clear(inherited);
        for (int position = from; position < to; position++)
        {
            int order = child.Path[position] = mother.Path[position];
            (inherited[order], child.Vehicles[order]) = (true, mother.Vehicles[order]);
        }

        foreach (int order in father.Path)
        {
            if (!inherited[order])
            {
                free = free == from ? to : free;
                (child.Path[free++], child.Vehicles[order]) = (order, father.Vehicles[order]);
            }
        }
    }

    /// <summary>One move on the path, or one new vehicle for a stretch of it about a route long.</summary>
    void Mutate(Member child)
    {
        const int Stretch = 20;
        int from = rng.Next(size), kind = rng.Next(5), vehicle = rng.Next(sites.Problem.Fleet.Count);
        if (kind <= (int)TvnsMove.Swap)
        {
            TvnsMoves.Apply((TvnsMove)kind, child.Path, from, (from + 1 + rng.Next(size - 1)) % size);
            return;
        }

        foreach (int order in child.Path.AsSpan(from, Math.Min(Stretch, size - from)))
        {
            child.Vehicles[order] = vehicle;
        }
    }

    void Evaluate(Member child)
    {
        ColonyPlan? plan = rng.Chance(LocalSearchChance) ? new ColonyPlan() : null;
        child.Cost = decoder.Decode(child.Path, plan, child.Vehicles).Cost;
        if (plan is not null)
        {
            plan.Routes.ForEach(route => moves.TryWithin(TvnsMove.TwoOpt, route));
            Adopt(plan, child);
        }
    }

    void Adopt(ColonyPlan plan, Member member)
    {
        plan.WritePath(member.Path);
        foreach (ColonyRoute route in plan.Routes)
        {
            foreach (int order in route.Orders)
            {
                member.Vehicles[order] = route.Pricer.FleetEntry;
            }
        }

        member.Cost = decoder.Decode(member.Path, null, member.Vehicles).Cost;
    }

    sealed class Member(int size)
    {
        public int[] Path { get; } = new int[size];

        /// <summary>For each order, the fleet entry of the route that it opens, if it opens one.</summary>
        public int[] Vehicles { get; } = new int[size];

        public double Cost { get; set; }
    }
}
