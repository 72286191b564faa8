using RollSim.Hulls;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Floats a scenario's hull in its loading condition. Cases that share a costly step do it once.</summary>
internal static class HullReader
{
    /// <summary>A stated displacement may differ from the mesh's by this share, for plating and appendages.</summary>
    private const double DisplacementTolerance = 0.02;

    public static FloatingHull Read(Entry ship, double density, Reading reading)
    {
        Entry entry = ship["hull"];
        if (ship.NumberOf("kg") is not { } kg)
            throw entry.Error("A hull needs ship.kg, the height of G above its baseline. Add it.");
        if (ship.Find("draft") is null && ship.Find("displacement") is null)
            throw entry.Error("A hull needs ship.draft or ship.displacement. Add one.");

        object sameHull = (YamlWriter.Inline(entry.Node), entry["file"].Text);
        Hull hull = reading.Memo.Get(sameHull, () => Load(entry, reading));
        FloatingHull floating = ship.NumberOf("draft") is { } draft
            ? hull.AtDraft(draft, kg, density)
            : hull.AtDisplacement(ship["displacement"].Number, kg, density);
        if (ship.Find("displacement") is { } displacement)
            RequireAgreement(displacement, floating, density);
        foreach (Warning warning in floating.Warnings)
            reading.Warn(warning);
        return floating;
    }

    private static Hull Load(Entry entry, Reading reading)
    {
        var options = new HullFileOptions
        {
            Scale = entry["scale"].Number,
            Baseline = entry.NumberOf("baseline"),
            Up = entry.Find("up")?.Text,
            Forward = entry.Find("forward")?.Text,
        };
        string path = entry["file"].Text;
        HullFile.Contents contents = HullFile.ReadContents(path, options, columns => reading.Table(entry, columns));
        reading.Cite(contents.Description);
        return contents.ToHull(options, reading.Memo);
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
        );
    }
}
