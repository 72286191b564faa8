using RollSim.Ensembles;

namespace RollSim.Assessment;

/// <summary>A threshold of one variant's damping that its roll never or hardly reaches.</summary>
/// <param name="Angle">The threshold.</param>
/// <param name="LargestRoll">The largest roll in any of the variant's cases.</param>
/// <param name="ShareOfSwings">The largest share of a case's half cycles that pass it.</param>
/// <param name="IsRelative">Whether it applies to roll less the wave slope, which goes further than roll.</param>
/// <param name="IsGradual">Whether the change is gradual, and so begins before the threshold.</param>
internal sealed record ThresholdReach(
    double Angle,
    double LargestRoll,
    double ShareOfSwings,
    bool IsRelative,
    bool IsGradual
)
{
    /// <summary>Damping that acts in fewer of the swings than this changes only the extremes.</summary>
    private const double FewSwings = 0.01;

    /// <summary>
    /// One steady swing that passes a threshold by less than this share loses under 1 % of its work there.
    /// </summary>
    private const double SlightExcess = 0.03;

    /// <summary>The lowest such threshold that sets a variant apart from its rivals; null if there is none.</summary>
    /// <param name="cases">The variant's results, at every point of a sweep.</param>
    /// <param name="rivals">A result of each other variant.</param>
    public static ThresholdReach? HardlyReached(IReadOnlyList<CaseResult> cases, IEnumerable<CaseResult> rivals)
    {
        if (cases.Max(result => result.RollMax) is not { } largest)
            return null;

        bool IsCommon(ThresholdModel model) =>
            rivals.All(rival => ModelsOf(rival).Any(other => AreAlike(model, other)));
        List<ThresholdReach> missed = [];
        foreach (var (place, model) in ModelsOf(cases[0]).Index().Where(each => !IsCommon(each.Item)))
        {
            bool isGradual = model.Rule.Transition != Transition.Step;
            for (int threshold = 0; threshold < model.Thresholds.Length; threshold++)
            {
                double AngleIn(CaseResult result) =>
                    ModelsOf(result).ElementAtOrDefault(place)?.Thresholds.ElementAtOrDefault(threshold) ?? 0;

                // A threshold beyond capsize is a way of switching the change off.
                double angle = cases.Min(AngleIn);
                double share = cases.Max(result => ShareBeyond(AngleIn(result), result));
                if (share < FewSwings && angle < cases[0].Prepared.Thresholds.Capsize.Farthest)
                    missed.Add(new(angle, largest, share, model.Rule.RelativeToWave, isGradual));
            }
        }
        return missed.MinBy(each => each.Angle);
    }

    private static IEnumerable<ThresholdModel> ModelsOf(CaseResult result) =>
        result.Prepared.Equation.Terms.OfType<ThresholdModel>();

    private static bool AreAlike(ThresholdModel one, ThresholdModel other) =>
        one.Fingerprint.SelectMany(part => part).SequenceEqual(other.Fingerprint.SelectMany(part => part));

    private static double ShareBeyond(double angle, CaseResult result)
    {
        // Rare failures go further than any realization that was counted.
        bool rareFailuresPass = result.RarePart is { Rate: > 0 } && angle < result.Prepared.Thresholds.Failure.Upper;
        if (rareFailuresPass || result.Capsizes > 0 && !result.Setup.IsRandom)
            return 1;
        if (!result.Setup.IsRandom)
            return result.RollMax > (1 + SlightExcess) * angle ? 1 : 0;

        // Peaks count from the static heel, and only those to its side can reach so far.
        double amplitude = angle - Math.Abs(result.Setup.StaticHeel);
        return result.RollMax < angle
            ? 0
            : result.PeakExceedance().LastOrDefault(peak => peak.Amplitude <= amplitude, (0, 1)).Share;
    }
}
