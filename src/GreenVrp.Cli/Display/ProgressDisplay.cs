using System.Diagnostics;
using GreenVrp.Solver;

namespace GreenVrp.Cli;

/// <summary>Shows a run's progress: one moving line on a terminal; elsewhere a line per stage and per fifth of the run.</summary>
sealed class ProgressDisplay : IDisposable
{
    const int BarWidth = 24;
    const int PlainSteps = 5;

    readonly Terminal terminal;
    readonly long started = Stopwatch.GetTimestamp();
    readonly Timer? ticker;
    readonly Lock gate = new();
    StageProgress? latest;

    public ProgressDisplay(Terminal terminal)
    {
        this.terminal = terminal;
        ticker = terminal.IsLive ? new Timer(_ => Draw(), null, dueTime: 200, period: 200) : null;
    }

    double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>May be called as often as wanted, from any thread.</summary>
    public void Report(StageProgress progress)
    {
        lock (gate)
        {
            bool isNews = latest?.Stage != progress.Stage || (int)(latest.Share * PlainSteps) != (int)(progress.Share * PlainSteps);
            latest = progress;
            if (terminal.IsLive)
            {
                Draw();
            }
            else if (isNews)
            {
                terminal.Note(Figures.Text($"{Seconds,6:0.0} s  {progress.Stage,-9} {progress.Share,4:0%}{BestCost(progress)}"));
            }
        }
    }

    public void Dispose()
    {
        ticker?.Dispose();
        lock (gate)
        {
            latest = null;
            if (terminal.IsLive)
            {
                terminal.Status("");
            }
        }
    }

    static string BestCost(StageProgress progress) => progress.BestCost is { } cost ? Figures.Text($"  best cost {cost:N2}") : "";

    void Draw()
    {
        lock (gate)
        {
            if (latest is { } progress)
            {
                string bar = new string('#', (int)(Math.Clamp(progress.Share, 0, 1) * BarWidth)).PadRight(BarWidth, '.');
                terminal.Status(Figures.Text($"{progress.Stage,-9} [{bar}] {progress.Share,4:0%} {Seconds,6:0.0} s{BestCost(progress)}"));
            }
        }
    }
}
