using RollSim.Identification;
using RollSim.IO.Results;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Tanks;

/// <summary>Saves the results of a decay test.</summary>
public static class DecayReport
{
    /// <summary>Keeps the page small; the summary lists every record.</summary>
    private const int MostRecordsDrawn = 8;

    private static readonly string[] Assumptions =
    [
        "Roll is taken as the only motion, in still water. The damping ratio is that of the fitted equation; "
            + "its 95 % interval covers the scatter in the records, not errors common to them.",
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
        return PageOf(analysis).Save(output, DecaySummary.Of(analysis));
    }

    private static Page PageOf(DecayAnalysis analysis)
    {
        var findings = new Findings(Answer(analysis), RatioTable(analysis), analysis.Warnings);
        var page = new Page(analysis.Name, "Damping from free decay", findings, Assumptions);
        page.Section("Damping");
        page.Figures(DecayCharts.AgainstAmplitude(analysis), DecayCharts.Extinction(analysis.ExtinctionCurve));
        page.Table(FormTable(analysis));
        page.Table(CoefficientTable(analysis));
        page.Section("Records");
        page.Figures(analysis.Decays.Take(MostRecordsDrawn).SelectMany(DecayCharts.Record));
        page.List(analysis.Decays.SelectMany(decay => decay.Record.Sources));
        page.Section("Methods");
        page.List(Methods);
        return page;
    }

    private static string[] Answer(DecayAnalysis analysis)
    {
        string period = Show.Number(analysis.Recommended.NaturalPeriod, 4);
        string atScale = analysis.Scale == 1 ? "" : " at full scale";
        string range = $"{Show.Degrees(analysis.Range.From, 2)}° to {Show.Degrees(analysis.Range.To)}°";
        string extinction = DampingFile.List(analysis.Extinction.Select(value => Numbers.Significant(value, 3)));
        string finding = $"is best described as {analysis.Recommended.Form}: {analysis.Reason}";
        string saved = $"extinction: {extinction}";
        if (analysis.Table.Count > 0)
        {
            finding = "levels off or falls as the amplitude grows";
            saved = "a table";
        }
        return
        [
            $"The natural period is {period} s{atScale}, and the damping {finding}.",
            $"It holds from {range}, and is in {DampingFile.Name} as {saved}.",
            analysis.Conditions,
        ];
    }

    /// <summary>The damping ratio at each amplitude, by the equation and then by each classical method.</summary>
    private static TextTable RatioTable(DecayAnalysis analysis)
    {
        string[] Row(double amplitude) =>
            [
                Show.Given(Math.Round(Angle.ToDegrees(amplitude), 6)),
                Show.Interval(analysis.Ratio(amplitude)),
                .. analysis.Methods.Select(method => Show.Number(method.Ratio(amplitude))),
            ];
        string[] header = ["Amplitude (deg)", "Damping ratio", .. analysis.Methods.Select(method => method.Name)];
        return new(header, analysis.Amplitudes.Select(Row));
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
        return TextTable.Of(
            analysis.Fits,
            ("Form fitted", fit => fit.Form),
            ("Residual (deg)", fit => Show.Degrees(fit.Residual)),
            ("Period (s)", fit => Show.Number(fit.NaturalPeriod, 4)),
            ("Verdict", Verdict)
        );
    }

    private static TextTable CoefficientTable(DecayAnalysis analysis)
    {
        static string[] Row(string name, IEnumerable<double> values) =>
            [name, .. values.Select(value => Show.Number(value, 4))];

        List<string[]> rows =
        [
            Row("Polynomial's a, b, c", analysis.Extinction),
            Row("Extinction curve's own a, b, c", analysis.ExtinctionCurve.Coefficients),
        ];
        if (analysis.Damping is { } damping)
            rows.Add(Row("B₁, B₂, B₃ (SI, per radian)", [damping.Linear, damping.Quadratic, damping.Cubic]));
        if (analysis.Nondimensional is { } nondimensional)
            rows.Add(Row("ITTC non-dimensional", nondimensional));
        return new(["Coefficients", "linear", "quadratic", "cubic"], rows);
    }

    private static string DampingYaml(DecayAnalysis analysis)
    {
        string period = DampingFile.Number(analysis.Recommended.NaturalPeriod);
        bool isTable = analysis.Table.Count > 0;
        string form = isTable ? "a table" : analysis.Recommended.Form;
        string[] comments =
        [
            $"From the decay of {analysis.Name}: {form}, with a natural period of {period} s.",
            analysis.Conditions,
        ];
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
        return DampingFile.Write(comments, DampingFile.Term(isTable ? "table" : "polynomial", analysis.Range, keys));
    }

    /// <summary>Amplitude in degrees and damping ratio, a pair to a line.</summary>
    private static string Points(IEnumerable<DampingPoint> table)
    {
        string Line(DampingPoint point) =>
            "\n      - " + DampingFile.List([Angle.ToDegrees(point.Amplitude), point.Ratio]);
        return "points:" + string.Concat(table.Select(Line));
    }
}
