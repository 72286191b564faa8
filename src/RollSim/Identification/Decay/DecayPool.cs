using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>
/// A weighted mean of fits to one or more records. No weight is negative, so it lies among them at every amplitude, and
/// is sound if they are.
/// </summary>
internal sealed class DecayPool
{
    /// <summary>Settles the weights of fits that are alike, and is too weak to move those that differ.</summary>
    private const double PullToEqualWeights = 0.01;

    /// <summary>Strong enough to act as a constraint.</summary>
    private const double PullToUnitSum = 100;

    private readonly double[] weights;

    public DecayPool(DecayEquation[] fits)
    {
        Fits = fits;
        weights = fits.Length == 1 ? [1] : Weights(fits);
        Form = DampingForm.Covering(fits.Select(fit => fit.Form));
        Damping = new(
            Mean(fit => fit.Damping.Linear),
            Mean(fit => fit.Damping.Quadratic),
            Mean(fit => fit.Damping.Cubic)
        );
    }

    /// <summary>One for each record.</summary>
    public IReadOnlyList<DecayEquation> Fits { get; }

    public DampingForm Form { get; }

    public DecayDamping Damping { get; }

    public double NaturalPeriod => Fits.Average(fit => fit.NaturalPeriod);

    public double Rms => Math.Sqrt(Fits.Average(fit => fit.Rms * fit.Rms));

    /// <summary>The damping ratio, with a 95 % interval from residuals or, if wider, the records' scatter.</summary>
    public Estimate Interval(double amplitude)
    {
        double ratio = Damping.Ratio(amplitude);
        double[] errors = [.. Fits.Zip(weights, (fit, weight) => weight * fit.HalfWidth(amplitude))];
        double halfWidth = Math.Sqrt(LeastSquares.Dot(errors, errors));
        if (Fits.Count > 1)
            halfWidth = Math.Max(halfWidth, HalfWidthOfScatter(amplitude));
        double low = ratio > 0 ? Math.Max(ratio - halfWidth, 0) : ratio - halfWidth;
        return new(ratio, low, ratio + halfWidth);
    }

    /// <summary>
    /// The weights with which the mean is nearest to each record over that record's own amplitudes. They are equal for
    /// records that cover the same, and keep a small decay from deciding the damping of large roll.
    /// </summary>
    private static double[] Weights(DecayEquation[] fits)
    {
        List<double[]> rows = [Array.ConvertAll(fits, _ => PullToUnitSum)];
        List<double> targets = [PullToUnitSum];
        double typical = fits.Average(fit => Math.Abs(fit.Ratio(fit.Decay.Range.To)));
        foreach (DecayEquation own in fits)
        {
            foreach (double amplitude in own.Decay.ComparedAmplitudes)
            {
                rows.Add(Array.ConvertAll(fits, fit => fit.Ratio(amplitude) / typical));
                targets.Add(own.Ratio(amplitude) / typical);
            }
            rows.Add(Array.ConvertAll(fits, fit => fit == own ? PullToEqualWeights : 0));
            targets.Add(PullToEqualWeights / fits.Length);
        }
        double[] found = LeastSquares.NonNegative(rows, targets);
        double sum = found.Sum();
        return Array.ConvertAll(found, weight => weight / sum);
    }

    private double Mean(Func<DecayEquation, double> quantity) =>
        Fits.Zip(weights, (fit, weight) => weight * quantity(fit)).Sum();

    /// <summary>Student's half-width, widened to cover every record that counts at this amplitude.</summary>
    private double HalfWidthOfScatter(double amplitude)
    {
        DecayEquation[] nearest = Nearest(amplitude);
        if (nearest.Length == 1)
            return nearest[0].HalfWidth(amplitude) + Math.Abs(nearest[0].Ratio(amplitude) - Damping.Ratio(amplitude));
        double[] ratios = Array.ConvertAll(nearest, fit => fit.Ratio(amplitude));
        double mean = ratios.Average();
        double[] shiftsOfMean = Array.ConvertAll(ratios, ratio => (ratio - mean) / ratios.Length);
        double student = Intervals.StudentFactor(Fits.Count - 1) * Intervals.StandardError(shiftsOfMean);
        double pooled = Damping.Ratio(amplitude);
        return Math.Max(student, ratios.Max(ratio => Math.Abs(ratio - pooled)));
    }

    /// <summary>The records that are extrapolated to an amplitude at most twice as far as the nearest one is.</summary>
    private DecayEquation[] Nearest(double amplitude)
    {
        const double fairExtrapolation = 2;
        double Extrapolation(DecayEquation fit) =>
            Math.Max(amplitude / fit.Decay.Range.To, fit.Decay.Range.From / amplitude);
        double least = Math.Max(Fits.Min(Extrapolation), 1);
        return [.. Fits.Where(fit => Extrapolation(fit) <= fairExtrapolation * least)];
    }
}
