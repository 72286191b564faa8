namespace RollSim.Reports.Tanks;

/// <summary>Saves the damping found from a table of peaks.</summary>
public static class PeakReport
{
    private static readonly string[] Assumptions =
    [
        "The extinction curve (Saad 2014, §2.2.2) is integrated and fitted to the peaks, taking GZ as straight. "
            + "The 95 % interval covers their scatter, not errors common to them.",
        "An offset of the zero is fitted to half cycles. Whole cycles cannot show one, and must count from rest.",
        Describe.AboutRatios,
        Describe.NotStatutory,
    ];

    /// <summary>Writes what <c>rollsim decay --peaks</c> does: the report, summary.json and damping.yaml.</summary>
    public static SavedReport Save(this PeakAnalysis analysis, string folder)
    {
        using var output = new OutputFolder(folder, "decay", DampingFile.Name);
        output.Write(DampingFile.Name, DampingYaml(analysis));
        string[] answer =
        [
            DecayReport.AboutRange(analysis.Range, analysis.Ratio),
            DecayReport.AboutPolynomial(analysis.Fit.Form.Name, analysis.Extinction),
            $"The peaks are taken as one to each {Spacing(analysis)} cycle.",
            DecayReport.AboutPeriod(analysis.NaturalPeriod, analysis.Scale),
            analysis.Conditions.Describe(),
        ];
        TextTable ratios = TextTable.Of(
            analysis.Amplitudes,
            ("Roll (deg)", amplitude => Show.GivenDegrees(amplitude, 3)),
            ("Damping ratio", amplitude => ShownUnit.None.PlusMinus(analysis.Ratio(amplitude)))
        );
        var findings = new Findings(answer, ratios.WithNote("± gives the 95 % interval."), analysis.Warnings);
        var page = new Page(analysis.Name, "Damping from the peaks of a decay", findings, Assumptions);
        page.Section("Peaks", PeaksWithFit(analysis));
        page.List(analysis.Table.Sources);
        return page.Save(output, Summary(analysis));
    }

    private static string Spacing(PeakAnalysis analysis) =>
        analysis.Table.Spacing == PeakSpacing.HalfCycle ? "half" : "whole";

    private static Chart PeaksWithFit(PeakAnalysis analysis)
    {
        PeakTable table = analysis.Table;
        var chart = new Chart("peaks", "Peaks and their fit", "Cycles from the first peak", "Roll amplitude (deg)");
        double[] cycles = [.. table.Amplitudes.Select((_, row) => row * (int)table.Spacing / 2.0)];
        chart.Dots("as given", Pen.Of(0), cycles.Zip(table.Amplitudes.Select(Angle.ToDegrees)));
        chart.Line($"fit: {analysis.Fit.Form.Name}", Pen.Ink, cycles, analysis.Fit.Fitted.Select(Angle.ToDegrees));
        return chart.FromZero();
    }

    private static string DampingYaml(PeakAnalysis analysis)
    {
        var conditions = new DampingConditions(analysis.Speed)
        {
            Period = analysis.Damping?.ValidPeriod ?? analysis.NaturalPeriod,
            Displacement = analysis.Damping?.ValidDisplacement,
        };
        string origin = $"From the peaks of {analysis.Name}, one to each {Spacing(analysis)} cycle.";
        string extinction = $"extinction: {DampingFile.List(analysis.Extinction)}";
        string term = DampingFile.Term("polynomial", analysis.Range, extinction);
        return DampingFile.Write([origin, analysis.Conditions.Describe()], DampingFile.HeldTo(term, conditions));
    }

    /// <summary>The keys of a record's summary, as far as peaks can give them.</summary>
    private static Fields Summary(PeakAnalysis analysis)
    {
        Fields summary = Fields.Summary("decay", analysis.Name, analysis.Warnings, analysis.Table.Sources);
        summary.Add("peaks", Spacing(analysis));
        summary.Add("natural_period_s", analysis.NaturalPeriod);
        summary.Add("scale", analysis.Scale);
        summary.Add("speed_m_s", analysis.Speed);
        summary.Add("displacement_kg", analysis.Damping?.ValidDisplacement);
        summary.AddRange(DecaySummary.OfRange(analysis.Range, analysis.Amplitudes, analysis.Ratio));
        summary.Add("recommended", analysis.Fit.Form.Name);
        summary.Add("saved_as", "polynomial");
        summary.Add("extinction", analysis.Extinction);
        summary.AddRange(DecaySummary.OfCoefficients(analysis.Damping, analysis.Nondimensional));
        summary.Add("residual_deg", Angle.ToDegrees(analysis.Fit.Rms));
        return summary;
    }
}
