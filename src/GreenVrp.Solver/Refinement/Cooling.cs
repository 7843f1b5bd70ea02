namespace GreenVrp.Solver;

/// <summary>
/// A stretch of one annealing, whose progress runs from 0, hot, to 1, frozen. Below 0 it is hotter still. It gets as far as To by the end of
/// the budget, and further if the steps come fast enough.
/// </summary>
/// <param name="Steps">Enough for the whole annealing, from 0 to 1.</param>
sealed record Cooling(double From, double To, double Steps)
{
    const double Hottest = 4, Coolest = 0.42;

    /// <summary>Routes settle above the coolest temperature, so only a short quench is spent below it.</summary>
    const double QuenchShare = 0.1, QuenchFactor = 0.15;

    /// <summary>See <see cref="SkipMarkup"/>. The true prices must hold while it is still hot enough to give up a route.</summary>
    const double FirstMarkup = 0.6, MarkupUntil = 0.57;

    /// <summary>A run with few steps for each order starts cooler, or it would melt more than it can rebuild.</summary>
    public static double StartFor(double stepsPerOrder) => Math.Clamp(0.2 * Math.Log(300 / stepsPerOrder), 0, 0.9);

    /// <summary>In units of <see cref="Network.CostScale"/>.</summary>
    public static double Temperature(double progress) => Hottest * Math.Pow(Coolest / Hottest, Math.Min(1, progress / (1 - QuenchShare)))
        * Math.Pow(QuenchFactor, Math.Max(0, 1 - ((1 - progress) / QuenchShare)));

    /// <summary>
    /// How much dearer than it is a skipped order seems. A hot plan's routes are too tangled to pay for themselves, and a route
    /// that has been given up hardly ever comes back, because its first orders never pay for the way there.
    /// </summary>
    public static double SkipMarkup(double progress) => FirstMarkup * Math.Max(0, 1 - (progress / MarkupUntil));

    public double Progress(double shareOfBudget, long steps) => Math.Min(1, From + Math.Max((To - From) * shareOfBudget, steps / Steps));
}
