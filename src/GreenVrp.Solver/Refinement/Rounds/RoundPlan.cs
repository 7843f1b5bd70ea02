namespace GreenVrp.Solver;

/// <summary>What the parts of a round set out to do.</summary>
enum Aim
{
    /// <summary>Every order is on a route, and rules may be broken on the way to a cheaper plan.</summary>
    Save,

    /// <summary>Orders that fit nowhere are forced in at a penalty, in the hope of making room.</summary>
    ForceIn,

    /// <summary>No rule may be broken. A step wins by serving more, and only then by cost.</summary>
    StayValid,

    /// <summary>Serve the same orders with fewer vehicles.</summary>
    CutFleet,
}

/// <summary>Every part and the fan-in work this out alike, so that no activity is needed to do it for them.</summary>
/// <param name="Rates">Null when no rule may be broken.</param>
/// <param name="StepsPerOrder">Roughly, in the whole run.</param>
sealed record RoundPlan(Aim Aim, RouteGroup[] Groups, ByFamily? Rates, double StepsPerOrder)
{
    /// <summary>Of a problem with no slow rule. See <see cref="StepsOfPart"/>.</summary>
    public const double PlainStepsPerSecond = 175_000;

    /// <summary>The shares of the run in which orders may be forced in, and in which routes may be taken away or breeding may start.</summary>
    const double ForcingShare = 0.24, CuttingShare = 0.36;

    /// <summary>Per order. A shorter run may never find its way back to a valid plan.</summary>
    const double FewestStepsToBreakRules = 40;

    /// <summary>In units of <see cref="Network.CostScale"/>.</summary>
    const double SternRate = 100;

    /// <summary>See <see cref="OpeningRates"/>.</summary>
    const double LenientFromOrders = 1000, LeastLoadShare = 0.02;

    /// <summary>With fewer steps for each order, annealing on pays better than pooling routes. Founders feed a pool better than one annealing does.</summary>
    const double FewestStepsToPool = 8000, FewestStepsToPoolFounders = 4000;

    /// <summary>Longer routes than this hardly ever fit together.</summary>
    const double MostPooledStops = 30;

    const int SplitStream = 1;

    /// <summary>Whether each part anneals and crosses whole plans, where it would otherwise take its share of one long annealing.</summary>
    public bool Breeds { get; init; }

    /// <summary>Whether the parts keep the routes that they pass through, to recombine them.</summary>
    public bool Pools { get; init; }

    public static RoundPlan For(RoutePricing pricing, Strand strand, RefineRound round, int seed)
    {
        Network network = pricing.Network;
        double stepsPerOrder = StepsOfRun(network, round) / Math.Max(1, network.Orders.Length);
        Aim aim = AimFor(pricing, strand, round, stepsPerOrder);
        bool isStrict = aim is Aim.StayValid or Aim.CutFleet;

        // A search that had penalties may stand on a plan that breaks rules, and may have found no way back from it.
        bool isLost = aim == Aim.Save && strand.IsLost;
        bool startsFromBest = strand.Cooled >= 1 || isLost || (isStrict && strand.Penalties is not null);
        bool breeds = !isStrict && (strand.Population.Length > 0 || StartsBreeding(network, strand, round));
        RouteGroup[] groups = Partition.Split(network, startsFromBest || breeds ? strand.Best : strand.Current, breeds ? 1 : round.Parts, new Rng(seed, SplitStream, round.Index));
        ByFamily rates = isLost ? RatesAfterCut(network) : strand.Penalties ?? OpeningRates(network, strand, aim);
        return new RoundPlan(aim, groups, isStrict ? null : rates, stepsPerOrder) { Breeds = breeds, Pools = IsWorthPooling(network, strand.Best, stepsPerOrder, breeds) };
    }

    /// <summary>A plan with no route to spare is hard to mend once it has melted, so its penalties start high and come down.</summary>
    public static ByFamily RatesAfterCut(Network network) => Penalties.FirstRates(SternRate * network.CostScale);

