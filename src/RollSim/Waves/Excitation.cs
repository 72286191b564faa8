namespace RollSim.Waves;

/// <summary>One sinusoid in every signal: Re(amplitude·e^(i·frequency·t)).</summary>
/// <param name="Frequency">As the ship meets it; negative for a wave that the ship overtakes.</param>
/// <param name="Elevation">The amplitude of the wave itself.</param>
/// <param name="Amplitudes">The amplitude in each signal.</param>
internal sealed record Harmonic(double Frequency, Complex Elevation, Complex[] Amplitudes);

/// <summary>Everything that drives one case, as signals of time. The first is the total heeling moment.</summary>
internal sealed class Excitation
{
    /// <summary>Frequencies this close, relatively, differ only by rounding.</summary>
    private const double SameFrequency = 1e-9;

    /// <summary>A speed along the waves, m/s, that is only the rounding of a beam heading.</summary>
    private const double NegligibleSpeed = 1e-6;

    private readonly Ship ship;
    private readonly double speed;
    private readonly SetupCache cache;

    // Plans are large, so they are fetched from the cache and not held by every case of a sweep.
    private RandomWaves? randomWaves;

    public Excitation(
        Ship ship,
        double speed,
        IReadOnlyList<Sea> seas,
        Wind? wind,
        AppliedMoment? moment,
        IReadOnlyList<WaveSignal> signals,
        SetupCache cache
    )
    {
        this.ship = ship;
        this.speed = speed;
        this.cache = cache;
        Signals = signals;
        Seas = [.. seas.Select(WithEffectiveSlope).Select(AsMet)];

        var spectralSeas = new ValueList<SpectralSea>(Seas.OfType<SpectralSea>());
        if (spectralSeas.Count > 0)
            randomWaves = new(spectralSeas, new(signals), speed, ship.Gravity);
        Harmonics = GatherHarmonics(moment);
        Recordings = new(GatherRecordings(moment));

        Mean = moment?.Mean ?? 0;
        if (wind is { Gusts: true, Speed: > 0 })
        {
            Wind = wind;
            Gusts = PlanGusts(wind);
        }
        else if (wind is not null)
        {
            Mean += wind.MomentPerSpeedSquared * wind.Speed * wind.Speed;
        }
    }

    /// <summary>The seas with their effective slopes filled in, and each record with its speed of encounter.</summary>
    public IReadOnlyList<Sea> Seas { get; }

    /// <summary>The wave moment, and then whatever else the damping terms need of the waves.</summary>
    public IReadOnlyList<WaveSignal> Signals { get; }

    /// <summary>The plan of all the irregular seas together; null if there are none.</summary>
    public SeaPlan? Waves => randomWaves is null ? null : cache.Get(randomWaves, randomWaves.Plan);

    /// <summary>The regular waves, and any sinusoidal applied moment.</summary>
    public IReadOnlyList<Harmonic> Harmonics { get; }

    /// <summary>The measured seas, and any measured applied moment.</summary>
    public ValueList<Recording> Recordings { get; }

    /// <summary>The constant moment; that of a gusty wind is not part of it.</summary>
    public double Mean { get; }

    /// <summary>The wind, if it is gusty.</summary>
    public Wind? Wind { get; }

    /// <summary>The plan of that wind's speed about its mean.</summary>
    public SeaPlan? Gusts { get; private set; }

    /// <summary>Whether one realization differs from the next.</summary>
    public bool IsRandom => randomWaves is not null || Gusts is not null;

    /// <summary>Whether the waves are one irregular sea, which a record of its elevation could stand for.</summary>
    public bool FollowsFromElevation =>
        Seas is [SpectralSea { Spreading: null } sea] && SpeedAlong(sea) < NegligibleSpeed;

