namespace GreenVrp.Solver;

/// <summary>What a clock's pass knows of a whole route.</summary>
struct RouteTimes
{
    /// <summary>Driving and work, and the pauses that the route cannot do without.</summary>
    public double BusyMinutes, PauseMinutes;

    public double EarliestStart, LatestStart, EarliestEnd;

    /// <summary>The shortest that the route can last.</summary>
    public double Minutes;

    /// <summary>The departure most likely to be the best.</summary>
    public double Departure;

    /// <summary>The part of the overtime that comes from windows and the shift.</summary>
    public double Warp;

    /// <summary>Of all stops, when leaving at the earliest.</summary>
    public double LateMinutes;

    /// <summary>It has a break, and can neither leave after that nor be back before it.</summary>
    public bool MustBreak;

    /// <summary>For the break within the hard limits, and for a break that makes no stop later than it is.</summary>
    public BreakRoom Break, BreakOnTime;
}

/// <summary>What timing a route exactly showed.</summary>
/// <param name="HiddenMinutes">How much longer it lasts than its clock's pass could see.</param>
readonly record struct Settlement(double? Departure, double HiddenMinutes);
