namespace RollSim.Identification;

/// <summary>Grouping and fitting for several forced records at once.</summary>
internal static class CycleSets
{
    /// <summary>Amplitudes within this factor cannot tell quadratic damping from linear.</summary>
    private const double MinSpreadOfAmplitudes = 1.1;

    /// <summary>A negative part within this share of the damping is the scatter of a part that is absent.</summary>
    private const double NegligiblePart = 0.02;

    /// <summary>Groups in rising order of a quantity, which in each lies within a share of its least value.</summary>
    public static IEnumerable<ForcedCycle[]> Alike(
        this IEnumerable<ForcedCycle> cycles,
        Func<ForcedCycle, double> quantity,
        double tolerance
    )
    {
        ForcedCycle[] left = [.. cycles.OrderBy(quantity)];
        while (left.Length > 0)
        {
            double limit = quantity(left[0]) * (1 + tolerance);
            int count = left.Count(cycle => quantity(cycle) <= limit);
            yield return left[..count];
            left = left[count..];
        }
    }

    public static AmplitudeRange Amplitudes(this IReadOnlyList<ForcedCycle> cycles) =>
        new(cycles.Min(cycle => cycle.Amplitude), cycles.Max(cycle => cycle.Amplitude));

    public static bool CanShowQuadratic(this IReadOnlyList<ForcedCycle> cycles)
    {
        AmplitudeRange range = cycles.Amplitudes();
        return range.To > MinSpreadOfAmplitudes * range.From;
    }

    /// <summary>The linear and, if the records can show it, quadratic damping, with neither part negative.</summary>
    public static PolynomialDamping FitPolynomial(this IReadOnlyList<ForcedCycle> cycles)
    {
        double[] parts = LeastSquares.NonNegative(Rows(cycles), [.. cycles.Select(cycle => cycle.Damping)]);
        return new(parts[0], parts[1]);
    }

    /// <summary>The mean damping that is left once a known quadratic part is taken off.</summary>
    public static double LinearBeside(this IReadOnlyList<ForcedCycle> cycles, double quadratic)
    {
        var known = new PolynomialDamping(0, quadratic);
        return cycles.Average(cycle => cycle.Damping - known.EquivalentLinear(cycle.Amplitude, cycle.Frequency));
    }

    /// <summary>Whether a free fit has a notable negative part, which <see cref="FitPolynomial"/> zeroes.</summary>
    public static bool HasNegativePart(this IReadOnlyList<ForcedCycle> cycles)
    {
        if (!cycles.CanShowQuadratic())
            return false;
        double[][] rows = Rows(cycles);
        double[] damping = [.. cycles.Select(cycle => cycle.Damping)];
        double[] parts = LeastSquares.Solve(rows, damping);
        double quadraticPart = parts[1] * rows.Max(row => row[1]);
        return Math.Min(parts[0], quadraticPart) < -NegligiblePart * damping.Average();
    }

    /// <summary>The greatest share by which a polynomial and a record differ, of the larger of the two.</summary>
    public static double WorstMiss(this IReadOnlyList<ForcedCycle> cycles, PolynomialDamping polynomial) =>
        cycles.Max(cycle => cycle.MissOf(polynomial.EquivalentLinear(cycle.Amplitude, cycle.Frequency)));

    /// <summary>For each record, the equivalent damping of a unit of the linear and of the quadratic part.</summary>
    public static double[][] Rows(this IReadOnlyList<ForcedCycle> cycles)
    {
        var quadratic = new PolynomialDamping(0, cycles.CanShowQuadratic() ? 1 : 0);
        return [.. cycles.Select(cycle => new[] { 1, quadratic.EquivalentLinear(cycle.Amplitude, cycle.Frequency) })];
    }
}
