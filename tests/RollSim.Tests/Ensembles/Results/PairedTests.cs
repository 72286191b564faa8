using static RollSim.Tests.Support.Tallies;

namespace RollSim.Tests.Ensembles;

public class PairedTests
{
    // Of 2,000 pairs, 30 fail in both cases, 50 only in the baseline and 10 only in the other. Each fails at its very
    // end, so that all have the same exposure and the rates are plain proportions.
    private const int Pairs = 2000;
    private static readonly RunRecord[] Before = Failing(first: 0, count: 80);
    private static readonly RunRecord[] After = Failing(first: 50, count: 40);

    [Fact]
    public void A_slight_change_of_deviation_has_Students_paired_interval()
    {
        Estimate change = Paired.RollStd(ResultOf(SleepData.FirstDrug), ResultOf(SleepData.SecondDrug)).Value;
        Estimate hours = change.Map(deviation => deviation / SleepData.Scale);

        // From Data/references/intervals.py.
        Near(1.58, hours.Value, 1e-4);
        Near(0.70011, hours.Low, 1e-4);
        Near(2.45989, hours.High, 1e-4);
    }

    [Fact]
    public void A_change_of_rate_has_the_adjusted_Wald_interval_for_paired_proportions()
    {
        // With b and c the pairs that disagree, the count changes by c − b, with a variance of b + c − (c − b)²/n.
        // Each gains the one pair of Bonett and Price.
        double halfWidth = 1.96 * Math.Sqrt(51 + 11 - 40.0 * 40 / Pairs);
        Estimate change = Paired.FailureRate(ResultOf(Before), ResultOf(After)).Value;
        Estimate count = change.Map(rate => rate * Pairs * Duration);
        Near(-40, count.Value, 1e-9);
        Near(-40 - halfWidth, count.Low, 0.02);
        Near(-40 + halfWidth, count.High, 0.02);
    }

    [Fact]
    public void A_ratio_of_rates_has_the_interval_of_a_matched_pairs_risk_ratio()
    {
        // The variance of its logarithm is the number of pairs that disagree over the product of the two counts.
        double factor = Math.Exp(1.96 * Math.Sqrt((51.0 + 11) / (80 * 40)));
        Estimate ratio = Paired.FailureRatio(ResultOf(Before), ResultOf(After)).Value;
        Within(1e-12, 0.5, ratio.Value);
        Within(1e-3, 0.5 / factor, ratio.Low);
        Within(1e-3, 0.5 * factor, ratio.High);
    }

    [Fact]
    public void Realizations_with_other_numbers_are_not_paired_and_give_no_bounds()
    {
        CaseResult baseline = ResultOf(Before);
        CaseResult other = ResultOf(After, firstNumber: 17);
        Assert.Null(Paired.RollStd(baseline, other).Value.Low);
        Assert.Null(Paired.FailureRate(baseline, other).Value.Low);
        Assert.Null(Paired.FailureRatio(baseline, other).Value.Low);
    }

    private static RunRecord[] Failing(int first, int count) =>
        [
            .. Copies(Survivor(), first),
            .. Copies(FailedAt(Duration), count),
            .. Copies(Survivor(), Pairs - first - count),
        ];
}
