using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Waves;

/// <summary>Finds seas that the model takes but should not be trusted in.</summary>
internal static class SeaChecks
{
    public static IEnumerable<Warning> Warnings(Ship ship, IReadOnlyList<Sea> given, Excitation excitation)
    {
        if (
            given.Any(sea => sea.EffectiveSlope is null)
            && excitation.Signals.Any(signal => signal is SlopeSignal)
            && EffectiveSlope.FroudeKrylov(ship) is null
        )
            yield return "The effective wave slope is taken as 1, which overstates the wave moment of most ships. Give sea.effective_slope, or the ship's beam, draft and kg.";
        foreach (Sea sea in excitation.Seas)
        {
            if (sea.EffectiveSlope is TableSlope { Values.Xs: var known } && Leaves(sea, known[0], known[^1]))
                yield return Invariant(
                    $"The sea has waves outside the effective slope table ({known[0]:0.###} to {known[^1]:0.###} rad/s); they take its end values. Extend the table."
                );
            if (
                sea is HarmonicSea harmonic
                && harmonic.Waves.Any(wave =>
                    wave.Amplitude * wave.Frequency * wave.Frequency / ship.Gravity > Math.PI / 7
                )
            )
                yield return "A wave is steeper than 1/7 and would break. Check its height and period; a bare frequency is in rad/s.";
            if (
                sea is SpectralSea { Spectrum: var spectrum }
                && Math.Tau * spectrum.SignificantHeight / (ship.Gravity * Math.Pow(spectrum.PeakPeriod, 2)) > 0.1
            )
                yield return "The spectrum is steeper than any real sea (Hs over the peak wavelength is above 1/10). Check its height and periods, and that Hz is not taken for rad/s.";
        }
        if (excitation.Waves is { } waves && waves.MaxFrequency < 1.2 * ship.NaturalFrequency)
            yield return "The ship meets no waves much above its natural frequency, so resonance is partly or wholly missed. Unless speed and heading are the cause, raise sea.max_frequency.";
        if (excitation.Gusts is { } gusts && gusts.MaxFrequency < 1.2 * ship.NaturalFrequency)
            yield return Invariant(
                $"Gusts stop at {gusts.MaxFrequency} rad/s, so they do not excite this ship's resonance."
            );
    }

    /// <summary>Refuses a sea that hydrodynamic data do not cover, and warns of one that they cover only in part.</summary>
    public static IEnumerable<Warning> AgainstData(IReadOnlyList<Sea> seas, WaveMoments data)
    {
        string band = Invariant($"{data.Lowest:0.###} to {data.Highest:0.###} rad/s");
        foreach (var (i, sea) in seas.Index())
        {
            foreach (
                double heading in (
                    sea is SpectralSea spectral
                        ? spectral.Directions().Select(direction => direction.Heading)
                        : [sea.Heading]
                ).Where(heading => !data.Covers(heading))
            )
            {
                throw new ModelException(
                    Invariant($"sea.{i}.heading"),
                    Invariant(
                        $"The hydrodynamic data have no wave moment at or near a heading of {Angle.ToDegrees(heading):0.#}°; they have "
                    )
                        + string.Join(", ", data.Given.Select(given => Invariant($"{Angle.ToDegrees(given):0.#}°")))
                        + ". Run the panel code for it, or set ship.hydrodynamics.excitation: none to use the effective slope."
                );
            }
            if (sea is HarmonicSea && Leaves(sea, data.Lowest, data.Highest))
                throw new ModelException(
                    Invariant($"sea.{i}"),
                    $"A wave's frequency is outside the hydrodynamic data ({band}). Change the wave, or extend the data."
                );
            if (Leaves(sea, data.Lowest, data.Highest) || sea is RecordedSea)
                yield return $"The wave moment is known from {band}. Shorter waves are given none, and longer ones a moment that falls with their slope.";
            if (sea.EffectiveSlope is not null)
                yield return "The wave moment comes from the hydrodynamic data, so sea.effective_slope affects only relative thresholds. Set ship.hydrodynamics.excitation: none to use it for the moment.";
        }
    }

    /// <summary>Refuses a run longer than a record, and says when a record is shifted in time.</summary>
    public static IEnumerable<Warning> AgainstRecordings(Excitation excitation, RunSpan span)
    {
        foreach (Recording recording in excitation.Recordings)
        {
            if (span.Warmup + span.Duration > (recording.Last - recording.First) * (1 + 1e-9))
                throw new ModelException(
                    "time.duration",
                    Invariant(
                        $"The run lasts {span.Warmup + span.Duration:0.###} s with its warm-up, but a record only {recording.Last - recording.First:0.###} s. Shorten it, or leave time.duration out to use the whole record."
                    )
                );
            if (recording.Offset(span) != 0)
                yield return Invariant(
                    $"A record is shifted to start with the run: t = 0 here is {recording.Offset(span):0.###} s in its file."
                );
            foreach (string note in recording.Notes)
                yield return note;
        }
    }

    /// <summary>Whether a noticeable part of a sea lies outside a band of wave frequency.</summary>
    private static bool Leaves(Sea sea, double from, double to) =>
        sea switch
        {
            HarmonicSea harmonic => harmonic.Waves.Any(wave =>
                wave.Frequency < from * (1 - 1e-6) || wave.Frequency > to * (1 + 1e-6)
            ),
            SpectralSea spectral => spectral.Spectrum.ShareOutside(from, to) > 0.01,
            _ => false,
        };
}
