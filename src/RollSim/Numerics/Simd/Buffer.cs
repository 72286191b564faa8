using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace RollSim.Numerics;

/// <summary>
/// A stretch of <see cref="LaneMemory"/>. A debug build, which the tests use, checks every index; in a release this is
/// a bare pointer. The default value is empty.
/// </summary>
internal readonly unsafe struct Buffer<T>
    where T : unmanaged
{
    private readonly T* first;
#if DEBUG
    private readonly nint length;
#endif

    [MethodImpl(AggressiveInlining)]
    public Buffer(T* first, nint length)
    {
        this.first = first;
#if DEBUG
        this.length = length;
#endif
    }

    public bool IsEmpty
    {
        [MethodImpl(AggressiveInlining)]
        get => first is null;
    }

    public ref T this[nint index]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            CheckIndex(index, Length);
            return ref first[index];
        }
    }

#if DEBUG
    private nint Length => length;
#else
    // A release keeps no length, and checks nothing against this one.
    private static nint Length => 0;
#endif

    /// <summary>Asks the processor to fetch an item that will soon be read. Any index is harmless.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Prefetch(nint index)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(first + index);
    }

    /// <summary>The items from <paramref name="start"/> on.</summary>
    [MethodImpl(AggressiveInlining)]
    public Buffer<T> From(nint start)
    {
        CheckRange(start, 0, Length);
        return new(first + start, Length - start);
    }

    [MethodImpl(AggressiveInlining)]
    public Buffer<T> Slice(nint start, nint count)
    {
        CheckRange(start, count, Length);
        return new(first + start, count);
    }

    /// <summary>The same memory as other items: vectors as their lanes' numbers, or as structs of vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public Buffer<TOther> As<TOther>()
        where TOther : unmanaged => new((TOther*)first, Length * sizeof(T) / sizeof(TOther));

    /// <summary>Copies the first <paramref name="count"/> items, in rising order.</summary>
    [MethodImpl(AggressiveInlining)]
    public void CopyTo(Buffer<T> target, nint count)
    {
        CheckRange(0, count, Length);
        target = target.Slice(0, count);
        for (nint i = 0; i < count; i++)
            target.first[i] = first[i];
    }

    /// <summary>Sets the first <paramref name="count"/> items to zero.</summary>
    public void Clear(nint count)
    {
        CheckRange(0, count, Length);
        NativeMemory.Clear(first, (nuint)(count * sizeof(T)));
    }

    private static void ThrowOutOfBounds() => throw new InvalidOperationException("An index is outside its buffer.");

    [Conditional("DEBUG")]
    [MethodImpl(AggressiveInlining)]
    private static void CheckIndex(nint index, nint length)
    {
        if ((nuint)index >= (nuint)length)
            ThrowOutOfBounds();
    }

    [Conditional("DEBUG")]
    [MethodImpl(AggressiveInlining)]
    private static void CheckRange(nint start, nint count, nint length)
    {
        if ((start | count | (length - start - count)) < 0)
            ThrowOutOfBounds();
    }
}
