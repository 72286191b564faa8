using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Ensembles;

/// <summary>Doubts that show only once a case has run. The wording leaves out counts, so that a sweep says each thing once.</summary>
internal static class ResultChecks
{
    public static IEnumerable<Warning> Warnings(CaseResult result)
    {
        PreparedCase prepared = result.Prepared;
        if (result.RealizationCount == 0)
            yield break;
        if (result.Capsizes > 0)
        {
            yield return "Capsizes cut realizations short. Roll statistics cover only the time before them, and maxima stop at the capsize angle.";
            GzCurve gz = result.Case.Ship.Gz;
            if (result.Case.Limits.Capsize is null && (gz.Landmarks.Upper is null || gz.Landmarks.Lower is null))
            {
                string limit = gz is TableGz ? "the end of the GZ table" : "the default limit";
                yield return Invariant(
                    $"A capsize here means reaching {Angle.ToDegrees(prepared.Watch.Capsize.Upper):0.#}°, {limit}, where the ship still has a righting lever. It might have recovered; give GZ up to the vanishing angle to find out."
                );
            }
            if (result.Realizations.Any(each => each.CapsizeTime < 0))
                yield return "A capsize in the warm-up counts as a failure and a capsize at t = 0 with no exposure, which overstates the failure rate.";
        }
        if (result.RollStd is { Low: null })
            yield return "The record is too short beside the ship's memory to give the standard deviation an interval. Run it longer, or add realizations.";
        if (prepared.IsRandom && result.Failures >= 10 && result.Exposure / result.Failures < 3 * prepared.Memory)
            yield return "Failures come within a few roll cycles of the start, so they are not the rare, independent events that the rate and its bounds assume.";
        if (
            result.SteadyAmplitude is { } steady
            && !(Math.Abs(result.Tally.Batches[0].Records[0].EarlierAmplitude - steady) <= 0.01 * steady + 1e-9)
        )
            yield return "The amplitude is still changing by more than 1 % at the end, so the steady amplitude is not settled. Lengthen time.duration.";
        if (
            result.Case.Until is { } goal
            && prepared.IsRandom
            && PrecisionGoal.Miss(goal, result.Tally, result.RealizationCount) > 1
        )
            yield return "The precision asked for was not reached within ensemble.until.max_realizations.";
        if (
            result.RollMax > prepared.Watch.KeelAngle
            && result.Case.Damping.Any(term => term is Prediction.PredictedDamping { KeelsEmerge: false })
        )
            yield return "A keel leaves the water, but the predicted damping assumes that both stay in. Set keels_emerge: true to allow for it.";
        foreach (string warning in OutsideTheData(result))
            yield return warning;
    }

    private static IEnumerable<string> OutsideTheData(CaseResult result)
    {
        double reached = result.RollMax - Math.Abs(result.Prepared.Watch.Centre) ?? 0;
        foreach (
            var (term, model, name) in result.Case.Damping.Zip(
                result.Prepared.Equation.Terms,
                result.Prepared.TermNames
            )
        )
        {
            double to = Math.Min(term.ValidUpTo ?? double.PositiveInfinity, model.KnownAmplitudes.To),
                from = Math.Max(term.ValidFrom ?? 0, model.KnownAmplitudes.From);
            if (reached > 1.001 * to)
                yield return Invariant(
                    $"Roll goes beyond {Angle.ToDegrees(to):0.#}°, the largest amplitude for which the {name} damping is known to hold. Results beyond it rest on extrapolation."
                );
            else if (
                reached > 0
                && Math.Min(
                    reached,
                    result.SteadyAmplitude ?? (result.Prepared.IsRandom ? 2 * result.RollStd?.Value : null) ?? reached
                ) < from
            )
                yield return Invariant(
                    $"Roll stays mostly below {Angle.ToDegrees(from):0.#}°, the least amplitude for which the {name} damping is known to hold."
                );
        }
    }
}
