namespace RollSim.Identification;

/// <summary>Two swings in a row. Extinction curves are in degrees by custom.</summary>
/// <param name="MeanDegrees">The mean of their amplitudes.</param>
/// <param name="LossDegrees">The first amplitude less the second.</param>
public readonly record struct ExtinctionPoint(double MeanDegrees, double LossDegrees);

/// <summary>The loss of amplitude per half cycle, Δφ = a·φ + b·φ² + c·φ³ in degrees (Saad 2014, eq. 11).</summary>
public sealed class ExtinctionCurve
{
    // With fewer points, the term would only follow their scatter.
    private const int PointsForQuadratic = 3;
    private const int PointsForCubic = 8;

    internal ExtinctionCurve(IEnumerable<FreeDecay> decays)
    {
        Points = [.. decays.SelectMany(PointsOf)];
        Coefficients = FitToPoints();
    }

    /// <summary>A point for each swing of each record.</summary>
    public IReadOnlyList<ExtinctionPoint> Points { get; }

    /// <summary>a, b and c, fitted to the points. A term for which there are too few points is zero.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <summary>Each point as a damping ratio, Δφ/(π·φ).</summary>
    internal IEnumerable<DampingPoint> AsRatios() =>
        Points.Select(point => new DampingPoint(
            Angle.FromDegrees(point.MeanDegrees),
            point.LossDegrees / (Math.PI * point.MeanDegrees)
        ));

    private static IEnumerable<ExtinctionPoint> PointsOf(FreeDecay decay)
    {
        for (int peak = 0; peak < decay.CycleCount; peak++)
        {
            double first = decay.Amplitude(peak);
            double second = decay.Amplitude(peak + 1);
            yield return new(Angle.ToDegrees(first + second) / 2, Angle.ToDegrees(first - second));
        }
    }

    private double[] FitToPoints()
    {
        int termCount = Points.Count switch
        {
            >= PointsForCubic => 3,
            >= PointsForQuadratic => 2,
            _ => 1,
        };
        double[] Terms(double mean) => [mean, Math.Pow(mean, 2), Math.Pow(mean, 3)];
        double[][] rows = [.. Points.Select(point => Terms(point.MeanDegrees)[..termCount])];
        var coefficients = new double[3];
        LeastSquares.Solve(rows, [.. Points.Select(point => point.LossDegrees)]).CopyTo(coefficients, 0);
        return coefficients;
    }
}
