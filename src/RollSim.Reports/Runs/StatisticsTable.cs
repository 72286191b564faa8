using RollSim.Ensembles;
using RollSim.Inspection;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;
using RollSim.Statistics;
using static RollSim.Reports.Conversions;

namespace RollSim.Reports.Runs;

/// <summary>The statistics of the variants at one sweep point, with a column for each variant.</summary>
internal static class StatisticsTable
{
    private const int WorstListed = 3;

    public static TextTable Of(ShownResult[] variants, bool showsRates)
    {
        CaseResult[] results = [.. variants.Select(each => each.Result)];
        bool anyLost = results.Any(result => result.LostInWarmup > 0);
        var deviation = new AngleColumn(results.Select(result => result.RollStd));
        var maxima = new AngleColumn(results.Select(result => result.MostProbableMax));
        List<(string Name, Func<CaseResult, string> Cell)> rows =
        [
            ("Mean roll (deg)", result => deviation.Signed(result.RollMean)),
            ("Standard deviation (deg)", result => Deviation(result, deviation)),
            ("… by linear theory (deg)", LinearDeviation),
            ("Amplitude by linear theory (deg)", LinearAmplitude),
            ("Significant single amplitude (deg)", SignificantAmplitude),
            ("Most probable maximum (deg)", result => Maximum(result.MostProbableMax, result, maxima)),
            ("Maximum exceeded 1 time in 20 (deg)", result => Maximum(result.ExtremeMax, result, maxima)),
            ("… these maxima hold for a duration of", DurationOfMaxima),
            ("Zero-crossing period (s)", result => Show.Number(result.ZeroCrossingPeriod)),
            ("Roll rate, rms / largest (deg/s)", result => PairInDegrees(result.RateRms, result.RateMax)),
            ("Roll acceleration, rms / largest (deg/s²)", Acceleration),
            ("Lateral acceleration, rms / largest (m/s²)", LateralAcceleration),
            ("Time with a keel out", result => Show.Percent(result.KeelOutShare)),
            ("Time with the deck edge under", result => Show.Percent(result.DeckUnderShare)),
            ("Significant wave height, realized / requested (m)", WaveHeight),
            .. showsRates ? RateRows(results) : [],
            ("Lost to a capsize in the warm-up", result => anyLost ? Show.Count(result.LostInWarmup) : Show.Absent),
        ];
        foreach (StabiliserFigures kind in StabiliserFigures.Kinds)
        {
            rows.Add(($"{kind.State}, rms / largest ({kind.Unit})", kind.RmsAndLargest));
            rows.Add((kind.AtLimitTitle, result => Show.Percent(kind.AtLimitShare(result))));
        }
        foreach (string term in results.SelectMany(result => result.Setup.TermNames).Distinct())
            rows.Add(($"Energy taken by {term} damping", result => ShareOfEnergy(result, term)));
        rows.Add(("Worst realizations, for --replay", WorstRealizations));
        return TextTable.Across(results, variants.Select(each => each.Shown.Heading), [.. rows]).WithFootnote();
    }

    private static (string Name, Func<CaseResult, string> Cell)[] RateRows(CaseResult[] results) =>
        [
            ("Time at sea over which failures were counted (h)", Exposure),
            ("Chance of failure (%)", ChanceOfFailure),
            ("… in a time at sea of", TimeOfChance),
            (Losses.CapsizeRateHeading(results), result => Losses.Rate(result, result.CapsizeRate)),
        ];

    private static string Starred(string cell, CaseResult result) => Losses.Starred(cell, result.LostInWarmup);

    private static string Deviation(CaseResult result, AngleColumn column) =>
        result.AreAllLost() ? "all lost" : Starred(column.Size(result.RollStd), result);

    /// <summary>A quantile of the maxima. Among those of capsized realizations it is only the capsize angle.</summary>
    private static string Maximum(Estimate? quantile, CaseResult result, AngleColumn column)
    {
        if (quantile is not { } level)
            return Show.Absent;
        IEnumerable<RealizationResult> capsized = result.Realizations.Where(run => run.CapsizeTime >= 0);
        double cutOff = capsized.Select(run => run.RollMax).DefaultIfEmpty(double.PositiveInfinity).Min();
        if (level.Value >= cutOff)
            return "cut off by capsize";
        string cell = column.Size(level);
        return Starred(level.High >= cutOff ? $"{cell}, the bound cut off by capsize" : cell, result);
    }

    private static string DurationOfMaxima(CaseResult result) =>
        result.MostProbableMax is null ? Show.Absent : Show.Time(result.Case.Duration);

    private static string ChanceOfFailure(CaseResult result)
    {
        if (result.Setup.IsRandom && result.LostInWarmup > 0 && result.Failures == 0)
            return "unknown";
        return Starred(Show.Chance(result.FailureProbability), result);
    }

    private static string TimeOfChance(CaseResult result) =>
        result.FailureProbability is null
            ? Show.Absent
            : Show.Time(result.Case.Limits.Exposure ?? result.Case.Duration);

    private static string LinearDeviation(CaseResult result) =>
        result.Setup.IsRandom ? Show.Degrees(result.Linear?.RollStd) : Show.Absent;

    private static string LinearAmplitude(CaseResult result)
    {
        if (result.Setup.IsRandom || result.Linear is not { } linear)
            return Show.Absent;
        return Show.Degrees(linear.RollStd * Math.Sqrt(2));
    }

    private static string SignificantAmplitude(CaseResult result)
    {
        // Twice the deviation is the mean of the highest third only if the peaks follow the Rayleigh law.
        if (!result.Setup.IsRandom || result.Setup.StabilityVaries || result.RollStd is not { } deviation)
            return Show.Absent;
        return Show.Degrees(2 * deviation.Value);
    }

    private static string Acceleration(CaseResult result) =>
        PairInDegrees(result.AccelerationRms, result.AccelerationMax);

    private static string LateralAcceleration(CaseResult result) =>
        Pair(result.LateralAccelerationRms, result.LateralAccelerationMax);

    private static string WaveHeight(CaseResult result)
    {
        bool hasIrregularSea = result.Setup.InspectSeas().Any(sea => sea.Spectrum is not null);
        return hasIrregularSea ? Pair(result.WaveHeight, result.Setup.RequestedWaveHeight) : Show.Absent;
    }

    private static string Exposure(CaseResult result) =>
        result.Setup.IsRandom ? Show.Number(result.Exposure / SecondsPerHour) : Show.Absent;

    private static string ShareOfEnergy(CaseResult result, string termName)
    {
        int term = result.Setup.TermNames.ToList().IndexOf(termName);
        double total = result.Energy.Sum();
        return term >= 0 && total > 0 ? Show.Percent(result.Energy[term] / total, 3) : Show.Absent;
    }

    private static string WorstRealizations(CaseResult result)
    {
        if (result.RealizationCount <= 1)
            return Show.Absent;
        static string Name(RealizationResult run) =>
            run.CapsizeTime < 0 ? Invariant($"{run.Number} (lost in the warm-up)") : Invariant($"{run.Number}");
        return string.Join(", ", result.Worst(WorstListed).Select(Name));
    }

    private static string PairInDegrees(double? first, double? second) =>
        first is null || second is null ? Show.Absent : $"{Show.Degrees(first)} / {Show.Degrees(second)}";

    private static string Pair(double? first, double? second)
    {
        if (first is not { } left || second is not { } right)
            return Show.Absent;
        return $"{Show.Number(left)} / {Show.Number(right)}";
    }
}
