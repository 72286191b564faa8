using RollSim.Hulls;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

/// <summary>A ship's data, and its hydrostatic stiffness in roll, N·m/rad, if the files have it.</summary>
internal sealed record ShipHydrodynamics(Hydrodynamics Data, double? Stiffness);

/// <summary>Reads <c>ship.hydrodynamics</c>, which names either a file or strip theory.</summary>
internal static class HydrodynamicsReader
{
    public static ShipHydrodynamics Read(
        Entry entry,
        FloatingHull? hull,
        double waterDensity,
        double gravity,
        Reading reading
    )
    {
        bool swayIsFixed = entry["sway"].Text == "fixed";
        if (entry.Find("method") is not null)
        {
            Hydrodynamics strip = FromStripTheory(entry, hull, gravity);
            return new(strip with { SwayIsFixed = swayIsFixed }, Stiffness: null);
        }

        // The cases of a study share one reading of the files.
        var key = (YamlWriter.Inline(entry.Node), entry["file"].Text, waterDensity, gravity);
        PanelFile panel = reading.Memo.Get(key, () => FromFile(entry, waterDensity, gravity, reading));
        Hydrodynamics data = panel.Hydrodynamics with
        {
            OriginAboveWaterline = entry["origin_above_waterline"].Number,
            SwayIsFixed = swayIsFixed,
        };
        return new(data, panel.RollStiffness);
    }

    private static bool WantsExcitation(Entry entry) => entry["excitation"].Text != "none";

    private static Hydrodynamics FromStripTheory(Entry entry, FloatingHull? hull, double gravity)
    {
        if (hull is null)
            throw entry["method"].Error("Strip theory needs ship.hull. Add it.");
        Hydrodynamics strip = hull.SolveStripTheory(gravity);

        Entry origin = entry["origin_above_waterline"];
        if (origin.Number != 0)
            throw origin.Error("Strip theory's origin is the waterline. Remove origin_above_waterline.");
        return WantsExcitation(entry) ? strip : strip with { WaveLoads = [] };
    }

    private static PanelFile FromFile(Entry entry, double waterDensity, double gravity, Reading reading)
    {
        string path = entry["file"].Text;
        PanelOptions options = ReadOptions(entry, waterDensity, gravity);
        PanelFile panel = PanelFile.Read(path, options, columns => reading.Table(entry, columns));
        foreach (Warning warning in panel.Warnings)
            reading.Warn(warning);
        foreach (string companion in panel.Companions)
            reading.Companions[companion] = path;
        reading.Cite(Describe(path, panel));
        return panel;
    }

    private static PanelOptions ReadOptions(Entry entry, double waterDensity, double gravity) =>
        new()
        {
            WithExcitation = WantsExcitation(entry),
            WaterDensity = waterDensity,
            Gravity = gravity,
            WamitDensity = entry.NumberOf("density"),
            LengthScale = entry["length_scale"].Number,
            FirstColumn = Enum.Parse<WamitColumn>(entry["first_column"].Text, ignoreCase: true),
            RollMode = (int?)entry.NumberOf("roll_mode"),
            SwayMode = (int?)entry.NumberOf("sway_mode"),
            GivenAt = entry.Location,
            FileNamedAt = entry["file"].Location,
        };

    /// <summary>What was taken from which files, for the list of sources.</summary>
    private static string Describe(string path, PanelFile panel)
    {
        Hydrodynamics data = panel.Hydrodynamics;
        string files = string.Join(" and ", panel.Companions.Prepend(path).Select(Path.GetFileName));
        string modes = data.HasSway ? "roll and sway" : "roll only";
        int headings = data.WaveLoads.DistinctBy(load => load.Heading).Count();
        return Invariant($"{files}: {data.Radiation.Count} frequencies, {modes}, excitation at {headings} headings");
    }
}
