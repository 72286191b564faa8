using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A ship's data, and its hydrostatic stiffness in roll, N·m/rad, if the files have it.</summary>
internal sealed record ShipHydrodynamics(Hydrodynamics Data, double? Stiffness);

/// <summary>Reads <c>ship.hydrodynamics</c>, which names either a file or strip theory.</summary>
internal static class HydrodynamicsReader
{
    public static ShipHydrodynamics Read(
        Entry entry,
        Func<double, Hydrodynamics> solveStripTheory,
        double waterDensity,
        double gravity,
        ParseContext context
    )
    {
        bool swayIsFixed = entry["sway"].Text == "fixed";
        if (entry.Has("method"))
        {
            Hydrodynamics strip = FromStripTheory(entry, solveStripTheory(gravity));
            return new(strip with { SwayIsFixed = swayIsFixed }, Stiffness: null);
        }

        // The cases of a study share one reading of the files.
        var key = (YamlWriter.Inline(entry.Node), entry["file"].Text, waterDensity, gravity);
        PanelFile panel = context.Shared(key, own => FromFile(entry, waterDensity, gravity, own));
        return new(panel.Hydrodynamics with { SwayIsFixed = swayIsFixed }, panel.RollStiffness);
    }

    private static bool WantsExcitation(Entry entry) => entry["excitation"].Text != "none";

    private static Hydrodynamics FromStripTheory(Entry entry, Hydrodynamics strip)
    {
        if (entry.Find("origin_above_waterline") is { Number: not 0 } origin)
            throw origin.Error("Strip theory's origin is the waterline. Remove origin_above_waterline.");
        return WantsExcitation(entry) ? strip : strip with { WaveLoads = [] };
    }

    private static PanelFile FromFile(Entry entry, double waterDensity, double gravity, ParseContext context)
    {
        string path = entry["file"].Text;
        PanelOptions options = ReadOptions(entry, waterDensity, gravity);
        PanelFile panel = PanelFile.Read(path, options, columns => context.Table(entry, columns));
        context.WarnAll(panel.Warnings);
        foreach (string companion in panel.Companions)
            context.Companions[companion] = path;
        context.Cite(Describe(path, panel));
        return panel;
    }

    private static PanelOptions ReadOptions(Entry entry, double waterDensity, double gravity) =>
        new()
        {
            WithExcitation = WantsExcitation(entry),
            WaterDensity = waterDensity,
            Gravity = gravity,
            WamitDensity = entry.NumberOf("density"),
            OriginAboveWaterline = entry.NumberOf("origin_above_waterline"),
            OriginAftOfG = entry.NumberOf("origin_aft_of_g"),
            StatedLengthScale = entry.NumberOf("length_scale"),
            StatedFirstColumn = entry.Find("first_column")?.As<WamitColumn>(),
            Depth = ReadDepth(entry),
            RollMode = (int?)entry.NumberOf("roll_mode"),
            SwayMode = (int?)entry.NumberOf("sway_mode"),
            GivenAt = entry.Location,
            FileNamedAt = entry["file"].Location,
        };

    /// <summary>The only word that may stand for a depth is "deep".</summary>
    private static double? ReadDepth(Entry entry) =>
        entry.Find("depth") is { } depth ? depth.MaybeNumber ?? double.PositiveInfinity : null;

    /// <summary>What was taken from which files, for the list of sources.</summary>
    private static string Describe(string path, PanelFile panel)
    {
        Hydrodynamics data = panel.Hydrodynamics;
        string files = string.Join(" and ", panel.Companions.Prepend(path).Select(Path.GetFileName));
        string withSway = data.HasYaw ? "roll, sway and yaw" : "roll and sway";
        string modes = data.HasSway ? withSway : "roll only";
        int headings = data.WaveLoads.DistinctBy(load => load.Heading).Count();
        string along = data.OriginAftOfG == 0 ? "" : Invariant($" and {data.OriginAftOfG:0.###} m aft of G");
        return Invariant($"{files}: {data.Radiation.Count} frequencies, {modes}, excitation at {headings} headings, ")
            + Invariant($"origin {data.OriginAboveWaterline:0.###} m above the waterline{along}");
    }
}