    /// <summary>The heeling moment in the long run, with the means of a gusty wind and of a record.</summary>
    public double MeanMoment
    {
        get
        {
            double applied = Mean + Recordings.Sum(recording => recording.MeanMoment);
            if (Wind is null)
                return applied;
            double meanSquareSpeed = Wind.Speed * Wind.Speed + Gusts!.SignalVariance.Sum();
            return applied + Wind.MomentPerSpeedSquared * meanSquareSpeed;
        }
    }

    /// <summary>The frequency of the forcing, if it has exactly one.</summary>
    public double? SoleFrequency
    {
        get
        {
            if (IsRandom || Recordings.Count > 0 || Harmonics.Count == 0)
                return null;
            double first = Math.Abs(Harmonics[0].Frequency);
            bool allAlike = Harmonics.All(other => Math.Abs(Math.Abs(other.Frequency) / first - 1) < SameFrequency);
            return first > 0 && allAlike ? first : null;
        }
    }

    /// <summary>The highest frequency among the sinusoids.</summary>
    public double FastestHarmonic => Harmonics.Count == 0 ? 0 : Harmonics.Max(harmonic => Math.Abs(harmonic.Frequency));

    /// <summary>The highest frequency in the broad-band parts.</summary>
    public double BandEdge =>
        Recordings
            .Select(recording => recording.BandEdge)
            .Append(Waves?.MaxFrequency ?? 0)
            .Append(Gusts?.MaxFrequency ?? 0)
            .Max();

    /// <summary>Equal for excitations that can share a block of lanes.</summary>
    public LaneShape Shape => new Form(Signals.Count, Harmonics.Count, Waves?.Grid, Gusts?.Grid, Recordings);

    /// <summary>
    /// The variance of the elevation that is not random: that of sinusoids in the long run, and of records in this run.
    /// </summary>
    public double FixedElevationVariance(RunSpan span)
    {
        double ofSinusoids = 0;
        foreach (var sameFrequency in Harmonics.GroupBy(harmonic => harmonic.Frequency))
        {
            // Waves of one frequency interfere, so their amplitudes add and not their variances.
            Complex amplitude = sameFrequency.Aggregate(Complex.Zero, (sum, harmonic) => sum + harmonic.Elevation);
            ofSinusoids += Math.Pow(amplitude.Magnitude, 2) / 2;
        }
        double ofRecords = Recordings.Sum(recording => recording.ElevationVariance(span));
        return ofSinusoids + ofRecords;
    }

    /// <summary>Four standard deviations of the elevation asked for.</summary>
    public double RequestedHeight(RunSpan span)
    {
        double fixedHeightSquared = 16 * FixedElevationVariance(span);
        double randomHeightSquared = Seas.OfType<SpectralSea>().Sum(sea => Math.Pow(sea.Spectrum.SignificantHeight, 2));
        return Math.Sqrt(fixedHeightSquared + randomHeightSquared);
    }

    /// <summary>The same waves, with their elevation as the only signal.</summary>
    public Excitation ElevationOnly()
    {
        var elevation = new Excitation(ship, speed, Seas, wind: null, moment: null, [new ElevationSignal()], cache);
        return randomWaves?.ShortSegment is { } duration ? elevation.InSegmentsOf(duration) : elevation;
    }

    /// <summary>The same forcing without its irregular seas.</summary>
    public Excitation WithoutWaves()
    {
        var copy = (Excitation)MemberwiseClone();
        copy.randomWaves = null;
        return copy;
    }

    /// <summary>The same forcing, with its random parts made in segments of about this duration.</summary>
    public Excitation InSegmentsOf(double duration)
    {
        var copy = (Excitation)MemberwiseClone();
        copy.randomWaves = randomWaves is null ? null : randomWaves with { ShortSegment = duration };
        copy.Gusts = Wind is null ? null : PlanGusts(Wind, duration);
        return copy;
    }

    private double SpeedAlong(Sea sea) => speed * Math.Cos(sea.Heading);

    private Sea AsMet(Sea sea)
    {
        if (sea is not RecordedSea record || Math.Abs(SpeedAlong(sea)) < NegligibleSpeed)
            return sea;
        return record with { Doppler = -SpeedAlong(sea) / ship.Gravity };
    }

