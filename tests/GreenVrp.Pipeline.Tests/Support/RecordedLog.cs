using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace GreenVrp.Pipeline.Tests;

/// <summary>Keeps what the pipeline's own loggers say.</summary>
sealed class RecordedLog : ILoggerProvider, ILogger
{
    public ConcurrentQueue<(string Event, string Text)> Entries { get; } = [];

    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("GreenVrp", StringComparison.Ordinal) ? this : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Entries.Enqueue((eventId.Name, $"{formatter(state, exception)} {exception}"));

    public int Count(string eventName, string planId) => Entries.Count(entry => entry.Event == eventName && entry.Text.Contains(planId, StringComparison.Ordinal));

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable BeginScope<TState>(TState state) => null;

    public void Dispose() => Entries.Clear();
}
