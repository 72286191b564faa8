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

    public static Warning FailedEntries(string file, int count)
    {
        string text = Invariant(
            $"{file} has {count} entries that are not numbers (nan). They are left out and bridged."
        );
        return new("panel_failed_entries", text, ("count", count)) { Subject = file };
    }
}
