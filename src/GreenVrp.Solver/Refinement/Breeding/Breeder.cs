namespace GreenVrp.Solver;

/// <summary>
/// What one part does in a round that is long enough to anneal the whole plan. Each annealing freezes into a layout of its own,
/// which is good in some regions and poor in others. So the early rounds anneal founders, and the later ones cross them.
/// </summary>
/// <param name="melt">Loads the plan that a founder starts from, and lists the orders that take part.</param>
sealed class Breeder(RoutePricing pricing, Func<DraftRoute[], (Workspace Work, int[] Orders)> melt, RefineRound round, RoutePool? pool, Rng rng, Effort effort)
{
    /// <summary>Rounds that start before this share of the run anneal founders.</summary>
    const double FoundingShare = 0.45;

    /// <summary>For n orders, a founder gets between these many times n squared steps.</summary>
    const double FewestFounderSteps = 0.3, MostFounderSteps = 3;

    /// <summary>Between those, it gets this times n times the root of the run's steps. So more time buys both more founders and better ones.</summary>
    const double FounderLength = 0.2;

    /// <summary>
    /// One long annealing stays ahead until the run, over all its parts, has this many times n squared steps.
    /// Optional orders do not count in that n: an annealing soon fixes which of them it serves, and only founders differ in that.
    /// </summary>
    const double FewestRunSteps = 9.5;

    /// <summary>A founder starts from one of the cheapest few plans. It forgets that start once it has melted, or it would come out as that plan again.</summary>
    const double CheapestFew = 4, MeltedBy = 0.4;

    /// <summary>Hotter than any other annealing, since founders are of use only as far as they differ.</summary>
    const double FounderStart = -0.3;

    /// <summary>The shares of the founders that get a tighter fleet: as a rule, and where a vehicle costs more than a few steps could win back.</summary>
    const double TighteningRate = 0.3, TighteningRateIfDear = 0.7, DearVehicle = 3;

    /// <summary>The population shrinks from so many plans to one, by this share of the run.</summary>
    const double MostPlans = 16, OneLeftBy = 0.99;

    const int FewestOrders = 40, FewestRoutes = 4;

    /// <summary>A reheating takes as long as some thirty crossings, but a plan with few routes has few regions to trade.</summary>
    const double ReheatRateTimesRoutesSquared = 4;

    readonly Network network = pricing.Network;

    /// <summary>A re-plan does not breed, since it should stay near the plan that it was given.</summary>
    public static bool Suits(Network network, int routeCount, RefineRound round) => network.Problem.EarlierRoutes is null
        && network.Orders.Length >= FewestOrders && routeCount >= FewestRoutes
        && RoundIsLongEnough(network.Orders.Length, RoundPlan.StepsOfPart(network, round))
        && RunIsLongEnough(network.Orders.Count(order => !network.IsOptional(order)), RoundPlan.StepsOfRun(network, round));

    public static bool RoundIsLongEnough(int orderCount, double stepsOfPart) => stepsOfPart >= FewestFounderSteps * orderCount * orderCount;

    public static bool RunIsLongEnough(int orderCount, double stepsOfAllParts) => stepsOfAllParts >= FewestRunSteps * orderCount * orderCount;

    /// <summary>The plans that one part works on. A population that is too large for one part is dealt out to several.</summary>
    public Population ShareOf(DraftRoute[][] plans, int part)
    {
        int shares = Math.Clamp((int)Math.Ceiling((double)plans.Length / PlansAt(round.From)), 1, round.Parts);
        return new Population(network, plans.Where((_, rank) => rank % shares == part % shares));
    }

    /// <summary>Shares the round between some founders.</summary>
    /// <param name="first">What they start from while the population is empty.</param>
    public void Found(Population population, DraftRoute[] first)
    {
        for (int left = FoundersInRound(); left > 0 && effort.ShareSpent < 1; left--)
        {
            var (work, orders) = melt(population.Count == 0 ? first : population[OneOfTheCheapest(population)]);
            Annealer annealer = new(work, orders, pool) { ForgetsStartAt = MeltedBy };
            bool isDear = work.Solution.Routes.Any(route => route.Vehicle.FixedCost > DearVehicle * network.CostScale);
            if (population.Count > 0 && rng.Chance(isDear ? TighteningRateIfDear : TighteningRate))
            {
                Tightening.Apply(annealer, work, downsizeRate: 0.5, squeezeRate: 1);
            }

            // Aiming as many times too far as there are founders left, it freezes within its share of the effort.
            annealer.Run(new Cooling(FounderStart, To: FounderStart + (left * (1 - FounderStart)), MostFounderSteps * orders.Length * orders.Length), effort);
            if (annealer.Best.IsFeasible)
            {
                population.Add(annealer.Best.Routes());
                population.KeepCheapest(PlansAt(round.From));
            }
        }
    }

    /// <summary>A child only ever replaces its own parent, so the plans stay different until one layout has won in each region.</summary>
    public void Breed(Population population, int[] vehicles)
    {
        int[] orders = [.. network.Orders.Except(network.LeftOut(network.Orders, population[0]).Where(order => !network.IsOptional(order)))];
        Crossover crossover = new(pricing, orders, vehicles, pool, rng);
        Reheater reheater = new(pricing, orders, vehicles, mayBreakRules: true, pool, rng);
        Recombiner? recombiner = pool is null ? null : new Recombiner(network, orders, vehicles, pool);
        while (effort.ShareSpent < 1)
        {
            if (recombiner is not null && round.From >= FoundingShare && recombiner.ImproveIfDue(population[0], effort) is var recombined && recombined != population[0])
            {
                population.Add(recombined);
            }

            population.KeepCheapest(PlansAt(round.From + (effort.ShareSpent * (round.To - round.From))));
            int parent = rng.Next(population.Count), donor = (parent + 1 + rng.Next(population.Count - 1)) % population.Count;
            bool reheats = donor == parent || rng.Chance(ReheatRateTimesRoutesSquared / Math.Pow(population[parent].Length, 2));
            population.Replace(parent, reheats ? reheater.Reheat(population[parent], effort) : crossover.Cross(population[parent], population[donor], effort));
        }

        if (round.To < 1)
        {
            recombiner?.Thin(population[0]);
        }
    }

    int FoundersInRound()
    {
        double steps = RoundPlan.StepsOfPart(network, round), orders = network.Orders.Length;
        double stepsEach = Math.Min(MostFounderSteps * orders * orders, FounderLength * orders * Math.Sqrt(RoundPlan.StepsOfRun(network, round)));
        return round.From < FoundingShare ? (int)Math.Max(1, Math.Round(steps / stepsEach)) : 0;
    }

    /// <summary>The cheaper a plan, the likelier its rank.</summary>
    int OneOfTheCheapest(Population population) => (int)(Math.Pow(rng.NextDouble(), 2) * Math.Min(CheapestFew, population.Count));

    static int PlansAt(double share) => Math.Max(1, (int)Math.Ceiling(MostPlans * Math.Min(1, (OneLeftBy - share) / (OneLeftBy - FoundingShare))));
}
