using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Grouping and fitting for several forced records at once.</summary>
internal static class CycleSets
{
    /// <summary>Amplitudes within this factor cannot tell quadratic damping from linear.</summary>
    private const double LeastSpreadOfAmplitudes = 1.1;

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
        return range.To > LeastSpreadOfAmplitudes * range.From;
    }

    /// <summary>The linear and, if the records can show it, quadratic damping, with neither part negative.</summary>
    public static PolynomialDamping FitPolynomial(this IReadOnlyList<ForcedCycle> cycles)
    {
        var unitQuadratic = new PolynomialDamping(0, 1);
        bool withQuadratic = cycles.CanShowQuadratic();
        List<double[]> rows = [];
        foreach (ForcedCycle cycle in cycles)
        {
            double perQuadratic = withQuadratic ? unitQuadratic.EquivalentLinear(cycle.Amplitude, cycle.Frequency) : 0;
            rows.Add([1, perQuadratic]);
        }
        double[] parts = LeastSquares.NonNegative(rows, [.. cycles.Select(cycle => cycle.Damping)]);
        return new(parts[0], parts[1]);
    }
}
