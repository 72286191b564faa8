using System.CommandLine;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Prediction;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

internal sealed class PredictCommand : ScenarioCommand
{
    private static readonly PredictionMethod[] Methods = Enum.GetValues<PredictionMethod>();
    private readonly Option<string> method,
        at,
        period,
        measured;

    public PredictCommand()
        : base(
            "predict",
            "Predict damping from a ship's particulars",
            "rollsim predict scenario.yaml --method ikeda_simple --at 5,10"
        )
    {
        method = Text(
            "--method",
            "NAME",
            $"{Spelling.List(Methods.Select(Predictor.Name))} [default: all that the data allow]"
        );
        at = Text("--at", "5,10", "The amplitudes to report, in degrees");
        period = Text("--period", "TIME", "The period of roll [default: the natural period]");
        measured = Text("--measured", "FILE", "A table of amplitude and ratio to lay over the plot");
    }

    protected override int Execute()
    {
        string? chosen = Choice(method, [.. Methods.Select(Predictor.Name)]);
        double[] amplitudes = Quantities(at, Dimension.Angle, 0.01, 60)
            ?? [.. new[] { 2.0, 5, 10, 15, 20, 25 }.Select(Angle.FromDegrees)];
        double? frequency = Math.Tau / Quantities(period, Dimension.Time, 0.01, 1000, 1)?[0];
        Scenario scenario = Load(new(), needsDuration: false);
        RollCase first = scenario.Cases[0].Case;
        List<Predictor> applied = [];
        List<string> refusals = [];
        foreach (PredictionMethod each in Methods.Where(each => chosen is null || Predictor.Name(each) == chosen))
        {
            try
            {
                var predictor = Predictor.Create(
                    each,
                    first.Ship,
                    first.Speed,
                    frequency ?? first.Ship.NaturalFrequency
                );
                foreach (double amplitude in amplitudes.Append(Angle.FromDegrees(40)))
                    predictor.At(amplitude);
                applied.Add(predictor);
            }
            catch (ModelException error)
            {
                refusals.Add(error.Message);
            }
        }
        if (applied.Count == 0)
            throw new InputException([
                .. refusals.Select(message => new InputProblem(scenario.Settings["ship"].Location, message)),
            ]);
        (double, double)[] points = [];
        if (Parsed.GetValue(measured) is { } path)
        {
            Table table = TableReader.Read(
                path,
                [DampingReader.Amplitude, DampingReader.Ratio],
                new() { OnCommandLine = true }
            );
            scenario.Reading.Note(table);
            points = [.. table[DampingReader.Amplitude].Zip(table[DampingReader.Ratio])];
        }
        using var folder = new OutputFolder(Folder(scenario.Name), DampingFile.Name);
        Show(new PredictionReport(scenario, [.. applied], [.. refusals], amplitudes, points).Save(folder), folder);
        return Application.Done;
    }
}
