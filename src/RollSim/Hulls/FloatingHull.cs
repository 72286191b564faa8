namespace RollSim.Hulls;

/// <summary>A hull on an even keel in one loading condition. SI units, with heights from the baseline.</summary>
public sealed class FloatingHull
{
    private readonly double waterDensity;
    private readonly SetupCache cache;

    internal FloatingHull(Flotation upright, double kg, double waterDensity, SetupCache cache)
    {
        Upright = upright;
        Kg = kg;
        this.waterDensity = waterDensity;
        this.cache = cache;
    }

    /// <summary>The draft, m.</summary>
    public double Draft => Upright.Draft;

    /// <summary>The displaced volume, m³.</summary>
    public double Volume => Upright.Volume;

    /// <summary>The displaced mass, kg.</summary>
    public double Displacement => Volume * waterDensity;

    /// <summary>The area of the waterplane, m².</summary>
    public double WaterplaneArea => Upright.WaterplaneArea;

    /// <summary>The x of the centre of buoyancy, and so of G, from the origin of the hull's file, m.</summary>
    public double Lcb => Upright.Lcb;

    /// <summary>The height of the centre of buoyancy, m.</summary>
    public double Kb => Upright.Kb;

    /// <summary>The height of the transverse metacentre, m.</summary>
    public double Km => Upright.Km;

    /// <summary>The height of the centre of gravity, m.</summary>
    public double Kg { get; }

    /// <summary>The upright metacentric height, m, which is negative for a ship that lolls or capsizes.</summary>
    public double Gm => Km - Kg;

    /// <summary>
    /// The righting lever to ±100°, with free sinkage and trim; null if the hull stops at the waterline.
    /// It ends sooner if the hull cannot be balanced well past its vanishing angle.
    /// </summary>
    /// <exception cref="ModelException">The hull capsizes in still water, or finds no floating position.</exception>
    public GzCurve? Gz => Heeled?.Gz;

    /// <summary>The warnings of the hull, and those of this loading.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>What waves may reach that the hull lacks. These qualify <see cref="GzInWaves()"/> alone.</summary>
    public IReadOnlyList<Warning> GzInWavesWarnings =>
        cache.Get(Upright, () => WaveStability.Doubts(Upright).ToArray());

    internal Flotation Upright { get; }

    /// <summary>Null if the hull stops at the waterline.</summary>
    internal Stability? Heeled =>
        Upright.HasFreeboard ? HullDoubts.Keep(Warnings, () => cache.Get((Upright, Kg), Heel)) : null;

    /// <summary>The dimensions on the waterline, form coefficients, sections, and deck and keel angles.</summary>
    /// <param name="given">
    /// What is known already, such as the size of the bilge keels. It is kept, except that the draft, KG and water
    /// density are always those of this loading.
    /// </param>
    /// <exception cref="ModelException">As for <see cref="Gz"/>.</exception>
    public Particulars Particulars(Particulars? given = null)
    {
        given ??= new();
        double length = given.Length ?? Upright.Length;
        double beam = given.Beam ?? Upright.Beam;
        double midshipCoefficient = Math.Min(1, Upright.Midship.Section.Area / (beam * Draft));
        Point bilge = Upright.Midship.TurnOfBilge();
        return given with
        {
            WaterDensity = waterDensity,
            Length = length,
            Beam = beam,
            Draft = Draft,
            Kg = Kg,
            Kb = Kb,
            Shape = cache.Get((Upright, Kg), () => new MeshShape(this)),
            BlockCoefficient = given.BlockCoefficient ?? Volume / (length * beam * Draft),
            MidshipCoefficient = given.MidshipCoefficient ?? midshipCoefficient,
            WaterplaneCoefficient = given.WaterplaneCoefficient ?? WaterplaneArea / (length * beam),
            BilgeDistance = given.BilgeDistance ?? double.Hypot(bilge.Y, Draft - bilge.Z),
            DeckImmersesAt = given.DeckImmersesAt ?? Heeled?.DeckImmersesAt,
            Sections = given.Sections ?? Upright.Sections,
            BilgeKeels = given.BilgeKeels is { } keels ? PlaceKeels(keels, bilge) : null,
        };
    }

    /// <summary>
    /// Sway, roll and yaw coefficients by strip theory, for zero speed in deep water, at ω·√(B/2g) from 0.02 to 4 and
    /// every 5° of heading. Added mass and damping go on to 20 by their asymptotes. The origin is on the waterline,
    /// above the centre of buoyancy.
    /// </summary>
    /// <param name="gravity">m/s².</param>
    /// <exception cref="ModelException">A section cannot be solved.</exception>
    public Hydrodynamics SolveStripTheory(double gravity = Ship.StandardGravity) =>
        SolveStripTheory(gravity, Environment.ProcessorCount);

    internal Hydrodynamics SolveStripTheory(double gravity, int threads)
    {
        ModelException.Positive(gravity, "gravity");
        return cache.Get((Upright, waterDensity, gravity), () =>
            StripTheory.Solve(Upright, waterDensity, gravity, threads)
        );
    }

    /// <summary>
    /// The change of GZ with the hull balanced in sinkage and trim on the effective wave, at every heel of
    /// <see cref="Gz"/>. It covers crests to ±L/10 and sine parts to ±L/14, where L is the waterline's length.
    /// </summary>
    /// <exception cref="ModelException">The hull stops at the waterline, or as for <see cref="Gz"/>.</exception>
    public GzInWaves GzInWaves() => GzInWaves(Environment.ProcessorCount, progress: null);

    internal GzInWaves GzInWaves(int threads, IProgress<double>? progress)
    {
        if (Gz is not { } calm)
            throw new ModelException(
                "ship.gz_in_waves",
                "The hull stops at the waterline, but GZ in waves comes from the shape above it. "
                    + "Add the topsides and deck, or give ship.gz_in_waves a table or gm_change."
            );
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads };
        return cache.Get((Upright, calm.MaxHeel), () =>
            WaveStability.Tabulate(Upright, calm.MaxHeel, parallel, progress)
        );
    }

    /// <summary>A keel stands out at 45° from the turn of the bilge, and acts at the middle of its span.</summary>
    private BilgeKeels PlaceKeels(BilgeKeels keels, Point bilge)
    {
        double span = keels.Span ?? 0;
        double outAndDown = span / Math.Sqrt(8);
        Point middle = bilge + new Point(0, outAndDown, -outAndDown);
        return keels with
        {
            Radius = keels.Radius ?? double.Hypot(middle.Y, Kg - middle.Z),
            EmergesAt = keels.EmergesAt ?? Heeled?.HeelAtSurface(middle),
        };
    }

    private Stability Heel()
    {
        try
        {
            var heeled = new Stability(Upright, Kg);

            // The curve looks for its equilibrium only when first asked, and a failure is best blamed on KG here.
            _ = heeled.Gz.VanishingAngle;
            return heeled;
        }
        catch (ModelException error) when (error.Key == "ship.gz" && Gm <= 0)
        {
            throw new ModelException(
                "ship.kg",
                Invariant($"With KG at {Kg:0.###} m, GM is {Gm:0.###} m and the hull capsizes in still water. ")
                    + Invariant($"Lower ship.kg below {Km:0.###} m, or check the draft.")
            );
        }
    }
}
