using RollSim.Numerics;

namespace RollSim.Cli;

/// <summary>A command that reads records of a test.</summary>
internal abstract class RecordCommand : ToolCommand
{
    /// <summary>Beyond any clock, s; a record's times may count from any epoch.</summary>
    private const double FarthestTime = 1e12;

    /// <summary>As in a scenario, m/s.</summary>
    private const double GreatestSpeed = 100;

    private readonly Argument<string[]> files;
    private readonly Option<string> ship;
    private readonly Option<string> scale;
    private readonly Option<string> speed;
    private readonly Option<string[]> columns;
    private readonly Option<string> angleUnit;
    private readonly Option<string[]> units;
    private readonly Option<string> sheet;
    private readonly Option<string> decimalMark;
    private readonly Option<string> from;
    private readonly Option<string> to;

    protected RecordCommand(string name, string description, string example)
        : base(name, description, example)
    {
        files = Positional<string[]>("RECORD", ArgumentArity.OneOrMore, "One or more tables against time");
        ship = Text("--ship", "SCENARIO", "A scenario with the ship or model, for results that need its size");
        scale = Text("--scale", "N", "The model's scale, as in 50 for 1:50; results are then the ship's [default: 1]");
        speed = Text("--speed", "SPEED", "The test's speed, as in 1.2m/s [default: that of --ship, or zero]");
        columns = Repeatable("--column", "NAME", "The roll's column by heading or number; or time=…, moment=…");
        angleUnit = Text("--angle-unit", "deg|rad", "The roll's unit, if the file does not say");
        units = Repeatable("--unit", "name=unit", "A column's unit, as in time=ms");
        sheet = Text("--sheet", "NAME", "The sheet of a workbook");
        decimalMark = Text("--decimal", "point|comma", "The decimal mark, if it cannot be told");
        from = Text("--from", "TIME", "Ignore the record before this time");
        to = Text("--to", "TIME", "Ignore the record after this time");
    }

    protected string[] Files => field ??= RecordReader.WithoutRestarts(Wildcards.Files(Parsed.GetValue(files)!));

    /// <summary>The ship's length over the model's; 1 unless --scale is given.</summary>
    protected double Scale => Number(scale, least: 1, most: 1000) ?? 1;

    /// <summary>The speed of the test at the records' scale, m/s; null unless --speed is given.</summary>
    protected double? TestSpeed => Speed(speed, least: 0, GreatestSpeed);

    /// <summary>Runs an analysis, and gives any refusal the file or option that it concerns.</summary>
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

    /// <summary>The scenario named by --ship; null if there is none.</summary>
    protected Scenario? LoadShip() => Parsed.GetValue(ship) is { } path ? Scenario.LoadWithoutDuration(path) : null;

    /// <summary>How to read any table: its columns, units, sheet and decimal mark.</summary>
    protected RecordOptions ReadingOptions()
    {
        string[] statedUnits = Parsed.GetValue(units) ?? [];
        if (Choice(angleUnit, "deg", "rad") is { } unit)
            statedUnits = [.. statedUnits, unit];
        string? mark = Choice(decimalMark, "point", "comma");
        var flags = new TableFlags(Parsed.GetValue(columns) ?? [], statedUnits, Parsed.GetValue(sheet), mark);
        return flags.ToOptions("roll");
    }

    /// <summary>How to read a table against time, and which part of it to keep.</summary>
    protected RecordOptions ReadingOptionsWithWindow() =>
        ReadingOptions() with
        {
            From = Time(from, -FarthestTime, FarthestTime),
            To = Time(to, -FarthestTime, FarthestTime),
        };
}
