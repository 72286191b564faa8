using RollSim.Prediction;
using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Finds the doubts that show only once a case has run.</summary>
internal static class ResultChecks
{
    /// <summary>With fewer failures than this, their mean time says little.</summary>
    private const int FailuresToJudge = 10;

    /// <summary>Failures that come within this many memories of the start depend on it.</summary>
    private const double MemoriesToFailure = 3;

    /// <summary>A steady amplitude may still change by this share between the last two windows.</summary>
    private const double SettledShare = 0.01;

    /// <summary>A decay that starts at the very end of a term's range is not beyond it.</summary>
    private const double RangeTolerance = 1.001;

    /// <summary>
    /// Once roll reaches this share of the capsize angle, a count of no capsizes depends on the last swing too.
    /// </summary>
    private const double NearCapsize = 0.8;

    public static IEnumerable<Warning> Warnings(CaseResult result)
    {
        if (result.RealizationCount == 0)
            return [];
        return
        [
            .. AboutCapsizes(result),
            .. AboutStatistics(result),
            .. AboutDamping(result),
            .. AboutCriteria(result),
            .. StabiliserChecks.AfterRun(result),
        ];
    }

    /// <summary>
    /// The size of a failure over that of the largest motion seen, if the rate is a rare-event estimate; else 1.
    /// </summary>
    public static double GrowthToFailure(CaseResult result)
    {
        if (result.RarePart is not { Rate: > 0 } || result.RollMax is not (> 0 and var roll))
            return 1;
        Thresholds thresholds = result.Prepared.Thresholds;
        double growth = thresholds.Failure.Upper / roll;
        double?[] ofGauges =
        [
            result.Case.Limits.Acceleration / result.LateralAccelerationMax,
            .. result.Points.Select(each => each.Point.Acceleration / each.Max),
        ];
        growth = Math.Min(growth, ofGauges.Min() ?? growth);
        return Math.Max(1, growth);
    }

    private static IEnumerable<Warning> AboutCapsizes(CaseResult result)
    {
        if (result.Capsizes == 0)
            yield break;
        yield return new Warning(
            "cut_by_capsize",
            "Capsizes cut realizations short. Roll statistics cover only the time before them, "
                + "and maxima stop at the capsize angle."
        );

        GzCurve gz = result.Case.Ship.Gz;
        double capsize = result.Prepared.Thresholds.Capsize.Upper;
        string limit = gz is TableGz ? "the end of the GZ table" : "the default limit";
        bool vanishesOnBothSides = gz.Landmarks.Upper is not null && gz.Landmarks.Lower is not null;
        if (result.Case.Limits.Capsize is null && !vanishesOnBothSides)
            yield return new Warning(
                "capsize_with_lever_left",
                $"A capsize here means reaching {AngleText(capsize)}, {limit}, where the ship still has a righting "
                    + "lever. It might have recovered; give GZ up to the vanishing angle to find out.",
                ("capsize_deg", Angle.ToDegrees(capsize))
            ).About(limit);
        if (result.LostInWarmup == result.RealizationCount)
            yield return new Warning(
                "all_lost_in_warmup",
                "Every realization capsized in the warm-up, so there are no statistics and no rate: "
                    + "the ship does not survive this sea. To time the capsizes, set time.warmup to 0."
            );
        else if (result.LostInWarmup > 0)
            yield return new Warning(
                "lost_in_warmup",
                "Some realizations capsized in the warm-up. They are left out of the rates and statistics, "
                    + "which may therefore understate the danger. The summary counts them as lost_in_warmup."
            );

        bool mostProbableIsCut = result.IsCutOffByCapsize(result.MostProbableMax?.Value);
        string which = mostProbableIsCut ? "The most probable maximum and the 95 % maximum are" : "The 95 % maximum is";
        if (mostProbableIsCut || result.IsCutOffByCapsize(result.ExtremeMax?.Value))
            yield return new Warning(
                "maxima_cut_by_capsize",
                $"{which} cut off by capsize: so many realizations capsize that the figure is the capsize angle, "
                    + "and no measure of roll. Use the capsize rate."
            ).About(mostProbableIsCut ? "roll_most_probable_max_deg" : "roll_max_95_deg");
    }

