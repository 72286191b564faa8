using static RollSim.Reports.Conversions;

namespace RollSim.Reports.Runs;

/// <summary>Plots of how the variants' peaks and maxima are distributed at one sweep point.</summary>
internal static class StatisticsCharts
{
    private const int RayleighPoints = 60;
    private const int MaxMaxima = 300;

    /// <summary>Fewer maxima than this show no distribution.</summary>
    private const int MinRealizations = 5;

    /// <summary>The share of half-cycle peaks above each amplitude.</summary>
    public static Chart Peaks(ShownResult[] variants)
    {
        bool anyLaw = variants.Any(each => !each.Shown.Setup.StabilityVaries);
        string title = anyLaw ? "Peaks against the Rayleigh law" : "Peaks of roll";
        const string axis = "Share of peaks above (–)";
        var chart = new Chart("peak-exceedance", title, "Roll amplitude (deg)", axis, logarithmic: true)
        {
            Caption = "One peak in each half cycle, from the static heel.",
        };
        if (anyLaw)
            chart.Caption += " Dashed lines are the Rayleigh law of a linear ship with the same standard deviation.";
        if (variants.Any(each => each.Shown.Setup.StabilityVaries))
            chart.Caption += " Where waves change GZ, roll comes in bursts, and no law is drawn for its peaks.";
        foreach (var (shown, result) in variants)
            DrawPeaks(chart, shown, result);

        // A little room above a share of 1.
        chart.Y.Maximum = 1.3;
        if (!chart.IsEmpty)
        {
            CaseSetup first = variants[0].Shown.Setup;
            double largestRoll = variants.Max(each => each.Result.RollMax ?? 0);
            Marks.AmplitudesAcross(chart, first, largestRoll - Math.Abs(first.StaticHeel));
        }
        return chart;
    }

    /// <summary>The share of realizations whose largest roll stays below each angle.</summary>
    public static Chart Maxima(ShownResult[] variants)
    {
        const string axis = "Share of realizations below (–)";
        var chart = new Chart("maxima", "Largest roll in a realization", "Roll (deg)", axis)
        {
            Caption = CaptionOfMaxima([.. variants.Select(each => each.Result)]),
        };
        foreach (var (shown, result) in variants)
        {
            if (result.RealizationCount - Risk.Of(result).Lost >= MinRealizations && result.RollMax > MinAngle)
                DrawMaxima(chart, shown, result);
        }
        return chart.FromZero();
    }

    private static string CaptionOfMaxima(CaseResult[] results)
    {
        IEnumerable<string> durations = results.Select(result => Show.Time(result.Case.Duration)).Distinct();
        string caption = $"From upright, within {string.Join(" or ", durations)}.";
        if (results.Any(result => result.Capsizes > Risk.Of(result).Lost))
            caption += " Realizations that capsize are cut off at the capsize angle.";
        if (results.Any(result => Risk.Of(result).IsUnderstated))
            caption += " Those that capsize in the warm-up are left out.";
        return caption;
    }

    private static void DrawPeaks(Chart chart, ShownCase shown, CaseResult result)
    {
        var peaks = result.PeakExceedance();
        if (peaks.Count < 2 || result.RollStd is not { Value: > MinAngle } estimate)
            return;
        IEnumerable<double> degrees = peaks.Select(peak => peak.Amplitude * DegreesPerRadian);
        chart.Line(shown.Label, shown.Pen, degrees, peaks.Select(peak => peak.Share));

        if (shown.Setup.StabilityVaries)
            return;

        // The deviation of a ship that flops between its lolls is mostly that jump, and no measure of its peaks.
        if (result.WarningDetails.Any(warning => warning.Kind == "flops_between_lolls"))
            return;

        // The law is drawn no further out than the peaks, and down to half their least share, lest it stretch an axis.
        double deviation = estimate.Value;
        double reach = Math.Min(peaks[^1].Amplitude, RayleighAmplitude(peaks[^1].Share / 2, deviation));
        double[] amplitudes = Numeric.Linspace(0, reach, RayleighPoints);
        IEnumerable<double> shares = amplitudes.Select(amplitude => RayleighShare(amplitude, deviation));
        chart.Line(null, shown.Pen.Dashed, amplitudes.Select(Angle.ToDegrees), shares);
    }

    /// <summary>The share of a narrow-banded Gaussian motion's peaks that lie above an amplitude.</summary>
    private static double RayleighShare(double amplitude, double deviation) =>
        Math.Exp(-amplitude * amplitude / (2 * deviation * deviation));

    /// <summary>The inverse of <see cref="RayleighShare"/>.</summary>
    private static double RayleighAmplitude(double share, double deviation) =>
        deviation * Math.Sqrt(-2 * Math.Log(share));

    private static void DrawMaxima(Chart chart, ShownCase shown, CaseResult result)
    {
        IEnumerable<RealizationResult> counted = result.Realizations.Where(run => run.CapsizeTime is null or >= 0);
        double[] rising = [.. counted.Select(run => run.RollMax * DegreesPerRadian).Order()];
        double[] evenRanks = Numeric.Linspace(0, rising.Length - 1, Math.Min(rising.Length, MaxMaxima));
        int[] ranks = [.. evenRanks.Select(rank => (int)Math.Round(rank))];

        // Hazen's plotting position.
        IEnumerable<double> shares = ranks.Select(rank => (rank + 0.5) / rising.Length);
        chart.Line(shown.Label, shown.Pen, ranks.Select(rank => rising[rank]), shares);
    }
}
