using OxyPlot;
using RollSim.Identification;
using RollSim.Numerics;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Tanks;

/// <summary>A quantity of a record: its name, the unit shown, the factor to that from SI, and its values.</summary>
internal sealed record RecordedQuantity(
    string Name,
    string Unit,
    double Factor,
    Func<RollRecord, IReadOnlyList<double>> Values
)
{
    public static RecordedQuantity Roll { get; } = new("Roll", "deg", Angle.ToDegrees(1), record => record.Roll);

    public static RecordedQuantity Moment { get; } = new("Moment", "N·m", 1, record => record.Moment!);
}

/// <summary>What was fitted to a part of a record: its name in the legend, and its values at given times.</summary>
internal sealed record FittedCurve(string Name, double From, double To, Func<double[], IReadOnlyList<double>> At);

/// <summary>A record with what was cut and the fit laid over the rest, and under it the residual.</summary>
internal sealed class RecordCharts(RollRecord whole, RecordedQuantity quantity, FittedCurve fit)
{
    private const int FitPoints = 2000;

    /// <summary>More than a page can show; a longer record is thinned.</summary>
    private const int ResidualPoints = 20_000;

    /// <summary>The same for both charts, so that their times line up.</summary>
    private const double LeftMargin = 76;

    private readonly RollRecord used = whole.Between(fit.From, fit.To);
    private readonly string file = Path.GetFileName(whole.Name);

    public Chart[] Draw() => [OverWholeRecord(Record()), OverWholeRecord(Residual())];

    private Chart Record()
    {
        double start = used.Time[0];
        double end = used.Time[^1];
        var chart = new Chart("record", $"{quantity.Name} in {file}", "Time (s)", $"{quantity.Name} ({quantity.Unit})")
        {
            IsWide = true,
            Height = 280,
            Caption = $"Used from {Show.Number(start, 4)} to {Show.Number(end, 4)} s.",
        };
        double[] times = Spacing.Even(start, end, FitPoints);
        chart.Line("cut", Pen.Faint, whole.Time, InShownUnit(quantity.Values(whole)));
        chart.Line("used", Pen.Of(0) with { Width = 2.4 }, used.Time, InShownUnit(quantity.Values(used)));
        chart.Line(fit.Name, Pen.Of(4).Thin, times, InShownUnit(fit.At(times)));
        return chart;
    }

    private Chart Residual()
    {
        var chart = new Chart("residual", $"Residual in {file}", "Time (s)", $"Residual ({quantity.Unit})")
        {
            IsWide = true,
            Height = 190,
        };
        int stride = 1 + used.Time.Count / ResidualPoints;
        double[] times = [.. used.Time.Where((_, i) => i % stride == 0)];
        IEnumerable<double> measured = quantity.Values(used).Where((_, i) => i % stride == 0);
        IEnumerable<double> residuals = measured.Zip(fit.At(times), (value, fitted) => value - fitted);
        chart.Line(null, Pen.Ink.Thin, times, InShownUnit(residuals));
        return chart;
    }

    private Chart OverWholeRecord(Chart chart)
    {
        chart.X.Minimum = whole.Time[0];
        chart.X.Maximum = whole.Time[^1];
        chart.Model.PlotMargins = new OxyThickness(LeftMargin, double.NaN, double.NaN, double.NaN);
        return chart;
    }

    private IEnumerable<double> InShownUnit(IEnumerable<double> values) =>
        values.Select(value => value * quantity.Factor);
}
