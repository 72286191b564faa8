using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Floats a scenario's hull in its loading condition. Cases that share a costly step do it once.</summary>
internal static class HullReader
{
    /// <summary>A stated displacement may differ from the mesh's by this share, for plating and appendages.</summary>
    private const double DisplacementTolerance = 0.02;

    public static FloatingHull Read(Entry ship, double density, ParseContext context)
    {
        Entry entry = ship["hull"];
        if (ship.NumberOf("kg") is not { } kg)
            throw entry.Error("A hull needs ship.kg, the height of G above its baseline. Add it.");

        object sameHull = (YamlWriter.Inline(entry.Node), entry["file"].Text);
        Hull hull = context.Shared(sameHull, own => Load(entry, own));
        FloatingHull floating = Float(hull, ship, kg, density, context);
        if (ship.Find("displacement") is { } displacement)
            RequireAgreement(displacement, floating, density);
        context.WarnAll(floating.Warnings);
        return floating;
    }

    private static FloatingHull Float(Hull hull, Entry ship, double kg, double density, ParseContext context)
    {
        if (ship.NumberOf("draft") is { } draft)
            return hull.AtDraft(draft, kg, density);
        if (ship.NumberOf("displacement") is { } displacement)
            return hull.AtDisplacement(displacement, kg, density);
        if (hull.FileDraft is not { } fileDraft)
            throw ship["hull"].Error("A hull needs ship.draft or ship.displacement. Add one.");
        context.Warn(DraftFromFileWarning(fileDraft));
        return hull.AtDraft(fileDraft, kg, density);
    }

    private static Hull Load(Entry entry, ParseContext context)
    {
        var options = new HullFileOptions
        {
            Scale = entry["scale"].Number,
            Baseline = entry.NumberOf("baseline"),
            Up = entry.Find("up")?.Text,
            Forward = entry.Find("forward")?.Text,
            StationSpacing = entry.NumberOf("station_spacing"),
            WaterlineSpacing = entry.NumberOf("waterline_spacing"),
        };
        string path = entry["file"].Text;
        HullFile.Contents contents = HullFile.ReadContents(path, options, ParseContext.Options(entry), columns =>
            context.Table(entry, columns)
        );
        context.Cite(contents.Description);
        return contents.ToHull(options, context.Cache);
    }

    private static void RequireAgreement(Entry displacement, FloatingHull floating, double density)
    {
        double statedVolume = displacement.Number / density;
        if (Math.Abs(statedVolume / floating.Volume - 1) <= DisplacementTolerance)
            return;
        double tonnes = floating.Displacement / 1000;
        throw displacement.Error(
            Invariant($"At a draft of {floating.Draft:0.###} m the hull displaces {tonnes:G5} t, ")
                + "which contradicts ship.displacement. Give just one of them."
                + HullDoubts.Text(floating.Warnings)
        );
    }

    private static Warning DraftFromFileWarning(double draft) =>
        new Warning(
            "hull_draft_from_file",
            Invariant($"The draft is taken as {draft:0.###} m, from the waterline of the hull's file. ")
                + "Give ship.draft or ship.displacement for another.",
            ("draft_m", draft)
        );
}

/// <summary>Reads <c>ship.sections</c>: the immersed beam, draft and area along the ship.</summary>
internal static class SectionsReader
{
    private static readonly Column Beam = new("beam", Dimension.Length, "b breadth")
    {
        Usual = new(0.2, 4, Scale.Beam),
    };
    private static readonly Column Draft = new("draft", Dimension.Length, "t d draught")
    {
        Usual = new(0.02, 2, Scale.Beam),
    };
    private static readonly Column Area = new("area", Dimension.Area, "a") { Usual = new(0.002, 1, Scale.Deck) };

    public static IReadOnlyList<HullSection> Read(Entry entry, ParseContext context)
    {
        Table table = context.Table(entry, HullFile.X, Beam, Draft, Area);

        // Making the curve of areas refuses a single row, and rows that are out of order.
        _ = table.Curve(HullFile.X, Area);

        var sections = new HullSection[table.Count];
        for (int row = 0; row < table.Count; row++)
        {
            sections[row] = new(table[HullFile.X][row], table[Beam][row], table[Draft][row], table[Area][row]);
            if (sections[row] is not { Beam: >= 0, Draft: >= 0, Area: >= 0 })
                throw new InputException(
                    table.At(row),
                    "A section's beam, draft and area cannot be negative. Correct the row."
                );
        }
        return sections;
    }
}
