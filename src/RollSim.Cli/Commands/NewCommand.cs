namespace RollSim.Cli;

/// <summary><c>rollsim new</c>: writes one of the examples, and replaces nothing.</summary>
internal sealed class NewCommand : ToolCommand
{
    private readonly Argument<string?> example;
    private readonly Option<bool> list;

    public NewCommand()
        : base(
            "new",
            "Write a commented scenario.yaml and the files it needs",
            "rollsim new free-decay",
            defaultFolder: "the current folder",
            hasSummary: false
        )
    {
        example = Positional<string?>(
            "EXAMPLE",
            ArgumentArity.ZeroOrOne,
            $"Which example [default: {Examples.Default}]"
        );
        list = Flag("--list", "Name the examples");
    }

    protected override int Execute()
    {
        if (Parsed.GetValue(list))
            ListExamples();
        else
            WriteExample(ChosenExample(), GivenFolder ?? "");
        return Application.Done;
    }

    /// <summary>Writes an example into a folder, and gives the paths of the files that it wrote.</summary>
    public static string[] Write(string name, string folder)
    {
        // Supporting files that are there already are left out, so that examples can share a folder.
        List<(string Path, string Text)> files = [];
        foreach (var (relativePath, text) in Examples.Files(name))
        {
            string path = Path.Combine(folder, relativePath.Replace('/', Path.DirectorySeparatorChar));
            bool isInPlace = relativePath != Examples.Main && File.Exists(path) && File.ReadAllText(path) == text;
            if (!isInPlace)
                files.Add((path, text));
        }

        const string message = "This file exists, so nothing was written. Move it, or choose another folder with -o.";
        string[] paths = [.. files.Select(file => file.Path)];
        if (paths.Where(Path.Exists).ToArray() is [_, ..] taken)
            throw new InputException([.. taken.Select(path => new InputProblem(new(path), message))]);

        foreach (var (path, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew));
            writer.Write(text);
        }
        return paths;
    }

    private void ListExamples()
    {
        int width = Examples.Names.Max(name => name.Length);
        foreach (string name in Examples.Names)
            Terminal.Output.WriteLine($"{name.PadRight(width)}  {Examples.Summary(name)}");
    }

    private string ChosenExample()
    {
        string name = Parsed.GetValue(example)?.ToLowerInvariant() ?? Examples.Default;
        if (Examples.Names.Contains(name))
            return name;
        string suggestion = Suggestion.For(name, Examples.Names);
        string choices = Spelling.List(Examples.Names);
        throw new InputException(new(name), $"There is no such example. {suggestion}Choose {choices}.");
    }

    private void WriteExample(string name, string folder)
    {
        string written = Spelling.List(Write(name, folder), "and");
        string scenario = Path.Combine(folder, Examples.Main);
        Terminal.Tell($"Wrote {written}.\nNext: rollsim run {scenario}");
    }
}
