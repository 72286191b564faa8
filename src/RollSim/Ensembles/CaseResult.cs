using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// The statistics of one case, in SI units and radians. They cover each realization until it ends. What does not apply, or cannot
/// be told from the realizations run, is null.
/// </summary>
public sealed class CaseResult
{
    private readonly double time;

    internal CaseResult(PreparedCase prepared, Tally tally)
    {
        (Prepared, Tally) = (prepared, tally);
        double Total(Func<RunRecord, double> value) => tally.Column(value).Sum();
        double? Largest(Func<RunRecord, double> value) => time > 0 ? tally.Column(value).Max() : null;
        double? Mean(Func<RunRecord, double> integral) => time > 0 ? Total(integral) / time : null;
        double? Rms(Func<RunRecord, double> squares) => Mean(squares) is { } mean ? Math.Sqrt(Math.Max(mean, 0)) : null;
        time = Total(record => record.Time);
        Parts =
            tally.Count > 0 && tally.Batches[0].Marks.Length > 0
                ? RollSpread.PartsPerRecord(tally.Count, Case.Duration, prepared.Memory)
                : 1;
        if (time > 0)
        {
            var spread = new RollSpread(tally.Parts(Parts));
            (RollMean, RollStd) = (
                spread.Mean,
                prepared.IsRandom ? spread.Interval() : Estimate.Exact(spread.Deviation)
            );
            WaveHeight =
                4
                * Math.Sqrt(
                    tally.Column(record => record.WaveMeanSquare).Where(double.IsFinite).DefaultIfEmpty().Average()
                        + prepared.Equation.Excitation.FixedElevationVariance(prepared.Span)
                );
        }
        double[] maxima = tally.Column(record => record.RollMax);
        Array.Sort(maxima);
        RollMax = maxima.Length > 0 ? maxima[^1] : null;
        if (maxima.Length >= 5)
            MostProbableMax = Intervals.Quantile(maxima, 1 / Math.E);
        if (maxima.Length >= 20)
            ExtremeMax = Intervals.Quantile(maxima, 0.95);
        ZeroCrossingPeriod = Total(record => record.Crossings) is >= 4 and var crossings ? 2 * time / crossings : null;
        (RateRms, RateMax) = (Rms(record => record.RateSquares), Largest(record => record.RateMax));
        (AccelerationRms, AccelerationMax) = (
            Rms(record => record.AccelerationSquares),
            Largest(record => record.AccelerationMax)
        );
        Watch watch = prepared.Watch;
        if (watch.Height is not null)
            (LateralAccelerationRms, LateralAccelerationMax) = (
                Rms(record => record.LateralSquares),
                Largest(record => record.LateralMax)
            );
        if (watch.KeelAngle is not null)
            KeelOutShare = Mean(record => record.KeelTime);
        if (watch.DeckAngle is not null)
            DeckUnderShare = Mean(record => record.DeckTime);

        int terms = Case.Damping.Count,
            count = Math.Max(tally.Count, 1);
        Work = Total(record => record.Work) / count;
        Energy =
        [
            .. Enumerable
                .Range(0, terms)
                .Select(term =>
                    tally.Batches.SelectMany(batch => batch.Energy.Where((_, i) => i % terms == term)).Sum() / count
                ),
        ];
        Failures = (int)Total(record => record.Failed ? 1 : 0);
        Capsizes = (int)Total(record => record.Capsized ? 1 : 0);
        Exposure = Total(ExposureOf);
        if (Capsizes > 0)
            CapsizeTime = Math.Max(0, tally.Column(record => record.CapsizeTime).Where(double.IsFinite).Min());
        if (prepared.IsRandom && Exposure > 0)
            FailureRate = Intervals.PoissonMean(Failures).Map(mean => mean / Exposure);
        if (Capsizes == 0 && tally.Count > 0 && Case.Duration >= 4 * watch.ForcingPeriod)
            SteadyAmplitude = tally.Batches[0].Records[0].FinalAmplitude;
        WarningDetails = [.. prepared.Warnings.Concat(ResultChecks.Warnings(this)).Distinct()];
    }

    /// <summary>The case that was run.</summary>
    public RollCase Case => Prepared.Case;

    /// <summary>How many realizations were run.</summary>
    public int RealizationCount => Tally.Count;

    /// <summary>Mean roll.</summary>
    public double? RollMean { get; }

    /// <summary>Standard deviation of roll; twice this is the significant single amplitude.</summary>
    public Estimate? RollStd { get; }

    /// <summary>The largest roll to either side, found between the solver's steps.</summary>
    public double? RollMax { get; }

    /// <summary>The most probable maximum of a realization, taken as the level that a share 1/e stay under. Needs 5 realizations.</summary>
    public Estimate? MostProbableMax { get; }

    /// <summary>The level that 95 % of realizations stay under. Needs 20 realizations.</summary>
    public Estimate? ExtremeMax { get; }