    private Sea WithEffectiveSlope(Sea sea)
    {
        if (sea.EffectiveSlope is not null)
            return sea;
        EffectiveSlope slope = EffectiveSlope.FroudeKrylov(ship) ?? EffectiveSlope.Constant(1);
        return sea with { EffectiveSlope = slope };
    }

    private List<Harmonic> GatherHarmonics(AppliedMoment? moment)
    {
        List<Harmonic> harmonics = [];
        foreach (HarmonicSea sea in Seas.OfType<HarmonicSea>())
            harmonics.AddRange(sea.Waves.Select(wave => HarmonicOfWave(sea, wave)));
        if (moment is { Amplitude: not 0 })
            harmonics.Add(HarmonicOfMoment(moment));
        return harmonics;
    }

    private Harmonic HarmonicOfWave(HarmonicSea sea, WaveComponent wave)
    {
        ModelException.NotNegative(wave.Amplitude, "sea.amplitude");
        ModelException.Positive(wave.Frequency, "sea.frequency");
        Complex elevation = Complex.FromPolarCoordinates(wave.Amplitude, wave.Phase);
        Complex AmplitudeIn(WaveSignal signal) =>
            elevation * signal.Transfer(wave.Frequency, sea.Heading, sea.EffectiveSlope!, ship.Gravity);
        double encounter = Sea.Encounter(wave.Frequency, sea.Heading, speed, ship.Gravity);
        return new(encounter, elevation, [.. Signals.Select(AmplitudeIn)]);
    }

    private Harmonic HarmonicOfMoment(AppliedMoment moment)
    {
        ModelException.Positive(moment.Frequency, "moment.frequency");

        // It drives only the heeling moment, and a·sin ωt is Re(−i·a·e^iωt).
        var amplitudes = new Complex[Signals.Count];
        amplitudes[0] = new Complex(0, -moment.Amplitude);
        return new(moment.Frequency, Elevation: 0, amplitudes);
    }

    private IEnumerable<Recording> GatherRecordings(AppliedMoment? moment)
    {
        foreach (RecordedSea sea in Seas.OfType<RecordedSea>())
            yield return RecordingOfSea(sea);
        if (moment?.Record is { } record)
            yield return cache.Get(record, () => Recording.OfMoment(record));
    }

    private Recording RecordingOfSea(RecordedSea sea)
    {
        if (sea.Doppler < 0)
            throw new ModelException(
                "sea",
                "A wave record does not say how long its waves are when the ship runs before them. "
                    + "Use it at rest or in beam or bow seas, or give its spectrum as a table."
            );
        var key = (sea, new ValueList<WaveSignal>(Signals), ship.Gravity);
        return cache.Get(key, () => Recording.OfSea(sea, Signals, ship.Gravity));
    }

    /// <summary>Gusts are made like a sea whose elevation is the wind speed about its mean.</summary>
    private SeaPlan PlanGusts(Wind wind, double? shortSegment = null)
    {
        var gusts = new SpectralSea(new DavenportSpectrum(wind.Speed), Spreading: null)
        {
            EffectiveSlope = EffectiveSlope.Constant(1),
        };
        return cache.Get((gusts, shortSegment), () =>
            new SeaPlan([gusts], [new ElevationSignal()], speed: 0, ship.Gravity, shortSegment)
        );
    }

    /// <summary>All that a plan of irregular seas depends on, so equal values can share one.</summary>
    private sealed record RandomWaves(
        ValueList<SpectralSea> Seas,
        ValueList<WaveSignal> Signals,
        double Speed,
        double Gravity
    )
    {
        public double? ShortSegment { get; init; }

        public SeaPlan Plan() => new(Seas, Signals, Speed, Gravity, ShortSegment);
    }

    private sealed record Form(
        int Signals,
        int Harmonics,
        SeaGrid? Waves,
        SeaGrid? Gusts,
        ValueList<Recording> Recordings
    ) : LaneShape;
}
