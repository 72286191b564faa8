using System.Globalization;
using RollSim.Statistics;

namespace RollSim.Assessment;

/// <summary>How the search for a limit ended.</summary>
public enum FindOutcome
{
    /// <summary>The criteria are met at the start, and stop being met within the range.</summary>
    Found,

    /// <summary>They are met at every value tried.</summary>
    AlwaysAcceptable,

    /// <summary>They are not met at the start.</summary>
    NeverAcceptable,
}

/// <summary>A value to try. A rough trial runs only the first realizations, or finds a rare rate loosely.</summary>
internal readonly record struct TrialRequest(double Value, bool IsRough);

/// <summary>A value that was tried, and its criteria; null if the case cannot be built there.</summary>
internal sealed record Trial(double Value, bool IsRough, Criteria? Criteria)
{
    public double Utilisation => Criteria is null ? double.PositiveInfinity : Criteria.MostUsed?.Utilisation.Value ?? 0;

    public bool IsMet => Utilisation <= 1;

    public bool IsClearlyUnmet => Criteria is null || Criteria.All.Any(each => each.Utilisation.Low > 1);

    public bool MayBeUnmet => Criteria is null || Criteria.All.Any(each => each.Utilisation.High > 1);

    /// <summary>Whether a full run might put it on the other side of the limit.</summary>
    public bool IsInDoubt => IsRough && !IsClearlyUnmet && !Criteria!.All.All(each => each.Utilisation.High <= 1);

    public Estimate? UtilisationOf(string key) => Criteria?.All.FirstOrDefault(each => each.Key == key)?.Utilisation;
}

/// <summary>
/// Finds where criteria first stop being met on the way from one value to another. It scans the range roughly, runs in
/// full whatever is in doubt, and closes in on the first crossing. What it asks for depends only on the trials so far.
/// </summary>
internal sealed class BoundarySearch(double from, double to, int scanSteps)
{
    /// <summary>Just inside the limit, so that a case without sampling error is acceptable at its boundary.</summary>
    private const double Target = 0.9995;

    /// <summary>A trial this share of its interval's half-width from the target is as near as can be told.</summary>
    private const double NearEnough = 0.4;

    /// <summary>A jump is closed in on to this share of the range, or of the value if that is less.</summary>
    private const double NarrowestBracket = 1e-3;

    /// <summary>A peak of the scan above this may hide a crossing beside it, so the scan is made finer there.</summary>
    private const double SuspectPeak = 0.6;

    /// <summary>A bound with no curve to it is closed in on to this share of its distance from the boundary.</summary>
    private const double WidestGapAtBound = 0.2;

    private const int MaxRefinements = 30;

    private readonly List<Trial> trials = [];
    private int refinements;

    /// <summary>In order from the start.</summary>
    public IReadOnlyList<Trial> Trials => trials;

    public FindOutcome Outcome =>
        FirstUnmet switch
        {
            < 0 => FindOutcome.AlwaysAcceptable,
            0 => FindOutcome.NeverAcceptable,
            _ => FindOutcome.Found,
        };

    /// <summary>The trial at the boundary, or else at the nearer end.</summary>
    public Trial Final =>
        Outcome switch
        {
            FindOutcome.Found => OnTarget ?? Inside,
            FindOutcome.AlwaysAcceptable => trials[^1],
            _ => trials[0],
        };

    /// <summary>The trial that shows what ends the acceptable range; null if nothing does.</summary>
    public Trial? Deciding => Outcome == FindOutcome.Found ? OnTarget ?? Outside : trials.Find(trial => !trial.IsMet);

    /// <summary>The first value at which the criteria are met once more, after they clearly were not.</summary>
    public double? MetAgainAt =>
        trials
            .Skip(Math.Max(FirstUnmet, 0))
            .SkipWhile(trial => !trial.IsClearlyUnmet)
            .FirstOrDefault(trial => trial.IsMet)
            ?.Value;

    /// <summary>The first value at which a full trial has an interval that reaches past its limit.</summary>
    public double? FirstInDoubt => trials.Find(trial => trial is { IsRough: false, MayBeUnmet: true })?.Value;

    private bool HasBounds => double.IsFinite(Deciding!.Utilisation) && Final.Utilisation != 0;

    private int FirstUnmet => trials.FindIndex(trial => !trial.IsMet);

    private Trial Inside => trials[FirstUnmet - 1];

    private Trial Outside => trials[FirstUnmet];

    private Trial? OnTarget => new[] { Inside, Outside }.Where(IsOnTarget).MinBy(Miss);

