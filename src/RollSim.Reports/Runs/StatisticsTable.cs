using RollSim.Ensembles;
using RollSim.Inspection;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;
using static RollSim.Reports.Conversions;

namespace RollSim.Reports.Runs;

/// <summary>The statistics of the variants at one sweep point, with a column for each variant.</summary>
internal static class StatisticsTable
{
    private const int WorstListed = 3;

    public static TextTable Of(ShownResult[] variants)
    {
        CaseResult[] results = [.. variants.Select(each => each.Result)];
        List<(string Name, Func<CaseResult, string> Cell)> rows =
        [
            ("Mean roll (deg)", result => Show.Degrees(result.RollMean, 2)),
            ("Standard deviation (deg)", result => Show.Interval(result.RollStd, DegreesPerRadian)),
            ("… by linear theory (deg)", LinearDeviation),
            ("Amplitude by linear theory (deg)", LinearAmplitude),
            ("Significant single amplitude (deg)", SignificantAmplitude),
            ("Most probable maximum (deg)", result => Show.Interval(result.MostProbableMax, DegreesPerRadian)),
            ("95 % extreme (deg)", result => Show.Interval(result.ExtremeMax, DegreesPerRadian)),
            ("Zero-crossing period (s)", result => Show.Number(result.ZeroCrossingPeriod)),
            ("Rate, rms / largest (deg/s)", result => Pair(result.RateRms, result.RateMax, DegreesPerRadian)),
            ("Acceleration, rms / largest (deg/s²)", Acceleration),
            ("Lateral acceleration, rms / largest (m/s²)", LateralAcceleration),
            ("Time with a keel out", result => Show.Percent(result.KeelOutShare)),
            ("Time with the deck edge under", result => Show.Percent(result.DeckUnderShare)),
            ("Wave height, realized / requested (m)", WaveHeight),
            ("Exposure (h)", Exposure),
            ("Chance of failure in the stated exposure (%)", result => Show.Interval(result.FailureProbability, 100)),
        ];
        foreach (string term in results.SelectMany(result => result.Setup.TermNames).Distinct())
            rows.Add(($"Energy taken by {term} damping", result => ShareOfEnergy(result, term)));
        rows.Add(("Worst realizations, for --replay", WorstRealizations));
        return TextTable.Across(results, variants.Select(each => each.Shown.Heading), [.. rows]);
    }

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
        if (!result.Setup.IsRandom || result.RollStd is not { } deviation)
            return Show.Absent;
        return Show.Degrees(2 * deviation.Value);
    }

    private static string Acceleration(CaseResult result) =>
        Pair(result.AccelerationRms, result.AccelerationMax, DegreesPerRadian);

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
        return string.Join(", ", result.Worst(WorstListed).Select(run => run.Number));
    }

    private static string Pair(double? first, double? second, double scale = 1)
    {
        if (first is not { } left || second is not { } right)
            return Show.Absent;
        return $"{Show.Number(left * scale)} / {Show.Number(right * scale)}";
    }
}
