namespace RollSim.Reports.Tanks;

/// <summary>A quantity of a record: its name, the unit shown, and its values in SI units.</summary>
internal sealed record RecordedQuantity(string Name, ShownUnit Unit, Func<RollRecord, IReadOnlyList<double>> Values)
{
    public static RecordedQuantity Roll { get; } = new("Roll", new(Angle.FromDegrees(1), "deg"), record => record.Roll);

    public static RecordedQuantity MomentOf(RollRecord whole) =>
        new("Moment", ShownUnit.Prefixed("N·m", whole.Moment!), record => record.Moment!);
}

/// <summary>What was fitted to a part of a record: its name in the legend, and its values at given times.</summary>
internal sealed record FittedCurve(string Name, double From, double To, Func<double[], IReadOnlyList<double>> At);

/// <summary>Plots of one quantity of a record against time: with its fit, and what the fit misses.</summary>
internal sealed class RecordCharts(RollRecord whole, RecordedQuantity quantity, FittedCurve fit)
{
    private const int FitPoints = 2000;

    /// <summary>More than a page can show; a longer record is thinned.</summary>
    private const int ResidualPoints = 20_000;

    /// <summary>The same for all the charts, so that their times line up.</summary>
    private const double LeftMargin = 76;

    /// <summary>A residual below this share of the signal is the rounding of a computed record.</summary>
    private const double RoundingError = 1e-5;

    /// <summary>Broad and pale, so that a good fit shows as a dark line within it, and the two do not blend.</summary>
    private static readonly Pen MeasuredPen = new(OxyColor.FromUInt32(0xFFB3DEF7), Width: 6);

    private readonly RollRecord used = whole.Between(fit.From, fit.To);

    /// <summary>The whole record, with the fit laid over the part that was used.</summary>
    public Chart WithFit(string name = "record")
    {
        double start = used.Time[0];
        double end = used.Time[^1];
        Chart chart = NewChart(name, quantity.Name, height: 250);
        chart.Caption = $"The part from {Show.Given(start, 1)} to {Show.Given(end, 1)} s is used.";
        double[] times = Numeric.Linspace(start, end, FitPoints);
        chart.Line("measured, not used", Pen.Faint, whole.Time, InShownUnit(quantity.Values(whole)));
        chart.Line("measured", MeasuredPen, used.Time, InShownUnit(quantity.Values(used)));
        chart.Line(fit.Name, Pen.Ink, times, InShownUnit(fit.At(times)));
        return chart;
    }

    /// <summary>The residual at the record's own samples.</summary>
    public Chart Residual()
    {
        double[] times = [.. Thinning.AtMost(ResidualPoints, used.Time)];
        IEnumerable<double> measured = Thinning.AtMost(ResidualPoints, quantity.Values(used));
        return Residual(new(times, measured.Zip(fit.At(times), (value, fitted) => value - fitted)));
    }

    public Chart Residual(Curve residual)
    {
        string what = quantity.Name.ToLowerInvariant();
        double rootMeanSquare = Math.Sqrt(residual.Y.Average(value => value * value));
        bool isRoundingError = rootMeanSquare < RoundingError * quantity.Values(used).Max(Math.Abs);
        string size = isRoundingError ? "negligible" : quantity.Unit.InWords(rootMeanSquare);
        Chart chart = NewChart("residual", "Residual", height: 190);
        chart.Caption = $"Measured less fitted {what}. Its root mean square is {size}.";
        chart.Line(null, Pen.Ink.Thin, residual, quantity.Unit);
        return chart;
    }

    private Chart NewChart(string name, string what, int height)
    {
        var window = new TimeWindow(whole.Time[0], whole.Time[^1]);
        return window.NewChart(name, $"{what} in {whole.Label}", $"{what} ({quantity.Unit.Name})", height, LeftMargin);
    }

    private IEnumerable<double> InShownUnit(IEnumerable<double> values) =>
        values.Select(value => value / quantity.Unit.Size);
}
