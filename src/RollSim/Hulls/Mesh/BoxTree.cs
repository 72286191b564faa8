namespace RollSim.Hulls;

/// <summary>Finds which of many boxes touch another, by halving them repeatedly along their longest side.</summary>
internal sealed class BoxTree(Bounds[] boxes)
{
    /// <summary>So few boxes are as quickly tried one by one.</summary>
    private const int LeafSize = 8;

    private readonly Node? root = boxes.Length == 0 ? null : Build(boxes, [.. Enumerable.Range(0, boxes.Length)]);

    /// <summary>The indices of the boxes that touch one.</summary>
    public List<int> Touching(Bounds box)
    {
        List<int> found = [];
        Search(root, box, found);
        return found;
    }

    private static Node Build(Bounds[] boxes, int[] indices)
    {
        Bounds whole = indices.Aggregate(boxes[indices[0]], (bounds, index) => bounds.With(boxes[index]));
        if (indices.Length <= LeafSize)
            return new(whole, indices, Halves: []);

        Point axis = LongestAxis(whole);
        double[] places = Array.ConvertAll(indices, index => boxes[index].Middle.Dot(axis));
        Array.Sort(places, indices);
        int half = indices.Length / 2;
        return new(whole, Indices: [], [Build(boxes, indices[..half]), Build(boxes, indices[half..])]);
    }

    private static Point LongestAxis(Bounds box)
    {
        if (box.Length >= Math.Max(box.Breadth, box.Height))
            return new(1, 0, 0);
        return box.Breadth >= box.Height ? new(0, 1, 0) : new(0, 0, 1);
    }

    private void Search(Node? node, Bounds box, List<int> found)
    {
        if (node is null || !node.Bounds.Touches(box))
            return;
        foreach (Node half in node.Halves)
            Search(half, box, found);
        foreach (int index in node.Indices)
        {
            if (boxes[index].Touches(box))
                found.Add(index);
        }
    }

    /// <summary>A leaf has the indices of its boxes, and any other node has two halves.</summary>
    private sealed record Node(Bounds Bounds, int[] Indices, Node[] Halves);
}
