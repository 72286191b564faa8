using RollSim.Ensembles;

namespace RollSim.Reports.Runs;

/// <summary>Finds the cases that roll most, by their places in a study. Of equals, the earlier comes first.</summary>
internal static class Ranking
{
    /// <summary>The case to show in detail. One that capsizes before any time is counted is worst of all.</summary>
    public static int Worst(IReadOnlyList<CaseResult> results) =>
        Enumerable
            .Range(0, results.Count)
            .OrderByDescending(index => CapsizesAtOnce(results[index]))
            .ThenByDescending(index => SizeOfRoll(results[index]))
            .First();

    /// <summary>The cases with no capsize, from the one that rolls least.</summary>
    public static int[] Calmest(IReadOnlyList<CaseResult> results) =>
        [
            .. Enumerable
                .Range(0, results.Count)
                .Where(index => results[index].Capsizes == 0)
                .OrderBy(index => SizeOfRoll(results[index])),
        ];

    /// <summary>The cases for a table that cannot hold them all. Those that lose most in the warm-up lead.</summary>
    public static int[] Top(int count, IReadOnlyList<CaseResult> results) =>
        [
            .. Enumerable
                .Range(0, results.Count)
                .OrderByDescending(index => ShareLost(results[index]))
                .ThenByDescending(index => SizeOfRoll(results[index]))
                .Take(count),
        ];

    /// <summary>Whether any realization exceeded a limit or capsized.</summary>
    public static bool Fails(this CaseResult result) => result.Failures > 0 || result.Capsizes > 0;

    /// <summary>The standard deviation under random forcing, and else the steady or largest amplitude.</summary>
    public static double? SizeOfRoll(CaseResult result)
    {
        if (result.Setup.IsRandom)
            return result.RollStd?.Value;
        return result.SteadyAmplitude ?? result.RollMax;
    }

    private static bool CapsizesAtOnce(CaseResult result) => result.RollStd is null && result.Capsizes > 0;

    private static double ShareLost(CaseResult result) =>
        (double)result.LostInWarmup / Math.Max(result.RealizationCount, 1);
}
