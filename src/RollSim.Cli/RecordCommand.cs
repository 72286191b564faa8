using System.CommandLine;
using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.Cli;

/// <summary>A command that reads records of a test.</summary>
internal abstract class RecordCommand : ToolCommand
{
    private readonly Argument<string[]> files;
    private readonly Option<string[]> columns,
        units;
    private readonly Option<string> ship,
        angleUnit,
        sheet,
        mark,
        from,
        to;

    protected RecordCommand(string name, string description, string example)
        : base(name, description, example)
    {
        files = Added(
            new Argument<string[]>("RECORD")
            {
                Description = "One or more tables against time",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        ship = Text("--ship", "SCENARIO", "The ship or model, for dimensional results");
        columns = Added(
            new Option<string[]>("--column")
            {
                Description = "The roll's column by heading or number; or time=…, moment=…",
                HelpName = "NAME",
            }
        );
        angleUnit = Text("--angle-unit", "deg|rad", "The roll's unit, if the file does not say");
        units = Added(
            new Option<string[]>("--unit") { Description = "A column's unit, as in time=ms", HelpName = "name=unit" }
        );
        sheet = Text("--sheet", "NAME", "The sheet of a workbook");
        mark = Text("--decimal", "point|comma", "The decimal mark, if it cannot be told");
        from = Text("--from", "TIME", "Ignore the record before this time");
        to = Text("--to", "TIME", "Ignore the record after this time");
    }

    protected string[] Files => Parsed.GetValue(files)!;

    protected string Title =>
        Path.GetFileNameWithoutExtension(Files[0])
        + (Files.Length > 1 ? Invariant($" and {Files.Length - 1} more") : "");

    protected Scenario? LoadShip() =>
        Parsed.GetValue(ship) is { } path ? Scenario.Load(path, [], new(), needsDuration: false) : null;

    protected RecordReader NewReader()
    {
        Dictionary<string, string> Pairs(Option<string[]> option) =>
            (Parsed.GetValue(option) ?? [])
                .Select(text => text.Split('=', 2, StringSplitOptions.TrimEntries))
                .GroupBy(parts => parts.Length == 1 ? "roll" : parts[0].ToLowerInvariant())
                .ToDictionary(same => same.Key, same => same.Last()[^1]);
        Dictionary<string, string> stated = Pairs(units);
        if (Choice(angleUnit, "deg", "rad") is { } unit)
            stated["roll"] = unit;
        return new(
            new()
            {
                Columns = Pairs(columns),
                Units = stated,
                Sheet = Parsed.GetValue(sheet),
                Decimal = Choice(mark, "point", "comma") switch
                {
                    null => null,
                    "comma" => ',',
                    _ => '.',
                },
                OnCommandLine = true,
            }
        );
    }

    protected RollRecord Trimmed(RollRecord record) =>
        record.Between(
            Quantities(from, Dimension.Time, -1e12, 1e12, 1)?[0] ?? double.NegativeInfinity,
            Quantities(to, Dimension.Time, -1e12, 1e12, 1)?[0] ?? double.PositiveInfinity
        );

    /// <summary>Gives a refusal by the analysis the file or option that it concerns.</summary>
    protected static TResult Analyse<TResult>(Func<TResult> analysis)
    {
        try
        {
            return analysis();
        }
        catch (ModelException error) when (error.Key != "")
        {
            throw new InputException(new(error.Key), error.Message);
        }
    }
}
