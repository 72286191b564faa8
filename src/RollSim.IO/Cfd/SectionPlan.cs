namespace RollSim.IO.Cfd;

/// <summary>A section to run, and the length of it whose damping counts towards the ship's, m.</summary>
internal sealed record PlannedSection(BoxSection Shape, double Length);

/// <summary>
/// Chooses the few sections that stand for a hull. All have the midship beam and draft, and differ in their bilge.
/// Each slice of the hull is shared between the two whose fullness is nearest its own, and scaled to its own size.
/// </summary>
internal sealed class SectionPlan
{
    private const int Slices = 210;
    private const int SlicesPerStrip = 10;
    private const int BareSections = 3;

    /// <summary>Radii within this factor are one shape.</summary>
    private const double SameRadius = 1.3;

    /// <summary>A section that stands for less than this share of the length is not worth its run.</summary>
    private const double MinShare = 0.004;

    /// <summary>A prism with more than this multiple of the ship's volume is not like the ship.</summary>
    private const double MaxPrismVolume = 1.15;

    private const double MaxShareTooFine = 0.25;

    private readonly Ship ship;
    private readonly HullSection[] slices;
    private readonly double sliceLength;
    private readonly HullSection midship;
    private readonly double axisHeight;
    private Curve? waveDamping;

    public SectionPlan(Ship ship)
    {
        this.ship = ship;
        Particulars given = ship.Particulars;
        Particulars.Require(
            "CFD",
            ("length", given.Length),
            ("beam", given.Beam),
            ("draft", given.Draft),
            ("kg", given.Kg)
        );
        Stations = [.. (given.Sections ?? Prism(given)).OrderBy(section => section.X)];
        sliceLength = (Stations[^1].X - Stations[0].X) / Slices;
        slices = [.. Slice(Stations).Where(slice => slice is { Beam: > 0, Draft: > 0, Area: > 0 })];
        midship = Stations.MaxBy(section => section.Area);
        axisHeight = given.Kg!.Value - given.Draft!.Value;

        double span = given.BilgeKeels?.Span ?? 0;
        if (given.BilgeKeels is { } keels)
            Particulars.Require(
                "CFD with bilge keels",
                ("bilge_keels.span", keels.Span),
                ("bilge_keels.length", keels.Length)
            );
        if (span > 0.2 * midship.Beam)
            throw new ModelException(
                "ship.bilge_keels.span",
                "The keels are over a fifth of the beam wide. Check their unit."
            );

        // The keels lie along the fullest part of the hull.
        int withKeels = span > 0 ? Math.Max(1, (int)Math.Round(given.BilgeKeels!.Length!.Value / sliceLength)) : 0;
        HullSection[] fullestFirst = [.. slices.OrderByDescending(slice => slice.Area)];
        var keeled = new PlannedSection(Box(RadiusOf(midship), span), fullestFirst.Take(withKeels).Sum(Weight));
        PlannedSection[] bare =
        [
            .. Bare([.. fullestFirst.Skip(withKeels)]).Where(each => each.Length > MinShare * given.Length),
        ];
        Sections = withKeels > 0 ? [keeled, .. bare] : bare;
    }

    /// <summary>The hull as it is given, or as a prism.</summary>
    public HullSection[] Stations { get; }

    /// <summary>Any with keels first, and then from the fullest.</summary>
    public PlannedSection[] Sections { get; }

    private double Volume => sliceLength * slices.Sum(slice => slice.Area);

    /// <summary>The share of the hull's weight in the sum that is finer than any box with round bilges.</summary>
    private double ShareTooFine =>
        slices
            .Where(slice => Fullness(slice) < Box(double.MaxValue, 0).Area / (midship.Beam * midship.Draft) - 0.05)
            .Sum(Weight) / slices.Sum(Weight);

    /// <summary>In N·m·s. It needs no CFD, so a period can be refused before any case is run.</summary>
    public double WaveDampingAt(double period)
    {
        waveDamping ??= WaveDamping();
        double frequency = Math.Tau / period;
        if (frequency > waveDamping.X[^1] || frequency < waveDamping.X[0])
            throw new ModelException(
                "",
                Invariant($"The wave damping is not known at a period of {period:G3} s. Check --period.")
            );
        return waveDamping.At(frequency);
    }

