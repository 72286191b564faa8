namespace RollSim.Damping;

/// <summary>
/// The damping b(v)·φ′, with v = |φ′|/ω, that takes from a harmonic cycle of each amplitude a the same energy as a
/// given equivalent damping: B(a) = (4/π)·∫b(a·cos θ)·cos²θ dθ over a quarter cycle.
/// </summary>
internal sealed class RateLaw
{
    /// <summary>As many as a vector of floats can look up at once.</summary>
    public const int Knots = CubicCells.NearSingles;

    /// <summary>The amplitudes at which B is matched, between each two knots.</summary>
    private const int MatchesPerInterval = 3;

    /// <summary>The weight of a bend in b beside a miss in B. It keeps b from ringing after a table's corner.</summary>
    private const double Smoothing = 0.01;

    /// <summary>Misses are relative, but to no less than this share of the largest damping.</summary>
    private const double MinScale = 0.05;

    private readonly Curve equivalent;
    private readonly double[] knots;
    private readonly double minScale;

    /// <summary>Fits the law to equivalent damping against amplitude.</summary>
    public RateLaw(Curve equivalent)
    {
        this.equivalent = equivalent;
        knots = ChooseKnots(equivalent.Xs[^1]);
        minScale = Math.Max(MinScale * equivalent.Ys.Max(), double.Epsilon);
        if (equivalent.Ys.Max() == 0)
        {
            Coefficient = new(knots, new double[Knots]);
            return;
        }

        List<double[]> rows = [];
        List<double> targets = [];
        foreach (double amplitude in MatchedAmplitudes())
        {
            double scale = Scale(amplitude);
            rows.Add([.. WeightsOfKnots(amplitude).Select(weight => weight / scale)]);
            targets.Add(equivalent.At(amplitude) / scale);
        }
        for (int knot = 1; knot + 1 < knots.Length; knot++)
        {
            rows.Add(BendAt(knot));
            targets.Add(0);
        }

        double[] values = LeastSquares.Solve(rows, targets);
        if (values.Min() < 0)
            values = LeastSquares.NonNegative(rows, targets);
        Coefficient = new(knots, values);
        WorstMiss = equivalent.Xs.Max(amplitude => Miss(values, amplitude));
    }

    /// <summary>b against v, straight between the knots and nowhere negative.</summary>
    public Curve Coefficient { get; }

    /// <summary>The largest relative difference between the law's equivalent damping and the table's entries.</summary>
    public double WorstMiss { get; }

    /// <summary>Even in the root of v, so a lane can work out its cell, and closest where b changes fastest.</summary>
    private static double[] ChooseKnots(double largestAmplitude)
    {
        double last = largestAmplitude > 0 ? largestAmplitude : 1;
        return Array.ConvertAll(Numeric.Linspace(0, 1, Knots), root => last * root * root);
    }

    /// <summary>The equivalent damping, at an amplitude, of the coefficient max(v − start, 0).</summary>
    private static double EquivalentOfRamp(double start, double amplitude)
    {
        if (amplitude <= start)
            return 0;
        double end = Math.Acos(start / amplitude);
        double sin = Math.Sin(end);
        double ofCosCubed = sin - sin * sin * sin / 3;
        double ofCosSquared = end / 2 + Math.Sin(2 * end) / 4;
        return 4 / Math.PI * (amplitude * ofCosCubed - start * ofCosSquared);
    }

    private IEnumerable<double> MatchedAmplitudes()
    {
        for (int knot = 1; knot < knots.Length; knot++)
        {
            foreach (double amplitude in Numeric.Linspace(knots[knot - 1], knots[knot], MatchesPerInterval + 1).Skip(1))
                yield return amplitude;
        }
        yield return 0;
    }

    /// <summary>What b at each knot adds to the equivalent damping at an amplitude.</summary>
    private double[] WeightsOfKnots(double amplitude)
    {
        // b is its first value plus, for each interval, the rise across it times a ramp that levels off at its end.
        var weights = new double[knots.Length];
        weights[0] = 1;
        for (int knot = 1; knot < knots.Length; knot++)
        {
            double ramp = EquivalentOfRamp(knots[knot - 1], amplitude) - EquivalentOfRamp(knots[knot], amplitude);
            double ofRise = ramp / (knots[knot] - knots[knot - 1]);
            weights[knot] += ofRise;
            weights[knot - 1] -= ofRise;
        }
        return weights;
    }

    /// <summary>The row that measures how far b at a knot lies off the line between its neighbours.</summary>
    private double[] BendAt(int knot)
    {
        double share = (knots[knot] - knots[knot - 1]) / (knots[knot + 1] - knots[knot - 1]);
        double weight = Smoothing / Scale(knots[knot]);
        var row = new double[knots.Length];
        row[knot - 1] = -weight * (1 - share);
        row[knot] = weight;
        row[knot + 1] = -weight * share;
        return row;
    }

    private double Scale(double amplitude) => Math.Max(equivalent.At(amplitude), minScale);

    private double Miss(double[] values, double amplitude) =>
        Math.Abs(LeastSquares.Dot(WeightsOfKnots(amplitude), values) - equivalent.At(amplitude)) / Scale(amplitude);
}
