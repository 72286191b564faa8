using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Reads <c>wind</c>, whose speed and heading may follow the waves.</summary>
internal static class WindReader
{
    public static Wind Read(Entry entry, IReadOnlyList<Sea> seas, double? course)
    {
        var wind = new Wind(ReadSpeed(entry["speed"], seas), entry["area"].Number, entry["lever"].Number)
        {
            Drag = entry["drag"].Number,
            AirDensity = entry["air_density"].Number,
            Gusts = entry["gusts"].Text == "davenport",
        };
        if (entry.Find("direction") is { MaybeNumber: not null } direction)
            return wind with { Heading = Compass.Heading(direction, course) };

        Entry? heading = entry.FindAny("heading", "direction");
        return heading is null ? wind : wind with { Heading = ReadHeading(heading, seas) };
    }

    private static double ReadSpeed(Entry speed, IReadOnlyList<Sea> seas)
    {
        if (speed.MaybeNumber is { } given)
            return given;
        if (seas.Count == 0)
            throw speed.Error("wind.speed: from_waves needs waves, but the sea is calm. Add a sea, or give a speed.");
        double heightSquared = seas.Sum(sea => Math.Pow(SignificantHeight(sea), 2));
        return Wind.SpeedForWaves(Math.Sqrt(heightSquared));
    }

    private static double ReadHeading(Entry heading, IReadOnlyList<Sea> seas)
    {
        if (heading.MaybeNumber is { } given)
            return given;
        if (seas.Count == 0)
            throw heading.Error(
                $"{heading.Path}: waves needs waves, but the sea is calm. Add a sea, or give an angle."
            );
        return seas[0].Heading;
    }

    /// <summary>Four standard deviations of the elevation.</summary>
    private static double SignificantHeight(Sea sea) =>
        sea switch
        {
            SpectralSea spectral => spectral.Spectrum.SignificantHeight,
            HarmonicSea harmonic => 4 * Math.Sqrt(harmonic.Waves.Sum(wave => wave.Amplitude * wave.Amplitude / 2)),
            RecordedSea recorded => 4
                * MathNet.Numerics.Statistics.ArrayStatistics.PopulationStandardDeviation(recorded.Elevation.Ys),
            _ => throw new ArgumentException("This kind of sea has no height.", nameof(sea)),
        };
}
