using RollSim.Hulls;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

/// <summary>Floats a scenario's hull in its loading condition. Cases that share a costly step do it once.</summary>
internal sealed class HullReader
{
    /// <summary>A stated displacement may differ from the mesh's by this share, for plating and appendages.</summary>
    private const double DisplacementTolerance = 0.02;

    private readonly FloatingHull floating;

    public HullReader(Entry ship, double density, Reading reading) => floating = Read(ship, density, reading);

    public Flotation Upright => floating.Upright;

    public double Gm => floating.Gm;

    public Stability? Heeled => floating.Heeled;

    public static IReadOnlyList<HullSection> ReadSections(Entry entry, Reading reading) =>
        SectionsReader.Read(entry, reading);

    /// <summary>The density is the one in which the hull was floated.</summary>
    public Hydrodynamics StripCoefficients(double _, double gravity) => floating.SolveStripTheory(gravity);

    public Particulars Complete(Particulars given) => floating.Particulars(given);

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
        var options = new HullFileOptions { Scale = entry["scale"].Number, Baseline = entry.NumberOf("baseline") };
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
