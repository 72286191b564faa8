using RollSim.Damping;
using RollSim.Identification;
using RollSim.IO.Results;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Tanks;

/// <summary>Saves the results of a forced-roll test.</summary>
public static class ForcedReport
{
    // These keep the page short; the summary lists everything.
    private const int MostRecordsDrawn = 6;
    private const int MostResonancesTold = 3;

    private const string ScalingAssumption =
        "Model and ship are taken to float in water of one density. The plots of records keep the model's scale.";

    private static readonly string[] Methods =
    [
        "Phase, Lissajous area and Fourier methods, and restoring from pairs of frequencies: "
            + "Handschel, Feder and Abdel-Maksoud (2015) §3.2 and §4. The Fourier method gives the damping reported.",
        "The phase method holds for sinusoids, so higher harmonics are taken off both signals before it is read.",
        "Linear and quadratic damping by frequency: Song, Kim and Paik (2019) §2.",
        "Harmonics, and the outer regions: Bassler (2013) §4.6 and §6.3.3. Blume's method: Saad (2014) §2.2.6.",
    ];

    /// <summary>Writes what <c>rollsim forced</c> does: the report, its plots, summary.json and the damping.</summary>
    public static SavedReport Save(this ForcedAnalysis analysis, string folder)
    {
        using var output = new OutputFolder(folder, "forced", DampingFile.Name);
        string filesWritten = ForcedDampingFiles.Write(output, analysis);
        return PageOf(analysis, filesWritten).Save(output, ForcedSummary.Of(analysis));
    }

    private static Page PageOf(ForcedAnalysis analysis, string filesWritten)
    {
        var findings = new Findings(Answer(analysis, filesWritten), RecordTable(analysis.Cycles), analysis.Warnings);
        List<string> assumptions = [MomentAssumption(analysis.Moment), Describe.NotStatutory];
        if (analysis.Scale != 1)
            assumptions.Insert(1, ScalingAssumption);
        var page = new Page(analysis.Name, "Damping from forced roll", findings, [.. assumptions]);
        page.Section("Damping");
        page.Figures(
            ForcedCharts.AgainstAmplitude(analysis),
            ForcedCharts.AgainstFrequency(analysis),
            ForcedCharts.Loops(analysis)
        );
        page.Table(FrequencyTable(analysis.ByFrequency));
        page.Table(RestoringTable(analysis.Restoring));
        page.Section("Records");
        IEnumerable<ForcedCycle> drawn = analysis.Cycles.Take(MostRecordsDrawn);
        page.Figures(drawn.SelectMany(cycle => ForcedCharts.Record(cycle, analysis.Moment)));
        page.List(analysis.Cycles.SelectMany(cycle => cycle.Record.Sources));
        page.Section("Methods");
        page.List(Methods);
        return page;
    }

    private static List<string> Answer(ForcedAnalysis analysis, string filesWritten)
    {
        var conditions = new ForcedConditions(analysis.Scale, analysis.Speed, analysis.ShipIsModel);
        List<string> answer = [Overview(analysis), filesWritten, conditions.Sentence()];
        if (analysis.Outer is { } outer)
        {
            IEnumerable<string> regions = outer.Damping.Regions.Select(AboutRegion);
            answer.Add(string.Join(' ', [AboutInner(outer), .. regions, AboutTransition(outer)]));
        }
        answer.AddRange(analysis.Resonances.Take(MostResonancesTold).Select(AboutResonance));
        return answer;
    }

    private static string Overview(ForcedAnalysis analysis)
    {
        string records = Show.Count(analysis.Cycles.Count, "record");
        int frequencyCount = analysis.ByFrequency.Count;
        string frequencies = frequencyCount == 1 ? "one frequency" : Invariant($"{frequencyCount} frequencies");
        string least = Show.Number(analysis.Cycles.Min(cycle => cycle.Damping));
        string most = Show.Number(analysis.Cycles.Max(cycle => cycle.Damping));
        string damping = least == most ? least : $"{least} to {most}";
        return $"From {records} at {frequencies}, the equivalent linear damping is {damping} N·m·s.";
    }

    private static string AboutInner(OuterRegions outer) =>
        outer.IsInnerGiven
            ? "The inner damping is the one given."
            : "The inner damping is fitted to the small records.";

    private static string AboutRegion(DampingRegion region)
    {
        var damping = (PolynomialDamping)region.Damping;
        return $"Beyond {Show.Degrees(region.From)}° the damping is {Show.Number(damping.Linear)} N·m·s.";
    }

    private static string AboutTransition(OuterRegions outer)
    {
        if (!outer.IsWidthKnown)
            return "The records cannot tell the transition from a step.";
        string width = Show.Degrees(outer.TransitionWidth, 2);
        if (!outer.IsShapeKnown)
            return $"The transition is {width}° wide; the records cannot tell its shape.";
        return $"The transition is {width}° wide, and {outer.TransitionShape} fits it best.";
    }

    private static string AboutResonance(Resonance peak) =>
        $"A resonance of {Show.Degrees(peak.Amplitude)}° at {Show.Number(peak.Frequency)} rad/s "
        + $"gives {Show.Number(peak.Damping)} N·m·s by Blume's method.";

    private static string MomentAssumption(MomentKind kind)
    {
        string meaning = kind switch
        {
            MomentKind.Driving => "applied to the body",
            MomentKind.Fluid => "the water's on the body about G, hydrostatics included",
            _ => "the water's on the body about G, without hydrostatics",
        };
        return $"The moment is taken as {meaning}.";
    }

    private static TextTable RecordTable(IEnumerable<ForcedCycle> cycles) =>
        TextTable.Of(
            cycles,
            ("Record", cycle => Show.Short(Path.GetFileName(cycle.Record.Name))),
            ("Freq. (rad/s)", cycle => Show.Number(cycle.Frequency, 4)),
            ("Roll (deg)", cycle => Show.Degrees(cycle.Amplitude)),
            ("Damping (N m s)", cycle => Show.Number(cycle.Damping, 4)),
            ("by phase", cycle => Show.Number(cycle.DampingByPhase, 4)),
            ("by area", cycle => Show.Number(cycle.DampingByArea, 4)),
            ("Ratio", cycle => Show.Number(cycle.Ratio)),
            ("Added inertia (kg m2)", cycle => Show.Number(cycle.AddedInertia, 4))
        );

    private static TextTable FrequencyTable(IEnumerable<FrequencyGroup> groups) =>
        TextTable.Of(
            groups,
            ("Frequency (rad/s)", group => Show.Number(group.Frequency, 4)),
            ("Linear (N·m·s)", group => Show.Number(group.Linear, 4)),
            ("Quadratic (N·m·s²)", group => Show.Number(group.Quadratic, 4))
        );

    private static TextTable RestoringTable(IEnumerable<RestoringPoint> points) =>
        TextTable.Of(
            points,
            ("Restoring from pairs of frequencies, at (deg)", point => Show.Degrees(point.Amplitude)),
            ("Moment (N·m)", point => Show.Number(point.Moment, 4)),
            ("GZ (m)", point => Show.Number(point.Lever, 4))
        );
}
