namespace RollSim.Hulls;

/// <summary>A triangle, as the indices of its corners, anticlockwise seen from the water.</summary>
internal readonly record struct Facet(int A, int B, int C)
{
    public Facet Flipped => new(A, C, B);

    public bool IsCollapsed => A == B || B == C || A == C;

    public Edge[] Edges => [new(A, B), new(B, C), new(C, A)];

    /// <summary>The corner that is not on one of its edges.</summary>
    public int Opposite(Edge edge) => A + B + C - edge.From - edge.To;

    /// <summary>The same for every facet with these corners, in whatever order.</summary>
    public Facet Sorted()
    {
        int least = Math.Min(A, Math.Min(B, C));
        int most = Math.Max(A, Math.Max(B, C));
        int middle = A + B + C - least - most;
        return new(least, middle, most);
    }
}

/// <summary>A side of a facet, as the indices of its ends.</summary>
internal readonly record struct Edge(int From, int To)
{
    public Edge Reversed => new(To, From);

    /// <summary>The same for an edge and its reverse.</summary>
    public Edge Sorted() => From < To ? this : Reversed;
}
