using RollSim.Ensembles;
using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Inspection;

/// <summary>
/// The roll per unit of wave slope with and without a case's stabilisers, against wave frequency in rad/s. It is that
/// of linear theory, with fins that never saturate.
/// </summary>
public sealed class StabiliserEffect
{
    private const int Points = 300;

    // The range of frequency, in natural frequencies.
    private const double Lowest = 0.2;
    private const double Highest = 2.2;

    /// <summary>Waves nearer than this, in the sine of the heading, to the bow or stern hardly roll a ship.</summary>
    private const double EndOn = 0.1;

    private readonly PreparedCase prepared;
    private readonly EffectiveSlope slope;
    private readonly double damping;

    internal StabiliserEffect(PreparedCase prepared)
    {
        this.prepared = prepared;
        Ship ship = prepared.Case.Ship;
        Sea? sea = prepared.Equation.Excitation.Seas is [var first, ..] ? first : null;
        Heading = sea is not null && Math.Abs(Math.Sin(sea.Heading)) > EndOn ? sea.Heading : Math.PI / 2;
        slope = sea?.EffectiveSlope ?? EffectiveSlope.FroudeKrylov(ship) ?? EffectiveSlope.Constant(1);
        damping = Simulator.BareRatio(prepared, Amplitude) * ship.CriticalDamping;

        var stabilisers = new StabilisedResponse(prepared.Equation, Amplitude);
        double[] frequencies = Numeric.Linspace(
            Lowest * ship.NaturalFrequency,
            Highest * ship.NaturalFrequency,
            Points
        );
        EncounteredWave[] waves = Array.ConvertAll(frequencies, Encounter);
        Without = new(frequencies, waves.Select(wave => (wave.Load[0] / wave.Stiffness).Magnitude));
        With = new(
            frequencies,
            waves.Select(wave => Math.Sqrt(stabilisers.RollSquares(wave.Frequency, wave.Stiffness, [wave.Load])))
        );
    }

    /// <summary>The roll at resonance for which all damping is made linear, rad.</summary>
    public double Amplitude { get; } = Angle.FromDegrees(5);

    /// <summary>The heading, rad: that of the first sea, or beam seas if that is end on or there is none.</summary>
    public double Heading { get; }

    /// <summary>The response with the stabilisers.</summary>
    public Curve With { get; }

    /// <summary>The response with any tank's fluid frozen, and no fins.</summary>
    public Curve Without { get; }

    private EncounteredWave Encounter(double frequency)
    {
        RollEquation equation = prepared.Equation;
        Ship ship = equation.Ship;
        double encounter = Sea.Encounter(frequency, Heading, prepared.Case.Speed, ship.Gravity);
        double wavenumber = frequency * frequency / ship.Gravity;
        Complex PerSlope(WaveSignal signal) => signal.Transfer(frequency, Heading, slope, ship.Gravity) / wavenumber;
        var stiffness = new Complex(ship.Stiffness - encounter * encounter * ship.Inertia, encounter * damping);
        return new(encounter, stiffness, [.. equation.Excitation.Signals.Select(PerSlope)]);
    }

    /// <summary>A wave of unit slope as the ship meets it, with the bare ship's moment per unit of roll.</summary>
    private readonly record struct EncounteredWave(double Frequency, Complex Stiffness, Complex[] Load);
}
