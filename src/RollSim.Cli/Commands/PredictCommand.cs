using RollSim.Prediction;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

/// <summary>Predicts the damping of a scenario's ship by the empirical methods.</summary>
internal sealed class PredictCommand : ScenarioCommand
{
    private static readonly PredictionMethod[] Methods = Enum.GetValues<PredictionMethod>();
    private static readonly string[] MethodNames = Array.ConvertAll(Methods, each => each.Name());

    private readonly Option<string> method;
    private readonly Option<string> at;
    private readonly Option<string> period;
    private readonly Option<string> measured;
    private readonly Option<string[]> columns;
    private readonly Option<string[]> units;
    private readonly Option<string> sheet;
    private readonly Option<string> decimalMark;

    public PredictCommand()
        : base(
            "predict",
            "Predict damping from a ship's particulars",
            "rollsim predict scenario.yaml --method ikeda_simple --at 5,10"
        )
    {
        method = Text("--method", "NAME", $"{Spelling.List(MethodNames)} [default: all that the data allow]");
        at = Text("--at", "5,10", "The roll amplitudes to report, in degrees");
        period = Text("--period", "TIME", "The period of roll [default: the natural period]");
        measured = Text("--measured", "FILE", "A table of measured amplitude and damping ratio, to lay over the plot");
        columns = Repeatable("--column", "name=column", "A column of that table, as in ratio=3");
        units = Repeatable("--unit", "name=unit", "A unit in that table, as in amplitude=rad");
        sheet = Text("--sheet", "NAME", "That table's sheet, if it is a workbook");
        decimalMark = Text("--decimal", "point|comma", "That table's decimal mark, if it cannot be told");
    }

    protected override int Execute()
    {
        PredictionOptions options = ReadOptions();
        Scenario scenario = Load(new(), needsDuration: false);
        DampingPrediction prediction = scenario.PredictDamping(options);
        MeasuredDamping? points = ReadMeasured();
        Show(prediction.Save(Folder(scenario.Name), scenario, points), answerFirst: true);
        return Application.Done;
    }

    private MeasuredDamping? ReadMeasured()
    {
        var flags = new TableFlags(
            Parsed.GetValue(columns) ?? [],
            Parsed.GetValue(units) ?? [],
            Parsed.GetValue(sheet),
            Choice(decimalMark, "point", "comma")
        );
        if (Parsed.GetValue(measured) is { } path)
            return MeasuredDamping.Read(path, flags.ToOptions("ratio"));
        if (flags.AreGiven)
            throw Refusal(
                measured,
                "--column, --unit, --sheet and --decimal say how to read this table. Give it, or leave them out."
            );
        return null;
    }

    private PredictionOptions ReadOptions()
    {
        var options = new PredictionOptions();
        if (Choice(method, MethodNames) is { } name)
            options = options with { Method = Methods.Single(each => each.Name() == name) };
        if (Angles(at, least: 0.01, most: 60) is { } amplitudes)
            options = options with { Amplitudes = amplitudes };
        return options with { Period = Time(period, least: 0.01, most: 1000) };
    }
}
