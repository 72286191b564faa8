using System.Numerics;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Waves;

/// <summary>One sinusoid in every signal: Re(amplitude·e^(i·frequency·t)).</summary>
internal sealed record Harmonic(double Frequency, Complex Elevation, Complex[] Amplitudes);

/// <summary>Everything that drives one case, reduced to signals of time. The first signal is the total heeling moment.</summary>
internal sealed class Excitation
{
    private readonly Ship ship;
    private readonly double speed;
    private readonly Memo memo;

    // Plans are large, so they are fetched from the memo and not held by every case of a sweep.
    private readonly Func<SeaPlan>? waves;

    public Excitation(
        Ship ship,
        double speed,
        IReadOnlyList<Sea> seas,
        Wind? wind,
        AppliedMoment? moment,
        IReadOnlyList<WaveSignal> signals,
        Memo memo
    )
    {
        (this.ship, this.speed, this.memo, Signals) = (ship, speed, memo, signals);
        Seas =
        [
            .. seas.Select(sea =>
                sea.EffectiveSlope is null
                    ? sea with
                    {
                        EffectiveSlope = EffectiveSlope.FroudeKrylov(ship) ?? EffectiveSlope.Constant(1),
                    }
                    : sea
            ),
        ];
        var spectral = new ValueList<SpectralSea>(Seas.OfType<SpectralSea>());
        if (spectral.Count > 0)
        {
            object key = (spectral, new ValueList<WaveSignal>(signals), speed, ship.Gravity);
            waves = () => memo.Get(key, () => new SeaPlan(spectral, signals, speed, ship.Gravity));
        }

        List<Harmonic> harmonics =
        [
            .. Seas.OfType<HarmonicSea>().SelectMany(sea => sea.Waves.Select(wave => Meet(sea, wave))),
        ];
        if (moment is { Amplitude: not 0 })
            harmonics.Add(
                new(
                    ModelException.Positive(moment.Frequency, "moment.frequency"),
                    0,
                    [new(0, -moment.Amplitude), .. new Complex[signals.Count - 1]]
                )
            );
        Harmonics = harmonics;
        Recordings = new(
            Seas.OfType<RecordedSea>()
                .Select(Play)
                .Concat(moment?.Record is { } record ? [memo.Get(record, () => Recording.OfMoment(record))] : [])
        );
        Mean = moment?.Mean ?? 0;
        if (wind is { Gusts: true, Speed: > 0 })
        {
            Wind = wind;
            var gusts = new SpectralSea(new DavenportSpectrum(wind.Speed), null)
            {
                EffectiveSlope = EffectiveSlope.Constant(1),
            };
            Gusts = memo.Get(gusts, () => new SeaPlan([gusts], [new ElevationSignal()], 0, ship.Gravity));
        }
        else if (wind is not null)
        {
            Mean += wind.MomentPerSpeedSquared * wind.Speed * wind.Speed;
        }
    }

    /// <summary>The seas with their effective slopes filled in.</summary>
    public IReadOnlyList<Sea> Seas { get; }

    public IReadOnlyList<WaveSignal> Signals { get; }

    public SeaPlan? Waves => waves?.Invoke();

    public IReadOnlyList<Harmonic> Harmonics { get; }

    public ValueList<Recording> Recordings { get; }

    /// <summary>The constant moment; that of a gusty wind is not part of it.</summary>
    public double Mean { get; }

    /// <summary>The wind, if it is gusty.</summary>
    public Wind? Wind { get; }

    public SeaPlan? Gusts { get; }

    public bool IsRandom => waves is not null || Gusts is not null;

    public double MeanMoment =>
        Mean
        + (Wind is null ? 0 : Wind.MomentPerSpeedSquared * (Wind.Speed * Wind.Speed + Gusts!.SignalVariance.Sum()));

    /// <summary>The frequency of the forcing, if it has exactly one.</summary>
    public double? SoleFrequency =>
        !IsRandom
        && Recordings.Count == 0
        && Harmonics.Count > 0
        && Harmonics[0].Frequency != 0
        && Harmonics.All(h => Math.Abs(Math.Abs(h.Frequency / Harmonics[0].Frequency) - 1) < 1e-9)
            ? Math.Abs(Harmonics[0].Frequency)
            : null;

    public double FastestHarmonic => Harmonics.Count == 0 ? 0 : Harmonics.Max(harmonic => Math.Abs(harmonic.Frequency));

    /// <summary>The highest frequency in the broad-band parts.</summary>
    public double BandEdge =>
        Recordings
            .Select(recording => recording.BandEdge)
            .Append(Waves?.MaxFrequency ?? 0)
            .Append(Gusts?.MaxFrequency ?? 0)
            .Max();

    /// <summary>Equal for excitations that can share a block of lanes.</summary>
    public object Shape => (Signals.Count, Harmonics.Count, Waves?.Grid, Gusts?.Grid, Recordings);

    /// <summary>The variance of the elevation that is not random: that of sinusoids in the long run, and of records over the run.</summary>
    public double FixedElevationVariance(RunSpan span) =>
        Harmonics
            .GroupBy(harmonic => harmonic.Frequency)
            .Sum(group => Math.Pow(group.Aggregate(Complex.Zero, (sum, h) => sum + h.Elevation).Magnitude, 2) / 2)
        + Recordings.Sum(recording => recording.ElevationVariance(span));

    /// <summary>Four standard deviations of the elevation asked for.</summary>
    public double RequestedHeight(RunSpan span) =>
        Math.Sqrt(
            16 * FixedElevationVariance(span)
                + Seas.OfType<SpectralSea>().Sum(sea => Math.Pow(sea.Spectrum.SignificantHeight, 2))
        );

    /// <summary>The same waves, with their elevation as the only signal.</summary>
    public Excitation ElevationOnly() => new(ship, speed, Seas, null, null, [new ElevationSignal()], memo);

    private Recording Play(RecordedSea sea) =>
        Math.Abs(speed * Math.Cos(sea.Heading)) < 1e-6
            ? memo.Get((sea, new ValueList<WaveSignal>(Signals), ship.Gravity), () =>
                Recording.OfSea(sea, Signals, ship.Gravity)
            )
            : throw new ModelException(
                "sea",
                "A wave record does not say how long its waves are when the ship moves along them. Use it at rest or in beam seas, or give its spectrum as a table."
            );

    private Harmonic Meet(HarmonicSea sea, WaveComponent wave)
    {
        Complex elevation = Complex.FromPolarCoordinates(
            ModelException.NotNegative(wave.Amplitude, "sea.amplitude"),
            wave.Phase
        );
        double frequency = ModelException.Positive(wave.Frequency, "sea.frequency");
        return new(
            Sea.Encounter(frequency, sea.Heading, speed, ship.Gravity),
            elevation,
            [
                .. Signals.Select(signal =>
                    elevation * signal.Transfer(frequency, sea.Heading, sea.EffectiveSlope!, ship.Gravity)
                ),
            ]
        );
    }
}
