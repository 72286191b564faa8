using System.CommandLine;
using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.Reports.Tanks;

namespace RollSim.Cli;

/// <summary><c>rollsim decay</c>: damping from records of free decay.</summary>
internal sealed class DecayCommand : RecordCommand
{
    private readonly Option<string> at;

    public DecayCommand()
        : base(
            "decay",
            "Find damping from records of free decay",
            "rollsim decay run1.csv run2.csv --at 5,10 --scale 32"
        )
    {
        at = Text("--at", "3,5,8", "The amplitudes to report, in degrees");
    }

    protected override int Execute()
    {
        var options = new DecayOptions
        {
            Amplitudes = Angles(at, least: 1e-3, most: 90),
            Scale = Scale,
            Ship = LoadShip()?.Cases[0].Case.Ship,
        };
        RecordOptions reading = ReadingOptionsWithWindow();
        RollRecord[] records = Array.ConvertAll(Files, file => RecordReader.ReadDecay(file, reading));
        DecayAnalysis analysis = Analyse(() => DecayAnalysis.Of(records, options));
        Show(analysis.Save(Folder(analysis.Name)));
        return Application.Done;
    }
}