    /// <summary>
    /// A large plan gets one descent, before its rates have had time to move. If overloading is dear during that descent, the plan
    /// mends its times by opening routes, and never loses them again. With no clock there is nothing to mend, and leniency only costs.
    /// </summary>
    static ByFamily OpeningRates(Network network, Strand strand, Aim aim)
    {
        if (FleetCutter.IsWorthRunning(network, strand.Current))
        {
            return RatesAfterCut(network);
        }

        double loadShare = aim == Aim.Save && network.HasClock ? Math.Clamp(Math.Pow(LenientFromOrders / network.Orders.Length, 2), LeastLoadShare, 1) : 1;
        return Penalties.FirstRates(network.CostScale) * new ByFamily(loadShare, 1, 1);
    }

    static Aim AimFor(RoutePricing pricing, Strand strand, RefineRound round, double stepsPerOrder)
    {
        Network network = pricing.Network;
        RouteTester tester = new(pricing);
        int[] unserved = [.. network.LeftOut(network.Orders, strand.Best).Where(order => !network.IsOptional(order))];
        int[] waiting = [.. unserved.Where(order => network.SoloTrips.Of(order, tester).Length > 0)];
        bool isEarly = round.From < ForcingShare;
        if (network.Uses(Feature.Keeping | Feature.Underway) || (isEarly && unserved.Except(waiting).Any(order => network.Escorts.Of(order, tester).Length > 0)))
        {
            return Aim.StayValid;
        }

        if (waiting.Length > 0)
        {
            return isEarly && MayAllFit(network, [.. network.OrdersOn(strand.Best), .. waiting]) ? Aim.ForceIn : Aim.StayValid;
        }

        if (stepsPerOrder < FewestStepsToBreakRules || (unserved.Length > 0 && network.Orders.Length <= Inserter.MostOrdersForEveryGap))
        {
            return Aim.StayValid;
        }

        return strand is { Cooled: 0, FleetIsCut: false } && round.From < CuttingShare && FleetCutter.IsWorthRunning(network, strand.Current) ? Aim.CutFleet : Aim.Save;
    }

    static bool StartsBreeding(Network network, Strand strand, RefineRound round) =>
        round.From < CuttingShare && !round.IsScouting && Breeder.Suits(network, strand.Best.Length, round);

    static bool IsWorthPooling(Network network, DraftRoute[] plan, double stepsPerOrder, bool breeds) =>
        stepsPerOrder >= (breeds ? FewestStepsToPoolFounders : FewestStepsToPool) && network.Orders.Length > Inserter.MostOrdersForEveryGap && network.OrdersOn(plan).Count() <= MostPooledStops * plan.Length;

    static bool MayAllFit(Network network, int[] orders) => orders.Where(order => !network.IsOptional(order)).Sum(order => network.Details[order].FromDepot.Kg)
        <= network.Vehicles.Sum(vehicle => vehicle.Count * vehicle.Capacity.Kg * (1.0 + Math.Max(0, vehicle.MaxReloads)));

    /// <summary>Of all parts, if every round is like this one.</summary>
    public static double StepsOfRun(Network network, RefineRound round) => StepsOfPart(network, round) * round.Parts / (round.To - round.From);

    /// <summary>A typical speed will do, and keeps the parts and the fan-in agreed on any machine.</summary>
    public static double StepsOfPart(Network network, RefineRound round)
    {
        double stepsPerSecond = network.Uses(Feature.Charging | Feature.Shipments) ? 55_000 : network.Uses(Feature.EarlyPrice | Feature.Reloads) ? 95_000
            : network.Uses(Feature.LatePrice | Feature.Break | Feature.Rest | Feature.Traffic) ? 130_000 : PlainStepsPerSecond;
        return round.Budget.Iterations ?? (round.Budget.Seconds * stepsPerSecond) ?? 0;
    }
}
