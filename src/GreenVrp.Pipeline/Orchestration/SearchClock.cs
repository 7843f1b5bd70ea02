namespace GreenVrp.Pipeline;

/// <summary>
/// The time that counts against a run's limit. It is wall time, but a stage is charged no more than its activities
/// worked, plus an allowance for the queues. So waiting behind other plans, or for a dead host's work to be
/// delivered again, delays a plan without making it worse.
/// </summary>
sealed class SearchClock(Func<DateTime> now, double? limitSeconds)
{
    const double LongestWarmUpSeconds = 10;

    /// <summary>Small beside a short limit, or the queues would leave no time to search.</summary>
    readonly double queueAllowanceSeconds = Math.Min(1, limitSeconds / 50 ?? 1);

    DateTime stageStarted;
    double stageWorkSeconds;
    int inFlight;

    /// <summary>As of the last moment when no activity was in flight.</summary>
    public double ElapsedSeconds { get; private set; }

    /// <summary>On a cold host, loading code can use up a short limit. Some of that is given back, so that Refine gets its half.</summary>
    public void ForgiveWarmUp() => ElapsedSeconds -= Math.Clamp(ElapsedSeconds - (limitSeconds / 2) ?? 0, 0, LongestWarmUpSeconds);

    public void Scheduled()
    {
        if (inFlight++ == 0)
        {
            (stageStarted, stageWorkSeconds) = (now(), 0);
        }
    }

    public void Ended(double workSeconds)
    {
        stageWorkSeconds += workSeconds;
        if (--inFlight == 0)
        {
            ElapsedSeconds += Math.Clamp((now() - stageStarted).TotalSeconds, 0, stageWorkSeconds + queueAllowanceSeconds);
        }
    }
}
