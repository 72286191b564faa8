namespace RollSim.Reports.Runs;

/// <summary>Cases that lack GZ in waves or steering where it matters, and so may look far too safe.</summary>
internal static class Screening
{
    /// <summary>A cell of the table of cases.</summary>
    public static string LeftOut(Risk risk) =>
        risk.LeavesOutDanger ? string.Join(", ", risk.DangersLeftOut.Select(danger => danger.ShortName)) : Show.Absent;

    /// <summary>A sentence for the answer, if any case is concerned.</summary>
    public static IEnumerable<string> Answer(IReadOnlyList<CaseResult> results)
    {
        int count = results.Count(result => Risk.Of(result).LeavesOutDanger);
        if (count == 0)
            yield break;
        string where = results.Count == 1 ? "This" : $"In {Show.Count(count, "case")} the result";
        string danger = NameOfDanger(results);
        yield return $"{where} leaves out {danger}, which may be the main danger: "
            + "little roll there does not mean a safe course.";
    }

    /// <summary>What any of these cases lacks, to follow "leaves out".</summary>
    public static string NameOfDanger(IEnumerable<CaseResult> results) =>
        Spelling.List(DangersIn(results).Select(danger => danger.Name));

    /// <summary>The keys that would add it.</summary>
    public static string Remedy(IEnumerable<CaseResult> results) =>
        Spelling.List(DangersIn(results).Select(danger => danger.Key).Distinct(), "and");

    private static IEnumerable<Danger> DangersIn(IEnumerable<CaseResult> results) =>
        Danger.All.Intersect(results.SelectMany(result => Risk.Of(result).DangersLeftOut));
}
