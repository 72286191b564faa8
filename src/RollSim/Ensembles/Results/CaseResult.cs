using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// The statistics of one case, in SI units and radians. They cover each realization until it ends. What does not apply,
/// or cannot be told from the realizations run, is null.
/// </summary>
public sealed class CaseResult
{
    /// <summary>Two whole cycles, since crossings are counted in both directions.</summary>
    private const int MinCrossings = 4;

    /// <summary>A shorter run cannot show a steady amplitude.</summary>
    private const int MinForcingPeriods = 4;

    internal CaseResult(PreparedCase prepared, Tally tally, RateEffort? effort = null)
    {
        Prepared = prepared;
        Tally = tally;
        Parts = CountParts();

        var averages = new TimeAverages(tally);
        if (averages.Time > 0)
        {
            var spread = new RollSpread(tally.Parts(Parts));
            RollMean = spread.Mean;
            RollStd = prepared.IsRandom ? spread.Interval() : Estimate.Exact(spread.Deviation);
            WaveHeight = RealizedWaveHeight();
        }

        LostInWarmup = (int)tally.Total((in record) => record.LostInWarmup ? 1 : 0);
        double[] maxima = SortedMaxima();
        if (tally.Count > 0)
            RollMax = tally.Column((in record) => record.RollMax).Max();
        MostProbableMax = Maxima.MostProbable(maxima);
        ExtremeMax = Maxima.Extreme(maxima);

        double crossings = tally.Total((in record) => record.Crossings);
        if (crossings >= MinCrossings)
            ZeroCrossingPeriod = 2 * averages.Time / crossings;

        RateRms = averages.Rms((in record) => record.RateSquares);
        RateMax = averages.Largest((in record) => record.RateMax);
        AccelerationRms = averages.Rms((in record) => record.AccelerationSquares);
        AccelerationMax = averages.Largest((in record) => record.AccelerationMax);
        if (Case.Limits.Height is not null)
        {
            LateralAccelerationRms = averages.Rms((in record) => record.LateralSquares);
            LateralAccelerationMax = averages.Largest((in record) => record.LateralMax);
        }
        Points = PointResult.Of(prepared, tally);
        if (Setup.KeelAngle is not null)
            KeelOutShare = averages.Mean((in record) => record.KeelTime);
        if (Setup.DeckAngle is not null)
            DeckUnderShare = averages.Mean((in record) => record.DeckTime);

        // The term for stability in waves follows the damping. Energy that it gives is work done by the waves.
        double[] energy = TotalEnergyByTerm();
        Work = PerRealization(tally.Total((in record) => record.Work) - energy[Case.Damping.Count..].Sum());
        Energy = [.. energy[..Case.Damping.Count].Select(PerRealization)];

        Stabilisers = StabiliserResult.Of(prepared, tally, averages.Time);

        Failures = (int)tally.Total((in record) => record.CountsAsFailure ? 1 : 0);
        Exposure = tally.Total(ExposureOf);

        // A ship that rests past its limit has no rate, though a wave may hold it inside for an instant.
        bool restsPastLimit = prepared.Thresholds.RestsPastLimit && Failures + LostInWarmup == tally.Count;
        if (prepared.IsRandom && Exposure > 0 && !restsPastLimit)
            FailureRate = Intervals.PoissonMean(Failures).Map(mean => mean / Exposure);
        SimulatedTime = tally.Total((in record) => record.Time) + tally.Count * prepared.Span.Warmup;
        SimulatedTime += effort?.Repeats.Sum(repeat => repeat.SeaTime) ?? 0;
        if (effort is { IsRare: true })
        {
            RarePart = effort.Part;
            FailureRate = effort.Part.Interval;
        }
        Capsizes = (int)tally.Total((in record) => record.Capsized ? 1 : 0);
        double timeAfloat = tally.Total(TimeAfloatOf);
        if (prepared.IsRandom && timeAfloat > 0)
            CapsizeRate = Intervals.PoissonMean(Capsizes - LostInWarmup).Map(mean => mean / timeAfloat);
        if (Capsizes > 0)
            CapsizeTime = EarliestCapsize();
        else
            SteadyAmplitude = FinalAmplitude();
        if (SteadyAmplitude is { } amplitude)
            (RollOverSlope, SteadyPhase) = RegularResponse.Of(prepared, amplitude, tally.Batches[0].Records[0]);

        // The checks read the results above, so they come last.
        IEnumerable<Warning> afterRun = ResultChecks.Warnings(this).Concat(effort?.Warnings() ?? []);
        WarningDetails = WarningKinds.OncePerCause(prepared.Warnings.Concat(afterRun).Distinct());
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

    /// <summary>
    /// The most probable maximum within the case's duration, taken as the level that a share 1/e stay under. Needs 5
    /// realizations.
    /// </summary>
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

    /// <summary>The rms lateral acceleration at <see cref="Limits.Height"/>, with sway, yaw and gravity.</summary>
    public double? LateralAccelerationRms { get; }

    /// <summary>The largest lateral acceleration at <see cref="Limits.Height"/>.</summary>
    public double? LateralAccelerationMax { get; }

    /// <summary>One for each of the case's points, in the same order.</summary>
    public IReadOnlyList<PointResult> Points { get; }

    /// <summary>The share of time with roll past the angle at which a keel emerges.</summary>
    public double? KeelOutShare { get; }

    /// <summary>The share of time with roll past the angle at which the deck edge goes under.</summary>
    public double? DeckUnderShare { get; }

    /// <summary>Work done by waves, wind and applied moment in a mean realization, J.</summary>
    public double Work { get; }

    /// <summary>Energy taken by each damping term in a mean realization, J.</summary>
    public IReadOnlyList<double> Energy { get; }

    /// <summary>The motion of each tank and set of fins, in the order of the terms.</summary>
    public IReadOnlyList<StabiliserResult> Stabilisers { get; }

    /// <summary>Half the final range of roll, under forcing of one frequency lasting at least four periods.</summary>
    public double? SteadyAmplitude { get; }

    /// <summary>Under one regular wave, the steady amplitude over the wave's slope k·a.</summary>
    public double? RollOverSlope { get; }

    /// <summary>
    /// Under one regular wave, θ from −π to π in roll = amplitude·cos(ωe·t + θ), where the elevation is a·cos ωe·t.
    /// Null if the roll is mostly at another period.
    /// </summary>
    public double? SteadyPhase { get; }

    /// <summary>Four standard deviations of the wave elevation as realized.</summary>
    public double? WaveHeight { get; }

    /// <summary>How many realizations exceeded a limit or capsized after the warm-up.</summary>
    public int Failures { get; }

    /// <summary>Which limit each of those reached first; null if an earlier release ran them.</summary>
    public FailureCauses? FailuresBy => FailureCauses.Of(Tally);

    /// <summary>Total time before failure, s.</summary>
    public double Exposure { get; }

    /// <summary>
    /// First failures per second under random forcing; null if the ship always fails. A counted rate has exact Poisson
    /// bounds.
    /// </summary>
    public Estimate? FailureRate { get; }

    /// <summary>How <see cref="FailureRate"/> was found.</summary>
    public RateMethod FailureRateMethod => RarePart is null ? RateMethod.Count : RateMethod.Rare;

    /// <summary>All the sea time spent on the case, warm-ups included, s.</summary>
    public double SimulatedTime { get; }

    /// <summary>The probability of failing within <see cref="Limits.Exposure"/> at that rate.</summary>
    public Estimate? FailureProbability
    {
        get
        {
            double exposure = Case.Limits.Exposure ?? Case.Duration;
            return FailureRate?.Map(rate => -MathNet.Numerics.SpecialFunctions.Expm1(-rate * exposure));
        }
    }

    /// <summary>How many realizations capsized, those <see cref="LostInWarmup"/> included.</summary>
    public int Capsizes { get; }

    /// <summary>How many realizations capsized in the warm-up. They are left out of rates and quantiles.</summary>
    public int LostInWarmup { get; }

    /// <summary>Capsizes per second afloat with exact Poisson bounds, under random forcing.</summary>
    public Estimate? CapsizeRate { get; }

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

    /// <summary>Null if the rate was counted.</summary>
    internal RatePart? RarePart { get; }

    /// <summary>Whether the rate is a count. A count of none does not stand in for a missing rare rate.</summary>
    internal bool IsOnlyCounted => RarePart is null && (Case.Method == RateMethod.Count || Failures > 0);

    /// <summary>Into how many parts each realization was cut for the interval.</summary>
    internal int Parts { get; }

    /// <summary>The realizations that capsized soonest or, after those, rolled furthest.</summary>
    public IReadOnlyList<RealizationResult> Worst(int count)
    {
        double[] capsizeTimes = Tally.Column(
            (in record) => record.Capsized ? record.CapsizeTime : double.PositiveInfinity
        );
        double[] maxima = Tally.Column((in record) => record.RollMax);
        IEnumerable<int> worstFirst = Enumerable
            .Range(0, Tally.Count)
            .OrderBy(place => capsizeTimes[place])
            .ThenByDescending(place => maxima[place]);
        return
        [
            .. worstFirst.Take(count).Select(Tally.At).Select(each => RealizationResult.From(each.Number, each.Record)),
        ];
    }

    /// <summary>
    /// For rising amplitudes about the static heel, the share of half-cycle peaks that reach each. Empty unless the
    /// forcing is random.
    /// </summary>
    public IReadOnlyList<(double Amplitude, double Share)> PeakExceedance()
    {
        var counts = new long[PeakBins.Count];
        foreach (RunBatch batch in Tally.Batches)
        {
            for (int bin = 0; bin < batch.Peaks.Length; bin++)
                counts[bin] += batch.Peaks[bin];
        }

        long total = counts.Sum();
        long reaching = total;
        List<(double Amplitude, double Share)> exceedance = [];
        for (int bin = 0; bin < counts.Length; bin++)
        {
            if (counts[bin] > 0)
                exceedance.Add((PeakBins.LowerEdge(bin), (double)reaching / total));
            reaching -= counts[bin];
        }
        return [.. exceedance];
    }

    /// <summary>
    /// This case's standard deviation less another's. Realizations are paired by number, so the same waves give a
    /// narrow interval.
    /// </summary>
    public Estimate? RollStdChangeFrom(CaseResult baseline) => Paired.RollStd(baseline, this);

    /// <summary>
    /// This case's failure rate less another's, paired in the same way. Needs ten failures between them for bounds,
    /// and is null unless both rates were counted.
    /// </summary>
    public Estimate? FailureRateChangeFrom(CaseResult baseline) =>
        IsOnlyCounted && baseline.IsOnlyCounted ? Paired.FailureRate(baseline, this) : null;

    /// <summary>
    /// This case's failure rate over another's, where either is from the rare-event method; null if one is zero. The
    /// interval takes them as independent.
    /// </summary>
    public Estimate? FailureRateRatioTo(CaseResult baseline)
    {
        bool eitherIsRare = RarePart is not null || baseline.RarePart is not null;
        if (!eitherIsRare || FailureRate is not { Value: > 0 } || baseline.FailureRate is not { Value: > 0 })
            return null;
        return RatePart.Of(this).Over(RatePart.Of(baseline));
    }

    /// <summary>Whether a level of the maxima lies among capsizes, and so is only the capsize angle.</summary>
    internal bool IsCutOffByCapsize(double? level) =>
        level is not null
        && Capsizes > LostInWarmup
        && Realizations.Any(run => run.CapsizeTime >= 0 && run.RollMax <= level);

    /// <summary>The time for which a realization could have failed and had not.</summary>
    internal static double ExposureOf(in RunRecord record) => record.Failed ? record.FailureTime : record.Time;

    private static double TimeAfloatOf(in RunRecord record) =>
        record.Capsized ? Math.Max(record.CapsizeTime, 0) : record.Time;

    /// <summary>Those of the realizations that outlived the warm-up.</summary>
    private double[] SortedMaxima()
    {
        double[] maxima = Tally.Column((in record) => record.LostInWarmup ? double.NaN : record.RollMax);
        Array.Sort(maxima);

        // NaN sorts first.
        return maxima[LostInWarmup..];
    }

    /// <summary>Only the realizations of a small ensemble keep the marks at which they can be cut.</summary>
    private int CountParts()
    {
        bool hasMarks = Tally.Count > 0 && Tally.Batches[0].Marks.Length > 0;
        return hasMarks ? RollSpread.PartsPerRecord(Tally.Count, Case.Duration, Prepared.Memory) : 1;
    }

    private double RealizedWaveHeight()
    {
        // A realization that ended in the warm-up has no mean square.
        double[] meanSquares = Array.FindAll(Tally.Column((in record) => record.WaveMeanSquare), double.IsFinite);
        double randomVariance = meanSquares.Length > 0 ? meanSquares.Average() : 0;
        double fixedVariance = Prepared.Equation.Excitation.FixedElevationVariance(Prepared.Span);
        return 4 * Math.Sqrt(randomVariance + fixedVariance);
    }

    private double PerRealization(double total) => total / Math.Max(Tally.Count - LostInWarmup, 1);

    private double[] TotalEnergyByTerm()
    {
        int terms = Prepared.Equation.Terms.Count;
        var totals = new double[terms];
        foreach (RunBatch batch in Tally.Batches)
        {
            // A batch lists every term of its first realization, then every term of the next.
            for (int term = 0; term < terms; term++)
            {
                for (int i = term; i < batch.Energy.Length; i += terms)
                    totals[term] += batch.Energy[i];
            }
        }
        return totals;
    }

    private double EarliestCapsize()
    {
        double earliest = Tally.Column((in record) => record.CapsizeTime).Where(double.IsFinite).Min();
        return Math.Max(0, earliest);
    }

    private double? FinalAmplitude()
    {
        if (Tally.Count == 0 || Setup.ForcingPeriod is not { } period)
            return null;
        bool isLongEnough = Case.Duration >= MinForcingPeriods * period;
        return isLongEnough ? Tally.Batches[0].Records[0].FinalAmplitude : null;
    }
}
