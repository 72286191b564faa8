using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>The records at one frequency, and Song's line through their damping. One amplitude cannot tell the quadratic part.</summary>
internal sealed record FrequencyGroup(double Frequency, ForcedCycle[] Records, double Linear, double? Quadratic);

/// <summary>A resonance: where it lies, how large it is, and the damping that this implies.</summary>
internal readonly record struct Resonance(double Frequency, double Amplitude, double Damping);

/// <summary>What several forced records show together.</summary>
internal static class ForcedAnalysis
{
    public static FrequencyGroup[] ByFrequency(IEnumerable<ForcedCycle> records) =>
        [
            .. Alike(records, record => record.Frequency, 0.01)
                .Select(group =>
                {
                    bool varied = group.Max(record => record.Amplitude) > 1.1 * group.Min(record => record.Amplitude);
                    PolynomialDamping line = Polynomial(group, varied);
                    return new FrequencyGroup(
                        group.Average(record => record.Frequency),
                        group,
                        line.Linear,
                        varied ? line.Quadratic : null
                    );
                }),
        ];

    /// <summary>The linear, and perhaps quadratic, damping that fits the records best with neither part negative.</summary>
    public static PolynomialDamping Polynomial(IReadOnlyList<ForcedCycle> records, bool withQuadratic)
    {
        double[] found = LeastSquares.NonNegative(
            [
                .. records.Select(record =>
                    new[]
                    {
                        1,
                        withQuadratic
                            ? new PolynomialDamping(0, 1).EquivalentLinear(record.Amplitude, record.Frequency)
                            : 0,
                    }
                ),
            ],
            [.. records.Select(record => record.Damping)]
        );
        return new(found[0], found[1]);
    }

    /// <summary>
    /// The restoring moment from pairs of records with the same amplitude, assuming that inertia is the same at both frequencies
    /// (Handschel et al. 2015, eq. 27). It is the first harmonic of W·GZ, not its value at the peak.
    /// </summary>
    public static IEnumerable<(double Amplitude, double Moment)> Restoring(IEnumerable<ForcedCycle> records) =>
        from alike in Alike(records, record => record.Amplitude, 0.05)
        let slow = alike.MinBy(record => record.Frequency)!
        let fast = alike.MaxBy(record => record.Frequency)!
        where fast.Frequency > 1.1 * slow.Frequency
        let amplitude = (slow.Amplitude + fast.Amplitude) / 2
        let ratio = Math.Pow(slow.Frequency / fast.Frequency, 2)
        select (amplitude, amplitude * (slow.Stiffness.Real - ratio * fast.Stiffness.Real) / (1 - ratio));

    /// <summary>Blume's method: for each size of moment whose records span the peak, B = M/(ω·φ) there.</summary>
    public static IEnumerable<Resonance> Blume(IEnumerable<ForcedCycle> records) =>
        from alike in Alike(records, record => record.Moment[1].Magnitude, 0.03)
        let peak = Peak([
            .. Alike(alike, record => record.Frequency, 0.002)
                .Select(same =>
                    (
                        same[0].Frequency,
                        same.Average(record => record.Frequency * record.Amplitude / record.Moment[1].Magnitude)
                    )
                ),
        ])
        where peak is not null
        select new Resonance(
            peak.Value.Frequency,
            peak.Value.Height * alike.Average(record => record.Moment[1].Magnitude) / peak.Value.Frequency,
            1 / peak.Value.Height
        );

    /// <summary>The damping ratio from the peak of roll over wave slope, with q the added share of the inertia (Saad 2014 §3.4); null without a peak above 1.</summary>
    public static (double Frequency, double Height, double Ratio)? FromResponse(Curve response, double addedShare) =>
        Peak([.. response.Xs.Zip(response.Ys)]) is { Height: > 1 } peak
            ? (peak.Frequency, peak.Height, (1 - addedShare) / (2 * Math.Sqrt(peak.Height * peak.Height - 1)))
            : null;

    /// <summary>The peak between points, from a parabola through 1/height², which near a linear resonance is one. Null if it lies at an end.</summary>
    private static (double Frequency, double Height)? Peak((double Frequency, double Height)[] points)
    {
        int top = Array.IndexOf(points, points.MaxBy(point => point.Height));
        if (
            top == 0
            || top == points.Length - 1
            || points[(top - 1)..(top + 2)].Any(point => !(point.Height > 0 && point.Frequency > 0))
        )
            return null;
        var near = points[(top - 1)..(top + 2)];
        double[] c = LeastSquares.Solve(
            [
                .. near.Select(point => Math.Log(point.Frequency / points[top].Frequency))
                    .Select(x => new[] { 1, x, x * x }),
            ],
            [.. near.Select(point => Math.Pow(point.Height, -2))]
        );
        double least = c[0] - c[1] * c[1] / (4 * c[2]);

        // Points too far apart to place the peak give only their highest.
        return c[2] > 0 && least > 0.5 * c[0]
            ? (points[top].Frequency * Math.Exp(-c[1] / (2 * c[2])), 1 / Math.Sqrt(least))
            : points[top];
    }

    private static IEnumerable<ForcedCycle[]> Alike(
        IEnumerable<ForcedCycle> records,
        Func<ForcedCycle, double> key,
        double tolerance
    )
    {
        for (ForcedCycle[] left = [.. records.OrderBy(key)]; left.Length > 0; )
        {
            int count = left.Count(record => key(record) <= key(left[0]) * (1 + tolerance));
            yield return left[..count];
            left = left[count..];
        }
    }
}
