namespace RollSim.Reports.Tanks;

/// <summary>Saves the damping found from a response curve.</summary>
public static class ResponseReport
{
    /// <summary>Writes what <c>rollsim forced --response</c> does: the report, summary.json and damping.yaml.</summary>
    public static SavedReport Save(this ResponseAnalysis analysis, string folder)
    {
        using var output = new OutputFolder(folder, "forced", DampingFile.Name);
        ForcedDampingFiles.Write(output, analysis);
        var conditions = new ForcedConditions(analysis.Scale, analysis.Speed, analysis.ShipIsModel);
        string ratio = Show.Number(analysis.Ratio);
        string[] row = [Show.Number(analysis.PeakFrequency), Show.Number(analysis.PeakHeight), ratio];
        var table = new TextTable(["Peak at (rad/s)", "Roll over wave slope", "Damping ratio"], [row]);
        string period = Show.Number(Math.Tau / analysis.PeakFrequency);
        string[] answer =
        [
            $"The damping is {Show.Percent(analysis.Ratio)} of critical, going by the height of the response's peak, "
                + $"which lies at a period of {period} s.",
            $"It is saved in {DampingFile.Name} as linear damping.",
            conditions.Sentence(),
        ];
        var findings = new Findings(answer, table, analysis.Warnings);
        string[] assumptions = ["The method is that of Saad (2014) §3.4.", Describe.AboutRatios, Describe.NotStatutory];
        var page = new Page(analysis.Name, "Damping from a response curve", findings, assumptions);
        page.Section("Curve", CurveWithPeak(analysis));
        page.List(analysis.Record.Sources);
        return page.Save(output, Summary(analysis, conditions));
    }

    private static Chart CurveWithPeak(ResponseAnalysis analysis)
    {
        var chart = new Chart("response", "Response curve", "Frequency (rad/s)", "Roll over wave slope (–)");
        IEnumerable<double> atFullScale = analysis.Record.Curve.X.Select(x => x / Math.Sqrt(analysis.Scale));
        chart.Line("as given", Pen.Of(0), atFullScale, analysis.Record.Curve.Y, marked: true);
        chart.Dots("fitted peak", Pen.Of(1), [(analysis.PeakFrequency, analysis.PeakHeight)], size: 5);
        return chart.FromZero();
    }

    private static Fields Summary(ResponseAnalysis analysis, ForcedConditions conditions)
    {
        var response = new Fields
        {
            { "frequency_rad_s", analysis.PeakFrequency },
            { "peak", analysis.PeakHeight },
            { "ratio", analysis.Ratio },
        };
        Fields summary = Fields.Summary("forced", analysis.Name, analysis.Warnings, analysis.Record.Sources);
        conditions.AddTo(summary);

        // Scripts find these two lists in every summary of the command.
        summary.Add("records", Array.Empty<Fields>());
        summary.Add("by_frequency", Array.Empty<Fields>());
        summary.Add("response", response);
        return summary;
    }
}
