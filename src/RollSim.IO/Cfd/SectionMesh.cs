namespace RollSim.IO.Cfd;

/// <summary>
/// Half an O-grid from waterline to waterline: layers that are offset from the hull, and beyond the keels blend into a
/// circle. Points are y + iz, from the middle of the waterline.
/// </summary>
internal sealed class SectionMesh
{
    // Sizes as shares of the beam.
    private const double FarRadius = 4;
    private const double LargestAlongHull = 1.0 / 24;
    private const double NearField = 0.3;

    // How fast cells grow with their distance from the bilge, from the keel's tip, and from the wall.
    private const double GrowthAlong = 0.12;
    private const double GrowthOutwards = 0.1;
    private const double GrowthFromWall = 0.28;

    /// <summary>
    /// In evening out a layer, no point moves by more than this share of its thickness, or cells would lean.
    /// </summary>
    private const double MaxLean = 0.35;

    private const int SamplesPerSide = 400;

    private readonly BoxSection section;
    private readonly double coarseness;

    /// <summary>The size of the cells at the keel's tip, or at a bare bilge.</summary>
    private readonly double finest;

    /// <summary>One half of the hull, densely from the keel line up, with the way to the far circle.</summary>
    private readonly List<Ray> rays = [];
    private readonly int bilgeRay;

    /// <param name="section">The section.</param>
    /// <param name="stokesLayer">√(ν·period/π), m, which the first cell must resolve.</param>
    /// <param name="coarseness">A factor on the size of every cell.</param>
    public SectionMesh(BoxSection section, double stokesLayer, double coarseness)
    {
        this.section = section;
        this.coarseness = coarseness;
        finest = section.KeelSpan > 0 ? section.KeelSpan / 8 : section.Beam / 160;
        bilgeRay = TraceHull();

        double[] offsets = Offsets(0.4 * stokesLayer);
        KeelLayers = section.KeelSpan > 0 ? offsets.Count(offset => offset <= section.KeelSpan) - 1 : 0;
        var (places, bilgeColumn) = Columns();
        List<Complex[]> layers = [];
        foreach (var (layer, offset) in offsets.Index())
        {
            if (offset > NearLayer)
                places = EvenedOut(places, offset, thickness: offset - offsets[layer - 1]);
            Complex[] half = [.. places.Select(place => PointAt(place, offset))];
            layers.Add([.. half[1..].Reverse().Select(point => -Complex.Conjugate(point)), .. half]);
        }

        Layers = [.. layers];
        KeelColumns = [places.Length - 1 - bilgeColumn, places.Length - 1 + bilgeColumn];
    }

    /// <summary>From the hull outwards, each from one waterline under the hull to the other, with y rising.</summary>
    public Complex[][] Layers { get; }

    /// <summary>The grid lines on which the keels lie.</summary>
    public int[] KeelColumns { get; }

    /// <summary>How many cells wide a keel is.</summary>
    public int KeelLayers { get; }

    /// <summary>The cells round the hull.</summary>
    public int Around => Layers[0].Length - 1;

    public int CellCount => Around * (Layers.Length - 1);

    /// <summary>The offset at which cells along the girth have their stated sizes.</summary>
    private double NearLayer => section.KeelSpan > 0 ? section.KeelSpan : section.Beam / 60;

    /// <summary>The corners of a cell, anticlockwise. Cells are numbered round each layer in turn.</summary>
    public Complex[] Corners(int cell)
    {
        var (layer, column) = Math.DivRem(cell, Around);
        return
        [
            Layers[layer][column],
            Layers[layer + 1][column],
            Layers[layer + 1][column + 1],
            Layers[layer][column + 1],
        ];
    }

    /// <summary>Adds the rays, and gives the place of that at the middle of the bilge.</summary>
    private int TraceHull()
    {
        var centre = new Complex(section.Beam / 2 - section.Radius, section.Radius - section.Draft);
        IEnumerable<double> Steps(double length) =>
            length > 1e-9 * section.Beam ? Numeric.Linspace(0, length, SamplesPerSide + 1).SkipLast(1) : [];
        void Add(Complex point, Complex normal)
        {
            double along = (point * Complex.Conjugate(normal)).Real;
            double reach =
                Math.Sqrt(along * along + Math.Pow(FarRadius * section.Beam, 2) - Math.Pow(point.Magnitude, 2)) - along;
            rays.Add(new(point, normal, reach));
        }

        foreach (double y in Steps(centre.Real))
            Add(new(y, -section.Draft), new(0, -1));
        int middleOfBilge = rays.Count + SamplesPerSide / 2;
        foreach (double angle in Numeric.Linspace(-Math.PI / 2, 0, SamplesPerSide + 1).SkipLast(1))
            Add(centre + Complex.FromPolarCoordinates(section.Radius, angle), Complex.FromPolarCoordinates(1, angle));
        foreach (double rise in Steps(-centre.Imaginary))
            Add(new(section.Beam / 2, centre.Imaginary + rise), 1);
        Add(section.Beam / 2, 1);
        return middleOfBilge;
    }

