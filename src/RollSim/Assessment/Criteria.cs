using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.Assessment;

/// <summary>One figure of a case against its acceptable value.</summary>
/// <param name="Key">The scenario key that gives that value, such as <c>limits.roll_std</c>; or <c>capsize</c>.</param>
/// <param name="Utilisation">The figure over that value; infinite if the ship capsizes or fails too soon to have
/// one.</param>
/// <param name="Verdict">By the figure's interval.</param>
public sealed record Criterion(string Key, Estimate Utilisation, Verdict Verdict)
{
    internal const string RateKey = "limits.rate";
    internal const string RollStdKey = "limits.roll_std";
    internal const string CapsizeKey = "capsize";

    /// <summary>Null unless it is the acceleration at a point.</summary>
    internal ShipPoint? Point { get; init; }
}

/// <summary>How a case stands against all its criteria: the rate, the spread of roll, and each point's.</summary>
public sealed class Criteria
{
    private static readonly Estimate OffScale = Estimate.Exact(double.PositiveInfinity);

    private Criteria(IEnumerable<Criterion> all) => All = [.. all];

    /// <summary>Those that are given and apply. Without a limit on the rate, any capsize counts as one more.</summary>
    public IReadOnlyList<Criterion> All { get; }

    /// <summary>The worst of their verdicts; null if there are none.</summary>
    public Verdict? Verdict => All.Max(each => (Verdict?)each.Verdict);

    /// <summary>The one that has the worst verdict, and among equals is most used up.</summary>
    public Criterion? Governing => All.MaxBy(each => (each.Verdict, each.Utilisation.Value));

    /// <summary>The one that is most used up by its best estimate.</summary>
    internal Criterion? MostUsed => All.MaxBy(each => each.Utilisation.Value);

    /// <summary>Whether every figure is within its limit by its best estimate.</summary>
    internal bool AreMet => All.All(each => each.Utilisation.Value <= 1);

    /// <summary>The criteria of one case.</summary>
    public static Criteria Of(CaseResult result)
    {
        var risk = Risk.Of(result);
        Criterion[] ofRate = [.. OfRate(risk)];
        Criterion[] ofSpread = [.. OfSpread(result, risk)];

        // The spread of the realizations that stay upright says nothing of those that do not.
        bool capsizesUnjudged = ofRate.Length == 0 && ofSpread.Length > 0 && result.Capsizes > 0;

        // Nor does a rate that is counted after the warm-up, if most failures came within it.
        bool capsizesUncounted = ofRate.Length > 0 && risk is { IsMostlyLost: true, FailsAtOnce: false };
        if (!capsizesUnjudged && !capsizesUncounted)
            return new([.. ofRate, .. ofSpread]);
        var ofCapsize = new Criterion(Criterion.CapsizeKey, OffScale, risk.Verdict ?? Assessment.Verdict.NotAcceptable);
        return new([ofCapsize, .. ofRate, .. ofSpread]);
    }

    /// <summary>The one criterion of a long-term rate.</summary>
    internal static Criteria Of(Risk risk) => new(OfRate(risk));

    internal static bool HasLimitOnSpread(RollCase given) =>
        given.Limits.RollStd is not null || given.Points.Any(point => point.AccelerationRms is not null);

    private static IEnumerable<Criterion> OfRate(Risk risk)
    {
        if (risk is not { Verdict: { } verdict, Limit: { } limit })
            yield break;

        Estimate rate = risk.Rate ?? new(0, null, null);
        if (risk.FailsAtOnce)
            rate = OffScale;
        else if (risk.HasNoBound)
            rate = new(risk.RateWithLosses, null, null);
        else if (risk.IsUnderstated)
            rate = rate.Map(value => value * risk.RateWithLosses / risk.Rate!.Value.Value);
        yield return new(Criterion.RateKey, rate.Map(value => value / limit), verdict);
    }

    private static IEnumerable<Criterion> OfSpread(CaseResult result, Risk risk)
    {
        Criterion Judged(string key, Estimate? figure, double limit, ShipPoint? point = null)
        {
            Estimate known = figure ?? (result.Capsizes > 0 ? OffScale : new(0, null, null));
            double? highest = risk.LeavesOutDanger || risk.IsUnderstated ? null : known.High;
            Verdict verdict = Risk.Judge(known.Low ?? 0, highest, limit);
            return new(key, known.Map(value => value / limit), verdict) { Point = point };
        }

        if (result.Case.Limits.RollStd is { } std)
            yield return Judged(Criterion.RollStdKey, result.RollStd, std);
        foreach (PointResult each in result.Points)
        {
            if (each.Point.AccelerationRms is { } rms)
                yield return Judged($"points.{each.Point.Key}.acceleration_rms", each.Rms, rms, each.Point);
        }
    }

    /// <summary>
    /// The share of time in cases that meet their criteria. Its bounds leave out, and take in, the undecided ones.
    /// Null if some case has no criterion.
    /// </summary>
    internal static Estimate? Operability(IEnumerable<WeightedResult> parts)
    {
        (Criteria Criteria, double Weight)[] judged = [.. parts.Select(part => (Of(part.Result), part.Weight))];
        if (judged.Any(each => each.Criteria.Verdict is null))
            return null;

        double whole = judged.Sum(each => each.Weight);
        double Share(Func<Criteria, bool> counts) =>
            judged.Where(each => counts(each.Criteria)).Sum(each => each.Weight) / whole;
        return new(
            Share(each => each.AreMet),
            Share(each => each.Verdict == Assessment.Verdict.Acceptable),
            Share(each => each.Verdict != Assessment.Verdict.NotAcceptable)
        );
    }
}
