namespace RollSim.Identification;

/// <summary>The equivalent linear damping at one amplitude.</summary>
/// <param name="Amplitude">The roll amplitude, rad.</param>
/// <param name="Ratio">The damping as a fraction of critical.</param>
public readonly record struct DampingPoint(double Amplitude, double Ratio);

/// <summary>What one classical method reads from the decays, as a check on the fitted equation.</summary>
public sealed class DecayMethod
{
    private readonly DampingForm form;
    private readonly double[] coefficients;

    internal DecayMethod(string name, IEnumerable<DampingPoint> points, DampingForm form)
    {
        Name = name;
        Points = [.. points];
        this.form = form;

        // Each point is weighted by its amplitude, since large swings are the surer.
        double[] Row(DampingPoint point) => Array.ConvertAll(Terms(point.Amplitude), term => term * point.Amplitude);
        double[] ratios = [.. Points.Select(point => point.Ratio * point.Amplitude)];
        coefficients = Points.Count == 0 ? [] : LeastSquares.Solve([.. Points.Select(Row)], ratios);
    }

    /// <summary>The method's name, such as "log decrement".</summary>
    public string Name { get; }

    /// <summary>A point for each swing of each record.</summary>
    public IReadOnlyList<DampingPoint> Points { get; }

    /// <summary>The damping ratio from the recommended form fitted to the points; null if there are none.</summary>
    /// <param name="amplitude">The roll amplitude, rad. Outside those of the points the fit is extrapolated.</param>
    public double? Ratio(double amplitude) =>
        Points.Count == 0 ? null : LeastSquares.Dot(Terms(amplitude), coefficients);

    /// <summary>The form's terms, but no more of them than there are points.</summary>
    private double[] Terms(double amplitude) => [.. form.Terms(amplitude).Take(Points.Count)];
}
