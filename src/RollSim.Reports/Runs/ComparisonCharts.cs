namespace RollSim.Reports.Runs;

/// <summary>The variants at one sweep point side by side: a row for each, with a dot and a bar.</summary>
internal static class ComparisonCharts
{
    // In pixels.
    private const int FrameHeight = 100;
    private const int RowHeight = 34;

    private const int LongestName = 20;

    public static IEnumerable<Chart> Of(ShownResult[] variants, bool showsRates)
    {
        if (variants.Length < 2)
            yield break;
        if (!variants.Any(each => each.Result.Setup.IsRandom))
        {
            bool anyCapsizes = variants.Any(each => each.Result.Capsizes > 0);
            string cut = anyCapsizes ? "A capsize cuts roll off at the capsize angle." : "";
            yield return Rows(
                variants,
                LargestRoll,
                "compare-max",
                "Largest roll by variant",
                "Largest roll (deg)",
                cut
            );
            yield break;
        }
        yield return Rows(
            variants,
            result => result.RollStd?.InDegrees(),
            name: "compare-std",
            title: "Roll by variant",
            axis: "Standard deviation of roll (deg)",
            caption: "Bars are 95 % intervals. They may overlap though the variants differ; "
                + "the change in the same waves is the test."
        );
        yield return Rows(
            variants,
            result => PairedChange(result, variants[0].Result),
            name: "compare-change",
            title: $"Change from {Spelling.Quote(variants[0].Shown.Heading)} in the same waves",
            axis: "Change in standard deviation (deg)",
            caption: "The same waves cancel most of the scatter. A bar clear of zero is a real difference."
        );
        if (!showsRates || variants.All(each => each.Result.FailureRate is not { Value: > 0 }))
            yield break;
        yield return Rows(
            variants,
            result => Risk.Of(result).IsOffScale ? null : result.FailureRate?.PerHour(),
            name: "compare-rate",
            title: "Failure rate by variant",
            axis: "Failure rate (1/h)",
            caption: "Bars are 95 % intervals. They may overlap though the variants differ."
        );
    }

    private static Estimate? LargestRoll(CaseResult result) =>
        result.RollMax is { } largest ? Estimate.Exact(largest * Conversions.DegreesPerRadian) : null;

    private static Estimate? PairedChange(CaseResult result, CaseResult baseline) =>
        result == baseline ? Estimate.Exact(0) : result.RollStdChangeFrom(baseline)?.InDegrees();

    /// <summary>Row n lies at −n, so that the first variant is at the top.</summary>
    private static Chart Rows(
        ShownResult[] variants,
        Func<CaseResult, Estimate?> quantity,
        string name,
        string title,
        string axis,
        string caption
    )
    {
        if (variants.Any(each => Risk.Of(each.Result).IsUnderstated))
            caption += " Those lost capsized in the warm-up. Without them, a row may be empty or look too safe.";
        var chart = new Chart(name, title, axis, "")
        {
            Caption = caption,
            Height = FrameHeight + RowHeight * variants.Length,
        };
        foreach (var (row, variant) in variants.Index())
        {
            if (quantity(variant.Result) is { } estimate)
                DrawRow(chart, -row, estimate, variant.Shown.Pen);
        }
        chart.X.Pad(0.08);

        // This leaves 0.6 of a row free above the first and below the last.
        chart.Y.Fix(0.4 - variants.Length, 0.6);
        chart.Y.MajorStep = 1;
        chart.Y.MinorStep = 1;
        chart.Y.LabelFormatter = level => NameOfRow(variants, (int)Math.Round(-level));
        return chart;
    }

    private static void DrawRow(Chart chart, int level, Estimate estimate, Pen pen)
    {
        if (estimate is { Low: { } low, High: { } high } && high > low)
            chart.Line(null, new Pen(pen.Colour, LineStyle.Solid, Width: 3), [low, high], [level, level]);
        chart.Dots(null, pen, [(estimate.Value, level)], size: 5);
    }

    private static string NameOfRow(ShownResult[] variants, int row)
    {
        if (variants.ElementAtOrDefault(row) is not { } variant)
            return "";
        string name = Chart.Plain(Show.Short(variant.Shown.Label ?? "", LongestName));
        var risk = Risk.Of(variant.Result);
        if (risk.IsUnderstated)
            return $"{name} ({Show.Count(risk.Lost)} lost)";
        return risk.FailsAtOnce ? $"{name} (always fails)" : name;
    }
}
