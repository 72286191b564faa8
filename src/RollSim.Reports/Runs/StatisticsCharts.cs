using OxyPlot;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;
using RollSim.Statistics;

namespace RollSim.Reports.Runs;

/// <summary>Plots and the table of the variants' statistics at one sweep point.</summary>
internal sealed class StatisticsCharts((ShownCase Case, CaseResult Result)[] cases)
{
    private static readonly double Degree = Angle.ToDegrees(1);

    public IEnumerable<Chart?> SideBySide()
    {
        if (cases.Length < 2)
            yield break;
        if (!cases.Any(each => each.Case.Prepared.IsRandom))
        {
            yield return Intervals(
                "compare-max",
                "Largest roll by variant",
                "Largest roll (deg)",
                result => result.RollMax is { } most ? Estimate.Exact(most * Degree) : null,
                ""
            );
            yield break;
        }
        CaseResult first = cases[0].Result;
        yield return Intervals(
            "compare-std",
            "Roll by variant",
            "Standard deviation of roll (deg)",
            result => result.RollStd?.Map(Angle.ToDegrees),
            "Bars are 95 % intervals. They may overlap though the variants differ; the paired change is the test."
        );
        yield return Intervals(
            "compare-change",
            "Paired change from the first variant",
            "Change in standard deviation (deg)",
            result => result == first ? Estimate.Exact(0) : result.RollStdChangeFrom(first)?.Map(Angle.ToDegrees),
            "The same waves cancel most of the scatter. A bar clear of zero is a real difference."
        );
        if (cases.Any(each => each.Result.Failures > 0))
            yield return Intervals(
                "compare-rate",
                "Failure rate by variant",
                "Failure rate (1/h)",
                result => result.FailureRate?.Map(rate => 3600 * rate),
                "Bars are exact Poisson bounds."
            );
    }

    public Chart Peaks()
    {
        var chart = new Chart(
            "peak-exceedance",
            "Peaks against the Rayleigh law",
            "Roll amplitude (deg)",
            "Share of peaks above (–)",
            logarithmic: true
        )
        {
            Caption =
                "One peak in each half cycle, from the static heel. Dashed lines are the Rayleigh law of a linear ship with the same standard deviation.",
        };
        foreach (var (each, result) in cases)
        {
            if (result.PeakExceedance() is not [_, _, ..] peaks || result.RollStd is not { Value: > 0 and var std })
                continue;
            double[] amplitudes = Numeric.Spaced(
                0,
                Math.Min(peaks[^1].Amplitude, std * Math.Sqrt(-2 * Math.Log(peaks[^1].Share / 2))),
                60
            );
            chart.Line(
                each.Label,
                each.Pen,
                peaks.Select(peak => peak.Amplitude * Degree),
                peaks.Select(peak => peak.Share)
            );
            chart.Line(
                null,
                each.Pen.Dashed,
                amplitudes.Select(Angle.ToDegrees),
                amplitudes.Select(amplitude => Math.Exp(-amplitude * amplitude / (2 * std * std)))
            );
        }
        chart.Y.Maximum = 1.3;
        if (!chart.IsEmpty)
            ShipCharts.MarkThresholds(
                chart,
                cases[0].Case.Prepared,
                cases.Max(each => each.Result.RollMax ?? 0),
                vertical: true,
                bothSides: false
            );
        return chart;
    }

    public Chart Maxima()
    {
        var chart = new Chart(
            "maxima",
            "Largest roll in a realization",
            "Roll (deg)",
            "Share of realizations below (–)"
        )
        {
            Caption = "Realizations that capsize stop at the capsize angle.",
        };
        foreach (var (each, result) in cases.Where(each => each.Result.RealizationCount >= 5))
        {
            double[] sorted = [.. result.Realizations.Select(run => run.RollMax * Degree).Order()];
            int[] ranks =
            [
                .. Numeric
                    .Spaced(0, sorted.Length - 1, Math.Min(sorted.Length, 300))
                    .Select(rank => (int)Math.Round(rank)),
            ];
            chart.Line(
                each.Label,
                each.Pen,
                ranks.Select(rank => sorted[rank]),
                ranks.Select(rank => (rank + 0.5) / sorted.Length)
            );
        }
        if (cases.All(each => each.Result.Capsizes == 0))
            chart.Caption = "";
        return chart.FromZero();
    }

