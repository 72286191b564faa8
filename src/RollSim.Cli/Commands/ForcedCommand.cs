using RollSim.Identification;
using RollSim.Reports.Tanks;

namespace RollSim.Cli;

/// <summary><c>rollsim forced</c>: damping from records of roll and moment, or from a response curve.</summary>
internal sealed class ForcedCommand : RecordCommand
{
    private const int MaxThresholds = 5;

    private static readonly string[] OnlyForRecords =
    [
        "--from",
        "--to",
        "--motion",
        "--threshold",
        "--moment",
        "--angle-unit",
    ];

    private readonly Option<string> moment;
    private readonly Option<string[]> motion;
    private readonly Option<string> threshold;
    private readonly Option<bool> response;
    private readonly Option<string> slope;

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
            "What was measured. driving: the moment applied to the body; fluid: the water's moment on it; "
                + "dynamic: that without hydrostatics [default: driving]"
        );
        motion = Repeatable("--motion", "FILE", "A separate file of roll, once for each record");
        threshold = Text("--threshold", "30,40", "Also find the damping beyond these angles of roll, in degrees");
        response = Flag("--response", "The file is a curve of roll over wave slope against frequency or period");
        slope = Text(
            "--effective-slope",
            "R",
            "For --response: the effective wave slope at resonance [default: dry over total inertia]"
        );
    }

    protected override int Execute()
    {
        ForcedOptions options = ReadOptions();
        if (Parsed.GetValue(response))
            AnalyseResponse(options);
        else
            AnalyseRecords(options);
        return Application.Done;
    }

    private ForcedOptions ReadOptions()
    {
        string kind = Choice(moment, "driving", "fluid", "dynamic") ?? "driving";
        var options = new ForcedOptions
        {
            Moment = Enum.Parse<MomentKind>(kind, ignoreCase: true),
            Thresholds = Angles(threshold, least: 0.1, most: 90, MaxThresholds) ?? [],
            Scale = Scale,
            Speed = TestSpeed,
        };
        if (LoadShip() is not { } scenario)
            return options;
        RollCase first = scenario.Cases[0].Case;
        return options with
        {
            Ship = first.Ship,
            DryInertia = scenario.DryInertia(),
            ShipDamping = first.Damping,
            ShipSpeed = first.Speed,
        };
    }

    private void AnalyseResponse(ForcedOptions options)
    {
        WarnOfOptionsForRecords();
        RecordOptions reading = ReadingOptions();
        if (Files.Length > 1)
            throw Refusal(response, "Give one response curve at a time.");
        ResponseRecord record = RecordReader.ReadResponse(Files[0], reading);
        var known = new ResponseOptions
        {
            EffectiveSlope = Number(slope, least: 0.05, most: 2) ?? options.DryInertia / options.Ship?.Inertia,
            Ship = options.Ship,
            Scale = options.Scale,
            Speed = options.Speed,
            ShipSpeed = options.ShipSpeed,
        };
        ResponseAnalysis analysis = Analyse(() => ResponseAnalysis.Of(record, known));
        Show(analysis.Save(Folder(analysis.Name)), answerFirst: true);
    }

    private void WarnOfOptionsForRecords()
    {
        foreach (Option option in Options.Where(option => OnlyForRecords.Contains(option.Name)))
        {
            if (Parsed.GetResult(option) is { Implicit: false })
                Terminal.Warning($"{option.Name} is ignored: it is for records against time, not a response curve.");
        }
    }

    private void AnalyseRecords(ForcedOptions options)
    {
        RecordOptions reading = ReadingOptionsWithWindow();
        if (Parsed.GetValue(slope) is not null)
            throw Refusal(slope, "It applies only to a response curve. Add --response, or leave it out.");
        string[] motions = RecordReader.WithoutRestarts(Wildcards.Files(Parsed.GetValue(motion) ?? []));
        if (motions.Length > 0 && motions.Length != Files.Length)
            throw Refusal(motion, "Give it once for each record, in the same order.");

        var records = new RollRecord[Files.Length];
        for (int i = 0; i < records.Length; i++)
            records[i] = RecordReader.ReadForced(Files[i], reading, motions.ElementAtOrDefault(i));
        ForcedAnalysis analysis = Analyse(() => ForcedAnalysis.Of(records, options));
        Show(analysis.Save(Folder(analysis.Name)), answerFirst: true);
    }
}
