namespace GreenVrp.Solver;

/// <summary>
/// Prefix and suffix figures by position, which price an insertion in O(1). They are floats, so that eight gaps
/// fit a vector, and they only guide: a route's own cost and feasibility are worked out in doubles.
/// </summary>
sealed class RouteColumns(int length)
{
    public float[] X { get; } = new float[length];

    public float[] Y { get; } = new float[length];

    /// <summary>The leg that leaves the position.</summary>
    public float[] LegKm { get; } = new float[length];

    public float[] LegMinutes { get; } = new float[length];

    public float[] KmSoFar { get; } = new float[length];

    /// <summary>On board when leaving.</summary>
    public float[] KgOnBoard { get; } = new float[length];

    /// <summary>The earliest that the vehicle can leave.</summary>
    public float[] Leaves { get; } = new float[length];

    /// <summary>The latest arrival that keeps this and all later hard windows.</summary>
    public float[] Latest { get; } = new float[length];

    /// <summary>The latest arrival that makes nothing later than it is.</summary>
    public float[] LatestOnTime { get; } = new float[length];

    /// <summary>Driving and service until leaving, without waits.</summary>
    public float[] BusyMinutes { get; } = new float[length];

    /// <summary>Minutes before the window opens; negative once it has.</summary>
    public float[] EarlyBy { get; } = new float[length];

    public float[] LateBy { get; } = new float[length];

    /// <summary>What each minute of delay from here on costs, at the margin.</summary>
    public float[] DelayRate { get; } = new float[length];

    public float TotalBusyMinutes { get; set; }

    public float LatestStart { get; set; }

    public float EarliestEnd { get; set; }

    /// <summary>The shortest that the route can last.</summary>
    public float Minutes { get; set; }
}