    private static IEnumerable<Warning> AboutCriteria(CaseResult result)
    {
        Limits limits = result.Case.Limits;
        double?[] shares =
        [
            result.RollStd?.Value / limits.RollStd,
            .. result.Points.Select(each => each.Rms?.Value / each.Point.AccelerationRms),
        ];
        bool isRateJudged = limits.Rate is not null && result.Prepared.IsRandom;

        // A search stops within a few per cent of a limit, to either side.
        if (!isRateJudged && shares.Max() < 1.05 && result.Failures > result.Capsizes)
            yield return new Warning(
                "failures_not_judged",
                "The ship exceeds limits.roll or a limit of acceleration, but the verdict does not go by those: "
                    + "they count only through limits.rate, in an irregular sea."
            );
    }

    private static IEnumerable<Warning> AboutStatistics(CaseResult result)
    {
        PreparedCase prepared = result.Prepared;
        if (StaysOnOtherSide(result) is { } otherSide)
            yield return new Warning(
                "lolls_on_other_side",
                $"In the warm-up the ship went over to its loll of {AngleText(otherSide)}, and stayed there. "
                    + "The static heel, crossings and peaks refer to the side on which it started. "
                    + "Give that loll as initial.roll.",
                ("loll_deg", Angle.ToDegrees(otherSide))
            );
        else if (FlopsAcross(result))
            yield return new Warning(
                "flops_between_lolls",
                "The ship flops from its loll on one side to that on the other. The standard deviation of roll holds "
                    + "that jump as well as the rolling, and the mean lies between the two."
            );
        if (result.RollStd is { Low: null })
            yield return new Warning(
                "too_short_for_interval",
                "The record is too short beside the ship's memory to give the standard deviation an interval. "
                    + "Run it longer, or add realizations."
            );
        if (StabilityChecks.RestsOnRareBursts(result))
            yield return new Warning(
                "rare_bursts",
                "The sea is near the onset of parametric roll, where rare bursts may carry most of the variance. "
                    + "The standard deviation may be too low, and its interval too narrow. "
                    + "Judge by the maxima and the failure rate, with many realizations."
            );
        if (result.FailureRate is not null && FailsAtOnce(result))
            yield return new Warning(
                "failures_not_rare",
                "Failures come within a few roll cycles of the start, so they are not the rare, independent events "
                    + "that the rate and its bounds assume."
            ).AsNoteIf(result.FailureRate?.Low > result.Case.Limits.Rate);
        if (result.SteadyAmplitude is { } steady && !HasSettled(result, steady))
            yield return new Warning(
                "amplitude_not_settled",
                "The amplitude is still changing by more than 1 % at the end, so the steady amplitude is not settled. "
                    + "Lengthen time.duration."
            );
        if (prepared.IsRandom && MissesPrecision(result))
            yield return new Warning(
                "precision_not_reached",
                "The precision asked for was not reached with the realizations allowed. "
                    + "Raise ensemble.until.max_realizations."
            );
    }

    /// <summary>The other angle of loll, if every realization went there in the warm-up and stayed.</summary>
    private static double? StaysOnOtherSide(CaseResult result)
    {
        RestingHeels rest = result.Prepared.Equation.Rest;
        if (!rest.AreTwo || result.LostInWarmup == result.RealizationCount)
            return null;
        double other = result.Setup.StaticHeel == rest.Port ? rest.Starboard : rest.Port;
        double middle = (rest.Port + rest.Starboard) / 2;
        bool Stays(RunRecord record) => other > middle ? record.RollLowest > middle : record.RollHighest < middle;
        return result.Tally.Numbered().All(each => each.Record.LostInWarmup || Stays(each.Record)) ? other : null;
    }

    /// <summary>Whether a lolling ship reached its loll on the side on which it did not start.</summary>
    private static bool FlopsAcross(CaseResult result)
    {
        RestingHeels rest = result.Prepared.Equation.Rest;
        if (!rest.AreTwo)
            return false;
        bool startsToPort = result.Setup.StaticHeel == rest.Port;
        bool Flops(RunRecord record) =>
            startsToPort ? record.RollHighest > rest.Starboard : record.RollLowest < rest.Port;
        return result.Tally.Numbered().Any(each => !each.Record.LostInWarmup && Flops(each.Record));
    }

    private static bool FailsAtOnce(CaseResult result) =>
        result.Failures >= FailuresToJudge
        && result.Exposure / result.Failures < MemoriesToFailure * result.Prepared.Memory;

