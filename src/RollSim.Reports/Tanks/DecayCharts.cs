namespace RollSim.Reports.Tanks;

/// <summary>The plots of a decay test.</summary>
internal static class DecayCharts
{
    // More dots would only hide each other.
    private const int MaxDotsPerMethod = 150;
    private const int MaxExtinctionDots = 1000;

    /// <summary>Leaves room for the legend, and lets the wildest dots of a noisy tail fall outside.</summary>
    private const double Headroom = 1.6;

    private static readonly MarkerType[] MethodMarkers =
    [
        MarkerType.Circle,
        MarkerType.Triangle,
        MarkerType.Square,
        MarkerType.Diamond,
    ];

    public static Chart AgainstAmplitude(DecayAnalysis analysis)
    {
        var chart = Chart.OfDampingRatio("damping", "Damping against amplitude");
        chart.Caption =
            "The marks are single swings, read by four classical methods as a check. "
            + "The result's 95 % interval is shaded, and may be too narrow to see.";
        double[] amplitudes = Numeric.Linspace(analysis.Range.From, analysis.Range.To, 40);
        double[] degrees = Array.ConvertAll(amplitudes, Angle.ToDegrees);
        Estimate[] ratios = Array.ConvertAll(amplitudes, analysis.Ratio);
        chart.Band(Pen.Ink, degrees.Zip(ratios, (x, ratio) => (x, ratio.Low, ratio.High)));
        foreach (var (i, method) in analysis.Methods.Index())
            chart.Dots(method.Name, Pen.Of(i), Dots(method), MethodMarkers[i], size: 2.5);

        // The recommended fit is drawn last, on top of the others.
        DecayFit best = analysis.Recommended;
        foreach (DecayFit other in analysis.Fits.Where(fit => fit != best))
            chart.Line("other forms tried", Pen.Faint, degrees, amplitudes.Select(other.Ratio));
        chart.Line($"fit: {best.Form}", Pen.Ink, degrees, amplitudes.Select(best.Ratio));
        IEnumerable<double> values = ratios.Select(ratio => ratio.Value);
        if (analysis.Table.Count > 0)
            chart.Line("result, as a table", Pen.Of(MethodMarkers.Length), degrees, values);

        chart.X.Minimum = 0;
        chart.Y.Fix(0, Headroom * amplitudes.Max(best.Ratio));
        return chart;
    }

    public static Chart Extinction(ExtinctionCurve curve)
    {
        var chart = new Chart("extinction", "Extinction curve", "Mean amplitude (deg)", "Loss per half cycle (deg)")
        {
            Caption = "The amplitude that each swing loses, read straight from the peaks.",
        };
        var points = curve.Points.Take(MaxExtinctionDots).Select(point => (point.MeanDegrees, point.LossDegrees));
        chart.Dots("swings", Pen.Of(3), points, MarkerType.Diamond);
        double largest = points.Max(point => point.MeanDegrees);
        double[] means = Numeric.Linspace(0, 1.02 * largest, 50);
        double Loss(double mean) => curve.Coefficients.Select((value, i) => value * Math.Pow(mean, i + 1)).Sum();
        chart.Line("a·φ + b·φ² + c·φ³", Pen.Ink, means, Loss);
        return chart;
    }

    public static Chart[] Record(FittedDecay decay)
    {
        var fit = new FittedCurve("fitted equation", decay.From, decay.To, decay.Simulate);
        var charts = new RecordCharts(decay.Record, RecordedQuantity.Roll, fit);
        Chart residual = charts.Residual(decay.Residual);
        residual.Caption += " As in the fit and the table of forms, a densely sampled record is filtered first.";
        return [charts.WithFit(), residual];
    }

    private static IEnumerable<(double X, double Y)> Dots(DecayMethod method) =>
        Thinning
            .AtMost(MaxDotsPerMethod, method.Points)
            .Select(point => (Angle.ToDegrees(point.Amplitude), point.Ratio));
}
