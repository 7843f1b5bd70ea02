using System.CommandLine;

namespace GreenVrp.Cli;

static partial class Program
{
    static partial void AddPipelineCommands(RootCommand root, Terminal terminal)
    {
        root.Subcommands.Add(new RunCommand(terminal));
        root.Subcommands.Add(new ServeCommand(terminal));
    }
}
