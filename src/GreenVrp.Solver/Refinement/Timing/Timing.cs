using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>
/// One way to have driven a route so far, for a whole range of departures at once. Over that range both the
/// clock and the cost are linear in the departure.
/// </summary>
struct Timing
{
    public double FirstDeparture, LastDeparture;

    /// <summary>The clock and the window costs when leaving at the first departure.</summary>
    public double Now, Cost;

    /// <summary>1 while leaving later means being here later; 0 once a wait has absorbed the difference.</summary>
    public double NowSlope;

    public double CostSlope;

    /// <summary>Minutes driven since the last rest, and by which hard rules are broken. Only a single departure has any.</summary>
    public double Driven, Overtime;

    /// <summary>The break is taken, or not due.</summary>
    public bool HadBreak;

    public readonly double LastNow => NowAt(LastDeparture);

    public readonly double NowAt(double departure) => Now + (NowSlope * (departure - FirstDeparture));

    public readonly double CostAt(double departure) => Cost + (CostSlope * (departure - FirstDeparture));

    public void StartAt(double departure) => (Now, Cost, FirstDeparture) = (NowAt(departure), CostAt(departure), departure);

    /// <summary>Narrows the range to the departures at which the clock is within these bounds.</summary>
    /// <returns>Whether any is left.</returns>
    [MethodImpl(Hot.Inline)]
    public bool Clip(double from, double to)
    {
        if (Now > to + Network.Tolerance || LastNow < from - Network.Tolerance)
        {
            return false;
        }

        if (NowSlope > 0)
        {
            LastDeparture = double.MaxNative(FirstDeparture, double.MinNative(LastDeparture, FirstDeparture + (to - Now)));
            StartAt(double.MinNative(LastDeparture, FirstDeparture + double.MaxNative(from - Now, 0)));
        }

        return true;
    }

    /// <summary>Adds rate x (clock - since).</summary>
    public void Charge(double rate, double since) => (Cost, CostSlope) = (Cost + (rate * (Now - since)), CostSlope + (rate * NowSlope));
}
