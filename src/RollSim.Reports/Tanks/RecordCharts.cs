using RollSim.Identification;
using RollSim.Numerics;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Tanks;

internal static class RecordCharts
{
    /// <summary>A record with what was cut and the model laid over the rest, and under it the residual.</summary>
    public static Chart[] Draw(
        RollRecord whole,
        RollRecord used,
        string quantity,
        string unit,
        double factor,
        Func<RollRecord, double[]> values,
        string modelName,
        Func<double[], double[]> model
    )
    {
        string file = Path.GetFileName(whole.Name);
        var record = new Chart("record", $"{quantity} in {file}", "Time (s)", $"{quantity} ({unit})")
        {
            IsWide = true,
            Height = 280,
            Caption = $"Used from {Show.Number(used.Time[0], 4)} to {Show.Number(used.Time[^1], 4)} s.",
        };
        var residual = new Chart("residual", $"Residual in {file}", "Time (s)", $"Residual ({unit})")
        {
            IsWide = true,
            Height = 190,
        };
        double[] times = Numeric.Spaced(used.Time[0], used.Time[^1], 2000);
        int[] rows = [.. Enumerable.Range(0, used.Time.Length).Where(i => i % (1 + used.Time.Length / 20_000) == 0)];
        double[] sampled = [.. rows.Select(i => used.Time[i])],
            fitted = model(sampled);
        record.Line("cut", Pen.Faint, whole.Time, values(whole).Select(value => value * factor));
        record.Line("used", Pen.Of(0) with { Width = 2.4 }, used.Time, values(used).Select(value => value * factor));
        record.Line(modelName, Pen.Of(4).Thin, times, model(times).Select(value => value * factor));
        residual.Line(null, Pen.Ink.Thin, sampled, rows.Select((row, i) => (values(used)[row] - fitted[i]) * factor));
        foreach (Chart chart in new[] { record, residual })
            (chart.X.Minimum, chart.X.Maximum, chart.Model.PlotMargins) = (
                whole.Time[0],
                whole.Time[^1],
                new(76, double.NaN, double.NaN, double.NaN)
            );
        return [record, residual];
    }
}
