namespace GreenVrp.Model;

sealed record Order(string Id, Location Location)
{
    public string? Name { get; init; }

    public double WeightKg { get; init; }

    public double VolumeM3 { get; init; }

    public int Items { get; init; }

    public double ServiceMinutes { get; init; }

    /// <summary>Parking and the like, ahead of the window. Skipped when the vehicle comes from an order 0 km away.</summary>
    public double SetupMinutes { get; init; }

    /// <summary>When service may start, sorted by opening and not overlapping. Empty means at any time.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>The vehicle's type must have all of these.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>Indexes of the depots that may serve it. Empty means all.</summary>
    public IReadOnlyList<int> AllowedDepots { get; init; } = [];

    /// <summary>One order outranks any number of orders with a lower priority when some must be left out.</summary>
    public int Priority { get; init; }

    /// <summary>Its values for <see cref="Problem.CarriedColumns"/>, in that order.</summary>
    public IReadOnlyList<string> Carried { get; init; } = [];
}

/// <summary>Minutes, both ends included.</summary>
readonly record struct TimeWindow(double From, double To)
{
    public static TimeWindow Always { get; } = new(0, double.PositiveInfinity);
}
