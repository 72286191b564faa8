namespace RollSim.IO.Formats;

/// <summary>WAMIT's XBODY and YBODY, m, and PHIBODY, degrees: the body's axes within the global ones.</summary>
internal readonly record struct BodyFrame(double X, double Y, double Turn);

/// <summary>The settings of a panel code's run, as far as its files state them; null where they do not.</summary>
/// <param name="File">The name of the file that states them.</param>
internal sealed record PanelRun(string File)
{
    /// <summary>Accepts a rounded density, such as 1026 for 1025, but not fresh water for salt.</summary>
    private const double DensityTolerance = 0.005;

    /// <summary>Points that are closer than this, m, differ only by rounding.</summary>
    private const double SamePlace = 0.006;

    /// <summary>G's place along the ship is seldom stated more closely than this, m.</summary>
    private const double SamePlaceAlong = 0.05;

    /// <summary>The point that rotations and moments are about, m, with z from the waterline.</summary>
    public Point? Origin { get; init; }

    /// <summary>How far that point lies aft of G, m.</summary>
    public double? OriginAftOfG { get; init; }

    /// <summary>Where the body's axes lie in those of the waves.</summary>
    public BodyFrame Frame { get; init; }

    /// <summary>The density of the water, kg/m³, if the data are dimensional and so hold it.</summary>
    public double? Density { get; init; }

    /// <summary>The depth of the water, m, which may be infinite.</summary>
    public double? Depth { get; init; }

    /// <summary>The length by which files in WAMIT's style are scaled, m.</summary>
    public double? LengthScale { get; init; }

    /// <summary>What the first column of such files holds.</summary>
    public WamitColumn? FirstColumn { get; init; }

    /// <summary>The depth, m, for which a wave number or wavelength in that column holds.</summary>
    public double? DepthOfColumn { get; init; }

    /// <summary>The reference point. A height that the user states wins over the files'.</summary>
    public Point ChooseOrigin(double? statedHeight, bool hasSway, List<Warning> warnings)
    {
        if (Origin is not { } origin)
        {
            // Without sway the data cannot be moved, wherever their origin is.
            if (statedHeight is null && hasSway)
                warnings.Add(OriginAssumedWarning(File));
            return new(0, 0, statedHeight ?? 0);
        }

        if (Math.Abs(origin.Y) > SamePlace)
            warnings.Add(AxisOffCentrelineWarning(File, origin.Y));
        if (statedHeight is not { } height)
            return origin;
        if (Math.Abs(height - origin.Z) > SamePlace)
            warnings.Add(OriginDiffersWarning(File, height, origin.Z));
        return origin with { Z = height };
    }

    /// <summary>The origin's place along the ship. One that the user states wins over the files'.</summary>
    public double ChooseOriginAftOfG(double? stated, List<Warning> warnings)
    {
        if (stated is { } given && OriginAftOfG is { } ofRun && Math.Abs(given - ofRun) > SamePlaceAlong)
            warnings.Add(
                SettingDiffersWarning("origin_aft_of_g", Invariant($"{given:0.###}"), Invariant($"{ofRun:0.###}"))
            );
        return stated ?? OriginAftOfG ?? 0;
    }

    public Warning SettingDiffersWarning(string key, string stated, string ofFile)
    {
        string text = $"{key} is {stated} and is used, but {File} gives {ofFile}. Remove the key to use the file's.";
        return new Warning("panel_setting_differs", text).About($"{File}: {key}");
    }

    /// <summary>Warns where the run's water is not the ship's.</summary>
    public void CompareWater(double waterDensity, List<Warning> warnings)
    {
        if (Density is { } density && Math.Abs(density / waterDensity - 1) > DensityTolerance)
            warnings.Add(OtherDensityWarning(File, density, waterDensity));
        if (Depth is { } depth && depth < double.PositiveInfinity)
            warnings.Add(FiniteDepthWarning(File, depth));
    }

    private static Warning OtherDensityWarning(string file, double fileDensity, double waterDensity)
    {
        string text =
            Invariant($"{file} is for water of {fileDensity} kg/m³ and is used as it is, ")
            + Invariant($"though water.density is {waterDensity}.");
        return new Warning(
            "panel_density",
            text,
            ("file_density_kg_m3", fileDensity),
            ("water_density_kg_m3", waterDensity)
        ).About(file);
    }

    private static Warning FiniteDepthWarning(string file, double depth)
    {
        string text = Invariant(
            $"{file} is for a depth of {depth} m; RollSim's own wave lengths are those of deep water."
        );
        return new Warning("panel_finite_depth", text, ("depth_m", depth)).About(file);
    }

    private static Warning OriginAssumedWarning(string file)
    {
        string text =
            $"{file} does not say which point its data refer to, so an origin in the waterline is assumed. "
            + "Data about another point, such as G, then give a wrong roll. "
            + "State origin_above_waterline, even if it is 0.";
        return new Warning("panel_origin_assumed", text).About(file);
    }

    private static Warning OriginDiffersWarning(string file, double stated, double ofFile)
    {
        string advice = stated == 0 ? ", which a saved scenario.yaml may hold only as an old default," : "";
        string text =
            Invariant($"origin_above_waterline is {stated:0.###} m and is used, ")
            + Invariant($"but {file} puts the origin at {ofFile:0.###} m. Remove the key{advice} to use the file's.");
        return new Warning("panel_origin_differs", text, ("stated_m", stated), ("file_m", ofFile)).About(file);
    }

    private static Warning AxisOffCentrelineWarning(string file, double offset)
    {
        string text =
            Invariant($"{file} puts the axis of roll at y = {offset:0.###} m, but it is taken as on the centreline. ")
            + "Unless the hull is centred there too, run the panel code again about the centreline.";
        return new Warning("panel_axis_off_centreline", text, ("offset_m", offset)).About(file);
    }
}
