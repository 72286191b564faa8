using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>What the steady cycles of one forced record show, at full scale unless a member says otherwise.</summary>
public sealed class ForcedCycle
{
    private readonly MomentKind kind;

    internal ForcedCycle(RollRecord record, SteadyCycle steady, TestedShip? ship, ForcedOptions options)
        : this(record, steady, options.Moment, new FroudeScale(options.Scale))
    {
        DampingInterval = ForcedIntervals.Around(Damping, ForcedIntervals.HalfWidth(steady) * Scale.Damping);
        var loop = new LoopMethods(Steady);
        DampingByPhase = loop.DampingByPhase() * Scale.Damping;
        DampingByArea = loop.DampingByArea() * Scale.Damping;
        Harmonics = HarmonicsAgainstRoll();
        if (ship is not null)
            Ratio = Damping / ship.CriticalDamping;

        double? inertia = DrivenInertia(ship);
        if (kind != MomentKind.Driving)
            AddedInertia = inertia;
        else
            TotalInertia = inertia;
        if (TotalInertia is { } total && ship is not null && options.DryInertia is { } dry)
            AddedInertia = total - dry * ship.Enlargement.Inertia;
    }

    /// <summary>Only the motion and the damping, which is all that a <see cref="Stretch"/> serves for.</summary>
    private ForcedCycle(RollRecord record, SteadyCycle steady, MomentKind kind, FroudeScale scale)
    {
        this.kind = kind;
        Record = record;
        Steady = steady;
        Scale = scale;
    }

    /// <summary>The whole record, at its own scale.</summary>
    public RollRecord Record { get; }

    /// <summary>When the cycles used start, s on the record's clock.</summary>
    public double From => Steady.Window.From;

    /// <summary>When they end, s.</summary>
    public double To => Steady.Window.To;

    /// <summary>The frequency of the forcing, rad/s.</summary>
    public double Frequency => Steady.Frequency / Scale.Time;

    /// <summary>The amplitude of the roll's first harmonic, rad.</summary>
    public double Amplitude => Steady.Amplitude;

    /// <summary>The equivalent linear damping, N·m·s, by the Fourier method (Handschel et al. 2015, eq. 24).</summary>
    public double Damping => Stiffness.Imaginary / Frequency;

    /// <summary>
    /// That damping with its 95 % interval, from the scatter between the record's cycles. One cycle gives no bounds.
    /// </summary>
    public Estimate DampingInterval { get; }

    /// <summary>The damping from the lag between zero crossings, less higher harmonics, N·m·s; a check.</summary>
    public double DampingByPhase { get; }

    /// <summary>The same from the area of the loop of moment against roll, N·m·s, as a check.</summary>
    public double DampingByArea { get; }

    /// <summary>The damping as a fraction of critical; null without a ship.</summary>
    public double? Ratio { get; }

    /// <summary>The added inertia, kg·m²; null if it needs a GZ curve or a dry inertia that is not known.</summary>
    public double? AddedInertia { get; }

    /// <summary>Dry and added inertia together, kg·m²; null unless the moment is driving and GZ is known.</summary>
    public double? TotalInertia { get; }

    /// <summary>
    /// The harmonics, from the first, of the moment that keeps the motion going, N·m. Time is counted from a crest of
    /// the roll, so the real part of the first is in phase with roll and its imaginary part with rate.
    /// </summary>
    public IReadOnlyList<Complex> Harmonics { get; } = [];

    internal SteadyCycle Steady { get; }

    internal FroudeScale Scale { get; }

    /// <summary>Moment over roll at the first harmonic: C − ω²·I + iω·B.</summary>
    internal Complex Stiffness => Steady.Stiffness * Scale.Moment;

    internal double MomentAmplitude => Steady.Moment.FirstHarmonic.Magnitude * Scale.Moment;

    /// <summary>The roll of the steady cycle, rad, at a time on the record's clock, s.</summary>
    public double RollAt(double time) => Steady.Roll.At(time);

    /// <summary>The moment of the steady cycle, N·m, with the sign and scale that it has in the record.</summary>
    public double MomentAt(double time)
    {
        double sustaining = Steady.Moment.At(time);
        return kind == MomentKind.Driving ? sustaining : -sustaining;
    }

    internal ForcedCycle Stretch(int index, int count) =>
        new(Record, new SteadyCycle(Steady, index, count), kind, Scale);

    /// <summary>The share by which a fitted damping and this record's differ, of the larger of the two.</summary>
    internal double MissOf(double fitted)
    {
        double larger = Math.Max(fitted, Damping);
        return larger > 0 ? Math.Abs(fitted - Damping) / larger : 0;
    }

    private Complex[] HarmonicsAgainstRoll()
    {
        Complex[] series = Steady.Moment.Coefficients;
        double rollPhase = Steady.Roll.FirstHarmonic.Phase;
        var harmonics = new Complex[series.Length - 1];
        for (int n = 1; n < series.Length; n++)
            harmonics[n - 1] = series[n] * Complex.FromPolarCoordinates(Scale.Moment, -n * rollPhase);
        return harmonics;
    }

    /// <summary>The total inertia for a driving moment, the added part for the water's; null without GZ.</summary>
    private double? DrivenInertia(TestedShip? ship)
    {
        double inPhase = Stiffness.Real;
        if (kind == MomentKind.Dynamic)
            return -inPhase / (Frequency * Frequency);
        if (ship?.RestoringStiffness(Amplitude) is not { } restoring)
            return null;
        return (restoring - inPhase) / (Frequency * Frequency);
    }
}
