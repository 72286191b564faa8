using System.CommandLine.Help;
using RollSim.IO.Results;
using RollSim.Numerics;

namespace RollSim.Cli;

/// <summary>Parses the command line, runs a command, and turns what goes wrong into a message and exit code.</summary>
internal static class Application
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        // Without a replacer, an argument that starts with @ is a name like any other.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = RootCommand().Parse(arguments.Length == 0 ? ["--help"] : arguments, configuration);
        try
        {
            int code = Dispatch(parsed, arguments, terminal);
            if (code != Done || terminal.OutputFailure is not { } failure)
                return code;
            string cause = failure.GetBaseException().Message.TrimEnd('.');
            terminal.Error($"The work is done and its files are saved, but standard output failed ({cause}).");
            return Failed;
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
    }

    private static Command RootCommand()
    {
        const string description =
            "Simulates ship roll in waves. Start with 'rollsim new', then 'rollsim run scenario.yaml'.";
        var root = new Command("rollsim", description)
        {
            new HelpOption(),
            new Option<bool>("--version") { Description = "Show the version" },
            new RunCommand(),
            new CheckCommand(),
            new NewCommand(),
            new ServeCommand(),
            new DecayCommand(),
            new ForcedCommand(),
            new PredictCommand(),
            new CfdCommand(),
            new SubmitCommand(),
            new MergeCommand(),
        };

        // Without an action the parser would insist on a command, even after --version.
        root.SetAction(_ => { });
        return root;
    }

    private static int Dispatch(ParseResult parsed, string[] arguments, Terminal terminal)
    {
        Command chosen = parsed.CommandResult.Command;
        if (parsed.Action is HelpAction)
        {
            ShowHelp(parsed, terminal);
            return Done;
        }
        if (parsed.Errors.Count > 0)
        {
            terminal.Error($"{parsed.Errors[0].Message} {Advice(chosen, arguments)}");
            return BadInput;
        }
        if (chosen is ToolCommand command)
            return command.Execute(parsed, terminal);

        // Only --version is left.
        terminal.Output.WriteLine(Release.Version);
        return Done;
    }

    private static void ShowHelp(ParseResult parsed, Terminal terminal)
    {
        parsed.Invoke(new() { Output = terminal.Output });
        if (parsed.CommandResult.Command is ToolCommand command)
            terminal.Output.WriteLine($"Example:\n  {command.Example}");
    }

    /// <summary>The option or command that was probably meant, and where to find help.</summary>
    private static string Advice(Command chosen, string[] arguments)
    {
        if (chosen is ToolCommand command)
            return command.AdviceOnOptions(arguments.Where(ToolCommand.LooksLikeOption));
        string[] commands = [.. chosen.Subcommands.Select(each => each.Name)];
        return Suggestion.ForFirstUnknown(arguments, commands) + "See 'rollsim --help'.";
    }

    private static int Explain(Exception error, Terminal terminal)
    {
        switch (error)
        {
            case InputException input:
                foreach (InputProblem problem in input.Problems)
                    terminal.Error(problem.ToString());
                return BadInput;
            case ModelException:
                terminal.Error(error.Message);
                return BadInput;
            case IOException or UnauthorizedAccessException:
                string cause = error.Message.TrimEnd('.');
                terminal.Error(
                    $"{cause}. Check the disk's free space and limits, the folder's permissions, "
                        + "and that no other program holds the file open."
                );
                return Failed;
            case OutOfMemoryException:
                terminal.Error(
                    "The machine ran out of memory. Use shorter records, a coarser mesh, "
                        + "or fewer cases or realizations, or split the work with --shard."
                );
                return Failed;
            default:
                terminal.Error(
                    $"RollSim met a fault of its own: {error.Message} "
                        + "Please report it with the input; ROLLSIM_TRACE=1 shows where it arose."
                );
                if (Environment.GetEnvironmentVariable("ROLLSIM_TRACE") == "1")
                    terminal.Output.WriteLine(error);
                return Failed;
        }
    }
}
