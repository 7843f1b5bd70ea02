namespace GreenVrp.Solver;

/// <summary>Section 2.2.2: how strongly each edge draws an ant (equation 22), and the paths that ants take.</summary>
sealed class AntTrails
{
    /// <summary>An edge with no road keeps this much, so that an ant always has somewhere to go.</summary>
    const float LeastNearness = 1e-24f;

    readonly int size;
    readonly int stride;
    readonly float[] nearness;
    readonly float[] weights;
    readonly float[] open;

    AntTrails(int size)
    {
        (this.size, stride) = (size, AntChoice.Padded(size));
        nearness = GC.AllocateUninitializedArray<float>(size * size);
        weights = new float[size * stride];
        open = new float[stride];
    }

    /// <summary>Works out eta to the power beta for every edge.</summary>
    /// <returns>Null when time ran out first.</returns>
    public static AntTrails? Create(ColonySites sites, double beta, Deadline deadline)
    {
        int size = sites.Orders.Length;
        AntTrails trails = new(size);
        for (int from = 0; from < size; from++)
        {
            if (deadline.IsOutOfTime)
            {
                return null;
            }

            // Equation 22 is a ratio, so each row may have its own unit. This one keeps any map within a float.
            double farthestKm = 1e-9;
            for (int to = 0; to < size; to++)
            {
                double km = sites.Km(from, to);
                farthestKm = km > farthestKm && double.IsFinite(km) ? km : farthestKm;
            }

            for (int to = 0; to < size; to++)
            {
                float eta = (float)double.MinNative(farthestKm / sites.Km(from, to), 1e8);
                trails.nearness[(from * size) + to] = float.MaxNative(beta == 2.5 ? eta * eta * MathF.Sqrt(eta) : MathF.Pow(eta, (float)beta), LeastNearness);
            }
        }

        return trails;
    }

    /// <summary>The numerators of equation 22.</summary>
    public ReadOnlySpan<float> WeightsFrom(int order) => weights.AsSpan(order * stride, stride);

    public void Refresh(Pheromone pheromone, double alpha)
    {
        // Nearly all edges share one level, so the last power is nearly always the next.
        float level = 1, power = 1;
        for (int from = 0; from < size; from++)
        {
            ReadOnlySpan<float> levels = pheromone.From(from);
            for (int to = 0; to < levels.Length; to++)
            {
                if (levels[to] != level)
                {
                    (level, power) = (levels[to], (float)Math.Pow(levels[to], alpha));
                }

                weights[(from * stride) + to] = power * nearness[(from * size) + to];
            }
        }
    }

    /// <summary>Sends one ant from a random order through all the others.</summary>
    public void Walk(Span<int> path, Rng rng)
    {
        open.AsSpan(0, size).Fill(1);
        int at = path[0] = rng.Next(size);
        for (int step = 1; step < size; step++)
        {
            open[at] = 0;
            at = path[step] = AntChoice.Pick(WeightsFrom(at), open, (float)rng.NextDouble());
        }
    }
}
