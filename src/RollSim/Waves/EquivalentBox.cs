namespace RollSim.Waves;

/// <summary>The box that has a ship's beam and displacement, and the undisturbed wave's means over it.</summary>
/// <param name="Length">Null if it is not known; the box is then taken as short beside the waves.</param>
/// <param name="Beam">The waterline beam.</param>
/// <param name="Draft">The draft that gives the ship's volume.</param>
internal sealed record EquivalentBox(double? Length, double Beam, double Draft)
{
    /// <summary>Under this phase the closed forms cancel to rounding error, and their series take over.</summary>
    private const double SmallPhase = 1e-3;

    /// <summary>Null without beam and draft.</summary>
    public static EquivalentBox? Of(Ship ship)
    {
        if (ship.Particulars is not { Beam: { } beam, Draft: { } draft, Length: var length })
            return null;
        if (ship.Particulars.BlockCoefficient is { } block)
            return new(length, beam, block * draft);
        return new(length, beam, length is null ? draft : ship.Volume / (length.Value * beam));
    }

    /// <summary>The mean of cos(phase·u) for u from −1 to 1.</summary>
    public static double MeanCosine(double phase) => phase == 0 ? 1 : Math.Sin(phase) / phase;

    /// <summary>The mean of u·sin(phase·u) for u from −1 to 1.</summary>
    public static double MomentOfSine(double phase)
    {
        if (Math.Abs(phase) < SmallPhase)
            return phase / 3 * (1 - phase * phase / 10);
        return (MeanCosine(phase) - Math.Cos(phase)) / phase;
    }

    /// <summary>The wave's phase at the bow, from the middle.</summary>
    public double PhaseAtBow(double wavenumber, double heading) =>
        wavenumber * WaveSignal.Along(heading) * (Length ?? 0) / 2;

    /// <summary>The wave's phase at the port side, from the middle.</summary>
    public double PhaseAtSide(double wavenumber, double heading) => wavenumber * WaveSignal.Across(heading) * Beam / 2;

    /// <summary>The mean of e^(kz) over the draft.</summary>
    public double MeanDecay(double wavenumber)
    {
        double kd = wavenumber * Draft;
        return kd < SmallPhase ? 1 - kd / 2 + kd * kd / 6 : (1 - Math.Exp(-kd)) / kd;
    }

    /// <summary>
    /// The acceleration to port, at a point forward of the middle, of a rigid body with the momentum and angular
    /// momentum of the water in the box; per unit of wave amplitude.
    /// </summary>
    public Complex Acceleration(double wavenumber, double heading, double forward, double gravity)
    {
        double atBow = PhaseAtBow(wavenumber, heading);
        double atSide = PhaseAtSide(wavenumber, heading);
        double size = gravity * wavenumber * MeanDecay(wavenumber);
        double sway = WaveSignal.Across(heading) * MeanCosine(atSide) * MeanCosine(atBow);
        if (Length is not { } length)
            return new(0, size * sway);

        // The means of x·y″ and of y·x″, over that of x² + y².
        double fromSides = WaveSignal.Across(heading) * MeanCosine(atSide) * MomentOfSine(atBow) * length / 2;
        double fromEnds = WaveSignal.Along(heading) * MeanCosine(atBow) * MomentOfSine(atSide) * Beam / 2;
        double yaw = (fromSides - fromEnds) * 12 / (length * length + Beam * Beam);
        return size * new Complex(forward * yaw, sway);
    }
}
