using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>The main table of a run: a row for each case or, if there are many, for those that roll most.</summary>
internal sealed class CaseTable
{
    /// <summary>About what a terminal shows at once.</summary>
    public const int MostRows = 24;

    /// <summary>The rows that are kept of a longer table. The note under it spells this number out.</summary>
    public const int RowsKept = 10;

    private const int LongestValue = 24;

    private readonly StudyResult study;
    private readonly int[] listed;
    private readonly bool anyRandom;
    private readonly bool anyFails;
    private readonly bool anyCapsizes;

    public CaseTable(StudyResult study)
    {
        this.study = study;
        IReadOnlyList<CaseResult> results = study.Results;
        listed = results.Count <= MostRows ? [.. Enumerable.Range(0, results.Count)] : Ranking.Top(RowsKept, results);
        anyRandom = listed.Any(index => results[index].Setup.IsRandom);
        anyFails = listed.Any(index => results[index].Failures + results[index].LostInWarmup > 0);
        anyCapsizes = listed.Any(index => results[index].Capsizes > 0);
    }

    /// <summary>In a sweep of one variant, the swept values say all that a case's name would.</summary>
    private bool NamesCases => !study.HasSweep() || study.Scenario.VariantCount > 1;

    public TextTable Build()
    {
        List<(string Heading, Func<int, string> Cell)> columns = [];
        if (NamesCases)
            columns.Add(("Case", NameOf));
        foreach (var (axis, parameter) in study.Scenario.Cases[0].Parameters.Index())
            columns.Add((parameter.Key, index => SweptValue(index, axis)));

        IReadOnlyList<CaseResult> results = study.Results;
        columns.AddRange([
            ("Roll std (deg)", index => Deviation(results[index])),
            ("Change (deg)", Change),
            ("Steady (deg)", index => Show.Degrees(results[index].SteadyAmplitude, 4)),
            ("Max (deg)", index => LargestRoll(results[index])),
            ("Failures", index => Failures(results[index])),
            ("Rate (1/h)", index => Losses.Rate(results[index], results[index].FailureRate)),
            ("Verdict", index => Prose.Of(results[index].Verdict())),
            ("Capsizes", index => anyRandom && anyCapsizes ? Show.Count(results[index].Capsizes) : Show.Absent),
            ("Capsize rate (1/h)", index => CapsizeRate(results[index])),
            ("Capsize (s)", index => anyRandom ? Show.Absent : CapsizeTime(results[index])),
            ("Leaves out", index => Screening.LeftOut(results[index])),
        ]);

        TextTable table = TextTable.Of(listed, [.. columns]);
        if (listed.Length < results.Count)
        {
            bool anyLost = results.Any(result => result.LostInWarmup > 0);
            string why = anyLost ? "capsize in the warm-up or roll most" : "roll most";
            string note = $"These ten cases {why}; cases.csv has all {Show.Count(results.Count)}.";
            table = table.WithNote(note + UnlistedInDoubt());
        }
        return table.WithFootnote();
    }

    private static string Deviation(CaseResult result) =>
        Losses.Starred(Show.DegreesInterval(result.RollStd), result.LostInWarmup);

    private static string LargestRoll(CaseResult result)
    {
        string degrees = Show.Degrees(result.RollMax);
        return result.Capsizes > 0 ? $"{degrees} (capsize)" : degrees;
    }

    private static string CapsizeTime(CaseResult result) =>
        result.LostInWarmup > 0 ? "in warm-up" : Show.Number(result.CapsizeTime);

    /// <summary>Cases that leave out their main danger roll little, so they seldom make the list.</summary>
    private string UnlistedInDoubt()
    {
        IEnumerable<int> unlisted = Enumerable.Range(0, study.Results.Count).Except(listed);
        int count = unlisted.Count(index => study.Results[index].LeavesOutDanger());
        return count == 0 ? "" : $" What may be the main danger is left out in {Show.Count(count)} of the rest.";
    }

    private string CapsizeRate(CaseResult result) =>
        anyCapsizes ? Losses.Rate(result, result.CapsizeRate) : Show.Absent;

    private string Change(int index)
    {
        int lost = study.Results[index].LostInWarmup + (study.Baseline(index)?.LostInWarmup ?? 0);
        return Losses.Starred(Show.DegreesInterval(study.StdChange(index)), lost);
    }

    private string NameOf(int index)
    {
        ScenarioCase each = study.Scenario.Cases[index];
        return Show.Short(each.Variant ?? each.Name);
    }

    private string SweptValue(int index, int axis)
    {
        string text = study.Scenario.Cases[index].Parameters[axis].Text;
        return Show.Short(Spelling.Printable(text), LongestValue);
    }

    private string Failures(CaseResult result)
    {
        bool worthCounting = anyRandom || anyFails;
        if (!worthCounting || result.RealizationCount == 0)
            return Show.Absent;
        return Losses.FailureCount(result.Failures, result.LostInWarmup);
    }
}