    /// <summary>Mean period between upward crossings of the static heel.</summary>
    public double? ZeroCrossingPeriod { get; }

    /// <summary>Root mean square roll rate.</summary>
    public double? RateRms { get; }

    /// <summary>The largest roll rate at a step.</summary>
    public double? RateMax { get; }

    /// <summary>Root mean square roll acceleration.</summary>
    public double? AccelerationRms { get; }

    /// <summary>The largest roll acceleration at a step.</summary>
    public double? AccelerationMax { get; }

    /// <summary>Root mean square lateral acceleration at <see cref="Limits.Height"/>, gravity's part included.</summary>
    public double? LateralAccelerationRms { get; }

    /// <summary>The largest lateral acceleration at <see cref="Limits.Height"/>.</summary>
    public double? LateralAccelerationMax { get; }

    /// <summary>The share of time with roll past the angle at which a keel emerges.</summary>
    public double? KeelOutShare { get; }

    /// <summary>The share of time with roll past the angle at which the deck edge goes under.</summary>
    public double? DeckUnderShare { get; }

    /// <summary>Work done by waves, wind and applied moment in a mean realization, J.</summary>
    public double Work { get; }

    /// <summary>Energy taken by each damping term in a mean realization, J.</summary>
    public IReadOnlyList<double> Energy { get; }

    /// <summary>Half the final range of roll, under forcing of one frequency that lasts at least four periods.</summary>
    public double? SteadyAmplitude { get; }

    /// <summary>Four standard deviations of the wave elevation as realized.</summary>
    public double? WaveHeight { get; }

    /// <summary>How many realizations passed a limit or capsized.</summary>
    public int Failures { get; }

    /// <summary>Total time before failure, s.</summary>
    public double Exposure { get; }

    /// <summary>Failures per second with exact Poisson bounds, under random forcing.</summary>
    public Estimate? FailureRate { get; }

    /// <summary>The probability of failing within <see cref="Limits.Exposure"/> at that rate.</summary>
    public Estimate? FailureProbability =>
        FailureRate?.Map(rate => 1 - Math.Exp(-rate * (Case.Limits.Exposure ?? Case.Duration)));

    /// <summary>How many realizations capsized.</summary>
    public int Capsizes { get; }

    /// <summary>The earliest capsize, s; 0 for one in the warm-up.</summary>
    public double? CapsizeTime { get; }

    /// <summary>The answer of equivalent-linear theory, for comparison.</summary>
    public LinearResponse? Linear => Prepared.Linear;

    /// <summary>Assumptions and doubts that a reader of these numbers should know.</summary>
    public IReadOnlyList<string> Warnings => [.. WarningDetails.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> with their kinds and numbers.</summary>
    public IReadOnlyList<Warning> WarningDetails { get; }

    /// <summary>The settings with which the case was run.</summary>
    public CaseSetup Setup => Prepared.Setup;

    /// <summary>Each realization's outcome, in order of number.</summary>
    public IEnumerable<RealizationResult> Realizations =>
        Tally.Numbered().Select(each => RealizationResult.From(each.Number, each.Record));

    internal PreparedCase Prepared { get; }

    internal Tally Tally { get; }

    /// <summary>Into how many parts each realization was cut for the interval.</summary>
    internal int Parts { get; }

    /// <summary>The realizations that capsized soonest or, after those, rolled furthest.</summary>
    public IReadOnlyList<RealizationResult> Worst(int count) =>
        [.. Realizations.OrderBy(each => (each.CapsizeTime ?? double.PositiveInfinity, -each.RollMax)).Take(count)];

    /// <summary>For rising amplitudes about the static heel, the share of half-cycle peaks that reach each. Empty unless the forcing is random.</summary>
    public IReadOnlyList<(double Amplitude, double Share)> PeakExceedance()
    {
        var counts = new long[PeakBins.Count + 1];
        foreach (RunBatch batch in Tally.Batches)
        {
            for (int bin = 0; bin < batch.Peaks.Length; bin++)
                counts[bin] += batch.Peaks[bin];
        }
        for (int bin = PeakBins.Count - 1; bin >= 0; bin--)
            counts[bin] += counts[bin + 1];
        return
        [
            .. Enumerable
                .Range(0, PeakBins.Count)
                .Where(bin => counts[bin] > counts[bin + 1])
                .Select(bin => (PeakBins.LowerEdge(bin), (double)counts[bin] / counts[0])),
        ];
    }

    /// <summary>This case's standard deviation less another's. Realizations are paired by number, so the same waves give a narrow interval.</summary>
    public Estimate? RollStdChangeFrom(CaseResult baseline) => Paired.RollStd(baseline, this);

    /// <summary>This case's failure rate less another's, paired in the same way. Needs ten failures between them for bounds.</summary>
    public Estimate? FailureRateChangeFrom(CaseResult baseline) => Paired.FailureRate(baseline, this);

    internal static double ExposureOf(RunRecord record) => record.Failed ? record.FailureTime : record.Time;
}
