namespace RollSim.Reports.Runs;

/// <summary>
/// Says which speeds and headings to avoid: by the acceptable rate if there is one, and otherwise by where the ship
/// was seen to exceed its limits.
/// </summary>
internal sealed class Guidance
{
    // Beyond these the answer is too long to read, so the advice is for the worst of several.
    private const int MaxConditions = 3;
    private const int MaxBandsOfSpeed = 6;

    private readonly StudyResult study;
    private readonly SweepMeasure rate;
    private readonly bool hasLimit;
    private readonly bool holdsForBothSides;

    /// <summary>The key whose values are advised on: any swept heading or course, or else the speed.</summary>
    private readonly SweptKey advised;

    /// <summary>Null unless both speed and heading are swept.</summary>
    private readonly SweptKey? speed;

    private readonly SweptKey[] others;

    private Guidance(StudyResult study, SweptKey[] keys, SweptKey advised)
    {
        this.study = study;
        this.advised = advised;
        rate = SweepMeasure.JudgedRate(study);
        hasLimit = study.Results.Any(result => VerdictOf(result) is not null);
        holdsForBothSides = advised.StandsForBothSides(study, Enumerable.Range(0, study.Results.Count));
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

    private string Noun => advised.Name;

    public static IEnumerable<string> Of(StudyResult study)
    {
        SweptKey[] keys = SweepPoint.OfCase(study.Scenario, 0).SweptKeys();
        SweptKey? advised = Array.Find(keys, key => key.TurnsShip) ?? Array.Find(keys, key => key.IsSpeed);
        return advised is null ? [] : new Guidance(study, keys, advised).Sentences();
    }

    /// <summary>Whatever is said of headings to one side, it may be worse on the other.</summary>
    public static IEnumerable<string> OtherSide(StudyResult study)
    {
        TurningAxis? axis = TurningAxis.AllOf(study.Scenario).FirstOrDefault(each => !each.IsAveraged);
        if (axis?.OnlySideOfTwo() is { } side)
            yield return $"Port and starboard are not alike here, and only the {side} side was run. "
                + "Sweep through all 360° for the other.";
    }

    private List<string> Sentences()
    {
        // Some sea of a scatter table makes nearly any ship fail, which says nothing of a course.
        if (!hasLimit && (study.LongTerm.Count > 0 || !study.Results.Any(result => Risk.Of(result).HasFailures)))
            return [];

        int[] variants = study.Variants();
        List<string>[] advice = [.. variants.Select(AdviceForVariant)];
        var alike = variants.GroupBy(variant => string.Join('\n', advice[variant])).ToArray();

        // Rival designs get no advice in common, and along one key their comparison already says where each fails.
        bool isSaidAlready = !hasLimit && alike.Length > 1 && speed is null && others.Length == 0;
        if (isSaidAlready || alike.Length > VariantAnswer.MaxVariants)
            return [];

        List<string> sentences = [];

        // The convention is stated, since a mariner would count from the bow.
        string following = advised.Key.StartsWith("wind.", StringComparison.Ordinal)
            ? "a following wind"
            : "following seas";
        if (advised.IsHeading)
            sentences.Add($"A heading of 0° is {following}, 90° beam and 180° head.");
        foreach (var group in alike)
        {
            string names = alike.Length > 1 ? Spelling.List(group.Select(study.NameOfVariant), "and") : "every variant";
            foreach (var (number, clause) in advice[group.First()].Index())
            {
                bool namesVariants = variants.Length > 1 && (number == 0 || alike.Length > 1);
                sentences.Add(namesVariants ? $"For {names}, {clause}." : $"{Prose.Capitalised(clause)}.");
            }
        }

        if (!hasLimit)
            sentences.Add("No acceptable rate was given, so this counts any failure in the run.");
        return sentences;
    }

    /// <summary>In as fine a division of the other swept keys as can be listed.</summary>
    private List<string> AdviceForVariant(int variant)
    {
        int[] cases = study.CasesOf(variant);
        if (others.Length == 0)
            return Clauses(cases);

        var conditions = cases.GroupBy(Condition).ToArray();
        if (conditions.Length * study.Scenario.VariantCount <= MaxConditions)
            return [.. conditions.SelectMany(alike => Clauses([.. alike]).Select(each => $"with {alike.Key}, {each}"))];
        string varied = Spelling.List(others.Select(key => key.Name), "and");
        return [.. Clauses(cases).Select(clause => $"at the worst {varied}, {clause}")];
    }

    private string Condition(int index) =>
        Prose.Place(others.Select(key => study.Scenario.Cases[index].Parameters[key.Axis]));

    /// <summary>Head and following seas have no side.</summary>
    private string Sides(int[] ranks)
    {
        bool HasSide(int rank) => advised.RisingCoordinates[rank] is > 0 and < 180;
        return ranks.Any(HasSide) && holdsForBothSides ? " on either side" : "";
    }

    /// <summary>One for each set of speeds that share their advice.</summary>
    private List<string> Clauses(int[] cases)
    {
        if (speed is null)
            return [InWords(Row(cases))];

        ILookup<int, int> bySpeed = cases.ToLookup(index => RankOn(speed, index));
        string AdviceAt(IEnumerable<int> ranks) => InWords(Row(ranks.SelectMany(rank => bySpeed[rank])));
        int[] all = [.. Enumerable.Range(0, speed.Count)];
        bool isTooVaried = all.DistinctBy(rank => AdviceAt([rank])).Count() > MaxBandsOfSpeed;
        int speedsPerBand = isTooVaried ? (all.Length + MaxBandsOfSpeed - 1) / MaxBandsOfSpeed : 1;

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

    private Verdict? VerdictOf(CaseResult result) =>
        study.LongTerm.Count > 0 ? rate.VerdictOf(result) : Criteria.Of(result).Verdict;

    private Advice AdviceFor(CaseResult result)
    {
        Verdict? verdict = VerdictOf(result);
        if (verdict == Verdict.NotAcceptable || (verdict is null && Risk.Of(result).HasFailures))
            return Advice.Avoid;
        if (verdict == Verdict.Undecided || result.RealizationCount == 0)
            return Advice.Undecided;
        return rate.LeavesOutDanger(result) ? Advice.DangerLeftOut : Advice.Clear;
    }

    private string InWords(Advice[] row)
    {
        if (row.All(advice => advice == Advice.Clear))
            return hasLimit ? $"every {Noun} tried is acceptable" : $"no failure was seen at any {Noun} tried";

        if (row.All(advice => advice == Advice.Avoid))
            return hasLimit ? $"no {Noun} tried is acceptable" : $"every {Noun} tried brings a failure";

        int[] RanksOf(Advice advice) => [.. Enumerable.Range(0, row.Length).Where(rank => row[rank] == advice)];
        string Listed(int[] ranks)
        {
            if (ranks.Length == row.Length)
                return $"every {Noun}";
            string values = Prose.Values(advised, ranks);
            if (ranks.Length == 1)
                return $"a {Noun} of {values}";
            bool isOneRange = ranks.Length >= Prose.MinInRange && ranks[^1] - ranks[0] == ranks.Length - 1;
            return isOneRange ? $"{Noun}s from {values}" : $"{Noun}s of {values}";
        }

        string judged = study.HasLimitOnSpread() ? "verdict" : "rate";
        List<string> parts = [];
        if (RanksOf(Advice.Avoid) is [_, ..] avoided)
            parts.Add($"avoid {Listed(avoided)}{Sides(avoided)}");
        if (RanksOf(Advice.Undecided) is [_, ..] undecided)
            parts.Add($"the {judged} is undecided at {Listed(undecided)}");
        if (RanksOf(Advice.DangerLeftOut) is [_, ..] screened)
            parts.Add($"{Screening.NameOfDanger(study.Results)} is not ruled out at {Listed(screened)}");
        return string.Join("; ", parts);
    }
}
