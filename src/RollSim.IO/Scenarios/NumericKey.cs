using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A key of a scenario that takes a number, as an editor would offer it.</summary>
/// <param name="Path">Its path for <see cref="Scenario.With"/>; that of a variant's own key starts with
/// <c>compare</c>.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Variant">The variant whose own key it is; null if it is the scenario's.</param>
/// <param name="Unit">The unit in which it is written, or else a usual one; empty for a plain number.</param>
/// <param name="Value">Its value in that unit; null if it has none.</param>
/// <param name="IsGiven">Whether the scenario gives that value, and does not leave it to the default.</param>
/// <param name="Help">What it means.</param>
public sealed record NumericKey(
    string Path,
    string Label,
    string? Variant,
    string Unit,
    double? Value,
    bool IsGiven,
    string Help
)
{
    /// <summary>The override that gives it a value in its <see cref="Unit"/>.</summary>
    public string Setting(double value) => $"{Path}={Numbers.Exact(value)} {Unit}".TrimEnd();

    /// <summary>Every such key that the scenario has or could be given, at the first point of any sweep.</summary>
    public static IReadOnlyList<NumericKey> AllOf(Scenario scenario)
    {
        var sections = ScenarioKeys.Root.Keys.Where(key => !ScenarioKeys.StudyKeys.Contains(key.Name));
        List<NumericKey> keys = [];
        foreach (var (index, variant) in scenario.Document.Variants.Index())
        {
            Entry root = scenario.KeysOfCase(index);
            var ofCase = sections.SelectMany(key => Within(key, key.Shape, root.Find(key.Name), key.Name));
            keys.AddRange(ofCase.Select(key => key.In(variant)).OfType<NumericKey>());
        }
        return [.. keys.DistinctBy(key => key.Path)];
    }

    /// <summary>Whether a variant's changes decide the value at a path. A list replaces all that was there.</summary>
    internal static bool IsSetBy(Variant variant, string path)
    {
        Node? at = variant.Changes;
        Node? under = variant.Changes.Pairs.Count == 0 ? null : variant.Root;
        foreach (string step in Merge.Resolve(variant.Root, path.Split('.')))
        {
            if (at is not MapNode map)
                break;
            (at, under) = (map[step], (under as MapNode)?[step]);

            // A map that is the very one merged has nothing beneath it.
            if (at is not null && at == under)
                return true;
        }
        return at is not null;
    }

    private static IEnumerable<NumericKey> Within(Key key, Shape shape, Entry? entry, string path)
    {
        IEnumerable<NumericKey> OfMap(MapShape map) =>
            map.Keys.SelectMany(inner => Within(inner, inner.Shape, entry?.Find(inner.Name), $"{path}.{inner.Name}"));

        NumericKey OfPlace(TuplePlace place, int index)
        {
            NumericKey number = Of(key, place.Shape.Dimension, entry!.Items[index], Invariant($"{path}.{index}"));
            return number with { Label = $"{SweptWords.Name(path)} {place.Name}" };
        }
        return (shape, entry) switch
        {
            (NumberShape number, _) => [Of(key, number.Dimension, entry, path)],
            (EitherShape either, null or { Node: ScalarNode }) => Within(key, either.Scalar, entry, path),
            (MapShape map, _) when entry is not null || !map.Keys.Any(inner => inner.IsRequired) => OfMap(map),
            (TypedShape typed, not null) => OfMap(typed.Find(entry.Text)!.Keys),
            (ListShape { Item: MapShape or TypedShape } list, not null) => entry.Items.SelectMany(item =>
                Within(key, list.Item, item, item.Path)
            ),
            (TupleShape tuple, not null) => tuple.Places.Take(entry.Items.Count).Select(OfPlace),
            (OpenShape { Item: MapShape item }, not null) => entry.Fields.Values.SelectMany(field =>
                Within(key, item, field, field.Path)
            ),
            _ => [],
        };
    }

    private static NumericKey Of(Key key, Dimension dimension, Entry? entry, string path)
    {
        string usualUnit = path == "speed" ? "kn" : dimension.BareUnit;
        string unit = entry?.WrittenUnit is [_, ..] written ? written : usualUnit;
        double factor = dimension.Factor(unit) ?? 1;
        double? value = entry?.MaybeNumber is { } inSi ? SweepAxis.WithoutNoise(inSi / factor) : null;
        bool isGiven = value is not null && !entry!.IsDefault;
        return new(path, SweptWords.Name(path), Variant: null, unit, value, isGiven, key.Help);
    }

    /// <summary>Null if the variant sets it, but has a name that no path can hold.</summary>
    private NumericKey? In(Variant variant)
    {
        if (!IsSetBy(variant, Path))
            return this;
        if (variant.Name!.Contains('=', StringComparison.Ordinal) || variant.Name.Split('.').Contains(""))
            return null;
        return this with { Path = $"compare.{variant.Name}.{Path}", Variant = variant.Name };
    }
}
