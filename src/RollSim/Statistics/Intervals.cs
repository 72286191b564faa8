using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace RollSim.Statistics;

/// <summary>95 % confidence bounds.</summary>
internal static class Intervals
{
    /// <summary>The 97.5 % point of the standard normal distribution.</summary>
    private const double Normal = 1.959963984540054;

    /// <summary>Above this many samples, forms based on the normal distribution replace the slow exact ones.</summary>
    private const int LargeSample = 1000;

    /// <summary>Above this shape, the gamma quantile of Wilson and Hilferty 1931 is good to 1e-7.</summary>
    private const double LargeShape = 2000;

    private static readonly SetupCache Known = new();

    /// <summary>An end of the interval, with the sign of its distance from the middle.</summary>
    private enum Side
    {
        Lower = -1,
        Upper = 1,
    }

    /// <summary>The half-width of an interval over the standard error, for these degrees of freedom.</summary>
    public static double StudentFactor(int freedom)
    {
        // Fisher's expansion (Abramowitz and Stegun 1972, eq. 26.7.5), to its first term.
        if (freedom > LargeSample)
            return Normal * (1 + (Normal * Normal + 1) / (4.0 * freedom));
        return Known.Get(freedom, () => StudentT.InvCDF(0, 1, freedom, 0.975));
    }

    /// <summary>The standard error of a sum of independent contributions whose expected values are zero.</summary>
    public static double StandardError(IReadOnlyList<double> contributions)
    {
        int count = contributions.Count;
        double sumOfSquares = contributions.Sum(each => each * each);
        return Math.Sqrt(sumOfSquares * count / (count - 1));
    }

    /// <summary>Exact bounds on the mean of a Poisson count (Garwood 1936).</summary>
    public static Estimate PoissonMean(long count)
    {
        Estimate Compute()
        {
            double low = count == 0 ? 0 : GammaQuantile(count, Side.Lower);
            double high = GammaQuantile(count + 1, Side.Upper);
            return new(count, low, high);
        }
        return Known.Get(count, Compute);
    }

    /// <summary>
    /// Fay and Feuer's (1997) bounds on a weighted sum of independent Poisson counts. For one count they are Garwood's.
    /// </summary>
    public static Estimate WeightedPoisson(IReadOnlyList<WeightedCount> terms)
    {
        double sum = terms.Sum(term => term.Weight * term.Count);
        double variance = terms.Sum(term => term.Weight * term.Weight * term.Count);
        double low = sum == 0 ? 0 : GammaQuantile(sum, variance, Side.Lower);

        // The upper bound allows for one more event, where it would weigh most.
        double heaviest = terms.Max(term => term.Weight);
        double high = GammaQuantile(sum + heaviest, variance + heaviest * heaviest, Side.Upper);
        return new(sum, low, high);
    }

    /// <summary>A quantile of sorted values, with bounds from order statistics that fit any distribution.</summary>
    public static Estimate Quantile(double[] sorted, double level)
    {
        // Hyndman and Fan's (1996) definition 8, which is about as likely to be too high as too low.
        int count = sorted.Length;
        double place = Math.Clamp(level * (count + 1.0 / 3) - 2.0 / 3, 0, count - 1);
        int below = Math.Min((int)place, count - 2);
        double value = sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);

        // The number of values under the true quantile is binomial.
        int lowIndex = BinomialQuantile(count, level, Side.Lower) - 1;
        int highIndex = BinomialQuantile(count, level, Side.Upper);
        double? low = lowIndex >= 0 ? sorted[lowIndex] : null;
        double? high = highIndex < count ? sorted[highIndex] : null;
        return new(value, low, high);
    }

    /// <summary>2.5 % or 97.5 %.</summary>
    private static double Probability(Side side) => 0.5 + (int)side * 0.475;

    /// <summary>The point of the standard normal distribution that has that probability below it.</summary>
    private static double NormalQuantile(Side side) => (int)side * Normal;

    private static double GammaQuantile(double mean, double variance, Side side)
    {
        double scale = variance / mean;
        double shape = mean * mean / variance;
        return scale * GammaQuantile(shape, side);
    }

    /// <summary>A point of the gamma distribution of unit scale.</summary>
    private static double GammaQuantile(double shape, Side side)
    {
        if (shape > LargeShape)
        {
            double cubeRoot = 1 - 1 / (9 * shape) + NormalQuantile(side) / (3 * Math.Sqrt(shape));
            return shape * Math.Pow(cubeRoot, 3);
        }

        bool IsPassed(double x) => SpecialFunctions.GammaLowerRegularized(shape, x) >= Probability(side);
        double surelyPassed = 2 * shape + 10;
        return Numeric.Bisect(IsPassed, 0, surelyPassed);
    }

    /// <summary>A point of the distribution of the number of successes in some trials.</summary>
    private static int BinomialQuantile(int trials, double chance, Side side)
    {
        if (trials > LargeSample)
        {
            double mean = trials * chance;
            double deviation = Math.Sqrt(mean * (1 - chance));
            return (int)Math.Round(mean + NormalQuantile(side) * deviation);
        }
        return Known.Get((trials, chance, side), () => ExactBinomialQuantile(trials, chance, side));
    }

    private static int ExactBinomialQuantile(int trials, double chance, Side side)
    {
        int successes = 0;
        double cumulative = Binomial.PMF(chance, trials, successes);
        while (cumulative < Probability(side))
        {
            successes++;
            cumulative += Binomial.PMF(chance, trials, successes);
        }
        return successes;
    }
}

/// <summary>A number of events, and what each adds to a sum.</summary>
internal readonly record struct WeightedCount(double Weight, int Count);