    private static bool HasSettled(CaseResult result, double steady)
    {
        double earlier = result.Tally.Batches[0].Records[0].EarlierAmplitude;
        return Math.Abs(earlier - steady) <= SettledShare * steady + 1e-9;
    }

    private static bool MissesPrecision(CaseResult result) =>
        result.Prepared.GoalOfRealizations is { } goal
        && PrecisionGoal.Miss(goal, result.Tally, result.RealizationCount) > 1;

    private static IEnumerable<Warning> AboutDamping(CaseResult result)
    {
        if (result.RollMax is not { } largestSeen)
            yield break;
        PreparedCase prepared = result.Prepared;
        double growth = GrowthToFailure(result);
        double largestRoll = growth * largestSeen;
        bool keelEmerged = prepared.Thresholds.KeelAngle is { } keelAngle && largestRoll > keelAngle;
        if (keelEmerged && result.Case.Damping.Any(term => term is PredictedDamping { KeelsEmerge: false }))
            yield return new Warning(
                "keel_emergence_ignored",
                "A keel leaves the water, but the predicted damping assumes that both stay in. "
                    + "Set keels_emerge: true to allow for it."
            );

        RollBounds capsize = prepared.Thresholds.Capsize;
        bool nearsCapsize = largestRoll > NearCapsize * Math.Min(capsize.Upper, -capsize.Lower);
        double largest = result.Tally.Column((in record) => LargestAmplitude(record, prepared)).Max();
        largest += largestRoll - largestSeen;
        double typical = Math.Min(largest, TypicalAmplitude(result) ?? largest);
        foreach (var (term, model, name) in result.Case.Damping.Zip(prepared.Equation.Terms, prepared.TermNames))
        {
            if (model.GrowsWithEnvelope && nearsCapsize)
                yield return new Warning(
                    "envelope_damping_near_capsize",
                    $"The {name} damping follows the envelope, "
                        + "so it stays high on the slow last swing before a capsize. "
                        + "That can hide over half of the capsizes. Add follows: rate to the table to avoid it."
                ).About(name);

            AmplitudeRange known = DampingChecks.WithItsLike(model, prepared).KnownAmplitudes;
            double from = Math.Max(term.ValidFrom ?? 0, known.From);
            double to = Math.Min(term.ValidUpTo ?? double.PositiveInfinity, known.To);
            // Regions go by the heel from upright, wherever the ship rests.
            double reached = term is PiecewiseDamping ? Math.Max(largest, largestRoll) : largest;
            if (largest > 0 && from > to)
                yield return new Warning(
                    "roll_above_damping_range",
                    $"No amplitude is known for the {name} damping at this speed and frequency, since the entries on "
                        + "either side have none in common. Results rest on extrapolation."
                ).About(name);
            else if (reached > RangeTolerance * to)
                yield return new Warning(
                    "roll_above_damping_range",
                    $"Roll goes beyond {AngleText(to)}, the largest amplitude for which the {name} damping is known to "
                        + "hold. Results beyond it rest on extrapolation.",
                    ("valid_to_deg", Angle.ToDegrees(to))
                ).About(name);
            else if (largest > 0 && typical < from)
                yield return new Warning(
                    "roll_below_damping_range",
                    $"Roll stays mostly below {AngleText(from)}, "
                        + $"the least amplitude for which the {name} damping is known to hold.",
                    ("valid_from_deg", Angle.ToDegrees(from))
                ).About(name);
        }
    }

    /// <summary>The steady or the significant amplitude; null for motion that has neither, such as a decay.</summary>
    private static double? TypicalAmplitude(CaseResult result)
    {
        if (result.SteadyAmplitude is { } steady)
            return steady;
        if (result.Prepared.IsRandom && result.RollStd is { } spread)
            return 2 * spread.Value;
        return null;
    }

    /// <summary>The furthest that a realization went from rest, to either side.</summary>
    private static double LargestAmplitude(in RunRecord record, PreparedCase prepared)
    {
        // Only the largest size is known of a capsize in the warm-up, and of a record from the first release.
        if (record.LostInWarmup || double.IsNaN(record.RollHighest))
            return record.RollMax - Math.Abs(prepared.Thresholds.Centre);
        RestingHeels rest = prepared.Equation.Rest;
        return Math.Max(rest.AmplitudeAt(record.RollHighest), rest.AmplitudeAt(record.RollLowest));
    }
}
