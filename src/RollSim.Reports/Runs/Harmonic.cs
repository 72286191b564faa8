using System.Numerics;
using RollSim.IO.Scenarios;

namespace RollSim.Reports.Runs;

/// <summary>Finds the first harmonic of a signal within a window.</summary>
internal static class Harmonic
{
    /// <summary>
    /// A·exp(iθ) of the least-squares fit of mean + A·cos(ωt + θ), which needs no whole number of periods.
    /// </summary>
    public static Complex Of(
        IReadOnlyList<double> time,
        IReadOnlyList<double> signal,
        double omega,
        MeasuredWindow window
    )
    {
        int[] rows = [.. Enumerable.Range(0, time.Count).Where(i => time[i] >= window.From && time[i] <= window.To)];
        double[] cosine = LessMean([.. rows.Select(i => Math.Cos(omega * time[i]))]);
        double[] sine = LessMean([.. rows.Select(i => Math.Sin(omega * time[i]))]);
        double[] values = [.. rows.Select(i => signal[i])];

        double cosCos = Dot(cosine, cosine);
        double sinSin = Dot(sine, sine);
        double cosSin = Dot(cosine, sine);
        double determinant = cosCos * sinSin - cosSin * cosSin;
        double ofCosine = (Dot(values, cosine) * sinSin - Dot(values, sine) * cosSin) / determinant;
        double ofSine = (Dot(values, sine) * cosCos - Dot(values, cosine) * cosSin) / determinant;
        return new(ofCosine, -ofSine);
    }

    private static double[] LessMean(double[] values)
    {
        double mean = values.Average();
        return Array.ConvertAll(values, value => value - mean);
    }

    private static double Dot(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();
}
