namespace RollSim.Numerics;

/// <summary>Points of a drawing, joined in order by straight lines.</summary>
public sealed class Polyline
{
    internal Polyline(IEnumerable<double> x, IEnumerable<double> y)
    {
        X = [.. x];
        Y = [.. y];
    }

    /// <summary>Each point's place across the drawing.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>Each point's place up the drawing.</summary>
    public IReadOnlyList<double> Y { get; }
}
