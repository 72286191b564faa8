namespace RollSim.Reports.Tanks;

/// <summary>Saves the results of a forced-roll test.</summary>
public static class ForcedReport
{
    // These keep the page short; the summary lists everything.
    private const int MaxRecordsDrawn = 6;
    private const int MaxResonancesTold = 3;

    private const string ScalingAssumption =
        "Model and ship are taken to float in water of one density. The plots of records keep the model's scale.";

    private const string AboutIntervals =
        "Damping is the equivalent linear coefficient. Its 95 % intervals cover the scatter between cycles and "
        + "records, not errors common to them, such as a sensor's calibration or a lag between the two signals.";

    private static readonly string[] Methods =
    [
        "Phase, Lissajous area and Fourier methods, and restoring from pairs of frequencies: "
            + "Handschel, Feder and Abdel-Maksoud (2015) §3.2 and §4. The Fourier method gives the damping reported.",
        "The phase method holds for sinusoids, so higher harmonics are taken off both signals before it is read.",
        "Intervals: Student's t over up to five stretches of a record's whole cycles. Those of the linear and "
            + "quadratic parts follow from them or, if that is wider, from the records' scatter about the line.",
        "Linear and quadratic damping by frequency: Song, Kim and Paik (2019) §2.",
        "Harmonics, and the outer regions: Bassler (2013) §4.6 and §6.3.3. Blume's method: Saad (2014) §2.2.6.",
    ];

    /// <summary>Writes what <c>rollsim forced</c> does: the report, its plots, summary.json and the damping.</summary>
    public static SavedReport Save(this ForcedAnalysis analysis, string folder)
    {
        using var output = new OutputFolder(folder, "forced", DampingFile.Name);
        string filesWritten = ForcedDampingFiles.Write(output, analysis);
        var findings = new Findings(Answer(analysis, filesWritten), ForcedTables.Records(analysis), analysis.Warnings);
        List<string> assumptions = [MomentAssumption(analysis.Moment), AboutIntervals, Describe.NotStatutory];
        if (analysis.Scale != 1)
            assumptions.Insert(1, ScalingAssumption);
        var page = new Page(analysis.Name, "Damping from forced roll", findings, assumptions);
        page.Section(
            "Damping",
            ForcedCharts.AgainstAmplitude(analysis),
            ForcedCharts.AgainstFrequency(analysis),
            ForcedCharts.Loops(analysis)
        );
        page.Table(
            analysis.Outer is { } outer ? ForcedTables.Regions(outer) : ForcedTables.Frequencies(analysis.ByFrequency)
        );
        page.Table(ForcedTables.Kernels(analysis.Kernels));
        page.Table(ForcedTables.Restoring(analysis.Restoring));
        page.Section("Records");
        IEnumerable<ForcedCycle> drawn = analysis.Cycles.Intersect(
            analysis.Cycles.OrderBy(cycle => cycle.Amplitude).TakeLast(MaxRecordsDrawn)
        );
        page.Figures(drawn.SelectMany(cycle => ForcedCharts.Record(cycle, analysis.Moment)));
        if (analysis.Cycles.Count > MaxRecordsDrawn)
            page.Note(Invariant($"Only the {MaxRecordsDrawn} largest records are drawn."));
        page.List(analysis.Cycles.SelectMany(cycle => cycle.Record.Sources));
        page.Section("Methods");
        page.List(Methods);
        return page.Save(output, ForcedSummary.Of(analysis));
    }

    private static List<string> Answer(ForcedAnalysis analysis, string filesWritten)
    {
        var conditions = new ForcedConditions(analysis.Scale, analysis.Speed, analysis.ShipIsModel);
        List<string> answer = [Overview(analysis), filesWritten, conditions.Sentence()];
        if (analysis.Outer is { } outer)
        {
            answer.Insert(0, Beyond(outer));
            answer.Insert(2, AboutRegions(outer));
            if (outer.Damping.Reentry is not null)
                answer.Add($"Re-entry is late, by {Show.Degrees(outer.Damping.ReentryLag, 2)}°.");
        }
        answer.AddRange(analysis.Resonances.Take(MaxResonancesTold).Select(AboutResonance));
        return answer;
    }

