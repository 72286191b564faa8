using static RollSim.Reports.Conversions;

namespace RollSim.Reports.Runs;

/// <summary>The long-term failure rates of a study with a scatter table, and where the highest comes from.</summary>
internal sealed class LongTermSection(StudyResult study)
{
    private const int MaxSeaStates = 8;
    private const int MaxValues = 13;
    private const int LongestName = 50;
    private const double SecondsPerDay = 86400;

    /// <summary>A smaller part of the failures is lost in the error of the rest.</summary>
    private const double MinShare = 0.001;

    /// <summary>A bound on a probability that is above this tells nothing.</summary>
    private const double NearlyCertain = 0.99;

    private readonly LongTermRate highest = Highest(study);

    /// <summary>The names of the keys that are averaged over, in the order of each sea state's parameters.</summary>
    private string[] AveragedKeys => [.. highest.SeaStates[0].Parameters.Select(SweptWords.Name)];

    private string PeriodName => SweptWords.Name($"sea.{study.Scenario.Document.Scatter!.PeriodKey}");

    private string Place => Prose.Place(highest.Variant, highest.Parameters);

    /// <summary>The long-term rate that is most dangerous.</summary>
    public static LongTermRate Highest(StudyResult study) => ByDanger(study.LongTerm).FirstOrDefault(study.LongTerm[0]);

    /// <summary>Sets the best variant against the worst, each where its rate is highest.</summary>
    public IEnumerable<string> Comparison()
    {
        LongTermRate[] ofVariants = [.. ByDanger(study.LongTerm).DistinctBy(each => each.Variant)];
        LongTermRate best = ofVariants.LastOrDefault(highest);
        if (best.Risk is not { IsUnderstated: false, Rate: { } lower } || lower == highest.FailureRate)
            yield break;
        if (highest.FailureRate is not { Value: > 0 } higher)
            yield break;
        string where = best.Parameters.Count > 0 ? " at its highest" : "";
        string rate = lower.Value > 0 ? Show.RateInWords(lower) : $"below {Show.RateBound(lower)} per hour";
        LongTermRate next = ofVariants is [.., var runnerUp, _] ? runnerUp : highest;
        bool isClear = CaseComparison.ByIntervals(next.Risk, best.Risk) == ComparisonOutcome.Less;
        string doubt = isClear ? "" : $", though its interval overlaps that of {Spelling.Quote(next.Variant!)}";
        yield return $"{Spelling.Quote(best.Variant!)} has the lowest long-term failure rate{where}: {rate}, "
            + $"against {Show.RateInWords(higher)} for {Spelling.Quote(highest.Variant!)}{doubt}.";
    }

    public IEnumerable<string> Answer()
    {
        string subject = $"Over {Extent()}, the long-term failure rate";
        if (study.LongTerm.Count > 1)
            subject += highest.Parameters.Count == 0 ? $" of {Place}, the highest," : $", at its highest ({Place}),";
        yield return $"{subject} {RateInWords()}.";
        if (AnnualChance() is { } chance)
            yield return $"The probability of a failure in a whole year at sea is {chance}.";

        long lost = study.LongTerm.Sum(rate => rate.Risk.Lost);
        if (lost > 0)
        {
            int losing = study.Results.Count(result => Risk.Of(result).IsUnderstated);
            yield return $"The ship capsizes in the warm-up in {Show.Count(lost, "realization")} "
                + $"of {Show.Count(losing, "case")}. The rates leave those out, so they understate the risk.";
        }

        SeaState chief = highest.SeaStates[0];
        if (highest.ShareOf(chief) is not { } share)
            yield break;
        string where = AveragedKeys.Length == 0 ? "" : $", at {Prose.Place(chief.Parameters)}";
        yield return $"The largest part, {Show.Percent(share)}, "
            + $"comes from seas of Hs {Show.Given(chief.Height)} m, {PeriodName} {Show.Given(chief.Period)} s{where}.";
        for (int number = 0; number < AveragedKeys.Length; number++)
        {
            ValueShare most = SharesByValue(number).MaxBy(each => each.Share)!;
            string value = Prose.Place([most.Value]);
            yield return $"Over all seas, {value} brings the largest share, {Show.Percent(most.Share)}.";
        }
    }