    public TextTable Details()
    {
        (string, Func<(ShownCase Case, CaseResult Result), string>) Row(string name, Func<CaseResult, string> cell) =>
            (name, each => cell(each.Result));
        string IfRandom(CaseResult result, string text) => result.Prepared.IsRandom ? text : Show.Absent;
        return TextTable.Across(
            cases,
            each => Show.Short(each.Case.Label ?? "value"),
            [
                Row("Mean roll (deg)", result => Show.Degrees(result.RollMean, 2)),
                Row("Standard deviation (deg)", result => Show.Interval(result.RollStd, Degree)),
                Row("… by linear theory (deg)", result => IfRandom(result, Show.Degrees(result.Linear?.RollStd))),
                Row("Amplitude by linear theory (deg)", result =>
                    result.Prepared.IsRandom ? Show.Absent : Show.Degrees(result.Linear?.RollStd * Math.Sqrt(2))
                ),
                Row("Significant single amplitude (deg)", result =>
                    IfRandom(result, Show.Degrees(2 * result.RollStd?.Value))
                ),
                Row("Most probable maximum (deg)", result => Show.Interval(result.MostProbableMax, Degree)),
                Row("95 % extreme (deg)", result => Show.Interval(result.ExtremeMax, Degree)),
                Row("Zero-crossing period (s)", result => Show.Number(result.ZeroCrossingPeriod)),
                Row("Rate, rms / largest (deg/s)", result => Pair(result.RateRms * Degree, result.RateMax * Degree)),
                Row("Acceleration, rms / largest (deg/s²)", result =>
                    Pair(result.AccelerationRms * Degree, result.AccelerationMax * Degree)
                ),
                Row("Lateral acceleration, rms / largest (m/s²)", result =>
                    Pair(result.LateralAccelerationRms, result.LateralAccelerationMax)
                ),
                Row("Time with a keel out", result => Show.Percent(result.KeelOutShare)),
                Row("Time with the deck edge under", result => Show.Percent(result.DeckUnderShare)),
                Row("Wave height, realized / requested (m)", result =>
                    result.Prepared.Equation.Excitation.Waves is null
                        ? Show.Absent
                        : Pair(
                            result.WaveHeight,
                            result.Prepared.Equation.Excitation.RequestedHeight(result.Prepared.Span)
                        )
                ),
                Row("Exposure (h)", result => IfRandom(result, Show.Number(result.Exposure / 3600))),
                Row("Chance of failure in the stated exposure (%)", result =>
                    Show.Interval(result.FailureProbability, 100)
                ),
                .. cases
                    .SelectMany(each => each.Case.Prepared.TermNames)
                    .Distinct()
                    .Select(name =>
                        Row($"Energy taken by {name} damping", result =>
                            result.Prepared.TermNames.ToList().IndexOf(name) is >= 0 and var term
                            && result.Energy.Sum() > 0
                                ? Show.Percent(result.Energy[term] / result.Energy.Sum(), 3)
                                : Show.Absent
                        )
                    ),
                Row("Worst realizations, for --replay", result =>
                    result.RealizationCount > 1
                        ? string.Join(", ", result.Worst(3).Select(run => run.Number))
                        : Show.Absent
                ),
            ]
        );
    }

    private static string Pair(double? first, double? second) =>
        first is null ? Show.Absent : $"{Show.Number(first)} / {Show.Number(second)}";

    /// <summary>One row for each variant, with its name on the axis.</summary>
    private Chart Intervals(string name, string title, string axis, Func<CaseResult, Estimate?> of, string caption)
    {
        var chart = new Chart(name, title, axis, "") { Caption = caption, Height = 100 + 34 * cases.Length };
        foreach (var (row, (each, result)) in cases.Index())
        {
            if (of(result) is not { } estimate)
                continue;
            if (estimate is { Low: { } low, High: { } high } && high > low)
                chart.Line(null, each.Pen with { Width = 3, Dash = LineStyle.Solid }, [low, high], [-row, -row]);
            chart.Dots(null, each.Pen, [(estimate.Value, -row)], size: 5);
        }
        (
            chart.X.MinimumPadding,
            chart.X.MaximumPadding,
            chart.Y.Minimum,
            chart.Y.Maximum,
            chart.Y.MajorStep,
            chart.Y.MinorStep
        ) = (0.08, 0.08, 0.4 - cases.Length, 0.6, 1, 1);
        chart.Y.LabelFormatter = place =>
            Chart.Plain(Show.Short(cases.ElementAtOrDefault((int)Math.Round(-place)).Case?.Label ?? "", 20));
        return chart;
    }
}