    private static string Overview(ForcedAnalysis analysis)
    {
        ShownUnit unit = ForcedCharts.DampingUnit(analysis);
        if (analysis.Cycles is [var only])
        {
            return $"The damping is {unit.PlusMinus(only.DampingInterval)} {unit.Name}{AsRatio(only)} "
                + $"at a roll of {Show.Degrees(only.Amplitude)}° and {Show.Number(only.Frequency)} rad/s.";
        }
        string records = Show.Count(analysis.Cycles.Count, "record");
        int frequencyCount = analysis.ByFrequency.Count;
        string frequencies = frequencyCount == 1 ? "one frequency" : Invariant($"{frequencyCount} frequencies");
        string InWords(ForcedCycle cycle) =>
            $"{unit.InWords(cycle.Damping)}{AsRatio(cycle)} at a roll of {Show.Degrees(cycle.Amplitude)}°";
        string least = InWords(analysis.Cycles.MinBy(cycle => cycle.Damping)!);
        string most = InWords(analysis.Cycles.MaxBy(cycle => cycle.Damping)!);
        string damping = least == most ? $"is {least}" : $"ranges from {least} to {most}";
        string subject = analysis.Outer is null ? "The damping" : "Over a whole cycle, the damping";
        return $"{subject} {damping}, in {records} at {frequencies}.";
    }

    private static string AsRatio(ForcedCycle cycle) =>
        cycle.Ratio is null ? "" : $" ({Show.Percent(cycle.Ratio)} of critical)";

    private static string DampingInWords(double damping) => ShownUnit.Prefixed("N·m·s", [damping]).InWords(damping);

    private static string AboutRegions(OuterRegions outer)
    {
        string frequency = outer.IsInterpolated
            ? $"The regions are interpolated to the ship's natural frequency, {Show.Number(outer.Frequency)} rad/s."
            : $"The regions are those tested at {Show.Number(outer.Frequency)} rad/s.";
        string elsewhere =
            outer.InnerFrequency == outer.Frequency ? "" : $", for {Show.Number(outer.InnerFrequency)} rad/s";
        string inner = outer.IsInnerGiven
            ? "The damping at smaller angles is the one given."
            : $"The damping at smaller angles is fitted to the records of small roll{elsewhere}.";
        return string.Join(' ', [frequency, inner, AboutTransition(outer)]);
    }

    private static string Beyond(OuterRegions outer)
    {
        var unit = ShownUnit.Prefixed("N·m·s", outer.Outer.Select(damping => damping.Value));
        IEnumerable<string> parts = outer.Damping.Regions.Zip(outer.Outer, (region, damping) =>
            $"{unit.PlusMinus(damping)} {unit.Name} while the heel is beyond {Show.Degrees(region.From)}°"
        );
        return $"The damping is {Spelling.List(parts, "and")}.";
    }

    private static string AboutTransition(OuterRegions outer)
    {
        if (!outer.IsWidthKnown)
            return "The records cannot tell the transition from a step.";
        string width = Show.Degrees(outer.TransitionWidth, 2);
        if (!outer.IsShapeKnown)
            return $"The transition is {width}° wide; the records cannot tell its shape.";
        return $"The transition is {width}° wide, and the {outer.TransitionShape} shape fits it best.";
    }

    private static string AboutResonance(Resonance peak) =>
        $"A resonance of {Show.Degrees(peak.Amplitude)}° at {Show.Number(peak.Frequency)} rad/s "
        + $"gives a damping of {DampingInWords(peak.Damping)} by Blume's method.";

    private static string MomentAssumption(MomentKind kind)
    {
        string meaning = kind switch
        {
            MomentKind.Driving => "the one applied to the body, as by weights or a mechanism",
            MomentKind.Fluid => "that of the water about the centre of gravity, hydrostatics included",
            _ => "that of the water about the centre of gravity, without hydrostatics",
        };
        return $"The moment is taken as {meaning}.";
    }
}

