using System.CommandLine;
using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.IO.Results;
using RollSim.IO.Text;
using RollSim.Reports.Tanks;
using RollSim.Ships;

namespace RollSim.Cli;

internal sealed class DecayCommand : RecordCommand
{
    private readonly Option<string> at,
        scale;

    public DecayCommand()
        : base(
            "decay",
            "Find damping from records of free decay",
            "rollsim decay run1.csv run2.csv --at 5,10 --scale 32"
        )
    {
        at = Text("--at", "3,5,8", "The amplitudes to report, in degrees");
        scale = Text("--scale", "N", "The ship's length over the model's");
    }

    protected override int Execute()
    {
        double[]? amplitudes = Quantities(at, Dimension.Angle, 1e-3, 90);
        double factor = Quantities(scale, Dimension.Plain, 1, 1000, 1)?[0] ?? 1;
        Ship? ship = LoadShip()?.Cases[0].Case.Ship;
        RecordReader reader = NewReader();
        DecayAnalysis analysis = Analyse(() =>
            new DecayAnalysis(
                [.. Files.Select(reader.Decay).Select(Trimmed)],
                ship is { HasGzCurve: true } ? ship.Gz : null
            )
        );
        using var folder = new OutputFolder(Folder(Title), DampingFile.Name);
        Show(new DecayReport(Title, analysis, reader, ship, factor, amplitudes).Save(folder), folder);
        return Application.Done;
    }
}
