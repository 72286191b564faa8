using System.CommandLine.Parsing;
using RollSim.IO.Results;
using RollSim.Reports.Pages;

namespace RollSim.Cli;

/// <summary>A command, with the options that all share.</summary>
internal abstract class ToolCommand : Command
{
    /// <summary>One degree in radians, the unit of an angle written as a bare number.</summary>
    private const double Degree = Math.PI / 180;

    /// <summary>More values than a table in a report could usefully show.</summary>
    private const int LongestList = 200;

    private readonly HashSet<Warning> printed = [];
    private readonly Option<string> output;
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Print only warnings and errors" };
    private readonly Option<bool> json = new("--json") { Description = "Print summary.json in place of the table" };

    protected ToolCommand(
        string name,
        string description,
        string example,
        string? defaultFolder = "outputs/<name>",
        bool hasSummary = true
    )
        : base(name, description)
    {
        Example = example;
        output = new("--output", "-o")
        {
            Description = $"The folder to write to [default: {defaultFolder}]",
            HelpName = "DIR",
        };
        if (defaultFolder is not null)
            Add(output);
        Add(quiet);
        if (hasSummary)
            Add(json);

        // The parser wants an action; Application calls Execute itself, so that errors are explained in one place.
        SetAction(_ => { });
    }

    /// <summary>A whole command line, which ends the help.</summary>
    public string Example { get; }

    protected ParseResult Parsed { get; private set; } = null!;

    protected Terminal Terminal { get; private set; } = null!;

    protected string? GivenFolder => Parsed.GetValue(output);

    public static bool LooksLikeOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    public int Execute(ParseResult parsed, Terminal terminal)
    {
        Parsed = parsed;
        Terminal = terminal;
        terminal.IsQuiet = parsed.GetValue(quiet);
        RefuseUnknownOptions();
        using IDisposable protection = ResultFolder.ProtectInputs();
        return Execute();
    }

    /// <summary>The option that was probably meant by the first unknown one, and where to find help.</summary>
    public string AdviceOnOptions(IEnumerable<string> given)
    {
        string[] known = [.. Options.Select(option => option.Name)];
        return Suggestion.ForFirstUnknown(given, known) + $"See 'rollsim {Name} --help'.";
    }

    /// <summary>A whole number from 1 to <paramref name="most"/>; null if the text is anything else.</summary>
    protected static int? ParseCount(string text, int most)
    {
        bool isWhole = int.TryParse(text, InvariantCulture, out int value);
        return isWhole && value >= 1 && value <= most ? value : null;
    }

    /// <summary>Does the command's work, and gives the exit code.</summary>
    protected abstract int Execute();

    /// <summary>The folder given, or else the default for results of this name.</summary>
    protected string Folder(string name) => GivenFolder ?? ResultFolder.Default(name, Name);

    /// <summary>Prints those of the warnings that this command has not printed yet, and no notes.</summary>
    protected void Warn(IEnumerable<Warning> warnings)
    {
        // A search words a doubt again for its boundaries, and once is enough.
        var said = printed.Select(warning => (warning.Kind, warning.Subject)).ToHashSet();
        foreach (Warning warning in warnings.Where(each => !said.Contains((each.Kind, each.Subject))))
        {
            if (warning.Severity == Severity.Warning && printed.Add(warning))
                Terminal.Warning(warning.Text);
        }
    }

    /// <summary>The answer comes last where a long table might scroll it out of sight.</summary>
    protected void Show(SavedReport report, bool answerFirst = false)
    {
        Warn(report.Warnings);
        int notes = report.Warnings.Count(warning => warning.Severity == Severity.Note);
        string noun = notes == 1 ? "note" : "notes";
        if (notes > 0)
            Terminal.Notice(Invariant($"The report lists {notes} {noun} on what was assumed."));
        if (Parsed.GetValue(json))
            Terminal.Output.Write(File.ReadAllText(report.SummaryPath));
        else
            Terminal.Show(report, answerFirst);
    }

    /// <summary>The error for an option that was given wrongly.</summary>
    protected static InputException Refusal(Option option, string message) => new(new Location(option.Name), message);

    /// <summary>Adds an argument that has no option before it.</summary>
    protected Argument<TValue> Positional<TValue>(string name, ArgumentArity arity, string description)
    {
        var argument = new Argument<TValue>(name) { Description = description, Arity = arity };
        Add(argument);
        return argument;
    }