    /// <summary>Nodes from 0 to a length, with gaps of about a size that depends on the place.</summary>
    private double[] Graded(double length, Func<double, double> size)
    {
        // The samples crowd towards 0, where cells are smallest.
        double[] places = [.. Numeric.Linspace(0, 1, 4001).Select(share => share * share * length)];
        var cells = new double[places.Length];
        for (int i = 1; i < places.Length; i++)
            cells[i] =
                cells[i - 1] + (places[i] - places[i - 1]) / (coarseness * size((places[i] + places[i - 1]) / 2));

        var placeOf = new Curve(cells, places);
        int count = Math.Max(1, (int)Math.Round(cells[^1]));
        return [.. Numeric.Linspace(0, cells[^1], count + 1).SkipLast(1).Select(placeOf.At), length];
    }

    /// <summary>Each layer's distance from the hull at the bilge. One passes exactly through the keel's tip.</summary>
    private double[] Offsets(double thinCell)
    {
        double span = section.KeelSpan;
        double reach = rays[bilgeRay].Reach;
        double Outer(double distance) =>
            finest + GrowthOutwards * distance + GrowthAlong * Math.Max(0, distance - NearField * section.Beam);
        if (span == 0)
            return Graded(reach, distance => Math.Min(thinCell + GrowthFromWall * distance, Outer(distance)));

        // At full scale the keels make nearly all the damping, and a wall function serves for the rest.
        double wallCell = thinCell > finest / 10 ? thinCell : finest;
        double[] alongKeel = Graded(span, distance =>
            Math.Min(wallCell + GrowthFromWall * distance, finest + GrowthOutwards * (span - distance))
        );
        return [.. alongKeel, .. Graded(reach - span, Outer).Skip(1).Select(distance => span + distance)];
    }

    /// <summary>The grid lines as fractional places among the rays, and which of them lies at the bilge.</summary>
    private (double[] Places, int BilgeColumn) Columns()
    {
        double evenPart = section.KeelSpan > 0 ? 0 : 0.4 * section.Radius;
        double Size(double distance) =>
            Math.Min(LargestAlongHull * section.Beam, finest + GrowthAlong * Math.Max(0, distance - evenPart));

        double[] girths = Girths(NearLayer);
        double atBilge = girths[bilgeRay];
        double[] below = [.. Graded(atBilge, Size).Reverse().Select(distance => atBilge - distance)];
        IEnumerable<double> above = Graded(girths[^1] - atBilge, Size).Skip(1).Select(distance => atBilge + distance);
        return (PlacesAt([.. below, .. above], girths), below.Length - 1);
    }

    private double[] EvenedOut(double[] places, double offset, double thickness)
    {
        double[] girths = Girths(offset);
        var girthAt = new Curve(girths.Select((_, ray) => (double)ray), girths);
        double[] given = [.. places.Select(girthAt.At)];
        double[] smooth = [.. given];
        int passes = (int)(4 + 40 * thickness / coarseness / (girths[^1] / places.Length));
        for (int pass = 0; pass < passes; pass++)
        {
            double[] before = [.. smooth];
            for (int i = 1; i < smooth.Length - 1; i++)
                smooth[i] = (before[i - 1] + 2 * before[i] + before[i + 1]) / 4;
        }

        double furthest = given.Zip(smooth, (from, to) => Math.Abs(to - from)).Max();
        double share = Math.Min(1, MaxLean * thickness / furthest);
        return PlacesAt(given.Zip(smooth, (from, to) => double.Lerp(from, to, share)), girths);
    }

    private static double[] PlacesAt(IEnumerable<double> wanted, double[] girths)
    {
        var rayAt = new Curve(girths, girths.Select((_, ray) => (double)ray));
        return [.. wanted.Select(girth => rayAt.At(Math.Clamp(girth, 0, girths[^1])))];
    }

    /// <summary>The distance along a layer to each ray.</summary>
    private double[] Girths(double offset)
    {
        var girths = new double[rays.Count];
        for (int ray = 1; ray < rays.Count; ray++)
            girths[ray] = girths[ray - 1] + (OnRay(ray, offset) - OnRay(ray - 1, offset)).Magnitude;
        return girths;
    }

    private Complex PointAt(double place, double offset)
    {
        int ray = Math.Min((int)place, rays.Count - 2);
        return OnRay(ray, offset) + (place - ray) * (OnRay(ray + 1, offset) - OnRay(ray, offset));
    }

    private Complex OnRay(int ray, double offset)
    {
        double reach = rays[bilgeRay].Reach;
        double blend = Math.Pow(Math.Max(0, offset - section.KeelSpan) / (reach - section.KeelSpan), 1.5);
        return rays[ray].Start + rays[ray].Normal * (offset + blend * (rays[ray].Reach - reach));
    }

    private readonly record struct Ray(Complex Start, Complex Normal, double Reach);
}
