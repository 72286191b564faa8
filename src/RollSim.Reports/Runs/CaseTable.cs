namespace RollSim.Reports.Runs;

/// <summary>The main table of a run: a row for each case or, if there are many, for those that matter most.</summary>
internal sealed class CaseTable
{
    /// <summary>About what a terminal shows at once.</summary>
    public const int MaxRows = 24;

    /// <summary>The rows that are kept of a longer table.</summary>
    public const int RowsKept = 10;

    private const int LongestValue = 24;

    private readonly StudyResult study;
    private readonly int[] listed;
    private readonly bool anyRandom;
    private readonly bool anyFails;
    private readonly bool isTuning;
    private readonly bool showsRates;

    public CaseTable(StudyResult study)
    {
        this.study = study;
        showsRates = !study.IsHandPicked();
        IReadOnlyList<CaseResult> results = study.Results;
        isTuning = Tuning.Best(study) is not null;
        listed =
            results.Count <= MaxRows
                ? [.. Enumerable.Range(0, results.Count)]
                : [.. (isTuning ? Ranking.Calmest(results) : Ranking.ByDanger(results)).Take(RowsKept)];
        anyRandom = showsRates && listed.Any(index => results[index].Setup.IsRandom);
        anyFails = listed.Any(index => Risk.Of(results[index]).HasFailures);
    }

    public TextTable Build()
    {
        List<(string Heading, Func<int, string> Cell)> columns = [];

        // In a sweep of one variant, the swept values say all that a case's name would.
        if (!study.HasSweep() || study.Scenario.VariantCount > 1)
            columns.Add(("Case", NameOf));
        foreach (var (axis, parameter) in study.Scenario.Cases[0].Parameters.Index())
            columns.Add((Prose.Heading(parameter), index => SweptValue(index, axis)));

        IReadOnlyList<CaseResult> results = study.Results;
        bool countsVary = results.Any(result =>
            result.Setup.IsRandom && result.RealizationCount > result.Case.Realizations
        );
        columns.AddRange([
            Column(Figures.RollStd),
            Column(Figures.RollStdChange),
            Column(Figures.SteadyAmplitude),
            Column(Figures.RollMax),
            (anyRandom ? "Failures" : "Exceeds a limit", index => Failures(results[index], countsVary)),
            .. showsRates ? RateColumns() : [("Exceeds it after (s)", FailureTime)],
        ]);
        if (!anyRandom)
            columns.Add(("Capsize (s)", index => CapsizeTime(results[index])));
        else if (listed.Any(index => results[index].Capsizes > 0))
            columns.AddRange(("Capsizes", index => Show.Count(results[index].Capsizes)), Column(Figures.CapsizeRate));
        columns.Add(("Leaves out", index => Screening.LeftOut(Risk.Of(results[index]))));

        TextTable table = TextTable.Of(listed, [.. columns]);
        if (listed.Length < results.Count)
            table = table.WithNote(WhichAreListed() + UnlistedInDoubt());
        if (countsVary)
            table = table.WithNote("The run added realizations where it needed more for the precision asked.");
        return FigureCells.WithFootnote(table);
    }

    private static string Method(CaseResult result)
    {
        if (result.Case.Method != RateMethod.Rare || result.FailureRate is null)
            return Show.Absent;
        return result.FailureRateMethod == RateMethod.Rare ? "rare-event method" : "counting";
    }

    private static string CapsizeTime(CaseResult result) =>
        Risk.Of(result).IsUnderstated ? "in warm-up" : Show.Number(ReplayAnswer.CapsizeTime(result));

    private static string Governing(CaseResult result) =>
        Criteria.HasLimitOnSpread(result.Case) ? CriteriaAnswer.NameOf(Criteria.Of(result).Governing) : Show.Absent;

    private string FailureTime(int index) => Show.Number(ReplayAnswer.FailureTime(study.Results[index]));

    private (string Heading, Func<int, string> Cell)[] RateColumns() =>
        [
            Column(Figures.FailureRate),
            ("Rate by", index => Method(study.Results[index])),
            ("Verdict", index => Prose.Of(Criteria.Of(study.Results[index]).Verdict)),
            ("By", index => Governing(study.Results[index])),
        ];

    private string WhichAreListed()
    {
        string rest = $"cases.csv has all {Show.Count(study.Results.Count)}.";
        if (isTuning)
            return $"These cases roll least; {rest}";
        return anyFails ? $"These cases fail most, and then roll most; {rest}" : $"These cases roll most; {rest}";
    }

    private (string Heading, Func<int, string> Cell) Column(Figure figure)
    {
        CaseResult? BaselineOf(int index) => figure == Figures.RollStdChange ? study.Baseline(index) : null;
        Estimate? ValueOf(int index) => figure.InSi(study.Results[index], BaselineOf(index));
        var cells = new FigureCells(figure, listed.Select(ValueOf));
        string heading = $"{figure.ShortTitle ?? figure.Title} ({figure.Unit.Symbol})";
        return (heading, index => cells.Of(study.Results[index], BaselineOf(index)));
    }

    /// <summary>Cases that leave out their main danger roll little, so they seldom make the list.</summary>
    private string UnlistedInDoubt()
    {
        IEnumerable<int> unlisted = Enumerable.Range(0, study.Results.Count).Except(listed);
        CaseResult[] inDoubt = [.. study.ResultsAt(unlisted).Where(result => Risk.Of(result).LeavesOutDanger)];
        if (inDoubt.Length == 0)
            return "";
        string danger = Screening.NameOfDanger(inDoubt);
        return $" In {Show.Count(inDoubt.Length, "case")} not listed, {danger} may occur but is not simulated.";
    }

    private string NameOf(int index)
    {
        ScenarioCase each = study.Scenario.Cases[index];
        return Show.Short(each.Variant ?? each.Name);
    }

    private string SweptValue(int index, int axis) =>
        Show.Short(SweptWords.Value(study.Scenario.Cases[index].Parameters[axis]), LongestValue);

    private string Failures(CaseResult result, bool withTotal)
    {
        bool worthCounting = anyRandom || anyFails;
        if (!worthCounting || result.RealizationCount == 0)
            return Show.Absent;
        if (!anyRandom)
            return Risk.Of(result).HasFailures ? "yes" : "no";
        string count = FigureCells.FailureCount(Risk.Of(result));
        return withTotal ? $"{count} of {Show.Count(result.RealizationCount)}" : count;
    }
}
