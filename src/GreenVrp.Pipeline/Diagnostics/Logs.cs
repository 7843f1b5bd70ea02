using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline;

/// <summary>Every log message. None takes a file's name, its content or an input error, as those may hold customers' addresses.</summary>
static partial class Logs
{
    /// <summary>The alert on failed plans looks for this event.</summary>
    public const string PlanFailedEvent = "PlanFailed";

    [LoggerMessage(1, LogLevel.Information, "Plan {PlanId} was accepted with {Orders} orders.")]
    public static partial void PlanAccepted(this ILogger logger, string planId, int? orders);

    [LoggerMessage(2, LogLevel.Information, "Plan {PlanId} is {Status}.")]
    public static partial void PlanEnded(this ILogger logger, string planId, string status);

    [LoggerMessage(3, LogLevel.Error, PlanFailedEvent + ": plan {PlanId} failed in stage {Stage}.", EventName = PlanFailedEvent)]
    public static partial void PlanFailed(this ILogger logger, string planId, string? stage);

    [LoggerMessage(4, LogLevel.Warning, "Plan {PlanId} was rejected as bad input.")]
    public static partial void PlanRejected(this ILogger logger, string planId);

    [LoggerMessage(5, LogLevel.Warning, "Activity {Activity} of plan {PlanId} threw.")]
    public static partial void ActivityThrew(this ILogger logger, Exception exception, string activity, string planId);

    [LoggerMessage(6, LogLevel.Warning, "Plan {PlanId} lost its orchestration and starts again, as attempt {Attempt}.")]
    public static partial void PlanRestarted(this ILogger logger, string planId, int attempt);

    [LoggerMessage(7, LogLevel.Error, "The nightly run could not serve fleet {Fleet}.")]
    public static partial void NightlyFleetFailed(this ILogger logger, Exception exception, string fleet);

    [LoggerMessage(8, LogLevel.Warning, "The sweep could not mend plan {PlanId}.")]
    public static partial void SweepFailed(this ILogger logger, Exception exception, string planId);

    [LoggerMessage(9, LogLevel.Error, "Route {Function} failed.")]
    public static partial void RouteFailed(this ILogger logger, Exception exception, string function);
}
