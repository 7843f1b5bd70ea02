namespace GreenVrp.Cli;

static class ExitCode
{
    public const int Done = 0;
    public const int BrokenRule = 1;
    public const int BadInput = 2;
    public const int Fault = 3;

    /// <summary>What shells report for a command that Ctrl+C ended.</summary>
    public const int Interrupted = 130;
}
