namespace RollSim.Hulls;

/// <summary>
/// A made-up underwater body with a ship's main dimensions, volume and metacentre, for strip theory when the lines are
/// not known. It is alike fore and aft, and gives no GZ curve, deck edge or sections to any other model.
/// </summary>
public sealed class StandInHull
{
    private const string Remedy = "or give ship.hull, or leave ship.hydrodynamics out.";

    /// <summary>A box whose displacement was rounded up may overfill its dimensions by this much.</summary>
    private const double MaxBlockCoefficient = 1.005;

    /// <summary>Of GM. The moment of long waves is wrong by the same share as the stand-in's GM.</summary>
    private const double GmTolerance = 0.02;

    /// <summary>Of GM. Up to this the nearest hull is used with a warning, being still as good as the theory.</summary>
    private const double MaxGmMiss = 0.1;

    /// <summary>Of the beam: the rounding of heights that are given to the centimetre.</summary>
    private const double HeightRounding = 3e-4;

    /// <summary>Loadings whose KM differs only beyond this decimal of a metre share their lines.</summary>
    private const int KmDecimals = 9;

    private readonly StandInLines lines;
    private readonly Particulars given;
    private readonly SetupCache cache;

    private StandInHull(StandInLines lines, Particulars given, SetupCache cache, params Warning[] doubts)
    {
        this.lines = lines;
        this.given = given;
        this.cache = cache;
        Warnings = [Hydrodynamics.StandInWarning(isOblique: false), .. doubts];
    }

    /// <summary>The waterplane area coefficient that was found.</summary>
    public double WaterplaneCoefficient => lines.WaterplaneCoefficient;

    /// <summary>The midship section coefficient that was found.</summary>
    public double MidshipCoefficient => lines.MidshipCoefficient;

    /// <summary>The height of the transverse metacentre, m.</summary>
    public double Km => lines.Km;

    /// <summary>The warning that the hull is made up, and another if it just misses the metacentre.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The particulars as given. A ship that has these draws the stand-in; no number is added.</summary>
    public Particulars Particulars => given with { Shape = new StandInShape(lines, given.Kg!.Value) };

    /// <summary>Finds the hull whose metacentre lies at KG + free surface + GM.</summary>
    /// <param name="particulars">With length, beam, draft and KG.</param>
    /// <param name="displacement">kg.</param>
    /// <param name="gm">Upright, and corrected for free surfaces, m.</param>
    /// <exception cref="ModelException">A dimension is missing, or no such hull exists.</exception>
    public static StandInHull For(Particulars particulars, double displacement, double gm) =>
        For(particulars, displacement, gm, new SetupCache());

    /// <summary>What <see cref="FloatingHull.SolveStripTheory(double)"/> gives for a real hull.</summary>
    /// <param name="gravity">m/s².</param>
    public Hydrodynamics SolveStripTheory(double gravity = Ship.StandardGravity) =>
        SolveStripTheory(gravity, Environment.ProcessorCount);

    internal Hydrodynamics SolveStripTheory(double gravity, int threads)
    {
        ModelException.Positive(gravity, "gravity");
        double density = given.WaterDensity;
        return cache.Get((lines, density, gravity), () => StripTheory.Solve(lines, density, gravity, threads));
    }

    internal static StandInHull For(Particulars particulars, double displacement, double gm, SetupCache cache)
    {
        ArgumentNullException.ThrowIfNull(particulars);
        StandInLines.Dimensions size = DimensionsOf(particulars, displacement);
        RequirePossibleVolume(size.BlockCoefficient);

        double km = Math.Round(particulars.Kg!.Value + particulars.FreeSurface + gm, KmDecimals);
        StandInLines lines = cache.Get((size, km), () => StandInLines.Nearest(size, km));
        double tolerance = GmTolerance * Math.Abs(gm) + HeightRounding * size.Beam;
        if (double.IsFinite(km) && Math.Abs(lines.Km - km) <= tolerance)
            return new(lines, particulars, cache);
        double miss = (lines.Km - km) / Math.Abs(gm);
        if (Math.Abs(miss) <= MaxGmMiss)
            return new(lines, particulars, cache, MissesGmWarning(miss));
        throw NoSuchMetacentre(size, km);
    }

    private static StandInLines.Dimensions DimensionsOf(Particulars ship, double displacement)
    {
        Particulars.Require(
            "Strip theory without ship.hull",
            ("length", ship.Length),
            ("beam", ship.Beam),
            ("draft", ship.Draft),
            ("kg", ship.Kg)
        );
        double mass = ModelException.Positive(displacement, "ship.displacement");
        return new(
            ModelException.Positive(ship.Length!.Value, "ship.length"),
            ModelException.Positive(ship.Beam!.Value, "ship.beam"),
            ModelException.Positive(ship.Draft!.Value, "ship.draft"),
            mass / ModelException.Positive(ship.WaterDensity, "water.density")
        );
    }

    private static void RequirePossibleVolume(double block)
    {
        double least = StandInLines.MinBlockCoefficient;
        if (block < least || block > MaxBlockCoefficient)
            throw new ModelException(
                "ship.displacement",
                Invariant($"The displacement, length, beam and draft give a block coefficient of {block:G3}, ")
                    + Invariant($"and a stand-in hull for strip theory needs {least:0.00} to 1. ")
                    + $"Check them and their units, {Remedy}"
            );
    }

    private static ModelException NoSuchMetacentre(StandInLines.Dimensions size, double km)
    {
        double lowest = StandInLines.Nearest(size, 0).Km;
        double highest = StandInLines.Nearest(size, double.PositiveInfinity).Km;
        return new(
            "ship.kg",
            Invariant($"KG, GM and any free surface put the metacentre {km:G4} m above the keel, but a stand-in hull ")
                + Invariant($"of these dimensions and displacement has it between {lowest:G4} and {highest:G4} m. ")
                + $"Check ship.kg, gm, free_surface and the waterline beam, {Remedy}"
        );
    }

    private static Warning MissesGmWarning(double share)
    {
        string side = share < 0 ? "low" : "high";
        string text =
            Invariant($"No stand-in hull has quite this metacentre. The nearest has a GM {Math.Abs(share):0 %} ")
            + $"too {side}, and its moment in long waves is out by as much.";
        return new Warning("stand_in_misses_gm", text, ("share", share));
    }
}

/// <summary>Draws a stand-in hull, which ends at the waterline.</summary>
internal sealed record StandInShape(StandInLines Lines, double Kg) : IHullShape
{
    public bool IsStandIn => true;

    public IReadOnlyList<double> Stations => Lines.Stations;

    public double Midship => 0;

    public double Lcg => 0;

    public double Draft => Lines.Size.Draft;

    public IReadOnlyList<Polyline> HalfSection(double x)
    {
        Point[] points = Lines.HalfSection(x);
        return [new(points.Select(point => point.Y), points.Select(point => point.Z + Draft))];
    }

    public IReadOnlyList<Polyline> Profile()
    {
        double bow = Lines.Size.Length / 2;
        return [new([-bow, -bow, bow, bow], [Draft, 0, 0, Draft])];
    }

    public double? WaterAboveG(double heel) => null;
}