    /// <summary>The main table: a row for each long-term rate or, if there are many, for the highest.</summary>
    public TextTable Rates()
    {
        IReadOnlyList<LongTermRate> all = study.LongTerm;
        if (all.Count <= CaseTable.MaxRows)
            return FigureCells.WithFootnote(TableOf(all));
        string note = $"These ten fail most; summary.json has all {Show.Count(all.Count)}.";
        return FigureCells.WithFootnote(TableOf(ByDanger(all).Take(CaseTable.RowsKept)).WithNote(note));
    }

    /// <summary>Shows which sea states give the highest rate, if any has a rate or a loss.</summary>
    public void AddTo(Page page)
    {
        SeaState[] failing = [.. highest.SeaStates.Where(state => HasRate(state) || Risk.Of(state.Result).HasFailures)];
        bool anyCapsizes = failing.Any(state => state.Result.Capsizes > 0);
        var capsizeRates = new FigureCells(Figures.CapsizeRate, []);
        string CapsizeRate(CaseResult result) => anyCapsizes ? capsizeRates.Of(result) : Show.Absent;
        if (failing.Length == 0)
            return;
        page.Section("Where the long-term rate comes from");
        if (study.LongTerm.Count > 1)
            page.Note($"Where it is highest: {Place}.");
        string averagedTitle = Prose.Capitalised(string.Join(", ", AveragedKeys));

        // They come in order of their shares. One that has no time before failure is worse than any share.
        TextTable table = TextTable.Of(
            failing.OrderByDescending(state => state.Result.FailureRate is null).Take(MaxSeaStates),
            ("Hs (m)", state => Show.Given(state.Height)),
            ($"{Prose.Capitalised(PeriodName)} (s)", state => Show.Given(state.Period)),
            (averagedTitle, AveragedValues),
            ("Share of time", state => Show.Percent(state.Probability)),
            ("Failures", state => Failures(Risk.Of(state.Result))),
            ("Rate (1/h)", state => FigureCells.Rate(Risk.Of(state.Result))),
            ("Capsize rate (1/h)", state => CapsizeRate(state.Result)),
            ("Share of failures", ShareOfFailures)
        );
        page.Table(FigureCells.WithFootnote(table));
        AddSharesByValue(page);
        page.Figures(new SeaStateMaps(highest, study.Scenario.Document.Scatter!.PeriodKey).All());
    }

    private static IEnumerable<LongTermRate> ByDanger(IReadOnlyList<LongTermRate> rates) =>
        Ranking.ByDanger([.. rates.Select(rate => rate.Risk)]).Select(place => rates[place]);

    private static string Share(double? share) =>
        share < MinShare ? $"< {Show.Percent(MinShare, 1)}" : Show.Percent(share);

    private static bool HasRate(SeaState state) => state.Result.FailureRate is { Value: > 0 };

    /// <summary>Absent if some rate was not counted, since the count would then seem to contradict it.</summary>
    private static string Failures(Risk risk) =>
        risk.IsUnderstated || risk.Cases.All(result => result.FailureRateMethod == RateMethod.Count)
            ? FigureCells.FailureCount(risk)
            : Show.Absent;

    private static string AveragedValues(SeaState state) =>
        state.Parameters.Count == 0 ? Show.Absent : string.Join(", ", state.Parameters.Select(SweptWords.Value));

    private static string TimeBetweenFailures(double perSecond)
    {
        double seconds = 1 / perSecond;
        if (seconds >= 2 * LongTermRate.Year)
            return $"{Show.Rough(seconds / LongTermRate.Year)} years";
        if (seconds >= 2 * SecondsPerDay)
            return $"{Show.Rough(seconds / SecondsPerDay)} days";
        if (seconds >= 2 * SecondsPerHour)
            return $"{Show.Rough(seconds / SecondsPerHour)} hours";
        return $"{Show.Rough(seconds / SecondsPerMinute)} minutes";
    }

    /// <summary>A cell for the annual probability, marked as its rate is.</summary>
    private static string AnnualCell(LongTermRate each)
    {
        if (each.AnnualProbability is not { } chance)
            return Show.Absent;
        if (chance.Value > 0)
            return FigureCells.Starred(Show.Chance(chance), each.Risk.IsUnderstated);
        return UsefulBound(each) is { } bound ? $"< {Show.Number(100 * bound, 2)}" : "unknown";
    }

