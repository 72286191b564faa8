namespace RollSim.Hulls;

/// <summary>The closed surface of a hull, in metres, ready to be floated. Safe across threads.</summary>
/// <remarks>Drafts and KG count from its baseline. Costly results are kept for other loadings that need them.</remarks>
public sealed class Hull
{
    private const double SeaWaterDensity = 1025;

    private readonly HullMesh mesh;
    private readonly SetupCache cache;

    internal Hull(HullMesh mesh, SetupCache cache, IEnumerable<Warning> readingWarnings)
    {
        this.mesh = mesh;
        this.cache = cache;
        Warnings = [.. readingWarnings, .. mesh.Warnings];
    }

    /// <summary>What was assumed or mended in making the surface.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The draft at the waterline of the hull's file; null if its format has none.</summary>
    internal double? FileDraft { get; init; }

    /// <summary>The warnings that hold only at drafts that leave some of the surface above water.</summary>
    internal IReadOnlyList<Warning> FreeboardWarnings { get; init; } = [];

    /// <summary>Floats the hull on an even keel at a draft.</summary>
    /// <param name="draft">m.</param>
    /// <param name="kg">The height of G above the baseline, m.</param>
    /// <param name="waterDensity">kg/m³.</param>
    /// <exception cref="ModelException">The draft is outside the hull, or the hull is open or lopsided.</exception>
    public FloatingHull AtDraft(double draft, double kg, double waterDensity = SeaWaterDensity)
    {
        ModelException.Positive(waterDensity, "water.density");
        RequireFinite(draft, "ship.draft");
        RequireFinite(kg, "ship.kg");
        Flotation upright = HullDoubts.Keep(Warnings, () => cache.Get((mesh, draft), () => new Flotation(mesh, draft)));
        IReadOnlyList<Warning> warnings = upright.HasFreeboard
            ? [.. Warnings, .. FreeboardWarnings, .. upright.Warnings]
            : [.. Warnings, .. upright.Warnings, NoTopsidesWarning()];
        return new(upright, kg, waterDensity, cache) { Warnings = warnings };
    }

    /// <summary>Floats the hull on an even keel at the draft at which it displaces a mass.</summary>
    /// <param name="displacement">In kilograms.</param>
    /// <param name="kg">The height of G above the baseline, m.</param>
    /// <param name="waterDensity">kg/m³.</param>
    /// <exception cref="ModelException">The hull cannot carry that mass, or is open or lopsided.</exception>
    public FloatingHull AtDisplacement(double displacement, double kg, double waterDensity = SeaWaterDensity)
    {
        ModelException.Positive(displacement, "ship.displacement");
        ModelException.Positive(waterDensity, "water.density");
        double volume = displacement / waterDensity;
        double draft = HullDoubts.Keep(Warnings, () =>
            cache.Get((mesh, volume), () => Flotation.DraftFor(mesh, volume))
        );
        return AtDraft(draft, kg, waterDensity);
    }

    private static void RequireFinite(double value, string key)
    {
        if (!double.IsFinite(value))
            throw new ModelException(key, Invariant($"{key} is {value}. It must be a finite number."));
    }

    private static Warning NoTopsidesWarning() =>
        new Warning(
            "hull_no_topsides",
            "The hull stops at the waterline, so it gives GM but no GZ at large angles, deck edge or vanishing angle. "
                + "Add the topsides, or give ship.gz."
        );
}
