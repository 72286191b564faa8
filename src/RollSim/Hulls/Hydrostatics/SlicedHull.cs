namespace RollSim.Hulls;

/// <summary>A hull as equal slices from end to end, overhangs included, with the load they carry upright.</summary>
internal sealed class SlicedHull
{
    /// <summary>What the slices miss of a hull is nearly the same in calm water, and so cancels.</summary>
    private const int Count = 120;

    public SlicedHull(Flotation upright, ParallelOptions parallel)
    {
        Bounds bounds = upright.Mesh.Bounds;
        Height = bounds.Height;
        Waterline = upright.Waterline;
        Parallel.For(0, Count, parallel, i =>
        {
            double x = bounds.Along((i + 0.5) / Count);
            Outlines[i] = upright.Mesh.Cut(x);
            Places[i] = (x - upright.MiddleOfWaterline) / upright.Length;
        });

        // Taking the load from the slices, not the mesh, keeps them on an even keel at the given draft.
        for (int i = 0; i < Count; i++)
        {
            double area = new BonjeanCurves(Outlines[i], heel: 0).Below(Waterline).Area;
            TotalArea += area;
            TotalAreaByPlace += area * Places[i];
        }
    }

    /// <summary>The port side of each slice.</summary>
    public List<Segment>[] Outlines { get; } = new List<Segment>[Count];

    /// <summary>x/L of each slice, forward from the middle of the waterline.</summary>
    public double[] Places { get; } = new double[Count];

    public double Height { get; }

    public double Waterline { get; }

    /// <summary>The sum of the immersed areas, which stands for the ship's weight.</summary>
    public double TotalArea { get; }

    /// <summary>The sum of each immersed area times its place, which stands for the weight's moment in pitch.</summary>
    public double TotalAreaByPlace { get; }
}
