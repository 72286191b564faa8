using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// Differences between two cases. Their realizations are paired by number, so the luck of the waves, which both share,
/// drops out of the interval.
/// </summary>
internal static class Paired
{
    /// <summary>With fewer failures in the two cases together, their difference is too far from normal.</summary>
    private const int MinFailures = 10;

    /// <summary>
    /// Pairs in which only one case fails set the width, and a run may see none. So one is added each way (Bonett and
    /// Price 2012).
    /// </summary>
    private const double UnseenPairs = 2;

    /// <summary>The other case's standard deviation less the baseline's; null if either has none.</summary>
    public static Estimate? RollStd(CaseResult baseline, CaseResult other)
    {
        if (baseline.RollStd is not { } before || other.RollStd is not { } after)
            return null;

        double change = after.Value - before.Value;
        if (!baseline.Setup.IsRandom && !other.Setup.IsRandom)
            return Estimate.Exact(change);
        if (before.Low is null || after.Low is null || !AreAligned(baseline, other))
            return WithoutBounds(change);

        CaseResult[] both = [baseline, other];
        int parts = both.Where(result => result.Setup.IsRandom).Min(result => result.Parts);
        return WithBounds(change, RollStdContributions(baseline, parts), RollStdContributions(other, parts));
    }

    /// <summary>The other case's failure rate less the baseline's; null if either has none.</summary>
    public static Estimate? FailureRate(CaseResult baseline, CaseResult other)
    {
        if (baseline.FailureRate is not { } before || other.FailureRate is not { } after)
            return null;

        double change = after.Value - before.Value;
        if (baseline.Failures + other.Failures < MinFailures || !AreAligned(baseline, other))
            return WithoutBounds(change);
        double unseen = UnseenPairs / (baseline.Exposure * other.Exposure);
        return WithBounds(
            change,
            RateContributions(baseline, before.Value),
            RateContributions(other, after.Value),
            unseen
        );
    }

    /// <summary>The other case's counted failure rate over the baseline's; null if either is zero or lacking.</summary>
    public static Estimate? FailureRatio(CaseResult baseline, CaseResult other)
    {
        if (baseline.FailureRate is not { Value: > 0 } before || other.FailureRate is not { Value: > 0 } after)
            return null;

        double ratio = after.Value / before.Value;
        if (baseline.Failures + other.Failures < MinFailures || !AreAligned(baseline, other))
            return WithoutBounds(ratio);

        // The error of a rate's logarithm is its relative error, so the ratio's logarithm is a paired difference too.
        static double[] Relative(CaseResult result, double rate) =>
            Array.ConvertAll(RateContributions(result, rate), contribution => contribution / rate);
        Estimate logarithm = WithBounds(
            Math.Log(ratio),
            Relative(baseline, before.Value),
            Relative(other, after.Value),
            extraVariance: UnseenPairs / baseline.Failures / other.Failures
        );
        return logarithm.Map(Math.Exp);
    }

    /// <summary>Each part's share of the error. A case that is not random has no error, and so no shares.</summary>
    private static double[] RollStdContributions(CaseResult result, int parts) =>
        result.Setup.IsRandom ? new RollSpread(result.Tally.Parts(parts)).Contributions() : [];

    /// <summary>Each realization's share of the error: its failures less those expected in its exposure.</summary>
    private static double[] RateContributions(CaseResult result, double rate)
    {
        double Contribution(in RunRecord record)
        {
            int failures = record.CountsAsFailure ? 1 : 0;
            double expected = rate * CaseResult.ExposureOf(record);
            return (failures - expected) / result.Exposure;
        }
        return result.Tally.Column(Contribution);
    }

    /// <summary>A run stopped part-way may hold different realizations of each case.</summary>
    private static bool AreAligned(CaseResult a, CaseResult b)
    {
        if (!a.Setup.IsRandom || !b.Setup.IsRandom)
            return true;
        var pairs = a.Tally.Numbered().Zip(b.Tally.Numbered());
        return pairs.All(pair => pair.First.Number == pair.Second.Number);
    }

    private static Estimate WithoutBounds(double change) => new(change, null, null);

    /// <summary>Bounds from the differences of the contributions. One that has no partner counts whole.</summary>
    private static Estimate WithBounds(double change, double[] before, double[] after, double extraVariance = 0)
    {
        int[] counts = [before.Length, after.Length];
        int fewest = counts.Where(count => count > 0).Min();
        if (fewest < 2)
            return WithoutBounds(change);

        var differences = new double[counts.Max()];
        for (int i = 0; i < differences.Length; i++)
            differences[i] = after.ElementAtOrDefault(i) - before.ElementAtOrDefault(i);
        double error = double.Hypot(Intervals.StandardError(differences), Math.Sqrt(extraVariance));
        double halfWidth = Intervals.StudentFactor(fewest - 1) * error;
        return new(change, change - halfWidth, change + halfWidth);
    }
}
