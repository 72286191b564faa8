using System.Runtime.InteropServices;

namespace RollSim.Numerics;

/// <summary>Zeroed scratch memory aligned to cache lines, which managed arrays are not. One per thread, reused from block to block.</summary>
internal sealed unsafe class LaneMemory : IDisposable
{
    private const int Line = 64;
    private readonly List<(nint Start, long Size)> pages = [];
    private int page;
    private long used;

    public TItem* Allocate<TItem>(long count)
        where TItem : unmanaged
    {
        long bytes = (count * sizeof(TItem) + Line - 1) / Line * Line;
        while (page < pages.Count && used + bytes > pages[page].Size)
            (page, used) = (page + 1, 0);
        if (page == pages.Count)
        {
            long size = Math.Max(bytes, 1 << 17);
            pages.Add(((nint)NativeMemory.AlignedAlloc((nuint)size, Line), size));
        }
        byte* start = (byte*)pages[page].Start + used;
        used += bytes;
        NativeMemory.Clear(start, (nuint)bytes);
        return (TItem*)start;
    }

    /// <summary>Makes all memory free for reuse; earlier pointers become invalid.</summary>
    public void Reset() => (page, used) = (0, 0);

    public void Dispose()
    {
        foreach (var (start, _) in pages)
            NativeMemory.AlignedFree((void*)start);
        pages.Clear();
        Reset();
    }
}