    /// <summary>Takes a trial, in place of any rough one at its value.</summary>
    public void Add(Trial trial)
    {
        trials.RemoveAll(earlier => earlier.Value == trial.Value);
        trials.Add(trial);
        trials.Sort((one, other) => Along(one.Value).CompareTo(Along(other.Value)));
    }

    /// <summary>The trials to run next; none once the search has ended.</summary>
    public TrialRequest[] Next()
    {
        if (trials.Count == 0)
            return [.. Untried(Numeric.Linspace(from, to, scanSteps + 1), isRough: true)];

        Trial[] deciding = Outcome == FindOutcome.Found ? [Inside, Outside] : [Final];
        IEnumerable<Trial> toRepeat = trials
            .Where(trial => trial.IsInDoubt)
            .Union(deciding.Where(trial => trial.IsRough));
        TrialRequest[] wanted =
        [
            .. toRepeat.Select(trial => new TrialRequest(trial.Value, IsRough: false)),
            .. Untried(BesidePeaks(), isRough: true),
        ];
        if (wanted.Length > 0 || Outcome != FindOutcome.Found)
            return wanted;
        if (OnTarget is not null || IsBracketNarrow())
            return HasBounds ? [.. Untried(BesideLooseBounds(), isRough: false)] : [];

        // Interpolation alone may creep up on a sharp bend from one side.
        bool bisects = ++refinements % 3 == 0;
        double middle = (Inside.Value + Outside.Value) / 2;
        double guess = bisects ? middle : Interpolated() ?? middle;
        return [.. Untried([guess, middle], isRough: false).Take(1)];
    }

    /// <summary>
    /// The boundary, with the values at which the criteria's own bounds reach their limits. A bound is null if it lies
    /// outside the range, or if a capsize ends the range, since more realizations would find one sooner.
    /// </summary>
    public Estimate Boundary(bool isRandom)
    {
        if (!isRandom)
            return Estimate.Exact(Final.Value);
        if (!HasBounds)
            return new(Final.Value, null, null);

        double? early = FirstCrossing(estimate => estimate.High)?.Value;
        double? late = FirstCrossing(estimate => estimate.Low)?.Value;
        // A crossing too steep to land on lies somewhere before the first trial beyond it.
        if (OnTarget is null && late is { } known && Along(known) < Along(Outside.Value))
            late = Outside.Value;
        var (low, high) = to > from ? (early, late) : (late, early);
        return new(Final.Value, low > Final.Value ? Final.Value : low, high < Final.Value ? Final.Value : high);
    }

    private static double Miss(Trial trial) => Math.Abs(Math.Log(trial.Utilisation / Target));

    private static bool IsOnTarget(Trial trial)
    {
        if (trial.Criteria?.MostUsed?.Utilisation is not { Value: > 0 and < double.PositiveInfinity } used)
            return false;
        double halfWidth = Math.Log(used.High / used.Value ?? 1);
        return Miss(trial) <= Math.Max(1 - Target, NearEnough * halfWidth);
    }

    /// <summary>Where a figure reaches a level, if it goes as a power of the key, or exponentially past zero.</summary>
    private static double? Crossing(Reading before, Reading after, double level)
    {
        if (before.Share is not (> 0 and var first) || after.Share is not (< double.PositiveInfinity and var last))
            return null;
        if (first > level || last <= level)
            return null;

        double share = Math.Log(level / first) / Math.Log(last / first);
        return before.Value * after.Value > 0
            ? before.Value * Math.Pow(after.Value / before.Value, share)
            : double.Lerp(before.Value, after.Value, share);
    }

    private static Reading Read(Trial trial, string key) => new(trial.Value, trial.UtilisationOf(key)?.Value);

    private double Along(double value) => (value - from) / (to - from);

    private double? Interpolated() =>
        Outside
            .Criteria?.All.Select(each => Crossing(Read(Inside, each.Key), Read(Outside, each.Key), Target))
            .Where(value => value is not null)
            .MinBy(value => Along(value!.Value));

    /// <summary>
    /// Where the bound of any criterion first passes its limit. Each bound is taken to keep, along the whole range,
    /// the ratio to its estimate that it has at the boundary.
    /// </summary>
    private Bound? FirstCrossing(Func<Estimate, double?> bound)
    {
        List<Bound> crossings = [];
        foreach (Criterion criterion in Final.Criteria!.All.Where(each => each.Utilisation.Value > 0))
        {
            if (criterion.Utilisation.Value / bound(criterion.Utilisation) is not { } level)
                return null;

            // The boundary may lie a little inside the limit, and no upper bound can come before that.
            level = level > 1 ? Math.Max(level, 1 / Final.Utilisation) : level;
            List<Reading> curve = CurveOf(criterion, halfWidth: Math.Abs(Math.Log(level)));
            int past = curve.FindIndex(reading => reading.Share > level);
            if (past == 0)
                return null;

            if (past < 0)
                continue;

            // Without a curve between the two, the bound is the one that lies further out.
            double? between = Crossing(curve[past - 1], curve[past], level);
            double further = curve[level < 1 ? past - 1 : past].Value;
            crossings.Add(new(between ?? further, IsLoose: between is null && level != 1));
        }
        return crossings.MinBy(each => Along(each.Value));
    }

