using System.CommandLine;
using RollSim.IO.Results;
using RollSim.IO.Text;
using RollSim.Reports.Pages;

namespace RollSim.Cli;

/// <summary>A command, with the options that all share.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Option<string> output;
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Print only warnings and errors" };
    private readonly Option<bool> json = new("--json") { Description = "Print summary.json in place of the table" };

    protected ToolCommand(
        string name,
        string description,
        string example,
        string defaultFolder = "outputs/<name>",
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
        Add(output);
        Add(quiet);
        if (hasSummary)
            Add(json);

        // The parser wants an action; Application calls Execute itself, so that errors are explained in one place.
        SetAction(_ => { });
    }

    public string Example { get; }

    protected ParseResult Parsed { get; private set; } = null!;

    protected Terminal Terminal { get; private set; } = null!;

    /// <summary>The command named in the summaries that this one writes.</summary>
    protected virtual string ResultKind => Name;

    protected string? GivenFolder => Parsed.GetValue(output);

    public int Execute(ParseResult parsed, Terminal terminal)
    {
        (Parsed, Terminal, terminal.IsQuiet) = (parsed, terminal, parsed.GetValue(quiet));

        // The parser takes an unknown option for a file name.
        foreach (
            string stray in parsed
                .CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
                .SelectMany(result => result.Tokens)
                .Select(token => token.Value)
                .Where(word => word.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(word))
        )
        {
            string? near = Spelling.Nearest(stray, Options.Select(option => option.Name));
            throw new InputException(
                new(stray),
                $"There is no such option. {(near is null ? "" : $"Did you mean '{near}'? ")}See 'rollsim {Name} --help'."
            );
        }
        return Execute();
    }

    protected abstract int Execute();

    /// <summary>The folder given, or the default. Results that took work are not replaced by those of another command unless asked.</summary>
    protected string Folder(string name)
    {
        string usual = Path.Combine("outputs", OutputFolder.Slug(name));
        return GivenFolder
            ?? (
                SavedSummary.CommandIn(usual) is { } earlier && earlier != ResultKind && earlier != "check"
                    ? $"{usual}-{Name}"
                    : usual
            );
    }

    // TEMPORARY
    protected void Show(Findings findings, OutputFolder folder) => Show(new SavedReport(folder.Path, findings));

    protected void Show(SavedReport report)
    {
        foreach (Warning warning in report.Warnings)
            Terminal.Warning(warning.Text);
        if (Parsed.GetValue(json))
            Terminal.Output.Write(File.ReadAllText(report.SummaryPath));
        else
            Terminal.Show(report);
    }

    /// <summary>Angles apart by commas, in radians, with bounds in degrees; null if the option is absent.</summary>
    protected double[]? Angles(Option<string> option, double least, double most, int mostValues = 200) =>
        Quantities(option, Dimension.Angle, least, most, mostValues);

    /// <summary>One time, in seconds; null if the option is absent.</summary>
    protected double? Time(Option<string> option, double least, double most) =>
        Quantities(option, Dimension.Time, least, most, 1)?[0];

    /// <summary>One plain number; null if the option is absent.</summary>
    protected double? Number(Option<string> option, double least, double most) =>
        Quantities(option, Dimension.Plain, least, most, 1)?[0];

    protected TSymbol Added<TSymbol>(TSymbol symbol)
        where TSymbol : Symbol
    {
        if (symbol is Option option)
            Add(option);
        if (symbol is Argument argument)
            Add(argument);
        return symbol;
    }

    /// <summary>Options are taken as text and read here, so that their errors are worded like all the others.</summary>
    protected Option<string> Text(string name, string value, string description) =>
        Added(new Option<string>(name) { Description = description, HelpName = value });

    protected string? Choice(Option<string> option, params string[] words) =>
        Parsed.GetValue(option)?.ToLowerInvariant() is not { } word ? null
        : words.Contains(word) ? word
        : throw new InputException(
            new(option.Name),
            $"{Spelling.Quote(word)} is not known. Choose {Spelling.List(words)}."
        );

    /// <summary>Quantities apart by commas, in SI, with bounds in the unit of a bare number; null if the option is absent.</summary>
    protected double[]? Quantities(
        Option<string> option,
        Dimension dimension,
        double least,
        double most,
        int mostValues = 200
    ) =>
        Parsed
            .GetValue(option)
            ?.Split(',', mostValues)
            .Select(text =>
                (
                    dimension.TryRead(text, out double value)
                    ?? (
                        value / dimension.BareFactor >= least && value / dimension.BareFactor <= most
                            ? null
                            : Invariant($"but must be from {least} to {most}.")
                    )
                )
                    is { } fault
                    ? throw new InputException(new(option.Name), $"It is {Spelling.Quote(text)}, {fault}")
                    : value
            )
            .ToArray();

    /// <summary>A whole number of at least 1, or null if the option is absent.</summary>
    protected int? Counting(Option<string> option, int most = int.MaxValue) =>
        Parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, InvariantCulture, out int value) && value >= 1 && value <= most ? value
        : throw new InputException(
            new(option.Name),
            Invariant(
                $"{Spelling.Quote(text)} must be a whole number from 1{(most < int.MaxValue ? $" to {most}" : " up")}."
            )
        );
}
