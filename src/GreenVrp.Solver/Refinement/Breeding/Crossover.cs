namespace GreenVrp.Solver;

/// <summary>Grafts some routes of one plan into another, and anneals the seam. So a plan gains a region that it would have had to melt whole to find.</summary>
sealed class Crossover(RoutePricing pricing, int[] orders, int[] vehicles, RoutePool? pool, Rng rng)
{
    /// <summary>For each order on the seam's routes. A seam that comes close to paying is annealed again, three times as long.</summary>
    const double FewestSteps = 5, MostSteps = 200;

    /// <summary>How close that is the first time, in units of <see cref="Network.CostScale"/>. It halves each time.</summary>
    const double FirstMargin = 2;

    /// <summary>So far down the cooling, the seam heals and the grafted routes keep their shape.</summary>
    const double Start = 0.65;

    /// <summary>Loading a plan takes about as long as one step for so many of its orders.</summary>
    const int OrdersLoadedPerStep = 4;

    readonly Network network = pricing.Network;

    /// <returns>The plan, with whatever came out better; never a worse one.</returns>
    public DraftRoute[] Cross(DraftRoute[] plan, DraftRoute[] donor, Effort effort)
    {
        effort.Steps += 1 + (orders.Length / OrdersLoadedPerStep);
        Workspace work = new(pricing, vehicles, Penalties.FirstRates(network.CostScale), rng);
        work.Load(plan, orders);
        Annealer annealer = new(work, orders, pool);
        double before = work.PenalisedCost, margin = FirstMargin * network.CostScale;
        int seam = annealer.Graft(GraftChoice.Draw(network, plan, donor, rng));
        for (double steps = FewestSteps; seam > 0 && steps < MostSteps; (steps, margin) = (3 * steps, margin / 2))
        {
            annealer.Run(new Cooling(Start, To: Start, steps * seam / (1 - Start)), effort);
            if (work.PenalisedCost > before + margin || work.PenalisedCost < before + Network.Tolerance)
            {
                break;
            }
        }

        return annealer.Best.Routes();
    }
}
