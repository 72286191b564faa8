using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One key that a variant or <c>--set</c> changes, and the scenario as it would be without that.</summary>
/// <param name="Path">In its normal spelling.</param>
/// <param name="Value">What it is changed to.</param>
/// <param name="Variant">The variant that changes it; null for <c>--set</c>.</param>
/// <param name="RootWithout">Makes the variant's root without the change, or for <c>--set</c> the scenario's.</param>
internal sealed record ChangedKey(string[] Path, Node Value, Variant? Variant, Func<MapNode> RootWithout)
{
    /// <summary>A variant that brings one of these describes it whole, and does not change it key by key.</summary>
    private static readonly string[] Descriptions = ["ship", "damping", "sea"];

    public string Name { get; } = string.Join('.', Path);

    /// <summary>The keys of every variant, and then those that are set.</summary>
    public static List<ChangedKey> AllOf(ScenarioDocument document)
    {
        List<ChangedKey> keys = [];
        foreach (Variant variant in document.Variants)
        {
            foreach (var (path, value) in SingleKeys(variant.Changes, document.Root, []))
            {
                MapNode RootWithout() => (MapNode)Merge.Over(document.Root, Without(variant.Changes, path));
                keys.Add(new(path, value, variant, RootWithout));
            }
        }
        foreach (KeyOverride change in document.Overrides)
            keys.Add(
                new([.. change.Path.Select(Pair.Normal)], change.Value, Variant: null, () =>
                    document.RootWithout(change)
                )
            );
        return keys;
    }

    /// <summary>Maps that merge are taken apart. What replaces what was there, as a list does, is one key.</summary>
    private static IEnumerable<KeyOverride> SingleKeys(MapNode changes, MapNode under, string[] above)
    {
        foreach (Pair pair in changes.Pairs)
        {
            string[] path = [.. above, pair.Name];
            Node? older = under[pair.Name];
            if (older is null && above.Length == 0 && !Descriptions.Contains(pair.Name))
                older = new MapNode(pair.Location, []);

            IEnumerable<KeyOverride> keys = [new(path, pair.Value)];
            if (pair.Value is MapNode upper && older is MapNode lower && !Merge.ChangesKind(lower, upper, pair.Name))
                keys = SingleKeys(upper, lower, path);
            foreach (KeyOverride key in keys)
                yield return key;
        }
    }

    private static MapNode Without(MapNode map, string[] path)
    {
        if (path.Length == 1)
            return map.Without(path[0]);
        return map.With(path[0], Without((MapNode)map[path[0]]!, path[1..]));
    }
}
