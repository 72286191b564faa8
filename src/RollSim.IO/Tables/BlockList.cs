namespace RollSim.IO.Tables;

/// <summary>Gathers a long column in blocks, where a list would take up to three times the room as it grows.</summary>
internal sealed class BlockList<T>
{
    private const int BlockItems = 1 << 16;

    private readonly List<List<T>> blocks = [];

    public int Count { get; private set; }

    public void Add(T item)
    {
        if (Count % BlockItems == 0)
            blocks.Add(Count == 0 ? [] : new(BlockItems));
        blocks[^1].Add(item);
        Count++;
    }

    /// <summary>Moves the items to an array, and leaves the list empty.</summary>
    public T[] TakeAll()
    {
        var all = new T[Count];
        for (int block = 0; block < blocks.Count; block++)
            blocks[block].CopyTo(all, block * BlockItems);
        blocks.Clear();
        Count = 0;
        return all;
    }
}