    /// <summary>The annual probability's upper bound; null if losses void it or it excludes next to nothing.</summary>
    private static double? UsefulBound(LongTermRate each)
    {
        double? bound = each.AnnualProbability?.High;
        return !each.Risk.IsUnderstated && bound < NearlyCertain ? bound : null;
    }

    /// <summary>The highest rate's annual probability in words; null if it has none.</summary>
    private string? AnnualChance()
    {
        if (highest.AnnualProbability is not { } chance)
            return null;
        if (chance.Value > 0)
            return Show.Chance(chance, " %");
        return UsefulBound(highest) is { } bound ? $"below {Show.Percent(bound)}" : "not bounded by this run";
    }

    /// <summary>Such as "12 sea states and 7 values of heading".</summary>
    private string Extent()
    {
        ScenarioDocument document = study.Scenario.Document;
        List<string> parts = [Show.Count(document.Scatter!.Cells.Length, "sea state")];
        foreach (SweepAxis axis in document.AveragedAxes.Select(number => document.Axes[number]))
            parts.Add($"{Show.Count(axis.Values.Count, "value")} of {SweptWords.Name(axis.Name)}");
        return string.Join(" and ", parts);
    }

    /// <summary>How the highest rate divides among the values of one averaged key, largest first.</summary>
    private ValueShare[] SharesByValue(int key)
    {
        List<ValueShare> shares = [];
        foreach (var alike in highest.SeaStates.GroupBy(state => state.Parameters[key].Text))
            shares.Add(new(alike.First().Parameters[key], alike.Sum(state => highest.ShareOf(state)!.Value)));
        return [.. shares.OrderByDescending(each => each.Share)];
    }

    private void AddSharesByValue(Page page)
    {
        if (highest.FailureRate is not { Value: > 0 })
            return;
        foreach (var (number, key) in AveragedKeys.Index())
        {
            TextTable table = TextTable.Of(
                SharesByValue(number).Where(each => each.Share > 0).Take(MaxValues),
                (Prose.Capitalised(key), each => SweptWords.Value(each.Value)),
                ("Share of failures, over all seas", each => Share(each.Share))
            );
            page.Table(table);
        }
    }

    private string ShareOfFailures(SeaState state) => HasRate(state) ? Share(highest.ShareOf(state)) : Show.Absent;

    private string RateInWords()
    {
        int hopeless = highest.SeaStates.Count(state => Risk.Of(state.Result).Outcome == RateOutcome.AllLost);
        if (hopeless > 0)
            return $"cannot be told, because in {Show.Count(hopeless)} of them no realization outlives the warm-up";
        if (highest.FailureRate is not { } rate)
            return highest.Risk.Outcome == RateOutcome.NotRun
                ? "cannot be told, because some are not run yet"
                : "cannot be told, because some have no time before failure";
        if (highest.Risk.HasNoBound)
            return "cannot be told, because every failure comes in the warm-up";
        if (rate.Value == 0)
            return $"is below {Show.RateBound(rate)} per hour; no realization fails";
        return $"is {Show.RateInWords(rate)}, or one failure in {TimeBetweenFailures(rate.Value)} at sea";
    }

    private TextTable TableOf(IEnumerable<LongTermRate> rates)
    {
        List<(string Heading, Func<LongTermRate, string> Cell)> columns = [];
        if (highest.Variant is not null || highest.Parameters.Count == 0)
            columns.Add(("Case", each => Show.Short(each.Variant ?? study.Scenario.Name, LongestName)));
        foreach (var (axis, parameter) in highest.Parameters.Index())
            columns.Add((Prose.Heading(parameter), each => SweptWords.Value(each.Parameters[axis])));
        columns.AddRange([
            ("Failures", each => Failures(each.Risk)),
            ("Long-term rate (1/h)", each => FigureCells.Rate(each.Risk)),
            ("Verdict", each => Prose.Of(each.Risk.Verdict)),
            ("Operable (%)", each => Show.Interval(each.Operability, 100)),
            ("Chance in a year (%)", AnnualCell),
        ]);
        if (study.Results.Any(result => result.Capsizes > 0))
            columns.Add(("Capsizes", each => Show.Count(each.SeaStates.Sum(state => state.Result.Capsizes))));
        return TextTable.Of(rates, [.. columns]);
    }

    /// <summary>The share of a rate that comes from one value of an averaged key.</summary>
    private sealed record ValueShare(Parameter Value, double Share);
}
