using System.Collections;

namespace RollSim.Numerics;

/// <summary>A list that equals any other with the same items, for use in cache and grouping keys.</summary>
internal sealed class ValueList<TItem>(IEnumerable<TItem> source) : IReadOnlyList<TItem>, IEquatable<ValueList<TItem>>
{
    private readonly TItem[] items = [.. source];

    public int Count => items.Length;

    public TItem this[int index] => items[index];

    public bool Equals(ValueList<TItem>? other) => other is not null && items.SequenceEqual(other.items);

    public override bool Equals(object? obj) => Equals(obj as ValueList<TItem>);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        foreach (TItem item in items)
            hash.Add(item);
        return hash.ToHashCode();
    }

    public IEnumerator<TItem> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
