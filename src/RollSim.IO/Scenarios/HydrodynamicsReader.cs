using System.Numerics;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

/// <summary>Reads <c>ship.hydrodynamics</c> from whichever kind of file it names.</summary>
internal static class HydrodynamicsReader
{
    private static readonly Column Period = Column.Period with { IsOptional = true },
        Frequency = Column.Frequency with { IsOptional = true };
    private static readonly Column A44 = new("a44", Dimension.Inertia, "added_inertia"),
        B44 = new("b44", Dimension.LinearDamping, "damping");
    private static readonly Column[] SwayColumns =
    [
        new("a22", Dimension.AddedMass) { IsOptional = true },
        new("b22", Dimension.SwayDamping) { IsOptional = true },
        new("a24", Dimension.CouplingMass, "a42") { IsOptional = true },
        new("b24", Dimension.CouplingDamping, "b42") { IsOptional = true },
    ];

    /// <summary>The data, and the hydrostatic stiffness if the files have it.</summary>
    public static (Hydrodynamics Data, double? Stiffness) Read(
        Entry entry,
        HullReader? hull,
        double waterDensity,
        double gravity,
        Reading reading
    )
    {
        bool isFixed = entry["sway"].Text == "fixed";
        if (entry.Find("method") is { } method)
        {
            Hydrodynamics strip = hull?.StripCoefficients(waterDensity, gravity)
                ?? throw method.Error("Strip theory needs ship.hull. Add it.");
            if (entry["origin_above_waterline"].Number != 0)
                throw entry["origin_above_waterline"]
                    .Error("Strip theory's origin is the waterline. Remove origin_above_waterline.");
            return (
                strip with
                {
                    SwayIsFixed = isFixed,
                    WaveLoads = entry["excitation"].Text == "none" ? [] : strip.WaveLoads,
                },
                null
            );
        }
        var (data, stiffness) = reading.Memo.Get(
            (Yaml.YamlWriter.Inline(entry.Node), entry["file"].Text, waterDensity, gravity),
            () =>
            {
                PanelData panel = ReadFiles(entry, waterDensity, gravity, reading);
                Hydrodynamics built = panel.Build();
                panel.Warnings.ForEach(reading.Warn);
                foreach (string companion in panel.Companions)
                    reading.Companions[companion] = entry["file"].Text;
                reading.Cite(
                    Invariant(
                        $"{string.Join(" and ", panel.Companions.Prepend(entry["file"].Text).Select(Path.GetFileName))}: {built.Radiation.Count} frequencies, roll {(built.HasSway ? "and sway" : "only")}, excitation at {built.WaveLoads.DistinctBy(load => load.Heading).Count()} headings"
                    )
                );
                return (built, panel.Stiffness);
            }
        );
        return (
            data with
            {
                OriginAboveWaterline = entry["origin_above_waterline"].Number,
                SwayIsFixed = isFixed,
            },
            stiffness
        );
    }

    private static PanelData ReadFiles(Entry entry, double waterDensity, double gravity, Reading reading)
    {
        string path = entry["file"].Text,
            name = Path.GetFileName(path),
            plain = name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
        bool excited = entry["excitation"].Text != "none";
        List<string> companions = [];
        string? Beside(string other)
        {
            string found = InputFile.Resolve(other + name[plain.Length..], Path.GetDirectoryName(path) ?? "");
            if (!File.Exists(found) || other == plain)
                return null;
            companions.Add(found);
            return found;
        }
        byte[] bytes = InputFile.ReadBytes(path);
        PanelData data = NetCdf.IsOne(bytes)
            ? new CapytaineReader(path, bytes).Read(excited, waterDensity)
            : Path.GetExtension(plain).ToLowerInvariant() switch
            {
                ".1" => new WamitReader(
                    entry.NumberOf("density")
                        ?? throw entry.Error(
                            "WAMIT's files are scaled by a water density that they do not hold. Add the one used in the run, as in density: 1025."
                        ),
                    gravity,
                    entry["length_scale"].Number,
                    entry["first_column"].Text
                ).Read(path, excited ? Beside(plain[..^1] + "3") : null, Beside(plain[..^1] + "hst")),
                ".tec" => new NemohReader((int?)entry.NumberOf("roll_mode"), (int?)entry.NumberOf("sway_mode")).Read(
                    path,
                    excited
                        ? Beside(
                            plain.Replace(
                                "RadiationCoefficients",
                                "ExcitationForce",
                                StringComparison.OrdinalIgnoreCase
                            )
                        ) ?? Beside("ExcitationForce.tec")
                        : null
                ),
                ".2" or ".3" or ".4" or ".hst" or ".out" => throw entry["file"]
                    .Error("Name WAMIT's .1 file; the .3 and .hst files beside it are then read too."),
                ".nc" => throw new InputException(
                    new(path),
                    "This is not a NetCDF file that RollSim knows: it starts with neither CDF nor HDF. Export it again."
                ),
                _ => ReadTable(entry, reading),
            };
        data.Companions.AddRange(companions);
        return data;
    }

    private static PanelData ReadTable(Entry entry, Reading reading)
    {
        Column moment = new("moment", Dimension.MomentPerMetre, "x4") { IsOptional = true, NotThese = "phase" },
            momentPhase = new("moment_phase", Dimension.Angle, "x4_phase phase4") { IsOptional = true };
        Column force = new("force", Dimension.ForcePerMetre, "x2") { IsOptional = true, NotThese = "phase" },
            forcePhase = new("force_phase", Dimension.Angle, "x2_phase phase2") { IsOptional = true };
        Table table = reading.Table(
            entry,
            [Frequency, Period, A44, B44, .. SwayColumns, moment, momentPhase, force, forcePhase]
        );
        foreach (
            Column[] together in new[] { SwayColumns, [moment, momentPhase], [force, forcePhase] }.Where(group =>
                group.Count(column => table.Find(column) is not null) % group.Length != 0
            )
        )
            throw new InputException(
                new(table.File),
                $"The columns {Spelling.List(together.Select(column => column.Name), "and")} go together. Add those that are missing."
            );
        double[] frequencies = table.Find(Frequency)?.Values
            ?? table.Find(Period)?.Values.Select(period => Math.Tau / period).ToArray()
            ?? throw new InputException(new(table.File), "The table needs a column headed frequency or period.");
        var data = new PanelData(table.File);
        foreach (var (i, frequency) in frequencies.Index().Where(row => row.Item != 0))
        {
            double Of(Column column) => table.Find(column)?.Values[i] ?? 0;
            double[] sway = [.. SwayColumns.Select(Of)];
            data.Radiation.Add(new(frequency, Of(A44), Of(B44), sway[0], sway[1], sway[2], sway[3], sway[2], sway[3]));
            if (table.Find(moment) is not null && entry["excitation"].Text != "none")
                data.Loads.Add(
                    new(
                        frequency,
                        Math.PI / 2,
                        Complex.FromPolarCoordinates(Of(moment), Of(momentPhase)),
                        Complex.FromPolarCoordinates(Of(force), Of(forcePhase))
                    )
                );
        }
        return data;
    }
}
