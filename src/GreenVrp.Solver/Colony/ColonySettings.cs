namespace GreenVrp.Solver;

/// <summary>EACO's parameters. The defaults are those of Hu et al. 2020, sections 2.2 and 3.1.</summary>
sealed record ColonySettings
{
    public static ColonySettings Paper { get; } = new();

    /// <summary>Only a start for Refine, so it must be cheap. Assemble places leftovers faster than a colony can.</summary>
    public static ColonySettings Full { get; } = new() { MostAnts = 8, MostOrders = 250, LeftoverTries = 0 };

    /// <summary>The weight of pheromone in equation 22.</summary>
    public double Alpha { get; init; } = 1.25;

    /// <summary>The weight of nearness in equation 22.</summary>
    public double Beta { get; init; } = 2.5;

    /// <summary>Pm: the first pheromone on the sweep's path.</summary>
    public double SweepPheromone { get; init; } = 1.1;

    /// <summary>W: divided by the best cost, it is what the best path gains in a generation.</summary>
    public double Deposit { get; init; } = 500;

    /// <summary>False holds rho at its first value.</summary>
    public bool AdaptiveEvaporation { get; init; } = true;

    /// <summary>How often TVNS tries each move; 0 turns it off.</summary>
    public int TriesPerMove { get; init; } = 20;

    /// <summary>How many attempts to place an order left over by a full fleet may fail in a generation.</summary>
    public int LeftoverTries { get; init; } = 20;

    public int MostAnts { get; init; } = int.MaxValue;

    /// <summary>A larger subproblem keeps the sweep's plan: a few ants would not repay their square tables.</summary>
    public int MostOrders { get; init; } = int.MaxValue;

    public int AntsFor(int orderCount) => Math.Clamp(2 * orderCount / 3, 1, MostAnts);
}
