namespace GreenVrp.Solver;

/// <summary>HKMA's outer layer: a particle swarm over three attribute weights that add up to 1.</summary>
static class WeightSwarm
{
    const double Inertia = 0.9;
    const double OwnPull = 1.2;
    const double SwarmPull = 1.5;

    /// <summary>Steps 1 to 5 of section 2.1.2.</summary>
    /// <param name="evaluate">Gives null when time has run out, which ends the search.</param>
    /// <returns>The cheapest outcome, or null when there was no time for any.</returns>
    public static T? Minimise<T>(Func<double[], T?> evaluate, Func<T, double> costOf, int particles, int generations, Rng rng)
        where T : class
    {
        (T? Outcome, double[] Weights, double Cost) best = (null, [], double.PositiveInfinity);
        Particle[] parents = [];
        for (int generation = 0; generation < generations; generation++)
        {
            List<Particle> children = [];
            for (int i = 0; i < particles; i++)
            {
                Particle child = generation == 0 ? Scatter(rng) : Fly(parents[i], best.Weights, rng.NextDouble);
                if (evaluate(child.Weights) is not { } outcome)
                {
                    return best.Outcome;
                }

                double cost = costOf(outcome);
                children.Add(cost < child.OwnBestCost ? child with { Cost = cost, OwnBest = child.Weights, OwnBestCost = cost } : child with { Cost = cost });
                best = best.Outcome is null || cost < best.Cost ? (outcome, child.Weights, cost) : best;
            }

            // Unlike a plain swarm, the paper's keeps the better half of parents and children.
            parents = [.. children.Concat(parents).OrderBy(particle => particle.Cost).Take(particles)];
        }

        return best.Outcome;
    }

    /// <summary>v = w v + c1 r1 (own best - x) + c2 r2 (swarm's best - x), then x + v is made into weights again.</summary>
    public static Particle Fly(Particle particle, double[] swarmBest, Func<double> random)
    {
        double[] velocity = new double[3], weights = new double[3];
        for (int i = 0; i < 3; i++)
        {
            double at = particle.Weights[i];
            velocity[i] = (Inertia * particle.Velocity[i]) + (OwnPull * random() * (particle.OwnBest[i] - at)) + (SwarmPull * random() * (swarmBest[i] - at));
            weights[i] = Math.Max(0, at + velocity[i]);
        }

        return particle with { Weights = Normalised(weights), Velocity = velocity };
    }

    static Particle Scatter(Rng rng)
    {
        double[] weights = Normalised([rng.NextDouble(), rng.NextDouble(), rng.NextDouble()]);
        return new Particle(weights, new double[3], weights);
    }

    static double[] Normalised(double[] weights)
    {
        double sum = weights[0] + weights[1] + weights[2];
        return Array.ConvertAll(weights, weight => sum > 0 ? weight / sum : 1.0 / 3);
    }

    public sealed record Particle(double[] Weights, double[] Velocity, double[] OwnBest)
    {
        public double Cost { get; init; }

        public double OwnBestCost { get; init; } = double.PositiveInfinity;
    }
}
