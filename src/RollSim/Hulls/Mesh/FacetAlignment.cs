namespace RollSim.Hulls;

/// <summary>
/// Turns a surface's facets until neighbours face the same way. A closed piece then faces outwards, and an open one as
/// most of it did.
/// </summary>
internal sealed class FacetAlignment(Surface surface)
{
    private readonly Dictionary<Edge, Surface.EdgeUse> edgeUses = surface.EdgeUses();
    private readonly bool[] reached = new bool[surface.Facets.Count];
    private readonly bool[] turned = new bool[surface.Facets.Count];

    public int TurnedFacets => turned.Count(isTurned => isTurned);

    public int ClosedBodies { get; private set; }

    public void Apply()
    {
        for (int seed = 0; seed < surface.Facets.Count; seed++)
        {
            if (reached[seed])
                continue;
            List<int> piece = SpreadFrom(seed, out bool isClosed);
            if (isClosed)
                ClosedBodies++;
            bool facesWrongWay = isClosed
                ? surface.Volume(piece.Select(facet => surface.Facets[facet])) < 0
                : 2 * piece.Count(facet => turned[facet]) > piece.Count;
            if (facesWrongWay)
                piece.ForEach(Turn);
        }
    }

    /// <summary>Gathers all the facets that are joined to one, making each face as that one does.</summary>
    private List<int> SpreadFrom(int seed, out bool isClosed)
    {
        List<int> facets = [seed];
        reached[seed] = true;
        isClosed = true;
        for (int visited = 0; visited < facets.Count; visited++)
        {
            int facet = facets[visited];
            foreach (Edge edge in surface.Facets[facet].Edges)
            {
                Surface.EdgeUse use = edgeUses[edge.Sorted()];
                if (use.Count != 2)
                {
                    isClosed = false;
                    continue;
                }
                int neighbour = use.FirstFacet == facet ? use.LastFacet : use.FirstFacet;
                if (reached[neighbour])
                    continue;
                reached[neighbour] = true;
                facets.Add(neighbour);

                // Facets that face the same way run along their common edge in opposite directions.
                if (surface.Facets[neighbour].Edges.Contains(edge))
                    Turn(neighbour);
            }
        }
        return facets;
    }

    private void Turn(int facet)
    {
        surface.Flip(facet);
        turned[facet] = !turned[facet];
    }
}
