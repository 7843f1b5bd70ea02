namespace GreenVrp.Solver;

/// <summary>
/// Uses the time that is left once the whole plan has frozen. It melts a few neighbouring routes, anneals them
/// afresh, and keeps what is better; so each region gets the best of many tries, where one long annealing gives it one.
/// </summary>
/// <param name="orders">Those on the routes, and those that are left out.</param>
sealed class Reheater(RoutePricing pricing, int[] orders, int[] vehicles, bool mayBreakRules, RoutePool? pool, Rng rng)
{
    const int FewestRoutes = 4, FewestSteps = 200;
    const double SmallestRegion = 70, LargestRegion = 220, StepsPerOrderSquared = 0.8, TripleRate = 0.25;

    /// <summary>A try starts anywhere from hot to this far down the cooling.</summary>
    const double CoolestStart = 0.4;

    /// <summary>See <see cref="Tightening"/>.</summary>
    const double DownsizeRate = 0.3, SqueezeRate = 0.15;

    /// <summary>A fleet with no route to spare moves only under lenient penalties. There, a try may start with them this much lower.</summary>
    const double MostLenient = 0.003;

    readonly Network network = pricing.Network;

    /// <summary>One try. It never returns a worse plan.</summary>
    public DraftRoute[] Reheat(DraftRoute[] plan, Effort effort)
    {
        var (inside, outside, waiting) = ChooseRegion(plan);
        int[] region = [.. network.OrdersOn(inside), .. waiting];
        bool isCut = FleetCutter.IsWorthRunning(network, inside);
        ByFamily? firstRates = mayBreakRules && waiting.All(network.IsOptional) ? Penalties.FirstRates(network.CostScale * (isCut ? Math.Pow(MostLenient, rng.NextDouble()) : 1)) : null;
        Workspace work = new(pricing, vehicles.Less(outside), firstRates, rng);
        work.Load(inside, region);
        work.Solution.MostRoutes = isCut ? inside.Length : int.MaxValue;
        Annealer annealer = new(work, region, pool);
        Tightening.Apply(annealer, work, DownsizeRate, SqueezeRate);
        annealer.Run(new Cooling(CoolestStart * rng.NextDouble(), 1, StepsFor(region.Length)), effort);
        return [.. outside, .. annealer.Best.Routes()];
    }

    /// <summary>Mostly short tries, with ever rarer ones that are ever longer: no one length suits every problem.</summary>
    double StepsFor(int orderCount)
    {
        double steps = Math.Max(FewestSteps, StepsPerOrderSquared * orderCount * orderCount);
        while (rng.Chance(TripleRate))
        {
            steps *= 3;
        }

        return steps;
    }

    (DraftRoute[] Inside, DraftRoute[] Outside, int[] Waiting) ChooseRegion(DraftRoute[] plan)
    {
        Site centre = network.Sites[orders[rng.Next(orders.Length)]];
        double size = SmallestRegion * Math.Pow(LargestRegion / SmallestRegion, rng.NextDouble());
        DraftRoute[] byDistance = [.. plan.OrderBy(route => (route.Stops.Average(Distance) + route.Stops.Min(Distance)) * (1 + (0.3 * rng.NextDouble())))];
        int taken = 0;
        for (int count = 0; taken < byDistance.Length && (count < size || taken < FewestRoutes); taken++)
        {
            count += byDistance[taken].Stops.Count(network.IsOrder);
        }

        return (byDistance[..taken], byDistance[taken..], [.. network.LeftOut(orders, plan).OrderBy(Distance).Take((int)size / (network.HasOptionalOrders ? 1 : 2))]);

        double Distance(int site) => float.Hypot(network.Sites[site].X - centre.X, network.Sites[site].Y - centre.Y);
    }
}
