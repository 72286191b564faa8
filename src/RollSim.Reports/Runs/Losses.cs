using RollSim.Ensembles;
using RollSim.Reports.Pages;
using RollSim.Statistics;

namespace RollSim.Reports.Runs;

/// <summary>
/// Realizations that capsize in the warm-up. The rates and statistics leave them out, so wherever those are shown they
/// must be marked, or the worst seas would look the safest.
/// </summary>
internal static class Losses
{
    public const string Footnote =
        "* Leaves out the realizations lost to a capsize in the warm-up, so it understates the risk.";

    public static bool AreAllLost(this CaseResult result) =>
        result.LostInWarmup > 0 && result.LostInWarmup == result.RealizationCount;

    /// <summary>Whether the failure rate leaves out more than it counts, which makes it unfit to plot.</summary>
    public static bool LossesOutnumberFailures(this CaseResult result) => result.LostInWarmup > result.Failures;

    /// <summary>The rare-event method finds no capsize rate, so beside it that rate must say how it came.</summary>
    public static string CapsizeRateHeading(IEnumerable<CaseResult> results) =>
        results.Any(result => result.FailureRateMethod == RateMethod.Rare)
            ? "Capsize rate, by counting only (1/h)"
            : "Capsize rate (1/h)";

    /// <summary>Such as "3", or "3 + 12 lost".</summary>
    public static string FailureCount(long failures, long lost) =>
        lost == 0 ? Show.Count(failures) : $"{Show.Count(failures)} + {Show.Count(lost)} lost";

    /// <summary>A cell for a rate. With losses, a count of none gives no upper bound.</summary>
    public static string Rate(Estimate? perSecond, long lost)
    {
        if (lost == 0)
            return Show.Rate(perSecond);
        return perSecond is { Value: > 0 } ? Starred(Show.Rate(perSecond), lost) : "unknown";
    }

    /// <summary>A cell for a rate of one case; absent if the forcing is not random.</summary>
    public static string Rate(CaseResult result, Estimate? perSecond)
    {
        if (!result.Setup.IsRandom)
            return Show.Absent;
        return result.AreAllLost() ? "all lost" : Rate(perSecond, result.LostInWarmup);
    }

    /// <summary>A cell that refers to the <see cref="Footnote"/> if any realization was lost.</summary>
    public static string Starred(string cell, long lost) => lost == 0 || cell == Show.Absent ? cell : $"{cell} *";

    /// <summary>Adds the <see cref="Footnote"/> to a table in which some cell refers to it.</summary>
    public static TextTable WithFootnote(this TextTable table)
    {
        bool IsStarred(string cell) => cell.EndsWith(" *", StringComparison.Ordinal);
        return table.Rows.Any(row => row.Skip(1).Any(IsStarred)) ? table.WithNote(Footnote) : table;
    }
}
