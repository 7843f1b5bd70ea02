using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Cli;

static class HostLogging
{
    public static bool IsDebugging => Environment.GetEnvironmentVariable(Terminal.DebugVariable) is { Length: > 0 };

    /// <summary>
    /// To standard error: lines on a terminal, JSON elsewhere. The libraries log only errors, as their
    /// ordinary messages hold URLs with keys and the names of users' files.
    /// </summary>
    public static void Add(IServiceCollection services, Terminal terminal) => services.AddLogging(logging =>
    {
        logging.SetMinimumLevel(IsDebugging ? LogLevel.Warning : LogLevel.Error).AddFilter("GreenVrp", LogLevel.Information);

        // The command reports a failed start itself, and the storage clients warn of every expected 404.
        logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.None).AddFilter("Azure.Core", LogLevel.None);
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        _ = terminal.IsLive
            ? logging.AddSimpleConsole(line => (line.SingleLine, line.TimestampFormat) = (true, "HH:mm:ss "))
            : logging.AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "O"));
    });
}
