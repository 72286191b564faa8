using RollSim.Numerics;
using RollSim.Prediction;
using RollSim.Ships;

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

    public static IEnumerable<Warning> Warnings(CaseResult result)
    {
        if (result.RealizationCount == 0)
            return [];
        return [.. AboutCapsizes(result), .. AboutStatistics(result), .. AboutDamping(result)];
    }

    private static IEnumerable<Warning> AboutCapsizes(CaseResult result)
    {
        if (result.Capsizes == 0)
            yield break;
        yield return ResultWarnings.CutByCapsize();

        GzCurve gz = result.Case.Ship.Gz;
        bool vanishesOnBothSides = gz.Landmarks.Upper is not null && gz.Landmarks.Lower is not null;
        if (result.Case.Limits.Capsize is null && !vanishesOnBothSides)
            yield return ResultWarnings.CapsizeWithLeverLeft(result.Prepared.Watch.Capsize.Upper, gz is TableGz);
        if (result.Realizations.Any(realization => realization.CapsizeTime < 0))
            yield return ResultWarnings.CapsizeInWarmup();
    }

    private static IEnumerable<Warning> AboutStatistics(CaseResult result)
    {
        PreparedCase prepared = result.Prepared;
        if (result.RollStd is { Low: null })
            yield return ResultWarnings.TooShortForInterval();
        if (prepared.IsRandom && FailsAtOnce(result))
            yield return ResultWarnings.FailuresNotRare();
        if (result.SteadyAmplitude is { } steady && !HasSettled(result, steady))
            yield return ResultWarnings.NotSettled();
        if (prepared.IsRandom && MissesPrecision(result))
            yield return ResultWarnings.PrecisionNotReached();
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
        result.Case.Until is { } goal && PrecisionGoal.Miss(goal, result.Tally, result.RealizationCount) > 1;

    private static IEnumerable<Warning> AboutDamping(CaseResult result)
    {
        if (result.RollMax is not { } largestRoll)
            yield break;
        PreparedCase prepared = result.Prepared;
        bool keelEmerged = prepared.Watch.KeelAngle is { } keelAngle && largestRoll > keelAngle;
        if (keelEmerged && result.Case.Damping.Any(term => term is PredictedDamping { KeelsEmerge: false }))
            yield return DampingWarnings.KeelEmergesUnmodelled();

        double largest = largestRoll - Math.Abs(prepared.Watch.Centre);
        double typical = Math.Min(largest, TypicalAmplitude(result) ?? largest);
        foreach (var (term, model, name) in result.Case.Damping.Zip(prepared.Equation.Terms, prepared.TermNames))
        {
            AmplitudeRange known = model.KnownAmplitudes;
            double from = Math.Max(term.ValidFrom ?? 0, known.From);
            double to = Math.Min(term.ValidUpTo ?? double.PositiveInfinity, known.To);
            if (largest > RangeTolerance * to)
                yield return DampingWarnings.RollAboveRange(name, to);
            else if (largest > 0 && typical < from)
                yield return DampingWarnings.RollBelowRange(name, from);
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
}
