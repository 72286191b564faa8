using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using static RollSim.Numerics.CubicCells;

namespace RollSim.Ships;

/// <summary>Evenly spaced nodes.</summary>
internal readonly record struct EvenAxis(double First, double Step, int Count)
{
    public double Last => this[Count - 1];

    public double this[int node] => First + node * Step;

    /// <summary>The cell that holds a value, or the end cell, and the share of the way along it.</summary>
    public (int Cell, double Share) Locate(double value)
    {
        if (Count == 1)
            return (0, 0);
        double place = (value - First) / Step;
        int cell = (int)Math.Clamp(Math.Floor(place), 0, Count - 2);
        return (cell, place - cell);
    }
}

/// <summary>
/// The change of GZ on a grid: a spline in heel, and flat over the two triangles of each cell of c and s. Beyond the
/// grid the end cells carry on, which a case's checks refuse or warn of.
/// </summary>
/// <param name="Heels">To both sides.</param>
/// <param name="Crests">The nodes of c.</param>
/// <param name="Sines">The nodes of s; just one if nothing is known of it.</param>
/// <param name="Values">By s, then c, then heel.</param>
internal sealed record TabulatedGzInWaves(EvenAxis Heels, EvenAxis Crests, EvenAxis Sines, double[] Values) : GzInWaves
{
    /// <summary>For each s, c and cell of heel, a cubic in the share of the way along that cell.</summary>
    public double[] Cubics { get; } = [.. Values.Chunk(Heels.Count).SelectMany(CubicsThrough)];

    /// <summary>The deepest trough or highest crest, whichever is less, that the data cover.</summary>
    public double KnownCrest { get; init; } = Math.Min(-Crests.First, Crests.Last);

    /// <summary>How many cubics lie between one c and the next.</summary>
    public int CrestStride => Heels.Count - 1;

    /// <summary>Likewise for s.</summary>
    public int SineStride => Sines.Count == 1 ? 0 : Crests.Count * CrestStride;

    public override double Change(double heel, double crest, double sine = 0)
    {
        var (heelCell, alongHeel) = Heels.Locate(heel);
        var (crestCell, alongCrest) = Crests.Locate(crest);
        var (sineCell, alongSine) = Sines.Locate(sine);
        double At(int cubic) => Polynomial.Evaluate(alongHeel, Cubics[(Powers * cubic)..(Powers * (cubic + 1))]);

        int near = sineCell * SineStride + crestCell * CrestStride + heelCell;
        double first = At(near);
        double corner = At(near + (alongSine < alongCrest ? CrestStride : SineStride));
        double last = At(near + CrestStride + SineStride);
        return first
            + Math.Max(alongCrest, alongSine) * (corner - first)
            + Math.Min(alongCrest, alongSine) * (last - corner);
    }

    private static IEnumerable<double> CubicsThrough(double[] values)
    {
        CubicSpline spline = Numeric.Spline(Numeric.Linspace(0, values.Length - 1, values.Length), values);
        double[] slopes = [.. Enumerable.Range(0, values.Length).Select(node => spline.Differentiate(node))];
        double[] CubicOf(int cell) =>
            Numeric.HermiteCubic(values[cell], slopes[cell], values[cell + 1], slopes[cell + 1]);
        return Enumerable.Range(0, values.Length - 1).SelectMany(CubicOf);
    }
}
