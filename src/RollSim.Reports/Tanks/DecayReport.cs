namespace RollSim.Reports.Tanks;

/// <summary>Saves the results of a decay test.</summary>
public static class DecayReport
{
    /// <summary>Keeps the page small; the summary lists every record.</summary>
    private const int MaxRecordsDrawn = 8;

    private static readonly string[] Assumptions =
    [
        "Roll is taken as the only motion, in still water. The damping ratio is that of the fitted equation; "
            + "its 95 % interval covers the scatter in the records, not errors common to them.",
        Describe.AboutRatios,
        Describe.NotStatutory,
    ];

    private static readonly string[] Methods =
    [
        "Logarithmic decrement, and Froude's and Roberts' energy methods: "
            + "Handschel, Feder and Abdel-Maksoud (2015) §3.1, after a zero-phase Butterworth filter.",
        "Extinction curve and Bertin's N: Saad (2014) §2.2.2.",
        "Equation: least squares on the simulated motion, with restoring up to the fifth power. "
            + "Each record is fitted alone, and several are pooled by a weighted mean.",
    ];

    /// <summary>Writes what <c>rollsim decay</c> does: the report, its plots, summary.json and damping.yaml.</summary>
    public static SavedReport Save(this DecayAnalysis analysis, string folder)
    {
        using var output = new OutputFolder(folder, "decay", DampingFile.Name);
        output.Write(DampingFile.Name, DampingYaml(analysis));
        var findings = new Findings(Answer(analysis), RatioTable(analysis), analysis.Warnings);
        var page = new Page(analysis.Name, "Damping from free decay", findings, Assumptions);
        page.Section("Damping");
        page.Figures(DecayCharts.AgainstAmplitude(analysis), DecayCharts.Extinction(analysis.ExtinctionCurve));
        page.Table(FormTable(analysis));
        page.Table(CoefficientTable(analysis));
        page.Section("Records", analysis.Decays.Take(MaxRecordsDrawn).SelectMany(DecayCharts.Record));
        if (analysis.Decays.Count > MaxRecordsDrawn)
            page.Note(Invariant($"Only the first {MaxRecordsDrawn} records are drawn."));
        page.List(analysis.Decays.SelectMany(decay => decay.Record.Sources));
        page.Section("Methods");
        page.List(Methods);
        return page.Save(output, DecaySummary.Of(analysis));
    }

    private static string[] Answer(DecayAnalysis analysis) =>
        [
            AboutRange(analysis.Range, analysis.Ratio),
            analysis.Table.Count > 0
                ? $"It levels off or falls as the roll grows, so it is saved in {DampingFile.Name} as a table."
                : AboutPolynomial(analysis.Recommended.Form, analysis.Extinction),
            AboutPeriod(analysis.Recommended.NaturalPeriod, analysis.Scale),
            analysis.Conditions,
        ];

    internal static string AboutPeriod(double period, double scale) =>
        $"The natural roll period is {Show.Number(period)} s{(scale == 1 ? "" : " at full scale")}.";

    internal static string AboutRange(AmplitudeRange range, Func<double, Estimate> ratioAt)
    {
        string smallest = Show.Degrees(range.From, 2);
        string largest = Show.Degrees(range.To);
        string first = Show.Percent(ratioAt(range.From).Value);
        string last = Show.Percent(ratioAt(range.To).Value);
        if (first == last)
            return $"The damping is {first} of critical at rolls from {smallest}° to {largest}°, the range tested.";
        return $"The damping goes from {first} of critical at a roll of {smallest}° to {last} at {largest}°, "
            + "the range tested.";
    }

    internal static string AboutPolynomial(string form, IEnumerable<double> extinction)
    {
        string[] names = ["a", "b", "c"];
        List<string> terms = [];
        foreach (var (name, coefficient) in names.Zip(extinction))
        {
            if (coefficient != 0)
                terms.Add($"{name} = {ShownUnit.None.Number(coefficient)}");
        }
        return $"It is saved in {DampingFile.Name} as {form} damping (extinction {string.Join(", ", terms)}).";
    }

