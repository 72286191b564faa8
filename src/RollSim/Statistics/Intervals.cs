using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using RollSim.Numerics;

namespace RollSim.Statistics;

/// <summary>95 % confidence bounds.</summary>
internal static class Intervals
{
    private const double Normal = 1.959963984540054;
    private static readonly Memo Known = new();

    public static double StudentFactor(int freedom) =>
        freedom > 1000
            ? Normal * (1 + (Normal * Normal + 1) / (4.0 * freedom))
            : Known.Get(freedom, () => StudentT.InvCDF(0, 1, freedom, 0.975));

    /// <summary>The standard error of a sum of independent contributions whose expected values are zero.</summary>
    public static double StandardError(IReadOnlyList<double> contributions) =>
        Math.Sqrt(contributions.Sum(u => u * u) * contributions.Count / (contributions.Count - 1));

    /// <summary>Garwood's exact bounds on the mean of a Poisson count.</summary>
    public static Estimate PoissonMean(long count) =>
        Known.Get(count, () =>
            new Estimate(count, count == 0 ? 0 : GammaQuantile(count, -1), GammaQuantile(count + 1, 1))
        );

    /// <summary>Fay and Feuer's (1997) bounds on a weighted sum of independent Poisson counts. For one count they are Garwood's.</summary>
    public static Estimate WeightedPoisson(IReadOnlyList<(double Weight, int Count)> terms)
    {
        double sum = terms.Sum(term => term.Weight * term.Count),
            variance = terms.Sum(term => term.Weight * term.Weight * term.Count),
            largest = terms.Max(term => term.Weight);
        static double Bound(double mean, double variance, int side) =>
            variance / mean * GammaQuantile(mean * mean / variance, side);
        return new(sum, sum == 0 ? 0 : Bound(sum, variance, -1), Bound(sum + largest, variance + largest * largest, 1));
    }

    /// <summary>A quantile of sorted values, with bounds from order statistics that hold for any distribution.</summary>
    public static Estimate Quantile(double[] sorted, double level)
    {
        int n = sorted.Length;
        double place = Math.Clamp(level * (n + 1.0 / 3) - 2.0 / 3, 0, n - 1);
        int below = Math.Min((int)place, n - 2);
        var (low, high) = Known.Get((n, level), () =>
            (BinomialQuantile(n, level, -1) - 1, BinomialQuantile(n, level, 1))
        );
        return new(
            sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]),
            low >= 0 ? sorted[low] : null,
            high < n ? sorted[high] : null
        );
    }

    /// <summary>The 2.5 % (side −1) or 97.5 % (side 1) point. Wilson and Hilferty's form is good to 1e-7 where it is used.</summary>
    private static double GammaQuantile(double shape, int side) =>
        shape > 2000
            ? shape * Math.Pow(1 - 1 / (9 * shape) + side * Normal / (3 * Math.Sqrt(shape)), 3)
            : Numeric.Boundary(
                x => SpecialFunctions.GammaLowerRegularized(shape, x) >= 0.5 + side * 0.475,
                0,
                2 * shape + 10
            );

    private static int BinomialQuantile(int n, double level, int side)
    {
        if (n > 1000)
            return (int)Math.Round(n * level + side * Normal * Math.Sqrt(n * level * (1 - level)));
        int count = 0;
        for (double total = 0; (total += Binomial.PMF(level, n, count)) < 0.5 + side * 0.475; )
            count++;
        return count;
    }
}
