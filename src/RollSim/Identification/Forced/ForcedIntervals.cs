using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>95 % intervals for the damping found from forced roll.</summary>
internal static class ForcedIntervals
{
    /// <summary>
    /// A free model remembers a disturbance for some cycles, so a long record is split into only a few stretches.
    /// </summary>
    private const int MaxStretches = 5;

    /// <summary>Enough for a fit of restoring, inertia and regions to one stretch.</summary>
    private const int MinSamplesPerStretch = 15;

    /// <summary>Into how many stretches of whole cycles a record can be split, for a fit to each.</summary>
    public static int StretchCount(SteadyCycle steady)
    {
        int samples = steady.Window.Rows(2 * MaxStretches * MinSamplesPerStretch).Length;
        return Math.Min(Math.Min(steady.CycleCount, MaxStretches), samples / MinSamplesPerStretch);
    }

    /// <summary>
    /// Half the interval of one record's damping at its own scale, by Student's t over stretches of whole cycles;
    /// null if there is only one cycle.
    /// </summary>
    public static double? HalfWidth(SteadyCycle steady)
    {
        HarmonicWindow window = steady.Window;
        int cycles = steady.CycleCount;
        if (cycles < 2)
            return null;
        Complex[] ofRoll = window.ShiftsByCycle(steady.Record.RollSignal, steady.Roll, cycles);
        Complex[] ofMoment = window.ShiftsByCycle(steady.MomentSignal, steady.Moment, cycles);

        // B = Im(M/φ)/ω, so δB = Im((δM − (M/φ)·δφ)/φ)/ω.
        var shifts = new double[Math.Min(cycles, MaxStretches)];
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            Complex ofStiffness = (ofMoment[cycle] - steady.Stiffness * ofRoll[cycle]) / steady.Roll.FirstHarmonic;
            shifts[cycle * shifts.Length / cycles] += ofStiffness.Imaginary / steady.Frequency;
        }
        double halfWidth = Intervals.StudentFactor(shifts.Length - 1) * Intervals.StandardError(shifts);
        return double.IsFinite(halfWidth) ? halfWidth : null;
    }

    /// <summary>
    /// The linear part of the records' polynomial, and any quadratic part. Each interval comes from those of the
    /// records or, if wider, from their scatter about the polynomial.
    /// </summary>
    public static Estimate[] OfParts(IReadOnlyList<ForcedCycle> cycles)
    {
        PolynomialDamping line = cycles.FitPolynomial();
        double[] parts = cycles.CanShowQuadratic() ? [line.Linear, line.Quadratic] : [line.Linear];
        double[][] rows = [.. cycles.Rows().Select(row => row[..parts.Length])];
        double[][] covariance = LeastSquares.Covariance(rows);
        double[] misses = [.. cycles.Zip(rows, (cycle, row) => cycle.Damping - LeastSquares.Dot(row, parts))];
        int freedom = cycles.Count - parts.Length;

        var estimates = new Estimate[parts.Length];
        for (int part = 0; part < parts.Length; part++)
        {
            double[] weights = Array.ConvertAll(rows, row => LeastSquares.Dot(covariance[part], row));
            double? halfWidth = Propagated(cycles, weights);
            if (freedom > 0)
            {
                double variance = covariance[part][part] * LeastSquares.Dot(misses, misses) / freedom;
                halfWidth = Math.Max(halfWidth ?? 0, Intervals.StudentFactor(freedom) * Math.Sqrt(variance));
            }

            // Neither part may be negative.
            estimates[part] = Around(parts[part], halfWidth).Map(value => Math.Max(value, 0));
        }
        return estimates;
    }

    public static Estimate Around(double value, double? halfWidth) => new(value, value - halfWidth, value + halfWidth);

    /// <summary>Half the interval of a weighted sum of the records' damping; null if one of them has none.</summary>
    private static double? Propagated(IReadOnlyList<ForcedCycle> cycles, double[] weights)
    {
        double sumOfSquares = 0;
        foreach (var (cycle, weight) in cycles.Zip(weights))
        {
            if (cycle.DampingInterval.High is not { } high)
                return null;
            sumOfSquares += Math.Pow(weight * (high - cycle.Damping), 2);
        }
        return Math.Sqrt(sumOfSquares);
    }
}
