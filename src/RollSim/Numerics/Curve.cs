namespace RollSim.Numerics;

/// <summary>A function given by points with straight lines between them.</summary>
public sealed class Curve : IEquatable<Curve>
{
    /// <summary>Joins at least two points whose <paramref name="x"/> rises.</summary>
    public Curve(IEnumerable<double> x, IEnumerable<double> y)
    {
        Xs = [.. x];
        Ys = [.. y];
        if (Xs.Length < 2 || Xs.Length != Ys.Length)
            throw new ModelException("", "A table needs at least two points, each with both of its values.");
        for (int i = 0; i < Xs.Length; i++)
        {
            bool isFinite = double.IsFinite(Xs[i]) && double.IsFinite(Ys[i]);
            bool rises = i == 0 || Xs[i] > Xs[i - 1];
            if (!isFinite || !rises)
                throw new ModelException(
                    "",
                    Invariant($"Point {i + 1} of the table is out of order or not a number. ")
                        + "The first value must rise from point to point."
                );
        }
    }

    /// <summary>The points' first values.</summary>
    public IReadOnlyList<double> X => Xs;

    /// <summary>The points' second values.</summary>
    public IReadOnlyList<double> Y => Ys;

    internal double[] Xs { get; }

    internal double[] Ys { get; }

    /// <summary>
    /// The value at <paramref name="x"/>. Beyond an end it is that end's value, so check the range first.
    /// </summary>
    public double At(double x)
    {
        var (i, share) = Locate(Xs, x);
        return Ys[i] + share * (Ys[i + 1] - Ys[i]);
    }

    /// <inheritdoc/>
    public bool Equals(Curve? other)
    {
        if (ReferenceEquals(this, other))
            return true;
        return other is not null && Xs.AsSpan().SequenceEqual(other.Xs) && Ys.AsSpan().SequenceEqual(other.Ys);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Curve);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Xs.Length, Xs[^1], Ys[Ys.Length / 2], Ys[^1]);

    /// <summary>Where a value lies in a rising grid; beyond an end, at that end.</summary>
    internal static Place Locate(double[] grid, double x)
    {
        int found = Array.BinarySearch(grid, x);
        int atOrBelow = found >= 0 ? found : ~found - 1;
        int index = Math.Clamp(atOrBelow, 0, grid.Length - 2);
        double share = (x - grid[index]) / (grid[index + 1] - grid[index]);
        return new(index, Math.Clamp(share, 0, 1));
    }

    /// <summary>How much the slope changes at each point, taking it as zero outside the table.</summary>
    internal double[] Bends()
    {
        var bends = new double[Xs.Length];
        for (int i = 0; i + 1 < Xs.Length; i++)
        {
            double slope = (Ys[i + 1] - Ys[i]) / (Xs[i + 1] - Xs[i]);
            bends[i] += slope;
            bends[i + 1] -= slope;
        }
        return bends;
    }

    /// <summary>An interval of a grid, by the index of its lower end, and a share of the way along it.</summary>
    internal readonly record struct Place(int Index, double Share);
}
