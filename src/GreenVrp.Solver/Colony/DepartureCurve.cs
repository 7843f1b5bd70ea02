namespace GreenVrp.Solver;

/// <summary>A route's time cost against its departure: a sum of hinges, so convex and piecewise linear.</summary>
sealed class DepartureCurve
{
    double[] corners = new double[16];

    /// <summary>Positive where leaving after the corner costs, negative where leaving before it does.</summary>
    double[] slopes = new double[16];
    int count;

    public void Clear() => count = 0;

    public void ChargeAfter(double departure, double perMinute) => Add(departure, perMinute);

    public void ChargeBefore(double departure, double perMinute) => Add(departure, -perMinute);

    /// <summary>How much less the best departure in the range costs than the earliest.</summary>
    public double Saving(double earliest, double latest)
    {
        corners.AsSpan(0, count).Sort(slopes.AsSpan(0, count));
        double slope = 0;
        for (int i = 0; i < count; i++)
        {
            slope += Math.Min(slopes[i], 0);
        }

        double saving = 0, departure = earliest;
        for (int i = 0; i < count && slope < 0; i++)
        {
            double next = Math.Max(departure, Math.Min(corners[i], latest));
            saving -= slope * (next - departure);
            (departure, slope) = (next, slope + Math.Abs(slopes[i]));
        }

        return saving;
    }

    /// <summary>What it costs to leave at <paramref name="later"/> in place of <paramref name="earlier"/>.</summary>
    public double Rise(double earlier, double later)
    {
        double rise = 0;
        for (int i = 0; i < count; i++)
        {
            double corner = Math.Clamp(corners[i], earlier, later);
            rise += slopes[i] * (slopes[i] > 0 ? later - corner : corner - earlier);
        }

        return rise;
    }

    void Add(double corner, double slope)
    {
        if (slope == 0 || !double.IsFinite(corner))
        {
            return;
        }

        if (count == corners.Length)
        {
            Array.Resize(ref corners, 2 * count);
            Array.Resize(ref slopes, 2 * count);
        }

        (corners[count], slopes[count]) = (corner, slope);
        count++;
    }
}
