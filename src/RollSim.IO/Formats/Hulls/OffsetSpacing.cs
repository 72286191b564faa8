namespace RollSim.IO.Formats;

/// <summary>Tells whether a table's stations and waterlines are numbered or placed, and what a number spans.</summary>
internal sealed class OffsetSpacing(string path, HullFileOptions options, List<Warning> warnings)
{
    /// <summary>A table may list every second line by number. Longer steps are more often lengths.</summary>
    private const double MaxNumberedStep = 2;

    private string Name => Path.GetFileName(path);

    /// <summary>The length of one station number, before the hull is scaled; null if the labels are places.</summary>
    public double? OfStations(OffsetAxis stations)
    {
        if (options.StationSpacing is { } spacing)
            return Stated(spacing, stations, "station", "x");
        if (!stations.MayBeNumbering || options.Units.ContainsKey("x"))
            return null;

        string labels = Invariant($"The stations {stations.Labels[0].Value} to {stations.Labels[^1].Value}");
        const string remedy =
            "For numbers, give ship.hull.station_spacing, the distance from number 0 to 1; for places, units: {x: m}.";
        bool hasShortSteps =
            stations.LongestStep == 1 || (stations.NamesStations && stations.LongestStep <= MaxNumberedStep);
        if (hasShortSteps || OffsetLabel.NamesFrames(stations.Words))
            throw new InputException(
                new(path),
                $"{labels} seem to be numbered, which does not tell their spacing. {remedy}"
            );
        warnings.Add(
            new Warning(
                "hull_stations_as_places",
                $"{labels} in {Name} are taken as places, but may be numbers. {remedy}"
            ).About(Name)
        );
        return null;
    }

    /// <summary>Likewise for waterlines. They are often a metre apart, so they are only doubted.</summary>
    public double? OfWaterlines(OffsetAxis waterlines)
    {
        if (options.WaterlineSpacing is { } spacing)
            return Stated(spacing, waterlines, "waterline", "z");
        bool isLikeStations = options.StationSpacing is not null && waterlines.LongestStep <= MaxNumberedStep;
        bool hasShortSteps = waterlines.LongestStep == 1 || isLikeStations;
        if (hasShortSteps && waterlines.MayBeNumbering && !options.Units.ContainsKey("z"))
            warnings.Add(
                new Warning(
                    "hull_waterlines_as_heights",
                    $"The waterlines' labels in {Name} are taken as their heights. "
                        + "If they only number them, give ship.hull.waterline_spacing; if not, give units: {z: m}."
                ).About(Name)
            );
        return null;
    }

    private double Stated(double spacing, OffsetAxis axis, string line, string quantity)
    {
        if (!OffsetLabel.NamesLength(axis.Words) && !options.Units.ContainsKey(quantity))
            return spacing / options.Scale;
        throw new InputException(
            new(path),
            $"ship.hull.{line}_spacing is for numbered {line}s, but these are given as lengths. "
                + $"Remove it; or if they are numbers, head them \"{line}\" with no unit."
        );
    }
}
