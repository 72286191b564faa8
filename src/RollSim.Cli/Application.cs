using System.CommandLine;
using System.CommandLine.Help;
using RollSim.IO.Results;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.Cli;

/// <summary>Parses the command line, runs a command, and turns what goes wrong into a message and an exit code.</summary>
internal static class Application
{
    public const int Done = 0,
        Failed = 1,
        BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        ToolCommand[] commands =
        [
            new RunCommand(),
            new CheckCommand(),
            new NewCommand(),
            new DecayCommand(),
            new ForcedCommand(),
            new PredictCommand(),
            new SubmitCommand(),
            new MergeCommand(),
        ];
        var version = new Option<bool>("--version") { Description = "Show the version" };
        var root = new Command(
            "rollsim",
            "Simulates ship roll in waves. Start with 'rollsim new', then 'rollsim run scenario.yaml'."
        )
        {
            new HelpOption(),
            version,
        };
        foreach (ToolCommand command in commands)
            root.Add(command);
        root.SetAction(_ => { });
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new() { ResponseFileTokenReplacer = null }
        );
        var chosen = parsed.CommandResult.Command as ToolCommand;
        try
        {
            if (parsed.Action is HelpAction)
            {
                parsed.Invoke(new() { Output = terminal.Output });
                if (chosen is not null)
                    terminal.Output.WriteLine($"Example:\n  {chosen.Example}");
            }
            else if (parsed.Errors.Count > 0)
            {
                IEnumerable<string> known = chosen is null
                    ? commands.Select(command => command.Name)
                    : chosen.Options.Select(option => option.Name);
                string? near = arguments
                    .Except(known)
                    .Where(word => chosen is null || word.StartsWith("--", StringComparison.Ordinal))
                    .Select(word => Spelling.Nearest(word, known))
                    .FirstOrDefault();
                terminal.Error(
                    $"{parsed.Errors[0].Message} {(near is null ? "" : $"Did you mean '{near}'? ")}See 'rollsim {chosen?.Name}{(chosen is null ? "" : " ")}--help'."
                );
                return BadInput;
            }
            else if (chosen is null)
            {
                terminal.Output.WriteLine(Fields.Version);
            }
            return parsed.Action is HelpAction ? Done : chosen?.Execute(parsed, terminal) ?? Done;
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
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
                terminal.Error(
                    $"{error.Message.TrimEnd('.')}. Earlier results are as they were; check the disk's free space and the folder's permissions."
                );
                return Failed;
            case OutOfMemoryException:
                terminal.Error(
                    "The machine ran out of memory. Use fewer cases or realizations, or split the work with --shard."
                );
                return Failed;
            default:
                bool traced = Environment.GetEnvironmentVariable("ROLLSIM_TRACE") == "1";
                terminal.Error(
                    $"RollSim met a fault of its own: {error.Message} Please report it with the input; ROLLSIM_TRACE=1 shows where it arose."
                );
                if (traced)
                    terminal.Output.WriteLine(error);
                return Failed;
        }
    }
}
