using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Simulates one failing sample again, past its failure, and records the time series.</summary>
internal sealed class SubsetReplay
{
    /// <summary>A record is inaccurate near its end, so it runs this many roll periods past the failure.</summary>
    private const double PeriodsAfterFailure = 8;

    /// <summary>The typical failure is the median of this many.</summary>
    private const int Candidates = 15;

    private readonly FailingSea record = new() { FailureTime = double.PositiveInfinity };
    private readonly SubsetWindow window;
    private readonly Thresholds thresholds;
    private readonly RungeKuttaStepper<Lanes1> stepper;
    private readonly Samples<Lanes1> samples;
    private readonly ExcitationLanes<Lanes1> waves;
    private readonly ExcitationLanes<Lanes1> others;
    private readonly Rows<Lanes1> signals;
    private bool hasCapsized;

    private SubsetReplay(SubsetWindow window, SubsetSample sea, LaneMemory memory)
    {
        this.window = window;
        thresholds = window.Case.Thresholds;
        var block = new LaneBlock<Lanes1>(memory, 1);
        var noise = new ProposalNoise(new([new(window.Case.Case.Seed, 0)]), [sea], proposalSpread: 0, [new()]);
        RunSpan span = window.Span with { Duration = window.Span.Duration + 2 * Tail };
        stepper = new(new(block, [window.Start], noise, span), -span.Warmup);
        samples = new(block, window.Equation.Fields);
        waves = new(block, [window.Equation.Excitation.ElevationOnly()], noise, span);
        others = new(block, [window.Equation.Excitation.WithoutWaves()], noise, span);
        signals = block.NewRows(window.Equation.Rows.Signals);
        record.Replay = HowToReplay();
        record.Gauges = [.. thresholds.Gauges.Select(_ => new List<double>())];
        if (window.Case.Case.Limits.Height is not null)
            record.LateralAcceleration = record.Gauges[0];
    }

    /// <summary>The furthest that the ship has gone, as a share of a limit.</summary>
    private double Furthest { get; set; }

    private double Tail => PeriodsAfterFailure * window.Case.Case.Ship.NaturalPeriod;

    /// <summary>The failure that exceeds its limit by the median amount; null if none is found.</summary>
    public static FailingSea? Typical(PreparedCase prepared)
    {
        if (!prepared.IsRandom || SubsetWindow.Obstacle(prepared) is not null)
            return null;
        var window = SubsetWindow.Of(prepared);
        using var memory = new LaneMemory();
        var search = new SubsetSimulation(window, repeat: 0, memory, new());
        search.Run(caseIndex: 0, SubsetSimulation.MinRate);

        SubsetSample[] failing = [.. search.FailingSeas.Distinct()];
        List<SubsetReplay> replays = [];
        for (int i = 0; i < failing.Length; i += Math.Max(1, failing.Length / Candidates))
        {
            memory.Reset();
            var replay = new SubsetReplay(window, failing[i], memory);
            replay.Run();
            if (replay.Furthest >= 1)
                replays.Add(replay);
        }
        return replays.OrderBy(replay => replay.Furthest).ElementAtOrDefault(replays.Count / 2)?.record;
    }

    private FailureReplay HowToReplay()
    {
        RollEquation equation = window.Equation;
        if (equation.Excitation.FollowsFromElevation)
            return FailureReplay.Waves;
        bool wavesDoMore =
            thresholds.Gauges.Any(gauge => gauge.Limit is not null)
            || equation.Terms.Any(term => term.Signals.Count > 0);
        return wavesDoMore && equation.Excitation.Seas.Count > 0 ? FailureReplay.None : FailureReplay.Moment;
    }

    private double FirstSignal(ExcitationLanes<Lanes1> excitation, double time)
    {
        excitation.Evaluate(time, signals);
        return signals[0][0].Value;
    }

    private void Run()
    {
        stepper.Begin(samples);
        samples.StartGrid(-window.Span.Warmup, window.Step);
        AddRow(0);
        while (record.Times[^1] < Math.Min(record.FailureTime, window.Length) + Tail)
        {
            samples.Steps = 1;
            stepper.Advance(samples);
            AddRow(1);
            samples.Carry();
        }
    }

    private void AddRow(int sample)
    {
        double time = samples.Time(sample);
        double roll = hasCapsized ? double.NaN : samples.Value(sample, SampleField.Roll, 0);
        record.Times.Add(time + window.Span.Warmup);
        record.Waves.Add(FirstSignal(waves, time));
        record.OtherMoments.Add(FirstSignal(others, time));
        record.Moments.Add(samples.Value(sample, SampleField.Driving, 0));
        record.Rolls.Add(roll);
        foreach (var (gauge, values) in thresholds.Gauges.Zip(record.Gauges))
        {
            double acceleration = samples.Value(sample, SampleField.Acceleration, 0);
            double sway = samples.Value(sample, gauge.SwayField, 0);
            values.Add(LateralLanes<Lanes1>.At(roll, acceleration, sway, gauge.Height, thresholds.Gravity).Value);
        }

        if (hasCapsized)
            stepper.Retire(0);
        else
            Judge(roll);
    }

    private void Judge(double roll)
    {
        double ofCapsize = roll / (roll > 0 ? thresholds.Capsize.Upper : thresholds.Capsize.Lower);
        double share = Math.Max(Math.Abs(roll) / thresholds.RollLimit, ofCapsize);
        int? nearest = null;
        foreach (var (number, gauge) in thresholds.Gauges.Index())
        {
            if (Math.Abs(record.Gauges[number][^1]) / gauge.Limit is { } ofGauge && ofGauge > share)
                (share, nearest) = (ofGauge, number);
        }

        hasCapsized = ofCapsize >= 1;
        Furthest = Math.Max(Furthest, share);
        if (share >= 1 && record.Times[^1] < record.FailureTime)
            (record.FailureTime, record.FailedGauge) = (record.Times[^1], nearest);
    }
}
