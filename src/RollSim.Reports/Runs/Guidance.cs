using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.Reports.Runs;

/// <summary>
/// Says which speeds and headings to avoid: by the acceptable rate if there is one, and otherwise by where the ship
/// was seen to exceed its limits.
/// </summary>
internal sealed class Guidance
{
    // Beyond these the answer is too long to read, so the advice is for the worst of several.
    private const int MostConditions = 3;
    private const int MostBandsOfSpeed = 6;

    private readonly StudyResult study;
    private readonly SweepMeasure rate;
    private readonly bool hasLimit;

    /// <summary>The key whose values are advised on: the heading if it is swept, and else the speed.</summary>
    private readonly SweptKey advised;

    /// <summary>Null unless both speed and heading are swept.</summary>
    private readonly SweptKey? speed;

    private readonly SweptKey[] others;

    private Guidance(StudyResult study, SweptKey[] keys, SweptKey advised)
    {
        this.study = study;
        this.advised = advised;
        rate = SweepMeasure.JudgedRate(study);
        hasLimit = study.Results.Any(result => rate.VerdictOf(result) is not null);
        speed = Array.Find(keys, key => key.IsSpeed && key != advised);
        others = [.. keys.Where(key => key != advised && key != speed)];
    }

    /// <summary>What can be said of one speed and heading, from best to worst.</summary>
    private enum Advice
    {
        Clear,
        DangerLeftOut,
        Undecided,
        Avoid,
    }

    private string Noun => Prose.Name(advised.Key);

    public static IEnumerable<string> Of(StudyResult study)
    {
        SweptKey[] keys = [.. SweepPoint.OfCase(study.Scenario, 0).SweptKeys()];
        SweptKey? advised = Array.Find(keys, key => key.IsHeading) ?? Array.Find(keys, key => key.IsSpeed);
        return advised is null ? [] : new Guidance(study, keys, advised).Sentences();
    }

    private static bool Fails(CaseResult result) => result.Failures > 0 || result.Capsizes > 0;

    private static int[] RanksOf(Advice[] row, Advice advice) =>
        [.. Enumerable.Range(0, row.Length).Where(rank => row[rank] == advice)];

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string ForVariant(ScenarioCase each) =>
        each.Variant is null ? "" : $"for {Spelling.Quote(each.Variant)}";

    private IEnumerable<string> Sentences()
    {
        if (!hasLimit)
        {
            // Some sea of a scatter table makes nearly any ship fail, which says nothing of a course.
            if (study.LongTerm.Count > 0 || !study.Results.Any(Fails))
                yield break;
            yield return "This advice goes by where the ship exceeds its limits in this run.";
        }
        foreach (var condition in Conditions())
        {
            foreach (string clause in Clauses([.. condition]))
                yield return Capitalised(condition.Key == "" ? $"{clause}." : $"{condition.Key}: {clause}.");
        }
    }

    /// <summary>The cases in as fine a division as can be listed, each part under the words that open it.</summary>
    private IGrouping<string, int>[] Conditions()
    {
        IGrouping<string, int>[] By(Func<ScenarioCase, string> opening) =>
            [.. Enumerable.Range(0, study.Results.Count).GroupBy(index => opening(study.Scenario.Cases[index]))];

        IGrouping<string, int>[] finest = By(Condition);
        if (finest.Length <= MostConditions)
            return finest;
        string varied = Spelling.List(others.Select(key => Prose.Name(key.Key)), "and");
        if (study.Scenario.VariantCount > MostConditions)
            return By(_ => others.Length == 0 ? "for the worst variant" : $"for the worst variant and {varied}");
        return By(each => $"{ForVariant(each)} at the worst {varied}".TrimStart());
    }

    private string Condition(ScenarioCase each)
    {
        if (others.Length == 0)
            return ForVariant(each);
        return $"{ForVariant(each)} with {Prose.Place(others.Select(key => each.Parameters[key.Axis]))}".TrimStart();
    }

    /// <summary>One for each set of speeds that share their advice.</summary>
    private List<string> Clauses(int[] cases)
    {
        if (speed is null)
            return [InWords(Row(cases))];

        ILookup<int, int> bySpeed = cases.ToLookup(index => RankOn(speed, index));
        string AdviceAt(IEnumerable<int> ranks) => InWords(Row(ranks.SelectMany(rank => bySpeed[rank])));
        int[] all = [.. Enumerable.Range(0, speed.Count)];
        bool isTooVaried = all.DistinctBy(rank => AdviceAt([rank])).Count() > MostBandsOfSpeed;
        int speedsPerBand = isTooVaried ? (all.Length + MostBandsOfSpeed - 1) / MostBandsOfSpeed : 1;

        List<string> clauses = [];
        foreach (var alike in all.Chunk(speedsPerBand).GroupBy(AdviceAt))
            clauses.Add($"at {Prose.Values(speed, [.. alike.SelectMany(band => band)])}, {alike.Key}");
        return clauses;
    }

    private int RankOn(SweptKey key, int index) =>
        Array.IndexOf(key.RisingPlaces, SweepPoint.OfCase(study.Scenario, index).PlaceOn(key.Axis));

    /// <summary>The worst advice of some cases at each value of the advised key, in rising order.</summary>
    private Advice[] Row(IEnumerable<int> cases)
    {
        var byValue = cases.GroupBy(index => RankOn(advised, index)).OrderBy(group => group.Key);
        return [.. byValue.Select(alike => alike.Max(index => AdviceFor(study.Results[index])))];
    }

    private Advice AdviceFor(CaseResult result)
    {
        RateVerdict? verdict = rate.VerdictOf(result);
        if (verdict == RateVerdict.NotAcceptable || (verdict is null && Fails(result)))
            return Advice.Avoid;
        if (verdict == RateVerdict.Undecided || result.RealizationCount == 0)
            return Advice.Undecided;
        return rate.LeavesOutDanger(result) ? Advice.DangerLeftOut : Advice.Clear;
    }

    private string InWords(Advice[] row)
    {
        if (row.All(advice => advice == Advice.Clear))
            return hasLimit ? $"every {Noun} is acceptable" : $"no {Noun} brings a failure";

        string Listed(int[] ranks)
        {
            if (ranks.Length == row.Length)
                return $"every {Noun}";
            string values = Prose.Values(advised, ranks);
            if (ranks.Length == 1)
                return $"a {Noun} of {values}";
            bool isOneRange = ranks.Length >= Prose.LeastInRange && ranks[^1] - ranks[0] == ranks.Length - 1;
            return isOneRange ? $"{Noun}s from {values}" : $"{Noun}s of {values}";
        }

        List<string> parts = [];
        if (RanksOf(row, Advice.Avoid) is [_, ..] avoided)
            parts.Add($"avoid {Listed(avoided)}");
        if (RanksOf(row, Advice.Undecided) is [_, ..] undecided)
            parts.Add($"it is undecided for {Listed(undecided)}");
        if (RanksOf(row, Advice.DangerLeftOut) is [_, ..] screened)
            parts.Add($"what may be the main danger is left out for {Listed(screened)}");
        return string.Join("; ", parts);
    }
}