    /// <summary>The damping ratio at each amplitude, by the equation and then by each classical method.</summary>
    private static TextTable RatioTable(DecayAnalysis analysis)
    {
        string[] Row(double amplitude) =>
            [
                Show.GivenDegrees(amplitude, 3),
                ShownUnit.None.PlusMinus(analysis.Ratio(amplitude)),
                .. analysis.Methods.Select(method => Show.Number(method.Ratio(amplitude))),
            ];
        string[] header = ["Roll (deg)", "Damping ratio", .. analysis.Methods.Select(method => method.Name)];
        var table = new TextTable(header, analysis.Amplitudes.Select(Row));
        return table.WithNote("± gives the 95 % interval. The last columns check the ratio by classical methods.");
    }

    private static TextTable FormTable(DecayAnalysis analysis)
    {
        string Verdict(DecayFit fit)
        {
            if (!fit.StaysPositive)
                return fit == analysis.Recommended ? "asked for; turns negative" : "turns negative";
            if (fit != analysis.Recommended)
                return "";
            return analysis.Table.Count > 0 ? "best polynomial" : "recommended";
        }
        string note = $"Why {analysis.Recommended.Form}: {analysis.Reason}.";
        if (analysis.Decays.Count > 1)
            note += " Each residual here is the root mean square of those of all the records.";
        TextTable table = TextTable.Of(
            analysis.Fits,
            ("Form of damping", fit => fit.Form),
            ("Residual (deg, rms)", fit => Show.Degrees(fit.Residual)),
            ("Period (s)", fit => Show.Number(fit.NaturalPeriod, 4)),
            ("Verdict", Verdict)
        );
        return table.WithNote(note);
    }

    private static TextTable CoefficientTable(DecayAnalysis analysis)
    {
        static string[] Row(string name, IEnumerable<double> values, ShownUnit unit) =>
            [name, .. values.Select(value => unit.Number(value))];

        List<string[]> rows =
        [
            Row("a, b, c of the fitted equation", analysis.Extinction, ShownUnit.None),
            Row("a, b, c of the extinction curve", analysis.ExtinctionCurve.Coefficients, ShownUnit.None),
        ];
        if (analysis.Damping is { } damping)
        {
            double[] coefficients = [damping.Linear, damping.Quadratic, damping.Cubic];
            var unit = ShownUnit.Prefixed("N·m", coefficients);
            rows.Add(Row($"B₁, B₂, B₃ ({unit.Name} and rad/s)", coefficients, unit));
        }
        if (analysis.Nondimensional is { } nondimensional)
            rows.Add(Row("ITTC non-dimensional", nondimensional, ShownUnit.None));
        var table = new TextTable(["Coefficients", "linear", "quadratic", "cubic"], rows);
        return table.WithNote("A swing of φ degrees loses a·φ + b·φ² + c·φ³ degrees in half a cycle.");
    }

    private static string DampingYaml(DecayAnalysis analysis)
    {
        string period = DampingFile.Number(analysis.Recommended.NaturalPeriod);
        bool isTable = analysis.Table.Count > 0;
        string form = isTable ? "a table" : analysis.Recommended.Form;
        string origin = $"From the decay of {analysis.Name}: {form}, with a natural period of {period} s.";
        double validPeriod = analysis.Damping?.ValidPeriod ?? analysis.Recommended.NaturalPeriod;
        List<string> keys =
        [
            isTable ? Points(analysis.Table) : $"extinction: {DampingFile.List(analysis.Extinction)}",
            $"valid_speed: {DampingFile.Number(analysis.Speed)} m/s",
            $"valid_period: {DampingFile.Number(validPeriod)} s",
        ];
        if (isTable)
            keys.Add("follows: rate");
        if (analysis.Damping?.ValidDisplacement is { } displacement)
            keys.Add($"valid_displacement: {DampingFile.Number(displacement)} kg");
        string term = DampingFile.Term(isTable ? "table" : "polynomial", analysis.Range, keys);
        return DampingFile.Write([origin, analysis.Conditions], term);
    }

    /// <summary>Amplitude in degrees and damping ratio, a pair to a line.</summary>
    private static string Points(IEnumerable<DampingPoint> table)
    {
        string Line(DampingPoint point) =>
            "\n      - " + DampingFile.List([Angle.ToDegrees(point.Amplitude), point.Ratio]);
        return "points:" + string.Concat(table.Select(Line));
    }
}