    /// <summary>A trial in which none fails, or all do, may lie a scan's step beyond the true bound.</summary>
    private IEnumerable<double> BesideLooseBounds()
    {
        Bound?[] bounds = [FirstCrossing(estimate => estimate.High), FirstCrossing(estimate => estimate.Low)];
        foreach (Bound bound in bounds.OfType<Bound>().Where(each => each.IsLoose && each.Value != Final.Value))
        {
            int place = trials.FindIndex(trial => trial.Value == bound.Value);
            double nearer = trials[place + Math.Sign(trials.IndexOf(Final) - place)].Value;
            double widest = Math.Max(
                WidestGapAtBound * Math.Abs(bound.Value - Final.Value),
                NarrowestBracket * Math.Abs(to - from)
            );
            if (Math.Abs(nearer - bound.Value) > widest)
                yield return (nearer + bound.Value) / 2;
        }
    }

    /// <summary>
    /// A criterion along the range, with the boundary put exactly on the limit. The trials close about it are left out,
    /// since they differ from it by chance as much as by their place, and would give a false slope.
    /// </summary>
    private List<Reading> CurveOf(Criterion criterion, double halfWidth)
    {
        double margin = Math.Min(4 * halfWidth, 1.2);
        var centre = new Reading(Final.Value, criterion.Utilisation.Value / Final.Utilisation);
        bool IsClose(Reading reading) => Math.Abs(Math.Log(reading.Share / centre.Share ?? 0)) < margin;

        // The ends of the range stay, since nothing lies beyond them.
        IEnumerable<Reading> Outwards(IEnumerable<Trial> side)
        {
            Reading[] readings = [.. side.Select(trial => Read(trial, criterion.Key))];
            return readings.SkipWhile((reading, place) => IsClose(reading) && place < readings.Length - 1);
        }

        int at = trials.IndexOf(Final);
        return [.. Outwards(trials.Take(at).Reverse()).Reverse(), centre, .. Outwards(trials.Skip(at + 1))];
    }

    private bool IsBracketNarrow()
    {
        double scale = Math.Min(Math.Abs(to - from), Math.Abs(Inside.Value + Outside.Value));
        return refinements >= MaxRefinements || Math.Abs(Outside.Value - Inside.Value) <= NarrowestBracket * scale;
    }

    /// <summary>The middles of the gaps on both sides of a high peak, down to a quarter of the scan's step.</summary>
    private IEnumerable<double> BesidePeaks()
    {
        const double prominence = 1.05;
        int met = FirstUnmet < 0 ? trials.Count : FirstUnmet;
        for (int place = 1; place < met - 1; place++)
        {
            Trial peak = trials[place];
            Trial[] sides = [trials[place - 1], trials[place + 1]];
            bool isPeak =
                peak.Utilisation > Math.Max(SuspectPeak, sides.Max(side => side.Utilisation))
                && peak.Utilisation > prominence * sides.Min(side => side.Utilisation);
            foreach (Trial side in isPeak ? sides : [])
            {
                if (Math.Abs(Along(side.Value) - Along(peak.Value)) * scanSteps > 0.3)
                    yield return (side.Value + peak.Value) / 2;
            }
        }
    }

    /// <summary>Values between the ends are rounded to five digits, so that they can be typed again.</summary>
    private IEnumerable<TrialRequest> Untried(IEnumerable<double> values, bool isRough)
    {
        double Tidy(double value) =>
            Along(value) switch
            {
                < 1e-12 => from,
                > 1 - 1e-12 => to,
                _ => double.Parse(value.ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            };
        return values
            .Select(Tidy)
            .Where(value => Along(value) is >= 0 and <= 1)
            .Except(trials.Select(trial => trial.Value))
            .Select(value => new TrialRequest(value, isRough));
    }

    /// <summary>One end of the boundary's interval. A loose one is only the next trial beyond the true end.</summary>
    private sealed record Bound(double Value, bool IsLoose);

    /// <summary>A criterion's share of its limit at a value of the key; null where it has none.</summary>
    private readonly record struct Reading(double Value, double? Share);
}
