namespace GreenVrp.Solver;

/// <summary>Equations 23 and 24: more pheromone is kept while the best cost falls, and less while it stands still.</summary>
sealed class Evaporation
{
    /// <summary>Ma and Mb.</summary>
    const int StreakLength = 5;

    /// <summary>T.</summary>
    const double Reference = 50;

    bool improving;
    int streak;

    /// <summary>gamma.</summary>
    public double Control { get; private set; } = 1;

    /// <summary>rho.</summary>
    public double KeptShare { get; private set; } = 0.9;

    public void EndGeneration(bool improved)
    {
        (streak, improving) = (improved == improving ? streak + 1 : 1, improved);
        if (streak == StreakLength)
        {
            Control *= 1 + ((improved ? StreakLength : -StreakLength) / Reference);
            streak = 0;
        }

        KeptShare = Math.Clamp(Control * KeptShare, 0, 1);
    }
}
