using RollSim.Ships;

namespace RollSim.Waves;

/// <summary>Finds seas that the model takes but should not be trusted in.</summary>
internal static class SeaChecks
{
    public static IEnumerable<string> Warnings(Ship ship, IReadOnlyList<Sea> given, Excitation excitation)
    {
        if (given.Any(sea => sea.EffectiveSlope is null) && excitation.Signals.Any(signal => signal is SlopeSignal) && EffectiveSlope.FroudeKrylov(ship) is null)
            yield return "The effective wave slope is taken as 1, which overstates the wave moment of most ships. Give sea.effective_slope, or the ship's beam, draft and kg.";
        foreach (Sea sea in excitation.Seas)
        {
            if (sea.EffectiveSlope is TableSlope { Values.Xs: var known } && Leaves(sea, known[0], known[^1]))
                yield return Invariant($"The sea has waves outside the effective slope table ({known[0]:0.###} to {known[^1]:0.###} rad/s); they take its end values. Extend the table.");
            if (sea is HarmonicSea harmonic && harmonic.Waves.Any(wave => wave.Amplitude * wave.Frequency * wave.Frequency / ship.Gravity > Math.PI / 7))
                yield return "A wave is steeper than 1/7 and would break. Check its height and period; a bare frequency is in rad/s.";
            if (sea is SpectralSea { Spectrum: var spectrum } && Math.Tau * spectrum.SignificantHeight / (ship.Gravity * Math.Pow(spectrum.PeakPeriod, 2)) > 0.1)
                yield return "The spectrum is steeper than any real sea (Hs over the peak wavelength is above 1/10). Check its height and periods, and that Hz is not taken for rad/s.";
        }
        if (excitation.Waves is { } waves && waves.MaxFrequency < 1.2 * ship.NaturalFrequency)
            yield return "The ship meets no waves much above its natural frequency, so resonance is partly or wholly missed. Unless speed and heading are the cause, raise sea.max_frequency.";
        if (excitation.Gusts is { } gusts && gusts.MaxFrequency < 1.2 * ship.NaturalFrequency)
            yield return Invariant($"Gusts stop at {gusts.MaxFrequency} rad/s, so they do not excite this ship's resonance.");
    }

    /// <summary>Whether a noticeable part of a sea lies outside a band of wave frequency.</summary>
    public static bool Leaves(Sea sea, double from, double to) => sea switch
    {
        HarmonicSea harmonic => harmonic.Waves.Any(wave => wave.Frequency < from * (1 - 1e-6) || wave.Frequency > to * (1 + 1e-6)),
        SpectralSea spectral => spectral.Spectrum.ShareOutside(from, to) > 0.01,
        _ => false,
    };
}