/// <summary>The tables of a forced-roll test.</summary>
internal static class ForcedTables
{
    public static TextTable Records(ForcedAnalysis analysis)
    {
        ShownUnit damping = ForcedCharts.DampingUnit(analysis);
        var inertia = ShownUnit.OfInertia(analysis.Cycles.Select(cycle => cycle.AddedInertia ?? 0));
        TextTable table = TextTable.Of(
            analysis.Cycles,
            ("Roll (deg)", cycle => Show.Degrees(cycle.Amplitude)),
            ("Freq. (rad/s)", cycle => Show.Number(cycle.Frequency)),
            ($"Damping ({damping.Name})", cycle => damping.PlusMinus(cycle.DampingInterval)),
            ("by phase", cycle => damping.Number(cycle.DampingByPhase)),
            ("by area", cycle => damping.Number(cycle.DampingByArea)),
            ("Damping ratio", cycle => Show.Number(cycle.Ratio)),
            ($"Added inertia ({inertia.Name})", cycle => inertia.Number(cycle.AddedInertia)),
            ("Record", cycle => Show.Short(cycle.Record.Label))
        );
        return table.WithNote("± gives the 95 % interval. The phase and the loop's area check the damping.");
    }

    public static TextTable Frequencies(IReadOnlyList<FrequencyGroup> groups)
    {
        var linear = ShownUnit.Prefixed("N·m·s", groups.Select(group => group.Linear));
        var quadratic = ShownUnit.Prefixed("N·m·s²", groups.Select(group => group.Quadratic ?? 0));
        TextTable table = TextTable.Of(
            groups,
            ("Frequency (rad/s)", group => Show.Number(group.Frequency)),
            ($"Linear damping ({linear.Name})", group => linear.PlusMinus(group.LinearInterval)),
            ($"Quadratic damping ({quadratic.Name})", group => quadratic.PlusMinus(group.QuadraticInterval))
        );
        if (groups.All(group => group.Quadratic is not null))
            return table;
        return table.WithNote("Where only one amplitude was tested, all of its damping is counted as linear.");
    }

    public static TextTable Regions(OuterRegions outer)
    {
        var linear = ShownUnit.Prefixed("N·m·s", outer.ByFrequency.Select(fit => fit.InnerLinear.Value));
        var quadratic = ShownUnit.Prefixed("N·m·s²", outer.ByFrequency.Select(fit => fit.InnerQuadratic?.Value ?? 0));
        string[] header =
        [
            "Frequency (rad/s)",
            $"Inner linear ({linear.Name})",
            $"Inner quadratic ({quadratic.Name})",
            .. outer.Damping.Regions.Select(region => $"Beyond {Show.Degrees(region.From)}° ({linear.Name})"),
            "Re-entry lag (deg)",
            "Miss of the moment",
        ];
        string[] Row(RegionsAtFrequency fit) =>
            [
                Show.Number(fit.Frequency),
                linear.PlusMinus(fit.InnerLinear) + (fit.IsInnerGiven ? " (given)" : ""),
                quadratic.PlusMinus(fit.InnerQuadratic),
                .. fit.Outer.Select(damping => linear.PlusMinus(damping)),
                fit.ReentryLag is { } lag ? Show.Degrees(lag, 2) : "none seen",
                Invariant($"{100 * fit.Miss:0} %"),
            ];
        return new TextTable(header, outer.ByFrequency.Select(Row)).WithNote(
            "± gives the 95 % interval; beyond a threshold, from repeating the fit on stretches of the records."
        );
    }

    public static TextTable Kernels(IReadOnlyList<AmplitudeKernel> kernels) =>
        TextTable.Of(
            kernels,
            ("Kernel at (deg)", kernel => Show.Degrees(kernel.Amplitude)),
            ("Valid from (deg)", kernel => Show.Degrees(kernel.Valid.From)),
            ("Valid to (deg)", kernel => Show.Degrees(kernel.Valid.To)),
            ("File", ForcedDampingFiles.NameOf)
        );

    public static TextTable Restoring(IReadOnlyList<RestoringPoint> points)
    {
        var moment = ShownUnit.Prefixed("N·m", points.Select(point => point.Moment));
        TextTable table = TextTable.Of(
            points,
            ("Roll (deg)", point => Show.Degrees(point.Amplitude)),
            ($"Restoring moment ({moment.Name})", point => moment.Number(point.Moment)),
            ("GZ (m)", point => Show.Number(point.Lever))
        );
        return table.WithNote("The restoring is found from records of one amplitude at two frequencies.");
    }
}
