using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>The steady roll under one regular wave, measured against that wave.</summary>
/// <param name="RollOverSlope">The amplitude over k·a.</param>
/// <param name="Phase">θ in roll = amplitude·cos(ωe·t + θ), where the elevation is a·cos ωe·t.</param>
internal readonly record struct RegularResponse(double? RollOverSlope, double? Phase)
{
    /// <summary>Roll with less of its amplitude at the wave's period, as parametric roll, has no one phase.</summary>
    private const double MinShareAtPeriod = 0.7;

    public static RegularResponse Of(PreparedCase prepared, double amplitude, RunRecord record)
    {
        Excitation excitation = prepared.Equation.Excitation;
        if (excitation.Seas is not [HarmonicSea { Waves: [{ Amplitude: > 0 } wave] }] || excitation.Harmonics.Count > 1)
            return default;
        double slope = wave.Amplitude * wave.Frequency * wave.Frequency / prepared.Case.Ship.Gravity;

        // An overtaken wave is met backwards in time, which mirrors the phase.
        int sense = Math.Sign(excitation.Harmonics[0].Frequency);
        var harmonic = new Complex(record.FinalCosine, -sense * record.FinalSine);
        bool hasPhase = harmonic.Magnitude > MinShareAtPeriod * amplitude;
        return new(amplitude / slope, hasPhase ? Math.IEEERemainder(harmonic.Phase - wave.Phase, Math.Tau) : null);
    }
}
