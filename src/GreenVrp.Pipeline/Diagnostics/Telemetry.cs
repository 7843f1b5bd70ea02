using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace GreenVrp.Pipeline;

/// <summary>Traces and metrics, for a host to export through OpenTelemetry.</summary>
static class Telemetry
{
    /// <summary>Of both the activity source and the meter.</summary>
    public const string Name = "GreenVrp";

    public const string PlanIdTag = "greenvrp.plan.id";

    static readonly Meter Meter = new(Name);

    public static ActivitySource Source { get; } = new(Name);

    public static Counter<long> PlansEnded { get; } = Meter.CreateCounter<long>("greenvrp.plans.ended", "{plan}", "Runs that ended, by status.");

    public static Histogram<double> PlanSeconds { get; } = Meter.CreateHistogram<double>("greenvrp.plan.duration", "s", "From the request to the end of its run.");

    public static Histogram<double> ActivitySeconds { get; } = Meter.CreateHistogram<double>("greenvrp.activity.duration", "s", "By activity.");
}
