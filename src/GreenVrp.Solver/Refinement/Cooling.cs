namespace GreenVrp.Solver;

/// <summary>The temperature over a span of the run, falling geometrically in units of the problem's cost scale.</summary>
sealed record Cooling(double CostScale, double From, double To)
{
    static readonly double First = Tune.Get("T0", 2), Last = Tune.Get("T1", 0.2), QuenchShare = Tune.Get("QS", 0.1), QuenchFactor = Tune.Get("QF", 0.15);

    /// <summary>The mean cost of reaching an order's third-nearest other place, from a sample of the orders.</summary>
    public static double CostScaleOf(Network network)
    {
        const int SampleSize = 400;
        double perKm = network.Vehicles.Select(vehicle => vehicle.PerKm + (vehicle.PerMinute * vehicle.MinutesPerKm)).DefaultIfEmpty().Average();
        double km = Enumerable.Range(network.FirstOrder, network.OrderCount).Where(order => order % (1 + (network.OrderCount / SampleSize)) == 0)
            .SelectMany(order => network.Neighbours.Of(order).Select(other => network.Km(order, other)).Where(d => d > 0 && double.IsFinite(d)).Take(3).TakeLast(1))
            .Order().ToArray() is { Length: > 0 } sample ? sample[..(sample.Length - (sample.Length / 50))].Average() : 0;
        return perKm * km > 0 ? perKm * km : 1;
    }

    public double Progress(double shareOfSpan) => From + ((To - From) * shareOfSpan);

    public double Temperature(double progress) => CostScale * First * Math.Pow(Last / First, Math.Min(1, progress / (1 - QuenchShare)))
        * Math.Pow(QuenchFactor, Math.Max(0, 1 - ((1 - progress) / QuenchShare)));
}
