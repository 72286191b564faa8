namespace RollSim.Reports.Ships;

/// <summary>The waves, wind, moment and speed of a case in words.</summary>
internal static class Forcing
{
    /// <summary>A phrase to follow "in", such as "calm water at 12 kn".</summary>
    public static string InWords(CaseSetup setup)
    {
        RollCase given = setup.Case;
        string words = given.Seas.Count == 0 ? "calm water" : string.Join(" and ", setup.InspectSeas().Select(OfSea));
        if (given.Wind is { } wind)
        {
            string kind = wind.Gusts ? "gusty" : "steady";
            words += $" with a {kind} wind of {Show.Number(wind.Speed)} m/s";
            if (wind.StatedHeading is not null)
                words += $" at a heading of {Show.GivenDegrees(wind.Heading, 1)}°";
        }
        if (given.Moment is not null)
            words += " under an applied moment";
        if (given.Speed > 0)
            words += $" {Describe.AtSpeed(given.Speed)}";
        return words;
    }

    /// <summary>Null unless the sea is a spectrum or one regular wave.</summary>
    public static string? Height(WaveSystem? sea) =>
        sea switch
        {
            { Spectrum: { } spectrum } => $"significant height {Show.Given(spectrum.SignificantHeight, 2)} m",
            { Components: [var wave] } => $"height {Show.Number(2 * wave.Amplitude)} m",
            _ => null,
        };

    /// <summary>Null unless the sea is a spectrum or one regular wave.</summary>
    public static string? Period(WaveSystem? sea) =>
        sea switch
        {
            { Spectrum: { } spectrum } => $"peak period {Show.Given(spectrum.PeakPeriod, 1)} s",
            { Components: [var wave] } => $"period {Show.Number(Math.Tau / wave.Frequency)} s",
            _ => null,
        };

    private static string OfSea(WaveSystem sea)
    {
        string kind = sea switch
        {
            { Spectrum: not null } => sea.Spreading is null ? "a long-crested sea" : "a short-crested sea",
            { Components: [_] } => "regular waves",
            { Components: { } waves } => $"{waves.Count} wave components",
            _ => "a recorded sea",
        };
        string?[] details = [Height(sea), Period(sea), $"heading {Show.GivenDegrees(sea.Heading, 1)}°"];
        return $"{kind} ({string.Join(", ", details.OfType<string>())})";
    }
}
