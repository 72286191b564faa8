namespace RollSim.IO.Warnings;

/// <summary>Warnings about the files of a panel code.</summary>
internal static class PanelWarnings
{
    public static Warning OtherDensity(string file, double fileDensity, double waterDensity)
    {
        string text =
            Invariant($"{file} is for water of {fileDensity} kg/m³ and is used as it is, ")
            + Invariant($"though water.density is {waterDensity}.");
        return new("panel_density", text, ("file_density_kg_m3", fileDensity), ("water_density_kg_m3", waterDensity))
        {
            Subject = file,
        };
    }

    public static Warning FiniteDepth(string file, double depth)
    {
        string text = Invariant(
            $"{file} is for a depth of {depth} m; RollSim's own wave lengths are those of deep water."
        );
        return new("panel_finite_depth", text, ("depth_m", depth)) { Subject = file };
    }

    public static Warning ExtraModes(string file)
    {
        string text = $"{file} has more than six modes; only sway and roll of the first body are used.";
        return new("panel_extra_modes", text) { Subject = file };
    }

    public static Warning SeveralBodies(string file)
    {
        string text = $"{file} has several bodies; one is used, and the others are taken as held still.";
        return new("panel_several_bodies", text) { Subject = file };
    }

    public static Warning ForcesAssumed(string file)
    {
        string text =
            $"{file} has other forces than motions; they are taken as the usual six, from surge to yaw. "
            + "Put the run's Nemoh.cal beside it to be sure.";
        return new("panel_forces_assumed", text) { Subject = file };
    }

    public static Warning OriginAssumed(string file)
    {
        string text =
            $"{file} does not say which point its data refer to, so an origin in the waterline is assumed. "
            + "Data about another point, such as G, then give a wrong roll. "
            + "State origin_above_waterline, even if it is 0.";
        return new("panel_origin_assumed", text) { Subject = file };
    }

    public static Warning OriginDiffers(string file, double stated, double ofFile)
    {
        string advice = stated == 0 ? ", which a saved scenario.yaml may hold only as an old default," : "";
        string text =
            Invariant($"origin_above_waterline is {stated:0.###} m and is used, ")
            + Invariant($"but {file} puts the origin at {ofFile:0.###} m. Remove the key{advice} to use the file's.");
        return new("panel_origin_differs", text, ("stated_m", stated), ("file_m", ofFile)) { Subject = file };
    }

    public static Warning AxisOffCentreline(string file, double offset)
    {
        string text =
            Invariant($"{file} puts the axis of roll at y = {offset:0.###} m, but it is taken as on the centreline. ")
            + "Unless the hull is centred there too, run the panel code again about the centreline.";
        return new("panel_axis_off_centreline", text, ("offset_m", offset)) { Subject = file };
    }

    public static Warning RollCouplesWithHeave(string file, double offset, double share)
    {
        double distance = Math.Abs(offset);
        double percent = 100 * share;
        string text =
            Invariant($"In {file} roll is coupled with heave, as if its axis were {distance:0.##} m off the ")
            + Invariant($"centreline, which makes up {percent:0} % of A44. RollSim takes the hull as symmetric about ")
            + "that axis. Check the mesh and the centre of rotation.";
        return new("panel_heave_coupling", text, ("offset_m", offset), ("share", share)) { Subject = file };
    }

    public static Warning SettingsUnused(string file, string reason) =>
        new("panel_settings_unused", $"{file} {reason}, so it is not used. Check that it is of the same run.")
        {
            Subject = file,
        };

    public static Warning SettingDiffers(string file, string key, string stated, string ofFile)
    {
        string text = $"{key} is {stated} and is used, but {file} gives {ofFile}. Remove the key to use the file's.";
        return new("panel_setting_differs", text) { Subject = $"{file}: {key}" };
    }

    public static Warning DeepWaterAssumed(string file, string column)
    {
        string text =
            $"The {column} in {file} is taken as that of deep water. If it is that of the run's depth, "
            + "give the depth as hydrodynamics.depth; if not, state depth: deep.";
        return new("panel_deep_water_assumed", text) { Subject = file };
    }

    public static Warning HamsIsNotScaled(string file)
    {
        string text = $"{file} is from HAMS, which scales nothing by length, so length_scale is not used. Remove it.";
        return new("panel_length_scale_unused", text) { Subject = file };
    }

    public static Warning MayBeHams(string file, double lengthScale)
    {
        string text =
            Invariant($"{file} is scaled by a length_scale of {lengthScale} m, but may be from HAMS, ")
            + "which scales nothing by length. If so, remove length_scale; if not, put WAMIT's .out beside it.";
        return new("panel_may_be_unscaled", text, ("length_scale_m", lengthScale)) { Subject = file };
    }

    public static Warning FailedEntries(string file, int count)
    {
        string text = Invariant(
            $"{file} has {count} entries that are not numbers (nan). They are left out and bridged."
        );
        return new("panel_failed_entries", text, ("count", count)) { Subject = file };
    }
}
