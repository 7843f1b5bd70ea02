namespace GreenVrp.Solver;

/// <summary>One search at one set of prices, as it passes from round to round.</summary>
/// <param name="Current">Where the annealing stands, which may be dearer than the best, or break rules.</param>
sealed record Strand(DraftRoute[] Best, DraftRoute[] Current)
{
    /// <summary>For each tonne of CO2e, on top of the problem's own. Only a trade-off has any.</summary>
    public double CarbonPrice { get; init; }

    /// <summary>How far the annealing of the whole plan has got, from 0 to 1.</summary>
    public double Cooled { get; init; }

    /// <summary>Null unless the last round was allowed to break rules.</summary>
    public ByFamily? Penalties { get; init; }

    /// <summary>The current routes break rules, and no penalty has mended them.</summary>
    public bool IsLost { get; init; }

    /// <summary>No more routes can be taken away.</summary>
    public bool FleetIsCut { get; init; }

    /// <summary>The plans that are being bred, cheapest first; none where the rounds are too short for that.</summary>
    public DraftRoute[][] Population { get; init; } = [];

    /// <summary>Valid routes that were nearly worth their place, the most promising first.</summary>
    public DraftRoute[] Pool { get; init; } = [];
}

/// <summary>What one part of a round found for its own orders.</summary>
/// <param name="PenalisedCost">Of the current routes, to choose between parts that had the same orders.</param>
sealed record RefinedPart(Strand Found, double PenalisedCost);
