using System.CommandLine;
using RollSim.IO.Text;

namespace RollSim.Cli;

internal sealed class NewCommand : ToolCommand
{
    private readonly Argument<string?> example;
    private readonly Option<bool> list;

    public NewCommand()
        : base(
            "new",
            "Write a commented scenario.yaml and the files it needs",
            "rollsim new free-decay",
            "the current folder",
            hasSummary: false
        )
    {
        example = Added(
            new Argument<string?>("EXAMPLE")
            {
                Description = $"Which example [default: {Examples.Default}]",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        list = Added(new Option<bool>("--list") { Description = "Name the examples" });
    }

    protected override int Execute()
    {
        if (Parsed.GetValue(list))
        {
            foreach (string each in Examples.Names)
                Terminal.Output.WriteLine(
                    $"{each.PadRight(Examples.Names.Max(other => other.Length))}  {Examples.Summary(each)}"
                );
            return Application.Done;
        }
        string name = Parsed.GetValue(example)?.ToLowerInvariant() ?? Examples.Default,
            folder = GivenFolder ?? "";
        if (!Examples.Names.Contains(name))
            throw new InputException(
                new(name),
                $"There is no such example. {(Spelling.Nearest(name, Examples.Names) is { } near ? $"Did you mean '{near}'? " : "")}Choose {Spelling.List(Examples.Names)}."
            );
        var files = Examples
            .Files(name)
            .Select(file => (Path: Path.Combine(folder, file.Key), Text: file.Value))
            .Where(file =>
                !File.Exists(file.Path)
                || Path.GetFileName(file.Path) == Examples.Main
                || File.ReadAllText(file.Path) != file.Text
            )
            .ToArray();
        InputProblem[] taken =
        [
            .. files
                .Where(file => Path.Exists(file.Path))
                .Select(file => new InputProblem(
                    new(file.Path),
                    "This file exists, so nothing was written. Move it, or choose another folder with -o."
                )),
        ];
        if (taken.Length > 0)
            throw new InputException(taken);
        foreach (var (path, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew));
            writer.Write(text);
        }
        if (!Terminal.IsQuiet)
            Terminal.Output.WriteLine(
                $"Wrote {Spelling.List(files.Select(file => file.Path), "and")}.\nNext: rollsim run {Path.Combine(folder, Examples.Main)}"
            );
        return Application.Done;
    }
}
