namespace RollSim.Inspection;

/// <summary>The lines of a ship's hull as it was understood. Metres, with heights from the baseline.</summary>
public sealed class HullOutline
{
    private readonly IHullShape shape;

    internal HullOutline(IHullShape shape)
    {
        this.shape = shape;
        IReadOnlyList<double> stations = shape.Stations;
        int half = stations.Count / 2;
        AftBody = [.. stations.Take(half).SelectMany(shape.HalfSection)];
        ForeBody = [.. stations.Skip(half).SelectMany(shape.HalfSection)];
        Profile = shape.Profile();
    }

    /// <summary>One side of the sections of the after half, as height against half-breadth.</summary>
    public IReadOnlyList<Polyline> AftBody { get; }

    /// <summary>One side of the sections of the forward half, as height against half-breadth.</summary>
    public IReadOnlyList<Polyline> ForeBody { get; }

    /// <summary>The outline from the side, as height against x, which grows towards the bow.</summary>
    public IReadOnlyList<Polyline> Profile { get; }

    /// <summary>Whether the lines are made up from the particulars, for strip theory alone.</summary>
    public bool IsStandIn => shape.IsStandIn;

    /// <summary>The height of the upright waterline.</summary>
    public double Draft => shape.Draft;

    /// <summary>The height of G.</summary>
    public double Kg => shape.Kg;

    /// <summary>The x of G.</summary>
    public double Lcg => shape.Lcg;

    /// <summary>The fullest section as it floats at a heel; null if the hull cannot tell.</summary>
    /// <param name="heel">To starboard, rad.</param>
    public HeeledSection? MidshipAt(double heel)
    {
        if (shape.WaterAboveG(heel) is not { } water)
            return null;
        var (sin, cos) = Math.SinCos(heel);
        Polyline Heeled(Polyline half, int side)
        {
            IEnumerable<double> across = half.X.Zip(half.Y, (y, z) => side * y * cos + (z - Kg) * sin);
            IEnumerable<double> up = half.X.Zip(half.Y, (y, z) => (z - Kg) * cos - side * y * sin - water);
            return new(across, up);
        }

        IReadOnlyList<Polyline> halves = shape.HalfSection(shape.Midship);
        return new([.. halves.Select(half => Heeled(half, 1)), .. halves.Select(half => Heeled(half, -1))], -water);
    }
}

/// <summary>A section of a heeled hull, seen from astern.</summary>
public sealed class HeeledSection
{
    internal HeeledSection(IReadOnlyList<Polyline> lines, double heightOfG)
    {
        Lines = lines;
        HeightOfG = heightOfG;
    }

    /// <summary>Height above the water against distance to starboard of G, m.</summary>
    public IReadOnlyList<Polyline> Lines { get; }

    /// <summary>The height of G above the water, m.</summary>
    public double HeightOfG { get; }
}
