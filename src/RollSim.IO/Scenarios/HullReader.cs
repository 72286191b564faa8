using RollSim.Hulls;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

/// <summary>A hull file in a loading condition. Each costly step is done once for all the cases that share it.</summary>
internal sealed class HullReader
{
    private static readonly Column X = new("x", Dimension.Length, "station_x position station")
    {
        NotThese = "no number index",
    };
    private static readonly Column Z =
            new("z", Dimension.Length, "height waterline_z waterline") { NotThese = "index" },
        Y = new("y", Dimension.Length, "half_breadth halfbreadth half_breadth_y breadth offset");
    private readonly Reading reading;
    private readonly double kg;

    public HullReader(Entry ship, double density, Reading reading)
    {
        this.reading = reading;
        Entry entry = ship["hull"];
        kg = ship.NumberOf("kg")
            ?? throw entry.Error("A hull needs ship.kg, the height of G above its baseline. Add it.");
        if ((ship.Find("draft") ?? ship.Find("displacement")) is null)
            throw entry.Error("A hull needs ship.draft or ship.displacement. Add one.");
        double scale = entry["scale"].Number;
        Hull hull = reading.Memo.Get((Yaml.YamlWriter.Inline(entry.Node), entry["file"].Text), () =>
            new Hull(ReadCorners(entry).ConvertAll(point => point * scale), entry.NumberOf("baseline"))
        );
        hull.Notes.ForEach(reading.Warn);
        double? volume = ship.NumberOf("displacement") / density;
        double draft = ship.NumberOf("draft")
            ?? reading.Memo.Get((hull, volume), () => Flotation.DraftFor(hull, volume!.Value));
        Upright = reading.Memo.Get((hull, draft), () => new Flotation(hull, draft));
        if (Math.Abs(volume / Upright.Volume - 1 ?? 0) > 0.02)
            throw ship["displacement"]
                .Error(
                    Invariant(
                        $"At a draft of {draft:0.###} m the hull displaces {Upright.Volume * density / 1000:G5} t, which contradicts ship.displacement. Give just one of them."
                    )
                );
        if (!Upright.HasFreeboard)
            reading.Warn(
                "The hull stops at the waterline, so it gives GM but no GZ at large angles, deck edge or vanishing angle. Add the topsides, or give ship.gz."
            );
    }

    public Flotation Upright { get; }

    public double Gm => Upright.Km - kg;

    public Stability? Heeled => Upright.HasFreeboard ? reading.Memo.Get((Upright, kg), Heel) : null;

    public static IReadOnlyList<HullSection> ReadSections(Entry entry, Reading reading)
    {
        Column beam = new("beam", Dimension.Length, "b breadth"),
            draft = new("draft", Dimension.Length, "t d draught"),
            area = new("area", Dimension.Area, "a");
        Table table = reading.Table(entry, X, beam, draft, area);
        table.Curve(X, area);
        return
        [
            .. table[X]
                .Select(
                    (x, i) =>
                        Math.Min(table[beam][i], Math.Min(table[draft][i], table[area][i])) >= 0
                            ? new HullSection(x, table[beam][i], table[draft][i], table[area][i])
                            : throw new InputException(
                                table.At(i),
                                "A section's beam, draft and area cannot be negative. Correct the row."
                            )
                ),
        ];
    }

    public Hydrodynamics StripCoefficients(double density, double gravity) =>
        reading.Memo.Get((Upright, density, gravity), () => StripTheory.Solve(Upright, density, gravity));

    /// <summary>Fills in whatever the scenario does not give.</summary>
    public Particulars Complete(Particulars given)
    {
        double length = given.Length ?? Upright.Length,
            beam = given.Beam ?? Upright.Beam,
            draft = Upright.Draft;
        Point bilge = Stability.Furthest(Upright.Stations[Upright.Midship].Outline, -1),
            keel = bilge + new Point(0, 1, -1) * ((given.BilgeKeels?.Span ?? 0) / Math.Sqrt(8));
        return given with
        {
            Length = length,
            Beam = beam,
            Draft = draft,
            Kb = Upright.Kb,
            BlockCoefficient = given.BlockCoefficient ?? Upright.Volume / (length * beam * draft),
            MidshipCoefficient = given.MidshipCoefficient
                ?? Math.Min(1, Upright.Sections[Upright.Midship].Area / (beam * draft)),
            WaterplaneCoefficient = given.WaterplaneCoefficient ?? Upright.WaterplaneArea / (length * beam),
            BilgeDistance = given.BilgeDistance ?? double.Hypot(bilge.Y, draft - bilge.Z),
            DeckImmersesAt = given.DeckImmersesAt ?? Heeled?.DeckImmersesAt,
            Sections = given.Sections ?? Upright.Sections,
            BilgeKeels = given.BilgeKeels is not { } keels
                ? null
                : keels with
                {
                    Radius = keels.Radius ?? double.Hypot(keel.Y, kg - keel.Z),
                    EmergesAt = keels.EmergesAt ?? Heeled?.Crossing(keel),
                },
        };
    }

    private Stability Heel()
    {
        try
        {
            // The curve looks for its equilibrium only when first asked.
            var heeled = new Stability(Upright, kg);
            _ = heeled.Gz.VanishingAngle;
            return heeled;
        }
        catch (Numerics.ModelException error) when (error.Key == "ship.gz" && Gm <= 0)
        {
            throw new Numerics.ModelException(
                "ship.kg",
                Invariant(
                    $"With KG at {kg:0.###} m, GM is {Gm:0.###} m and the hull capsizes in still water. Lower ship.kg below {Upright.Km:0.###} m, or check the draft."
                )
            );
        }
    }

    private List<Point> ReadCorners(Entry entry)
    {
        string path = entry["file"].Text,
            kind = Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
                .ToLowerInvariant();
        byte[] bytes = InputFile.ReadBytes(path);
        if (kind is ".stl" or ".obj")
        {
            List<Point> corners = kind == ".stl" ? MeshReader.Stl(path, bytes) : MeshReader.Obj(path, bytes);
            reading.Cite(
                Invariant(
                    $"{Path.GetFileName(path)}: {corners.Count / 3} triangles, in units of {entry["scale"].Number} m"
                )
            );
            return corners;
        }
        if (!Workbook.IsOne(bytes) && OffsetsReader.Read(path, InputFile.Decode(bytes, path)) is { } stations)
        {
            reading.Cite(Invariant($"{Path.GetFileName(path)}: offsets at {stations.Count} stations"));
            return Loft.Corners(stations);
        }
        Table table = reading.Table(entry, X, Y, Z);
        return Loft.Corners(
            table[X]
                .Select((x, i) => new Point(x, table[Y][i], table[Z][i]))
                .GroupBy(point => point.X)
                .Select(side => side.ToArray())
        );
    }
}
