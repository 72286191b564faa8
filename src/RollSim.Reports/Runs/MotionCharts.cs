using OxyPlot;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Runs;

/// <summary>Plots of one realization as each variant meets it.</summary>
/// <param name="runs">The variants, the one that rolls furthest first.</param>
internal sealed class MotionCharts((ShownCase Case, TimeSeries Series)[] runs)
{
    /// <summary>More cycles than this merge into a band, so a longer record also gets a close view.</summary>
    private const double ReadablePeriods = 30;

    public IEnumerable<Chart?> All(string which)
    {
        var (lead, series) = runs[0];
        if (series.Time.Count < 2)
            yield break;
        double period = lead.Case.Ship.NaturalPeriod,
            end = runs.Max(run => run.Series.Time.Count > 0 ? run.Series.Time[^1] : 0),
            from = 0,
            to = end;
        string where = "";
        if (end > ReadablePeriods * period)
        {
            yield return Roll(
                "roll",
                $"Roll in {which}",
                runs[..1],
                0,
                end,
                series.IsCut ? $"The first {Show.Count(TimeSeries.MostRows)} rows." : ""
            );
            bool atEnd = lead.Prepared.Watch.ForcingPeriod is not null && series.CapsizeTime is null;
            double centre = atEnd
                ? end
                : series.Time[Enumerable.Range(0, series.Time.Count).MaxBy(i => Math.Abs(series.Roll[i]))];
            from = Math.Clamp(centre - 12 * period, 0, end - 20 * period);
            (to, where) = (from + 20 * period, atEnd ? " at the end" : " around its largest");
        }
        yield return Roll(
            where == "" ? "roll" : "roll-detail",
            where == "" ? $"Roll in {which}" : $"Roll{where}",
            runs,
            from,
            to,
            runs.Length > 1 && lead.Prepared.IsRandom ? "Variants with the same sea meet the same waves." : ""
        );
        if (lead.Case.Seas.Count > 0)
        {
            var wave = new Chart("wave", "Wave elevation at the ship", "Time (s)", "Elevation (m)")
            {
                IsWide = true,
                Height = 190,
                Caption = "Over the same time as the roll above.",
            };
            int[] rows = Rows(series, from, to);
            wave.Line(null, Pen.Ink.Thin, rows.Select(i => series.Time[i]), rows.Select(i => series.Wave[i]));
            yield return Aligned(wave, from, to);
        }
        var portrait = new Chart("phase-portrait", "Phase portrait", "Roll (deg)", "Roll rate (deg/s)")
        {
            Caption = where == "" ? "" : $"The twenty periods{where}.",
        };
        (portrait.X.MinimumPadding, portrait.X.MaximumPadding) = (0.04, 0.04);
        foreach (var (each, run) in runs.Take(4).OrderBy(run => run.Case.Index))
        {
            var (roll, rate) = Smooth(run, Rows(run, from, to));
            portrait.Line(each.Label, each.Pen.Thin, roll, rate);
        }
        yield return portrait;
    }

    private static int[] Rows(TimeSeries series, double from, double to) =>
        [.. Enumerable.Range(0, series.Time.Count).Where(i => series.Time[i] >= from && series.Time[i] <= to)];

    /// <summary>Adds points between the rows from their slopes, so that the loops are round.</summary>
    private static (double[] Roll, double[] Rate) Smooth(TimeSeries run, int[] rows)
    {
        rows = [.. rows.Where((_, i) => i % (1 + rows.Length / 1200) == 0)];
        int parts = Math.Clamp(1200 / Math.Max(rows.Length, 1), 1, 3);
        double[] Between(IReadOnlyList<double> value, IReadOnlyList<double> slope) =>
            [
                .. rows.Zip(rows.Skip(1))
                    .SelectMany(
                        _ => Enumerable.Range(0, parts),
                        (pair, k) =>
                        {
                            double step = run.Time[pair.Second] - run.Time[pair.First];
                            return Angle.ToDegrees(
                                LaneMath
                                    .Hermite<Lanes1>(
                                        value[pair.First],
                                        slope[pair.First] * step,
                                        value[pair.Second],
                                        slope[pair.Second] * step,
                                        (double)k / parts
                                    )
                                    .Value
                            );
                        }
                    ),
            ];
        return (Between(run.Roll, run.Rate), Between(run.Rate, run.Acceleration));
    }

    private static Chart Roll(
        string name,
        string title,
        (ShownCase Case, TimeSeries Series)[] drawn,
        double from,
        double to,
        string caption
    )
    {
        var chart = new Chart(name, title, "Time (s)", "Roll (deg)")
        {
            IsWide = true,
            Height = 300,
            Caption = caption,
        };
        double reach = 0;
        foreach (var (each, series) in drawn.OrderBy(run => run.Case.Index))
        {
            int[] rows = Rows(series, from, to);
            chart.Line(
                each.Label,
                to - from > ReadablePeriods * each.Case.Ship.NaturalPeriod ? each.Pen.Thin : each.Pen,
                rows.Select(i => series.Time[i]),
                rows.Select(i => Angle.ToDegrees(series.Roll[i]))
            );
            reach = Math.Max(reach, rows.Select(i => Math.Abs(series.Roll[i])).DefaultIfEmpty().Max());
        }
        chart.Dots(
            "capsize",
            Pen.Ink,
            drawn
                .Where(run => run.Series.CapsizeTime >= from && run.Series.CapsizeTime <= to)
                .Select(run => (run.Series.Time[^1], Angle.ToDegrees(run.Series.Roll[^1]))),
            MarkerType.Cross,
            6
        );
        ShipCharts.MarkThresholds(chart, drawn[0].Case.Prepared, 1.08 * reach, vertical: false, bothSides: true);
        if (reach > 0)
            (chart.Y.Minimum, chart.Y.Maximum) = (-1.12 * Angle.ToDegrees(reach), 1.12 * Angle.ToDegrees(reach));
        return Aligned(chart, from, drawn.Any(run => run.Series.CapsizeTime == to) ? to + 0.01 * (to - from) : to);
    }

    private static Chart Aligned(Chart chart, double from, double to)
    {
        (chart.X.Minimum, chart.X.Maximum, chart.Model.PlotMargins) = (
            from,
            to,
            new(66, double.NaN, double.NaN, double.NaN)
        );
        return chart;
    }
}
