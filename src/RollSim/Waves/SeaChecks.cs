namespace RollSim.Waves;

/// <summary>Finds seas that the model takes but should not be trusted in.</summary>
internal static class SeaChecks
{
    /// <summary>The slope k·a of a wave whose height is a seventh of its length, at which it breaks.</summary>
    private const double BreakingSlope = Math.PI / 7;

    /// <summary>A significant height over the peak's wavelength that no real sea reaches.</summary>
    private const double SteepestSea = 0.1;

    /// <summary>Forcing must reach this multiple of the natural frequency to cover the resonant peak.</summary>
    private const double ResonanceMargin = 1.2;

    /// <summary>The same for gusts, whose spectrum falls with frequency where that of wave slope does not.</summary>
    private const double GustMargin = 1.1;

    /// <summary>The fraction of a spectrum's variance that may lie outside a table without a warning.</summary>
    private const double NegligibleShare = 0.01;

    /// <summary>
    /// The same for strip theory. It leaves out only waves shorter than a fifth of the beam, which matter to roll
    /// only if the sea has little else.
    /// </summary>
    private const double NegligibleShareForStrips = 0.5;

    // Relative differences that are only rounding.
    private const double FrequencyRounding = 1e-6;
    private const double TimeRounding = 1e-9;

    /// <summary>The doubts about a case's seas and gusts.</summary>
    /// <param name="ship">The ship.</param>
    /// <param name="given">The seas before their effective slopes were filled in.</param>
    /// <param name="excitation">What was made of them.</param>
    public static IEnumerable<Warning> Warnings(Ship ship, IReadOnlyList<Sea> given, Excitation excitation)
    {
        bool needsDefaultSlope =
            given.Any(sea => sea.EffectiveSlope is null)
            && excitation.Signals.Any(signal => signal is SlopeSignal { Factor: not 0 });
        if (needsDefaultSlope && EffectiveSlope.FroudeKrylov(ship) is null)
            yield return new Warning(
                "effective_slope_assumed",
                "The effective wave slope is taken as 1, which overstates the wave moment of most ships. "
                    + "Give sea.effective_slope, or the ship's beam, draft and kg."
            );

        foreach (Sea sea in excitation.Seas)
        {
            if (sea.EffectiveSlope is TableSlope { Values.Xs: [var from, .., var to] } && ReachesOutside(sea, from, to))
                yield return new Warning(
                    "waves_outside_slope_table",
                    "The sea has waves outside the effective slope table "
                        + Invariant($"({from:0.###} to {to:0.###} rad/s); they take its end values. Extend the table."),
                    ("lowest_rad_s", from),
                    ("highest_rad_s", to)
                );
            if (sea is HarmonicSea harmonic && harmonic.Waves.Any(wave => Breaks(wave, ship.Gravity)))
                yield return new Warning(
                    "wave_too_steep",
                    "A wave is steeper than 1/7 and would break. Check its height and period; "
                        + "a bare frequency is in rad/s."
                );
            if (sea is SpectralSea spectral && Steepness(spectral.Spectrum, ship.Gravity) > SteepestSea)
                yield return new Warning(
                    "spectrum_too_steep",
                    "The spectrum is steeper than any real sea (Hs over the peak wavelength is above 1/10). "
                        + "Check its height and periods, and that Hz is not taken for rad/s."
                );
        }

        double aboveResonance = ResonanceMargin * ship.NaturalFrequency;
        if (excitation.Waves is { } waves && waves.MaxFrequency < aboveResonance)
            yield return new Warning(
                "waves_miss_resonance",
                "The ship meets no waves much above its natural frequency, so resonance is partly or wholly missed. "
                    + "Unless speed and heading are the cause, raise sea.max_frequency."
            );
        if (excitation.Gusts is { } gusts && gusts.MaxFrequency < GustMargin * ship.NaturalFrequency)
            yield return new Warning(
                "gusts_miss_resonance",
                Invariant($"Gusts stop at {gusts.MaxFrequency} rad/s, ")
                    + "so this ship's resonance is partly or wholly missed.",
                ("highest_rad_s", gusts.MaxFrequency)
            );
    }

