namespace RollSim.Waves;

/// <summary>One of a coarse set of waves that stands for a sea, for judging it before a run.</summary>
/// <param name="Frequency">As seen from a fixed point.</param>
/// <param name="Heading">Its direction.</param>
/// <param name="Variance">Its part of the elevation's variance.</param>
internal readonly record struct WaveLine(double Frequency, double Heading, double Variance)
{
    /// <summary>A few per cent of the peak frequency apart, which resolves a resonance.</summary>
    private const int Bands = 150;

    /// <summary>Of a spread sea's directions, one in this many is enough here.</summary>
    private const int DirectionStride = 3;

    public static IEnumerable<WaveLine> Of(Sea sea) =>
        sea switch
        {
            HarmonicSea regular => regular.Waves.Select(wave => OfWave(wave, sea.Heading)),
            SpectralSea irregular => OfSpectrum(irregular),
            RecordedSea recorded => OfRecord(recorded),
            _ => [],
        };

    private static WaveLine OfWave(WaveComponent wave, double heading) =>
        new(wave.Frequency, heading, wave.Amplitude * wave.Amplitude / 2);

    private static IEnumerable<WaveLine> OfRecord(RecordedSea sea) =>
        new RecordSpectrum(sea.Elevation)
            .Lines(sea.Heading)
            .Select(met => met with { Frequency = sea.WaveFrequency(met.Frequency) });

    private static IEnumerable<WaveLine> OfSpectrum(SpectralSea sea)
    {
        double width = sea.Spectrum.MaxFrequency / Bands;
        foreach (WaveDirection[] group in sea.Directions().Chunk(DirectionStride))
        {
            double heading = group[group.Length / 2].Heading;
            double share = group.Sum(direction => direction.Share);
            for (int band = 0; band < Bands; band++)
            {
                double middle = (band + 0.5) * width;
                yield return new(middle, heading, share * sea.Spectrum.Density(middle) * width);
            }
        }
    }
}
