namespace RollSim.Reports.Runs;

/// <summary>Says what the points feel, which limit the failures come from, and how the criteria stand.</summary>
internal static class CriteriaAnswer
{
    /// <summary>A criterion for a sentence or a table, such as "the roll std".</summary>
    public static string NameOf(Criterion? criterion) =>
        criterion switch
        {
            null => Show.Absent,
            { Point: { } point } => $"acceleration at {Spelling.Quote(point.Name)}",
            { Key: Criterion.RateKey } => "failure rate",
            { Key: Criterion.RollStdKey } => "roll std",
            _ => "capsize",
        };

    /// <summary>Each limit of lateral acceleration, to follow that of roll in a list.</summary>
    public static IEnumerable<string> AccelerationLimits(RollCase given)
    {
        if (given.Limits.Acceleration is { } limit)
            yield return $"{Show.Given(limit)} m/s² sideways";
        foreach (ShipPoint point in given.Points.Where(point => point.Acceleration is not null))
            yield return $"{Show.Given(point.Acceleration)} m/s² sideways at {Spelling.Quote(point.Name)}";
    }

    /// <summary>The verdict, where it rests on more than the rate and on no scatter table.</summary>
    public static IEnumerable<string> Verdicts(StudyResult study)
    {
        if (study.LongTerm.Count > 0 || !study.HasLimitOnSpread())
            yield break;

        Criteria[] judged = [.. study.Results.Select(Criteria.Of).Where(each => each.Verdict is not null)];
        if (study.Results.Count == 1)
        {
            Criterion governing = judged[0].Governing!;
            yield return $"Over all criteria the case is {Prose.Of(governing.Verdict)}: {Standing(governing)}.";
        }
        else
        {
            IEnumerable<string> counts = judged
                .GroupBy(each => each.Verdict)
                .OrderByDescending(alike => alike.Key)
                .Select(alike => $"{Prose.Of(alike.Key)} in {Show.Count(alike.Count(), "case")}");
            IEnumerable<Criteria> unmet = judged.Where(each => each.Verdict == Verdict.NotAcceptable);
            string[] names = [.. unmet.Select(each => $"the {NameOf(each.Governing)}").Distinct()];
            string cause = names.Length == 0 ? "" : $" What rules cases out is {Spelling.List(names, "and")}.";
            yield return $"Over all criteria the verdict is {Spelling.List(counts, "and")}.{cause}";
        }

        bool isImprecise = study.Results.Any(result =>
            Criteria.Of(result).Verdict == Verdict.Undecided && !Risk.Of(result).LeavesOutDanger
        );
        if (isImprecise && study.Results.All(result => result.Case.Limits.Rate is null))
            yield return "Undecided means that a figure may lie on either side of its limit; "
                + "more realizations may settle it.";
    }

    /// <summary>The largest acceleration at any point, and the causes of failure where several are possible.</summary>
    public static IEnumerable<string> Points(StudyResult study)
    {
        var points = study.Results.SelectMany((result, index) => result.Points.Select(point => (index, point)));
        var felt = points.Where(each => each.point.Max is not null).ToArray();
        if (felt.Length > 0 && study.LongTerm.Count == 0)
        {
            var (index, largest) = felt.MaxBy(each => each.point.MostProbableMax?.Value ?? each.point.Max);
            string where = study.Results.Count > 1 ? $" ({Prose.Place(study.Scenario.Cases[index])})" : "";
            yield return $"Lateral acceleration is largest at {Spelling.Quote(largest.Point.Name)}{where}: "
                + $"{Size(largest, study.Results[index])}.";
        }
        if (felt.Length > 0)
            yield return "Vertical acceleration needs heave and pitch, and is not given.";
        if (Causes(study) is { } causes)
            yield return causes;
    }

    /// <summary>The operable share of time, where it is least.</summary>
    public static IEnumerable<string> Operability(StudyResult study)
    {
        if (OperabilityMap.Least(study) is not { Operability: { } share } least)
            yield break;

        string where =
            study.LongTerm.Count > 1 ? $" where that is least ({Prose.Place(least.Variant, least.Parameters)})" : "";
        string? range = share.Low < share.High ? Show.PercentRange(share.Low.Value, share.High.Value) : null;
        string doubt = range is null ? "" : $", or {range} with the undecided sea states out or in";
        yield return $"The ship meets the criteria for {Show.Percent(share.Value, 3)} of the time{where}{doubt}.";

        var shutOut = least
            .SeaStates.Select(state => (state.Probability, Criteria: Criteria.Of(state.Result)))
            .Where(each => !each.Criteria.AreMet)
            .GroupBy(each => NameOf(each.Criteria.MostUsed), each => each.Probability)
            .OrderByDescending(alike => alike.Sum())
            .Select(alike => $"the {alike.Key} for {Show.Percent(alike.Sum())}")
            .ToArray();
        if (shutOut.Length > 0)
            yield return "Going by the criterion that is exceeded most, it is shut out by "
                + $"{Spelling.List(shutOut, "and by")}.";
    }

    private static string Standing(Criterion criterion) =>
        double.IsFinite(criterion.Utilisation.Value)
            ? $"the {NameOf(criterion)} is {Show.Interval(criterion.Utilisation, 100, " %")} of its limit"
            : "the ship capsizes or fails at once";

    private static string Size(PointResult point, CaseResult result)
    {
        string cut = result.Capsizes > 0 ? ", counting runs that a capsize ends" : "";
        if (point.MostProbableMax is not { } probable)
            return $"it reaches {Show.Number(point.Max)} m/s²{cut}";
        string extreme = point.ExtremeMax is { } level ? $", and 1 time in 20 over {Show.Number(level.Value)}" : "";
        return $"in {Show.Time(result.Case.Duration)} most probably up to "
            + $"{Show.Interval(probable, 1, " m/s²")}{extreme}{cut}";
    }

    private static string? Causes(StudyResult study)
    {
        IReadOnlyList<CaseResult> results = study.Results;
        bool limitsAcceleration = results.Any(result => AccelerationLimits(result.Case).Any());
        if (!limitsAcceleration || results.Any(result => result.FailuresBy is null))
            return null;

        var atPoints = results
            .SelectMany(result => result.Points)
            .GroupBy(each => each.Point.Name, each => each.Failures)
            .Select(alike => (Cause: $"acceleration at {Spelling.Quote(alike.Key)}", Count: alike.Sum()))
            .ToArray();
        (string Cause, int Count)[] counts =
        [
            ("roll", results.Sum(result => result.FailuresBy!.Roll)),
            ("capsize", results.Sum(result => result.FailuresBy!.Capsize)),
            ("acceleration", results.Sum(result => result.FailuresBy!.Acceleration) - atPoints.Sum(each => each.Count)),
            .. atPoints,
        ];
        var commonestFirst = counts.Where(each => each.Count > 0).OrderByDescending(each => each.Count);
        string[] parts = [.. commonestFirst.Select(each => $"{each.Cause} in {Show.Count(each.Count, "realization")}")];
        return parts.Length == 0 ? null : $"The limit reached first was that of {Spelling.List(parts, "and")}.";
    }
}