    /// <summary>The doubts that are known before any case is run, for roll up to an amplitude in radians.</summary>
    public IEnumerable<Warning> Warnings(double maxAmplitude)
    {
        Particulars given = ship.Particulars;
        string part = given.BilgeKeels is null ? "bilge" : "keel";
        if (KeelGeometry.Emergence(given) is { } emergence && maxAmplitude > emergence)
            yield return new Warning(
                "cfd_keel_would_emerge",
                Invariant($"Beyond {Angle.ToDegrees(emergence):0}° the {part} would leave the water. ")
                    + "This CFD has no free surface, so it overstates the damping there.",
                ("heel_deg", Angle.ToDegrees(emergence))
            );
        if (given.Sections is null && Volume > MaxPrismVolume * ship.Volume)
            yield return new Warning(
                "cfd_prism",
                "The ship is taken as a prism of its midship section, "
                    + Invariant($"with {Volume / ship.Volume:0.0} times its volume, ")
                    + "which overstates the bare hull's damping. Give ship.hull or ship.sections."
            );
        if (ShareTooFine > MaxShareTooFine)
            yield return new Warning(
                "cfd_sections_too_fine",
                "Much of this hull is finer than any box with round bilges. The eddies of a V-shaped keel or a skeg "
                    + "are left out, so the bare hull's damping may be far too low."
            );
    }

    /// <summary>The ship's own against frequency, or else that of these sections by strip theory.</summary>
    private Curve WaveDamping()
    {
        if (ship.Hydrodynamics is { } own)
            return own.Damping;

        HullSection[] strips = [.. slices.Chunk(SlicesPerStrip).Select(chunk => chunk[chunk.Length / 2])];
        Hydrodynamics data = StripTheory.Solve(
            strips,
            SlicesPerStrip * sliceLength,
            ship.Particulars.WaterDensity,
            ship.Gravity
        );
        return ship.WithHydrodynamics(data).Hydrodynamics!.Damping;
    }

    private static HullSection[] Prism(Particulars given)
    {
        Particulars.Require(
            "Without ship.hull or ship.sections, CFD",
            ("midship_coefficient", given.MidshipCoefficient)
        );
        var (beam, draft) = (given.Beam!.Value, given.Draft!.Value);
        var section = new HullSection(0, beam, draft, given.MidshipCoefficient!.Value * beam * draft);
        return [section, section with { X = given.Length!.Value }];
    }

    private static double Fullness(HullSection section) => section.Area / (section.Beam * section.Draft);

    private IEnumerable<HullSection> Slice(HullSection[] stations)
    {
        Curve Along(Func<HullSection, double> of) => new(stations.Select(station => station.X), stations.Select(of));
        Curve[] curves = [Along(each => each.Beam), Along(each => each.Draft), Along(each => each.Area)];
        IEnumerable<double> middles = Enumerable
            .Range(0, Slices)
            .Select(slice => stations[0].X + (slice + 0.5) * sliceLength);
        return middles.Select(x => new HullSection(x, curves[0].At(x), curves[1].At(x), curves[2].At(x)));
    }

    /// <summary>
    /// The radius that gives the midship box a section's fullness. A sharp corner still needs one, to be meshed.
    /// </summary>
    private double RadiusOf(HullSection section) =>
        Math.Max(KeelGeometry.BilgeRadius(midship.Beam, midship.Draft, Fullness(section)), midship.Beam / 1000);

    private BoxSection Box(double radius, double span) =>
        new(midship.Beam, midship.Draft, Math.Min(radius, Math.Min(midship.Draft, midship.Beam / 2)), span, axisHeight);

    /// <summary>
    /// A slice's length at midship size. Eddy damping goes as the area times the square of the bilge's distance.
    /// </summary>
    private double Weight(HullSection slice)
    {
        double Size(HullSection section) =>
            section.Beam * section.Draft * (Math.Pow(section.Beam / 2, 2) + Math.Pow(section.Draft + axisHeight, 2));
        return sliceLength * Size(slice) / Size(midship);
    }

    private IEnumerable<PlannedSection> Bare(HullSection[] bare)
    {
        if (bare.Length == 0)
            return [];

        var (smallest, largest) = (bare.Min(RadiusOf), bare.Max(RadiusOf));
        if (largest < SameRadius * smallest)
            return [new(Box(bare.Average(RadiusOf), 0), bare.Sum(Weight))];

        // Damping falls fastest where the bilge is tight, so the radii lie closer there.
        double[] radii =
        [
            .. Numeric.Linspace(Math.Sqrt(smallest), Math.Sqrt(largest), BareSections).Select(root => root * root),
        ];
        double LengthOf(double radius)
        {
            var share = new Curve(radii.Select(each => Math.Log(each)), radii.Select(each => each == radius ? 1.0 : 0));
            return bare.Sum(slice =>
                Weight(slice) * share.At(Math.Clamp(Math.Log(RadiusOf(slice)), share.X[0], share.X[^1]))
            );
        }
        return radii.Select(radius => new PlannedSection(Box(radius, 0), LengthOf(radius)));
    }
}
