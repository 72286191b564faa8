using System.CommandLine;
using RollSim.Damping;
using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Reports.Tanks;
using RollSim.Ships;

namespace RollSim.Cli;

internal sealed class ForcedCommand : RecordCommand
{
    private readonly Option<string> moment,
        threshold,
        slope;
    private readonly Option<string[]> motion;
    private readonly Option<bool> response;

    public ForcedCommand()
        : base(
            "forced",
            "Find damping and added inertia from records of roll and moment",
            "rollsim forced 5deg.csv 15deg.csv 35deg.csv --ship model.yaml --moment fluid --threshold 30"
        )
    {
        moment = Text(
            "--moment",
            "KIND",
            "driving (default): applied to the body; fluid: the water's; dynamic: the water's without hydrostatics"
        );
        motion = Added(
            new Option<string[]>("--motion")
            {
                Description = "A separate file of roll, once for each record",
                HelpName = "FILE",
            }
        );
        threshold = Text("--threshold", "30,40", "Also find the damping beyond these angles");
        response = Added(
            new Option<bool>("--response")
            {
                Description = "The file is a curve of roll over wave slope against frequency or period",
            }
        );
        slope = Text(
            "--effective-slope",
            "R",
            "For --response: the effective wave slope at resonance [default: dry over total inertia]"
        );
    }

    protected override int Execute()
    {
        MomentKind kind = Enum.Parse<MomentKind>(
            Choice(moment, "driving", "fluid", "dynamic") ?? "driving",
            ignoreCase: true
        );
        double[]? thresholds = Quantities(threshold, Dimension.Angle, 0.1, 90, 5)?.Distinct().Order().ToArray();
        Scenario? scenario = LoadShip();
        Ship? ship = scenario?.Cases[0].Case.Ship;
        double? dryInertia = scenario?.Settings["ship"].NumberOf("gyradius") is { } gyradius
            ? ship!.Displacement * gyradius * gyradius
            : null;
        RecordReader reader = NewReader();
        if (Parsed.GetValue(response))
        {
            Numerics.Curve curve = Files is [var only]
                ? reader.ResponseCurve(only)
                : throw new InputException(new("--response"), "Give one response curve at a time.");
            using var single = new OutputFolder(Folder(Title), DampingFile.Name);
            Show(
                ResponseReport.Save(
                    single,
                    Files[0],
                    curve,
                    reader,
                    Quantities(slope, Dimension.Plain, 0.05, 2, 1)?[0] ?? dryInertia / ship?.Inertia
                ),
                single
            );
            return Application.Done;
        }
        if (Parsed.GetValue(slope) is not null)
            throw new InputException(
                new(slope.Name),
                "It applies only to a response curve. Add --response, or leave it out."
            );
        string[] motions = Parsed.GetValue(motion) ?? [];
        if (motions.Length > 0 && motions.Length != Files.Length)
            throw new InputException(new("--motion"), "Give it once for each record, in the same order.");
        ForcedCycle[] records = Analyse(() =>
            Files
                .Select((file, i) => new ForcedCycle(Trimmed(reader.Forced(file, motions.ElementAtOrDefault(i))), kind))
                .ToArray()
        );
        OuterRegions? outer = thresholds is null
            ? null
            : Analyse(() => new OuterRegions(records, Inner(scenario, records, thresholds[0]), thresholds));
        using var folder = new OutputFolder(Folder(Title), DampingFile.Name);
        Show(new ForcedReport(Title, records, kind, reader, ship, dryInertia, outer).Save(folder), folder);
        return Application.Done;
    }

    /// <summary>The scenario's polynomial, or else one fitted to the records that stay well inside the threshold.</summary>
    private static PolynomialDamping Inner(Scenario? scenario, ForcedCycle[] records, double threshold)
    {
        if (scenario?.Cases[0].Case.Damping is [PolynomialDamping given])
            return given;
        ForcedCycle[] small = Array.FindAll(records, record => record.Amplitude < 0.85 * threshold);
        return small.Length > 0
            ? ForcedAnalysis.Polynomial(
                small,
                small.Max(record => record.Amplitude) > 1.1 * small.Min(record => record.Amplitude)
            )
            : throw new InputException(
                new("--threshold"),
                "The damping inside the threshold is not known. Add records well below it, or give --ship a scenario with one polynomial term."
            );
    }
}
