namespace GreenVrp.Solver;

/// <summary>
/// Heat favours a roomy fleet, and where vehicles are dear an annealing hardly ever changes the fleet that it starts with. So some
/// annealings must do without a route, or with a smaller vehicle, until they have nearly frozen.
/// </summary>
static class Tightening
{
    /// <summary>The fleet is set free again somewhere between these points of the cooling.</summary>
    const double EarliestRelease = 0.5, LatestRelease = 0.9;

    /// <summary>Call it on freshly loaded routes, before the annealer runs. It does nothing where no rule may be broken.</summary>
    /// <param name="downsizeRate">The chance of moving a route to a cheaper vehicle, if there is one.</param>
    /// <param name="squeezeRate">Failing that, the chance of forcing a route's orders into the others.</param>
    public static void Apply(Annealer annealer, Workspace work, double downsizeRate, double squeezeRate)
    {
        (Solution solution, Rng rng) = (work.Solution, work.Rng);
        if (work.Penalties.IsStrict || solution.Totals.Routes < 2)
        {
            return;
        }

        int[] drawn = [1 + rng.Next(solution.Totals.Routes), 1 + rng.Next(solution.Totals.Routes)];
        int dearer = drawn.MaxBy(slot => solution[slot].Vehicle.FixedCost);
        double untilProgress = double.Lerp(EarliestRelease, LatestRelease, rng.NextDouble());
        if (NextCheaper(work, solution[dearer]) is { } cheaper && rng.Chance(downsizeRate))
        {
            annealer.Downsize(dearer, cheaper, untilProgress);
        }
        else if (rng.Chance(squeezeRate))
        {
            annealer.Squeeze(drawn.MinBy(slot => solution[slot].Count), untilProgress);
        }
    }

    static Vehicle? NextCheaper(Workspace work, Route route) => route.Vehicle.Alternatives
        .Where(other => other.FixedCost < route.Vehicle.FixedCost && work.Solution.FreeVehicles[other.Index] > 0 && work.MayServe(other, route)).MaxBy(other => other.FixedCost);
}
