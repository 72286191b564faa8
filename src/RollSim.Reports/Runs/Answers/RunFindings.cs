namespace RollSim.Reports.Runs;

/// <summary>The answer of a run in a few short paragraphs, the chief news first, and one table.</summary>
internal static class RunFindings
{
    public static Findings Of(StudyResult study, WindowComparison measured)
    {
        if (study.IsHandPicked())
            return OfReplay(study, measured);
        if (study.Found.Count > 0)
            return OfFound(study);

        LongTermSection? longTerm = study.LongTerm.Count > 0 ? new(study) : null;
        bool standForRuns = measured.StandsForVariants;
        bool isSweep = study.HasSweep() && longTerm is null;
        string[] comparison = standForRuns ? [] : [.. Comparison(study, longTerm), .. ThresholdsHardlyReached(study)];
        string[] outcome = standForRuns ? [] : [.. Outcome(study, longTerm), .. StabilisersAtLimits(study)];
        string[] verdict = [.. CriteriaAnswer.Verdicts(study), .. VerdictAnswer.Of(study)];
        string[] operability = [.. CriteriaAnswer.Operability(study)];
        string[] points = [.. CriteriaAnswer.Points(study)];
        string[] ofMeasured = [.. measured.Answer()];
        string[] partial = study.IsPartial ? ["The run was stopped early, so this is only a partial answer."] : [];
        string[] otherSide = [.. Guidance.OtherSide(study)];
        string[] screening = [.. Screening.Answer(study.Results)];
        string[] assumed = [.. Describe.Assumed(study.Scenario)];
        IEnumerable<string>[] paragraphs =
        [
            partial,
            study.Replayed is { } number ? [Invariant($"This is realization {number} alone.")] : [],
            ofMeasured,
            comparison,
            isSweep ? Conditions.Of(study.Results) : [],
            operability,
            verdict,
            outcome,
            points,
            .. Guidance.Of(study).Chunk(1),
            otherSide,
            isSweep && RestsOnFailuresSeen(study) ? Conditions.WhereNoneFails(study.Results) : [],
            screening,
            assumed,
        ];

        TextTable table = longTerm?.Rates() ?? MainTable(study, measured);
        string[][] chief = study.IsAboutOperability()
            ? [partial, operability, comparison]
            : [partial, ofMeasured, comparison, outcome, verdict, points];
        return Findings.InParagraphs(paragraphs, table, study.WarningDetails) with
        {
            Lead = LeadOf(chief),
            Provisos = [.. otherSide, .. screening, .. assumed],
        };
    }

    private static Findings OfFound(StudyResult study)
    {
        var answer = new FoundAnswer(study);
        IEnumerable<string>[] paragraphs =
        [
            answer.Sentences(),
            answer.Cautions(),
            Conditions.Of(study.Results),
            CriteriaAnswer.Points(study),
            Describe.Assumed(study.Scenario),
        ];
        return Findings.InParagraphs(paragraphs, answer.Table(), study.WarningDetails) with
        {
            Lead = [.. answer.Sentences()],
            Provisos = [.. answer.Cautions(), .. Describe.Assumed(study.Scenario)],
        };
    }

    /// <summary>The first sentence of each topic, and then the second while there is room, in their order.</summary>
    private static string[] LeadOf(string[][] topics)
    {
        var candidates = topics.SelectMany(topic => topic.Take(2).Select((text, rank) => (text, rank)));
        var chosen = candidates.Index().OrderBy(each => each.Item.rank).Take(Findings.MaxLead);
        return [.. chosen.OrderBy(each => each.Index).Select(each => each.Item.text)];
    }

    private static Findings OfReplay(StudyResult study, WindowComparison measured)
    {
        IEnumerable<string>[] paragraphs =
        [
            [Invariant($"This is realization {study.Replayed} alone, which cannot tell how often the ship fails.")],
            measured.Answer(),
            [.. ReplayAnswer.Of(study), .. StabilisersAtLimits(study)],
            Screening.Answer(study.Results),
            Describe.Assumed(study.Scenario),
        ];
        return Findings.InParagraphs(paragraphs, MainTable(study, measured), study.WarningDetails);
    }

    private static TextTable MainTable(StudyResult study, WindowComparison measured) =>
        measured.StandsForVariants ? measured.Table() : new CaseTable(study).Build();

    /// <summary>A verdict allows for how little a short run shows, but a count of failing cases does not.</summary>
    private static bool RestsOnFailuresSeen(StudyResult study) =>
        study.Results.All(result => Risk.Of(result).Verdict is null)
        || !study.Results.Any(result => Risk.Of(result).HasFailures);

    private static IEnumerable<string> Comparison(StudyResult study, LongTermSection? longTerm)
    {
        if (study.Scenario.VariantCount == 1)
            return [];
        if (longTerm is not null)
            return longTerm.Comparison();
        return study.HasSweep() ? new SweptVariantAnswer(study).Sentences() : VariantAnswer.Of(study);
    }

    private static IEnumerable<string> Outcome(StudyResult study, LongTermSection? longTerm) =>
        longTerm?.Answer() ?? (study.HasSweep() ? SweepAnswer.Of(study) : CaseAnswer.Of(study));

    /// <summary>A sentence for each kind of stabiliser that is ever at a limit, where it stops helping.</summary>
    private static IEnumerable<string> StabilisersAtLimits(StudyResult study)
    {
        foreach (StabiliserFigures kind in study.LongTerm.Count == 0 ? StabiliserFigures.Kinds : [])
        {
            double[] shares = [.. study.Results.Select(kind.AtLimitShare).OfType<double>()];
            string subject = kind.Name == "tank" ? "The tank's level is" : $"The {kind.Name} are";
            string upTo = shares.Length > 1 ? "up to " : "";
            if (shares.Any(share => share > 0))
                yield return $"{subject} at a limit for {upTo}{Show.Percent(shares.Max())} of the time.";
        }
    }

    /// <summary>Variants that differ beyond a threshold look alike in a run that stays short of it.</summary>
    private static IEnumerable<string> ThresholdsHardlyReached(StudyResult study)
    {
        string? ReachOf(int variant)
        {
            CaseResult[] cases = study.ResultsAt(study.CasesOf(variant));
            IEnumerable<CaseResult> rivals = study.ResultsAt(study.Variants().Except([variant]));
            return ThresholdReach.HardlyReached(cases, rivals) is { } reach ? InWords(reach) : null;
        }

        foreach (var alike in study.Variants(ShownCase.MaxShown).GroupBy(ReachOf).Where(group => group.Key is not null))
            yield return $"With {Spelling.List(alike.Select(study.NameOfVariant), "and")}, {alike.Key}.";
    }

    private static string InWords(ThresholdReach reach)
    {
        string threshold = $"the threshold of {Show.GivenDegrees(reach.Angle, 1)}°";
        string few = $"only {Show.Percent(reach.ShareOfSwings, 1)} of the swings pass {threshold}";
        if (reach is { IsGradual: true, ShareOfSwings: > 0 })
            return $"{few}, so the damping beyond it acts mostly through the tail of its transition";
        if (reach.ShareOfSwings > 0)
            return $"{few}, so the damping beyond it changes little but the extremes";
        string how = reach.LargestRoll < reach.Angle ? "never reaches" : "hardly passes";
        if (reach.IsGradual)
            return $"the roll {how} {threshold}, so this run shows only the tail of its transition";
        if (reach.IsRelative)
            return $"the roll {how} {threshold}, so the damping beyond it acts only through the wave's slope";
        return $"the roll {how} {threshold}, so this run cannot show what the damping beyond it does";
    }
}
