namespace RollSim.Identification;

/// <summary>
/// The steady roll and moment of a forced record, as Fourier series (Handschel et al. 2015 §3.2; Bassler 2013 §4.6;
/// Song et al. 2019 §2). Whichever moment was measured, the one here is that which keeps the motion going.
/// </summary>
internal sealed class SteadyCycle
{
    public const int MaxHarmonics = 10;

    // How many half cycles a search for the frequency may slip over its window.
    private const double RoughSlip = 1;
    private const double FineSlip = 0.3;

    /// <summary>Negative damping below this share of the whole moment is an undamped body's rounding error.</summary>
    public const double NegligibleShare = 1e-4;

    public SteadyCycle(RollRecord record, MomentKind kind)
    {
        Record = record;
        MomentSignal = SustainingMoment(record, kind);
        Imposed imposed = FindImposed();
        (Window, IsSteady, Drift) = new SteadyPartSearch(record, MomentSignal, imposed.Frequency).Find();
        Frequency = Window.BestFrequency(imposed.Signal, imposed.Frequency, FineSlip);
        int harmonics = ResolvedHarmonics();
        Roll = Window.Fit(record.RollSignal, Frequency, harmonics).Series;
        Moment = Window.Fit(MomentSignal, Frequency, harmonics).Series;
        RequirePositiveDamping(kind);
    }

    /// <summary>One of <paramref name="count"/> stretches of another's whole cycles, read afresh.</summary>
    public SteadyCycle(SteadyCycle whole, int index, int count)
    {
        Record = whole.Record;
        MomentSignal = whole.MomentSignal;
        IsSteady = whole.IsSteady;
        Frequency = whole.Frequency;
        double Start(int stretch)
        {
            int cyclesBefore = stretch * whole.CycleCount / count;
            return double.Lerp(whole.Window.From, whole.Window.To, (double)cyclesBefore / whole.CycleCount);
        }
        Window = new(Record, Start(index), Start(index + 1));

        // A fit needs two samples to a harmonic and two more, which a single cycle may lack.
        int samples = Window.Rows(2 * MaxHarmonics + 2).Length;
        int harmonics = Math.Min(whole.Roll.Coefficients.Length - 1, samples / 2 - 1);
        Roll = Window.Fit(Record.RollSignal, Frequency, harmonics).Series;
        Moment = Window.Fit(MomentSignal, Frequency, harmonics).Series;
    }

    public RollRecord Record { get; }

    public SampledSignal MomentSignal { get; }

    public HarmonicWindow Window { get; }

    public bool IsSteady { get; }

    /// <summary>Null unless the damping still drifts at the end.</summary>
    public DampingDrift? Drift { get; }

    public double Frequency { get; }

    public FourierSeries Roll { get; }

    public FourierSeries Moment { get; }

    public int CycleCount => (int)Math.Round((Window.To - Window.From) * Frequency / Math.Tau);

    public double Amplitude => Roll.FirstHarmonic.Magnitude;

    /// <summary>Moment over roll at the first harmonic: C − ω²·I + iω·B (Song et al. 2019, eqs. 10 and 11).</summary>
    public Complex Stiffness => Moment.FirstHarmonic / Roll.FirstHarmonic;

    private static SampledSignal SustainingMoment(RollRecord record, MomentKind kind)
    {
        SampledSignal measured = record.MomentSignal
            ?? throw record.Unusable("has no moment, which forced roll needs. Give one for each time.");
        if (kind == MomentKind.Driving)
            return measured;
        return measured with { Values = Array.ConvertAll(measured.Values, value => -value) };
    }

    /// <summary>The imposed signal is the more sinusoidal of roll and moment; start-up may distort the other.</summary>
    private Imposed FindImposed()
    {
        SampledSignal roll = Record.RollSignal;
        double rollFrequency = roll.MainFrequency()
            ?? throw Record.Unusable("shows no regular roll. Check its columns; at least two cycles are needed.");
        double momentFrequency = MomentSignal.MainFrequency()
            ?? throw Record.Unusable("shows no regular moment. Check its columns.");

        var lastTwoThirds = new HarmonicWindow(Record, roll.Start + roll.Span / 3, roll.End);
        Imposed Candidate(SampledSignal signal, double guess)
        {
            double frequency = lastTwoThirds.BestFrequency(signal, guess, RoughSlip);
            return new(signal, frequency, lastTwoThirds.Fit(signal, frequency).Misfit);
        }
        Imposed[] candidates = [Candidate(roll, rollFrequency), Candidate(MomentSignal, momentFrequency)];
        return candidates.MinBy(candidate => candidate.Misfit)!;
    }

    /// <summary>Each harmonic needs two samples to a cycle, the mean one more, and half a sample is spare.</summary>
    private int ResolvedHarmonics()
    {
        int samples = Record.Between(Window.From, Window.To).Time.Count;
        double samplesPerCycle = samples * Math.Tau / (Frequency * (Window.To - Window.From));
        return (int)Math.Clamp((samplesPerCycle - 1.5) / 2, 1, MaxHarmonics);
    }

    private void RequirePositiveDamping(MomentKind kind)
    {
        bool isNegative = -Stiffness.Imaginary > NegligibleShare * Stiffness.Magnitude;
        if (!isNegative)
            return;
        string otherKind = kind == MomentKind.Driving ? "fluid" : "driving";
        throw Record.Unusable(
            "gives negative damping, so its moment probably has the other sign. "
                + $"Try --moment {otherKind}, or check that roll and moment turn the same way."
        );
    }

    /// <summary>A signal that may have been imposed, its frequency, and how far it is from a sinusoid.</summary>
    private sealed record Imposed(SampledSignal Signal, double Frequency, double Misfit);
}