    /// <summary>Refuses a sea that hydrodynamic data do not cover, and warns of one that they cover in part.</summary>
    public static IEnumerable<Warning> AgainstData(IReadOnlyList<Sea> seas, WaveTable data, bool isStripTheory)
    {
        double negligible = isStripTheory ? NegligibleShareForStrips : NegligibleShare;
        foreach (var (index, sea) in seas.Index())
        {
            foreach (double heading in Headings(sea))
            {
                if (!data.Covers(heading))
                    throw HeadingOutsideData(index, heading, data);
            }

            bool reachesOutside = ReachesOutside(sea, data.Lowest, data.Highest, negligible);
            if (reachesOutside && sea is HarmonicSea)
                throw isStripTheory ? WaveOutsideStrips(index, data) : WaveOutsideData(index, data);
            if (reachesOutside || (sea is RecordedSea && !isStripTheory))
                yield return new Warning(
                    "waves_outside_moment_data",
                    Invariant($"The wave moment is known from {data.Lowest:0.###} to {data.Highest:0.###} rad/s. ")
                        + "Shorter waves are given none, and longer ones a moment that falls with their slope.",
                    ("lowest_rad_s", data.Lowest),
                    ("highest_rad_s", data.Highest)
                );
            if (sea.EffectiveSlope is not null)
                yield return new Warning(
                    "effective_slope_not_used_for_moment",
                    "The wave moment comes from the hydrodynamic data, so sea.effective_slope affects only relative "
                        + "thresholds. Set ship.hydrodynamics.excitation: none to use it for the moment."
                );
        }
    }

    /// <summary>Refuses a run longer than a record, and says when a record is shifted in time or filtered.</summary>
    public static IEnumerable<Warning> AgainstRecordings(Excitation excitation, RunSpan span)
    {
        double runLength = span.Warmup + span.Duration;
        foreach (Recording recording in excitation.Recordings)
        {
            double recordLength = recording.Last - recording.First;
            if (runLength > recordLength * (1 + TimeRounding))
                throw new ModelException(
                    "time.duration",
                    Invariant($"The run lasts {runLength:0.###} s with its warm-up, ")
                        + Invariant($"but a record only {recordLength:0.###} s. ")
                        + "Shorten it, or leave time.duration out to use the whole record."
                );

            double offset = recording.Offset(span);
            if (offset != 0)
                yield return new Warning(
                    "record_shifted_to_start",
                    "A record is shifted to start with the run: "
                        + Invariant($"t = 0 here is {offset:0.###} s in its file."),
                    ("offset_s", offset)
                );
            foreach (Warning note in recording.Notes)
                yield return note;
        }
    }

    private static bool Breaks(WaveComponent wave, double gravity) =>
        wave.Amplitude * wave.Frequency * wave.Frequency / gravity > BreakingSlope;

    /// <summary>The significant height over the peak's wavelength, g·T²/2π.</summary>
    private static double Steepness(Spectrum spectrum, double gravity) =>
        Math.Tau * spectrum.SignificantHeight / (gravity * Math.Pow(spectrum.PeakPeriod, 2));

    private static IEnumerable<double> Headings(Sea sea) =>
        sea is SpectralSea spectral ? spectral.Directions().Select(direction => direction.Heading) : [sea.Heading];

    /// <summary>Whether a noticeable part of a sea is known to lie outside a band of wave frequency.</summary>
    private static bool ReachesOutside(Sea sea, double from, double to, double negligible = NegligibleShare)
    {
        bool IsOutside(WaveComponent wave) =>
            wave.Frequency < from * (1 - FrequencyRounding) || wave.Frequency > to * (1 + FrequencyRounding);

        return sea switch
        {
            HarmonicSea harmonic => harmonic.Waves.Any(IsOutside),
            SpectralSea spectral => spectral.Spectrum.ShareOutside(from, to) > negligible,
            _ => false,
        };
    }

    private static ModelException HeadingOutsideData(int seaIndex, double heading, WaveTable data)
    {
        static string Degrees(double angle) => Invariant($"{Angle.ToDegrees(angle):0.#}°");

        string known = string.Join(", ", data.Given.Select(Degrees));
        return new(
            Invariant($"sea.{seaIndex}.heading"),
            $"The hydrodynamic data have no wave moment at or near a heading of {Degrees(heading)}; they have {known}. "
                + "Run the panel code for it, or set ship.hydrodynamics.excitation: none to use the effective slope."
        );
    }

    private static ModelException WaveOutsideData(int seaIndex, WaveTable data) =>
        new(
            Invariant($"sea.{seaIndex}"),
            "A wave's frequency is outside the hydrodynamic data "
                + Invariant($"({data.Lowest:0.###} to {data.Highest:0.###} rad/s). ")
                + "Change the wave, or extend the data."
        );

    private static ModelException WaveOutsideStrips(int seaIndex, WaveTable data)
    {
        string shortest = Plain(Math.Tau / data.Highest);
        string longest = Plain(Math.Tau / data.Lowest);
        return new(
            Invariant($"sea.{seaIndex}"),
            $"A wave's period is outside the {shortest} to {longest} s for which strip theory gives this ship's "
                + "wave moment. Shorter waves hardly roll it. Keep the period within them, "
                + "or set ship.hydrodynamics.excitation: none to use the effective slope."
        );
    }
}
