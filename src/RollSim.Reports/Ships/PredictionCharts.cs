using RollSim.IO.Formats;
using RollSim.Prediction;

namespace RollSim.Reports.Ships;

/// <summary>Predicted damping against amplitude: the methods side by side, and the parts of each.</summary>
internal sealed class PredictionCharts(DampingPrediction prediction)
{
    /// <summary>Radians. Curves start just above zero, where equivalent damping is not defined.</summary>
    private const double FirstAmplitude = 0.005;

    private const double MinRangeDegrees = 30;
    private const int CurvePoints = 60;

    /// <summary>More dots would only swell the page.</summary>
    private const int MaxDots = 1000;

    private readonly double[] amplitudes = Numeric.Linspace(
        FirstAmplitude,
        Math.Max(Angle.FromDegrees(MinRangeDegrees), prediction.Amplitudes.Max()),
        CurvePoints
    );

    private IEnumerable<double> Degrees => amplitudes.Select(Angle.ToDegrees);

    public IEnumerable<Chart> All(CaseSetup? setup, MeasuredDamping? measured) =>
        [Totals(setup, measured), .. prediction.Applied.Where(TellsPartsApart).Select(Parts)];

    /// <summary>A method's name where room is short.</summary>
    public static string Label(PredictionMethod method) =>
        method switch
        {
            PredictionMethod.IkedaSimple => "Ikeda, simplified",
            PredictionMethod.Ikeda => "Ikeda, sectional",
            PredictionMethod.TasaiTakaki => "Tasai and Takaki",
            _ => method.ToString(),
        };

    private static bool TellsPartsApart(MethodPrediction applied) =>
        applied.PartsAt(FirstAmplitude).BilgeKeel is not null;

    private Chart Totals(CaseSetup? setup, MeasuredDamping? measured)
    {
        var chart = Chart.OfDampingRatio("predictions", $"Predicted damping {Describe.AtSpeed(prediction.Speed)}");

        // Broad, pale and beneath, since it is often one of the methods.
        Pen broad = Pen.Faint with { Width = 5 };
        if (setup is { Case.Damping.Count: > 0 })
            chart.Line("as in the scenario", broad, Degrees, setup.EquivalentDamping(amplitudes));
        foreach (MethodPrediction applied in prediction.Applied)
            chart.Line(Label(applied.Method), Pen.Of((int)applied.Method), Degrees, amplitudes.Select(applied.RatioAt));
        var points = measured?.Amplitudes.Select(Angle.ToDegrees).Zip(measured.Ratios) ?? [];
        chart.Dots("measured", Pen.Ink, points.Take(MaxDots));
        return chart.FromZero();
    }

    private Chart Parts(MethodPrediction applied)
    {
        string title = $"Parts of the damping by {applied.Method.Title()}";
        var chart = Chart.OfDampingRatio($"parts-{applied.Method.Name()}", title);
        chart.Line("total", Pen.Ink, Degrees, amplitudes.Select(applied.RatioAt));

        DampingParts[] samples = Array.ConvertAll(amplitudes, applied.PartsAt);
        foreach (var (i, part) in PredictionFiles.Parts.Index())
        {
            if (part.Of(samples[0]) is null || samples.All(sample => part.Of(sample) == 0))
                continue;
            double Ratio(DampingParts sample) => part.Of(sample)!.Value / prediction.Ship.CriticalDamping;
            chart.Line(part.Key.Replace('_', ' '), Pen.Of(i), Degrees, samples.Select(Ratio));
        }
        return chart.FromZero();
    }
}
