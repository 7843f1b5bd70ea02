namespace GreenVrp.Model;

/// <summary>One stop as the clock sees it.</summary>
sealed record Visit(double DriveMinutes, double SetupMinutes, double ServiceMinutes, IReadOnlyList<TimeWindow> Windows);

/// <summary>A route's timing up to some stop, as a chain that leads back to the departure.</summary>
sealed record Schedule(double Departure)
{
    public Schedule? Previous { get; init; }

    /// <summary>When the vehicle is free to drive on.</summary>
    public double Now { get; init; } = Departure;

    public double Arrival { get; init; }

    public double Start { get; init; }

    public int Window { get; init; }

    public double Earliness { get; init; }

    public double Lateness { get; init; }

    public PlannedBreak? Break { get; init; }

    /// <summary>What earliness and lateness have cost so far.</summary>
    public double WindowCost { get; init; }

    /// <summary>Minutes by which hard rules are broken so far. Only an edited plan has any.</summary>
    public double ExcessMinutes { get; init; }
}