    /// <summary>Adds an option that takes no value.</summary>
    protected Option<bool> Flag(string name, string description) => AddOption<bool>(name, value: null, description);

    /// <summary>Adds an option as text. It is read here, so that its errors are worded like all the others.</summary>
    protected Option<string> Text(string name, string value, string description) =>
        AddOption<string>(name, value, description);

    /// <summary>Adds an option that may be given several times.</summary>
    protected Option<string[]> Repeatable(string name, string value, string description) =>
        AddOption<string[]>(name, value, description);

    /// <summary>One of the words, in any letter case; null if the option is absent.</summary>
    protected string? Choice(Option<string> option, params string[] words)
    {
        string? word = Parsed.GetValue(option)?.ToLowerInvariant();
        if (word is null || words.Contains(word))
            return word;
        throw Refusal(option, $"{Spelling.Quote(word)} is not known. Choose {Spelling.List(words)}.");
    }

    /// <summary>A whole number of at least 1; null if the option is absent.</summary>
    protected int? Counting(Option<string> option, int most = int.MaxValue)
    {
        if (Parsed.GetValue(option) is not { } text)
            return null;
        if (ParseCount(text, most) is { } count)
            return count;
        string range = most < int.MaxValue ? Invariant($"from 1 to {most}") : "from 1 up";
        throw Refusal(option, $"{Spelling.Quote(text)} must be a whole number {range}.");
    }

    /// <summary>Angles apart by commas, in radians, with bounds in degrees; null if the option is absent.</summary>
    protected double[]? Angles(Option<string> option, double least, double most, int maxValues = LongestList) =>
        ReadList(option, Quantity.ReadAngle, new Bounds(least, most, Degree), maxValues);

    /// <summary>One time, in seconds; null if the option is absent.</summary>
    protected double? Time(Option<string> option, double least, double most) =>
        ReadList(option, Quantity.ReadTime, new Bounds(least, most), maxValues: 1)?[0];

    /// <summary>Times apart by commas, in seconds; null if the option is absent.</summary>
    protected double[]? Times(Option<string> option, double least, double most, int maxValues) =>
        ReadList(option, Quantity.ReadTime, new Bounds(least, most), maxValues);

    /// <summary>One speed, in m/s; null if the option is absent.</summary>
    protected double? Speed(Option<string> option, double least, double most) =>
        ReadList(option, Quantity.ReadSpeed, new Bounds(least, most), maxValues: 1)?[0];

    /// <summary>One plain number; null if the option is absent.</summary>
    protected double? Number(Option<string> option, double least, double most) =>
        ReadList(option, Quantity.ReadNumber, new Bounds(least, most), maxValues: 1)?[0];

    private Option<TValue> AddOption<TValue>(string name, string? value, string description)
    {
        var option = new Option<TValue>(name) { Description = description, HelpName = value };
        Add(option);
        return option;
    }

    /// <summary>Values past the most stay joined to the last, which is then refused for its comma.</summary>
    private double[]? ReadList(Option<string> option, Func<string, Location, double> read, Bounds bounds, int maxValues)
    {
        if (Parsed.GetValue(option) is not { } list)
            return null;
        double Read(string text)
        {
            double value = read(text, new(option.Name));
            if (bounds.Contain(value))
                return value;
            string range = Invariant($"from {bounds.Least} to {bounds.Most}");
            throw Refusal(option, $"It is {Spelling.Quote(text)}, but must be {range}.");
        }
        return [.. list.Split(',', maxValues).Select(Read)];
    }

    /// <summary>The parser takes an unknown option for the name of a file.</summary>
    private void RefuseUnknownOptions()
    {
        IEnumerable<ArgumentResult> arguments = Parsed.CommandResult.Children.OfType<ArgumentResult>();
        foreach (Token token in arguments.SelectMany(argument => argument.Tokens))
        {
            string word = token.Value;
            if (LooksLikeOption(word) && !Path.Exists(word))
                throw new InputException(new(word), $"There is no such option. {AdviceOnOptions([word])}");
        }
    }

    /// <summary>The range of an option, in a unit whose size in SI is <paramref name="Unit"/>.</summary>
    private readonly record struct Bounds(double Least, double Most, double Unit = 1)
    {
        public bool Contain(double value) => value / Unit >= Least && value / Unit <= Most;
    }
}
