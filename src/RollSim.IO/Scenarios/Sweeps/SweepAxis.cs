using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One swept key and its values.</summary>
internal sealed record SweepAxis(string[] Path, IReadOnlyList<Node> Values)
{
    public string Name { get; } = string.Join('.', Path);

    /// <summary>The steps of a key such as <c>sea.heading</c>, each in its normal spelling.</summary>
    public static string[] PathOf(string key, MapNode root) =>
        [.. Merge.Resolve(root, key.Split('.')).Select(Pair.Normal)];

    /// <summary>Whether a path is well formed, and leads to a key that may differ between cases.</summary>
    public static bool CanVary(string[] path) =>
        !path.Contains("") && path.Length <= InputLimits.Nesting && !ScenarioKeys.StudyKeys.Contains(path[0]);

    public static SweepAxis Read(Pair pair, MapNode root)
    {
        string[] path = PathOf(pair.Key, root);
        if (!CanVary(path))
            throw new InputException(
                pair.Location,
                $"A sweep cannot vary {Spelling.Quote(pair.Key)}. "
                    + "Name a key of the ship, sea or run by its path, such as sea.heading."
            );
        if (pair.Value is ListNode { Items.Count: > 0 } list)
            return new(path, list.Items);
        if (pair.Value is MapNode range)
            return new(path, new SweepRange(pair.Key, range).Values());
        throw new InputException(
            pair.Location,
            $"The sweep of {pair.Key} has no list of values. Write [a, b, c] or {{from, to, step}}."
        );
    }

    /// <summary>The value at a place, with its number if the checked keys of the case read it as one.</summary>
    public Parameter ParameterAt(int place, Entry keys)
    {
        Node value = Values[place];
        string text = YamlWriter.Inline(value);
        Entry entry = keys.Nearest(Name);
        if (entry.Node != value || entry.MaybeNumber is not { } inSi || entry.Dimension is not { } dimension)
            return new(Name, text, Number: null);
        double number = WithoutNoise(inSi / dimension.BareFactor);
        return new(Name, text, number) { Dimension = dimension, IsTankRatio = IsTankRatio(keys) };
    }

    /// <summary>Rounds off the noise of arithmetic. A whole number, such as a seed, keeps every digit.</summary>
    public static double WithoutNoise(double value) => value == Math.Floor(value) ? value : Numbers.Significant(value);

    private bool IsTankRatio(Entry keys) =>
        Path is ["damping", var term, "ratio"] && keys.Nearest($"damping.{term}").Text == "u_tank";
}
