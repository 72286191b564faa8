using System.Numerics;
using RollSim.Ships;

namespace RollSim.Identification;

/// <summary>What the steady cycles of one forced record show.</summary>
public sealed class ForcedCycle
{
    /// <summary>Far more than the first harmonic of a smooth GZ curve needs.</summary>
    private const int RestoringSamples = 64;

    private readonly MomentKind kind;

    internal ForcedCycle(RollRecord record, ForcedOptions options)
    {
        kind = options.Moment;
        Steady = new(record, kind);
        var loop = new LoopMethods(Steady);
        DampingByPhase = loop.DampingByPhase();
        DampingByArea = loop.DampingByArea();
        Harmonics = HarmonicsAgainstRoll();
        if (options.Ship is { } ship)
            Ratio = Damping / ship.CriticalDamping;

        double? inertia = DrivenInertia(options.Ship);
        if (kind != MomentKind.Driving)
        {
            AddedInertia = inertia;
            return;
        }
        TotalInertia = inertia;
        if (inertia is { } total && options.DryInertia is { } dry)
            AddedInertia = total - dry;
    }

    /// <summary>The whole record.</summary>
    public RollRecord Record => Steady.Record;

    /// <summary>When the cycles used start, s on the record's clock.</summary>
    public double From => Steady.Window.From;

    /// <summary>When they end, s.</summary>
    public double To => Steady.Window.To;

    /// <summary>The frequency of the forcing, rad/s.</summary>
    public double Frequency => Steady.Frequency;

    /// <summary>The amplitude of the roll's first harmonic, rad.</summary>
    public double Amplitude => Steady.Amplitude;

    /// <summary>The equivalent linear damping, N·m·s, by the Fourier method, which noise troubles least.</summary>
    public double Damping => Steady.Stiffness.Imaginary / Frequency;

    /// <summary>The same from the phase between zero crossings, N·m·s, as a check.</summary>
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
    public IReadOnlyList<Complex> Harmonics { get; }

    internal SteadyCycle Steady { get; }

    internal double MomentAmplitude => Steady.Moment.FirstHarmonic.Magnitude;

    /// <summary>The roll of the steady cycle, rad, at a time on the record's clock, s.</summary>
    public double RollAt(double time) => Steady.Roll.At(time);

    /// <summary>The moment of the steady cycle, N·m, with the sign that it has in the record.</summary>
    public double MomentAt(double time)
    {
        double sustaining = Steady.Moment.At(time);
        return kind == MomentKind.Driving ? sustaining : -sustaining;
    }

    private Complex[] HarmonicsAgainstRoll()
    {
        Complex[] series = Steady.Moment.Coefficients;
        double rollPhase = Steady.Roll.FirstHarmonic.Phase;
        var harmonics = new Complex[series.Length - 1];
        for (int n = 1; n < series.Length; n++)
            harmonics[n - 1] = series[n] * Complex.FromPolarCoordinates(1, -n * rollPhase);
        return harmonics;
    }

    /// <summary>The total inertia for a driving moment, the added part for the water's; null without GZ.</summary>
    private double? DrivenInertia(Ship? ship)
    {
        double inPhase = Steady.Stiffness.Real;
        if (kind == MomentKind.Dynamic)
            return -inPhase / (Frequency * Frequency);
        if (ship is null || Math.Min(ship.Gz.MaxHeel, -ship.Gz.MinHeel) < Amplitude)
            return null;
        return (RestoringStiffness(ship) - inPhase) / (Frequency * Frequency);
    }

    /// <summary>The first harmonic of W·GZ over a cycle of this amplitude, per radian of roll.</summary>
    private double RestoringStiffness(Ship ship)
    {
        double sum = 0;
        for (int i = 0; i < RestoringSamples; i++)
        {
            double sine = Math.Sin(Math.Tau * (i + 0.5) / RestoringSamples);
            sum += ship.Gz.Lever(Amplitude * sine) * sine;
        }
        double mean = sum / RestoringSamples;
        return ship.Weight * 2 / Amplitude * mean;
    }
}
