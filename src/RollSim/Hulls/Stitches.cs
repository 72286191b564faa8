namespace RollSim.Hulls;

/// <summary>Corners to be made one and edges to be split, gathered so that they can be applied together.</summary>
internal sealed class Stitches(List<Point> points)
{
    private readonly Dictionary<int, int> mergedInto = [];
    private readonly Dictionary<Edge, List<int>> splits = [];

    public bool IsEmpty => mergedInto.Count == 0 && splits.Count == 0;

    public void Merge(int corner, int other)
    {
        int first = Survivor(corner);
        int second = Survivor(other);
        if (first != second)
            mergedInto[Math.Max(first, second)] = Math.Min(first, second);
    }

    public void Split(Edge edge, int corner)
    {
        splits.TryAdd(edge, []);
        splits[edge].Add(corner);
    }

    /// <summary>The facets after the stitches, without any that collapse. This uses the splits up.</summary>
    public List<Facet> Sew(List<Facet> facets)
    {
        List<Facet> sewn = [];
        foreach (Facet facet in facets)
            AddSplit(facet, sewn);
        return sewn;
    }

    private int Survivor(int corner)
    {
        while (mergedInto.TryGetValue(corner, out int next))
            corner = next;
        return corner;
    }

    /// <summary>Fans out from the corner opposite a split edge. The outer parts may have split edges too.</summary>
    private void AddSplit(Facet facet, List<Facet> sewn)
    {
        foreach (Edge edge in facet.Edges)
        {
            if (!splits.Remove(edge, out List<int>? corners))
                continue;
            int apex = facet.A + facet.B + facet.C - edge.From - edge.To;
            Point direction = points[edge.To] - points[edge.From];
            IEnumerable<int> inOrder = corners.Select(Survivor).Distinct().OrderBy(i => points[i].Dot(direction));
            int[] chain = [edge.From, .. inOrder, edge.To];
            for (int i = 1; i < chain.Length; i++)
                AddSplit(new(chain[i - 1], chain[i], apex), sewn);
            return;
        }

        var merged = new Facet(Survivor(facet.A), Survivor(facet.B), Survivor(facet.C));
        if (!merged.IsCollapsed)
            sewn.Add(merged);
    }
}
