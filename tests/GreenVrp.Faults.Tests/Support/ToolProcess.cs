using System.Collections.Concurrent;
using System.Diagnostics;

namespace GreenVrp.Faults.Tests;

/// <summary>`greenvrp` as a process of its own.</summary>
sealed class ToolProcess : IAsyncDisposable
{
    readonly ConcurrentQueue<string> lines = [];
    readonly Process process;

    public ToolProcess(IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        ProcessStartInfo start = new(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Cli.Program).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', lines);

    /// <summary>Waits until it prints a line with this text.</summary>
    public Task<string> LineAsync(string text) => Eventually.GetAsync(
        () => Task.FromResult(lines.FirstOrDefault(line => line.Contains(text, StringComparison.Ordinal)) ?? (process.HasExited ? throw new InvalidOperationException(Output) : null)),
        line => line is not null);

    /// <summary>Of `serve`, once it listens.</summary>
    public async Task<ApiClient> ApiAsync() => new(new Uri((await LineAsync("Listening on")).Split(' ')[2]));

    /// <returns>Its exit code.</returns>
    public async Task<int> SignalAsync(string signal)
    {
        using Process sender = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]);
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return process.ExitCode;
    }

    /// <summary>SIGKILL.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }
}
