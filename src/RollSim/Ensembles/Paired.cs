using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Differences between two cases, with intervals from the differences of their realizations' contributions.</summary>
internal static class Paired
{
    public static Estimate? RollStd(CaseResult baseline, CaseResult other)
    {
        if (baseline.RollStd is not { } before || other.RollStd is not { } after)
            return null;
        if (!baseline.Prepared.IsRandom && !other.Prepared.IsRandom)
            return Estimate.Exact(after.Value - before.Value);
        int parts = new[] { baseline, other }.Where(result => result.Prepared.IsRandom).Min(result => result.Parts);
        double[] Contributions(CaseResult result) =>
            result.Prepared.IsRandom ? new RollSpread(result.Tally.Parts(parts)).Contributions() : [];
        bool bounded = before.Low is not null && after.Low is not null && AreAligned(baseline, other);
        return bounded
            ? Difference(after.Value - before.Value, Contributions(baseline), Contributions(other))
            : new(after.Value - before.Value, null, null);
    }

    public static Estimate? FailureRate(CaseResult baseline, CaseResult other)
    {
        if (baseline.FailureRate is not { } before || other.FailureRate is not { } after)
            return null;
        static double[] Contributions(CaseResult result, double rate) =>
            result.Tally.Column(record =>
                ((record.Failed ? 1 : 0) - rate * CaseResult.ExposureOf(record)) / result.Exposure
            );
        return baseline.Failures + other.Failures >= 10 && AreAligned(baseline, other)
            ? Difference(
                after.Value - before.Value,
                Contributions(baseline, before.Value),
                Contributions(other, after.Value)
            )
            : new(after.Value - before.Value, null, null);
    }

    /// <summary>A run stopped part-way may hold different realizations of each case.</summary>
    private static bool AreAligned(CaseResult a, CaseResult b) =>
        !a.Prepared.IsRandom
        || !b.Prepared.IsRandom
        || a.Tally.Numbered().Zip(b.Tally.Numbered()).All(pair => pair.First.Number == pair.Second.Number);

    private static Estimate Difference(double value, double[] before, double[] after)
    {
        int fewer = new[] { before.Length, after.Length }.Where(count => count > 0).Min();
        if (fewer < 2)
            return new(value, null, null);
        double[] changes =
        [
            .. Enumerable
                .Range(0, Math.Max(before.Length, after.Length))
                .Select(i => after.ElementAtOrDefault(i) - before.ElementAtOrDefault(i)),
        ];
        double half = Intervals.StudentFactor(fewer - 1) * Intervals.StandardError(changes);
        return new(value, value - half, value + half);
    }
}
