using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Globalization;
using GreenVrp.Model;

namespace GreenVrp.Cli;

static partial class Program
{
    /// <summary>How long a command has after Ctrl+C or SIGTERM to stop what it started.</summary>
    static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(30);

    static Task<int> Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        using Process self = Process.GetCurrentProcess();
        return RunAsync(arguments, Terminal.OfProcess(), DateTime.UtcNow - self.StartTime.ToUniversalTime());
    }

    /// <param name="startUp">What the runtime took to get here. A time limit counts it.</param>
    /// <returns>One of <see cref="ExitCode"/>. No exception leaves it.</returns>
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, TimeSpan startUp = default, CancellationToken cancellation = default)
    {
        long entered = Stopwatch.GetTimestamp();
        RootCommand root = new("Plans delivery routes for a mixed fleet at several depots, counting vehicles, distance, fuel and time windows.");
        AddPipelineCommands(root, terminal);
        root.Add(new SolveCommand(terminal, () => (startUp + Stopwatch.GetElapsedTime(entered)).TotalSeconds));
        root.Add(new CheckCommand(terminal));

        // Without response files, a file's name may start with @.
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return RefuseUsage(parsed, terminal);
        }

        try
        {
            InvocationConfiguration invocation = new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = StopLimit, Output = terminal.Output };
            return await parsed.InvokeAsync(invocation, cancellation);
        }
        catch (InputException bad)
        {
            terminal.Errors(bad.Errors);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException stopped) when (stopped.InnerException is not TimeoutException)
        {
            terminal.Note("Stopped.");
            return ExitCode.Interrupted;
        }
        catch (Exception fault)
        {
            terminal.Fault(fault);
            return ExitCode.Fault;
        }
    }

    static partial void AddPipelineCommands(RootCommand root, Terminal terminal);

    static int RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        foreach (ParseError error in parsed.Errors)
        {
            terminal.Error(error.Message);
        }

        Command command = parsed.CommandResult.Command;
        terminal.Note($"See 'greenvrp {(command is RootCommand ? "" : command.Name + " ")}--help'.");
        return ExitCode.BadInput;
    }
}
