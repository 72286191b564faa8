namespace RollSim.Reports.Runs;

/// <summary>Finishes a plot of curves across a sweep: its limit, its marks of doubt, and its vertical axis.</summary>
internal sealed class CurveMarks(Chart chart, SweepMeasure measure, SweptKey key, List<SweepCurve> curves)
{
    /// <summary>Between the rows of crosses, as a share of the plot's height.</summary>
    private const double RowGap = 0.06;

    public Chart Finish()
    {
        key.Label(chart.X);
        DrawLimits();
        MarkLeftOut();
        return measure.IsRate ? FinishRates() : FinishLinear();
    }

    /// <summary>Curves that share their limits get one line, since dashes laid over each other fill in.</summary>
    private void DrawLimits()
    {
        if (measure.NameOfLimit(curves.SelectMany(curve => curve.Results)) is not { } name)
            return;
        foreach (double[] levels in curves.Select(curve => curve.Limits).DistinctBy(levels => string.Join(' ', levels)))
            chart.Line(name, Pen.Ink.Dashed, key.RisingCoordinates, levels);
    }

    private Chart FinishLinear()
    {
        double top = chart.HighestLine > 0 ? chart.HighestLine : 1;
        MarkCapsizes(rows => top * (1 + RowGap * rows));
        return chart.FromZero();
    }

    private Chart FinishRates()
    {
        curves.ForEach(curve => curve.DrawBounds(chart));
        if (curves.Any(curve => curve.HasBounds))
            chart.Caption += " At a triangle none was seen, and the rate lies somewhere below it.";

        var span = Decades.Around(curves.SelectMany(curve => curve.Levels()));
        double gap = RowGap * (span.Highest - span.Lowest);
        double Above(double rows) => Math.Pow(10, span.Highest + gap * rows);
        MarkCapsizes(rows => Above(rows));
        chart.Y.Fix(Math.Pow(10, span.Lowest - gap / 2), Above(curves.Count(curve => curve.HasCapsizes) + 0.5));
        chart.X.Pad(0.03);
        return chart;
    }

    /// <summary>A gap would read as nothing to fear, so each curve gets a row of crosses above the rest.</summary>
    private void MarkCapsizes(Func<int, double> levelOfRow)
    {
        SweepCurve[] capsizing = [.. curves.Where(curve => curve.HasCapsizes)];
        if (capsizing.Length == 0)
            return;
        foreach (var (row, curve) in capsizing.Index())
            curve.DrawCapsizes(chart, levelOfRow(row + 1));
        chart.X.Pad(0.03);
        chart.Caption +=
            " At the crosses along the top the ship capsizes or fails at once, leaving no figure to trust.";
    }

    private void MarkLeftOut()
    {
        SweepCurve[] screened = [.. curves.Where(curve => curve.LeavesOutDanger)];
        if (screened.Length == 0)
            return;
        foreach (SweepCurve curve in screened)
            curve.DrawLeftOut(chart);
        chart.X.Pad(0.03);
        chart.Caption +=
            $" Ringed points leave out {Screening.NameOfDanger(screened.SelectMany(curve => curve.Results))}, "
            + "and may be far from safe.";
    }
}
