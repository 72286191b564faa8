using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>A key that two checked scenarios disagree on. Units, spelling and stated defaults do not count.</summary>
/// <param name="Before">Null if the first scenario lacks the key.</param>
/// <param name="After">Null if the second does.</param>
internal sealed record Difference(Entry? Before, Entry? After)
{
    /// <summary>Numbers this close, relatively, differ only by the conversion of their units.</summary>
    private const double Rounding = 1e-14;

    public string Path => (After ?? Before)!.Path;

    /// <summary>Whether it only says that there is none of something, as <c>free_surface: 0</c> does.</summary>
    public bool AddsNothing => Before is null && IsNothing(After!);

    public static IEnumerable<Difference> Between(Entry? before, Entry? after)
    {
        if (before == after)
            return [];
        if (before is not { IsValid: true } || after is not { IsValid: true } || !AreAlike(before, after))
            return [new(before, after)];

        IEnumerable<string> keys = before.Fields.Keys.Union(after.Fields.Keys);
        Difference[] inKeys = [.. keys.SelectMany(key => Between(before.Find(key), after.Find(key)))];
        Difference[] inItems = [.. before.Items.Zip(after.Items, Between).SelectMany(each => each)];

        // The numbers of a table have no names of their own.
        bool isTable = after.Node is ListNode && after.Items.All(item => item.Fields.Count == 0);
        if (isTable && inItems.Length > 0)
            return [new(before, after)];
        return [.. inKeys, .. inItems];
    }

    /// <summary>Whether the entries agree in all but what lies below them.</summary>
    private static bool AreAlike(Entry before, Entry after)
    {
        if (before.MaybeNumber is { } first && after.MaybeNumber is { } second)
            return Math.Abs(first - second) <= Rounding * Math.Abs(first);
        return before.Text == after.Text && before.Items.Count == after.Items.Count;
    }

    private static bool IsNothing(Entry entry)
    {
        if (!entry.IsValid)
            return false;
        if (entry.Node is ScalarNode)
            return entry.IsDefault || entry.MaybeNumber == 0;
        return entry.Items.All(IsNothing) && entry.Fields.Values.All(IsNothing);
    }
}
