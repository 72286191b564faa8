using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Whether a changed key does anything, by reading its cases again without it until one differs.</summary>
internal sealed class KeyTrial(Scenario scenario, ChangedKey key)
{
    /// <summary>Every key of these is used, though it may state the very value that would be worked out.</summary>
    private static readonly string[] AlwaysUsed = ["time", "solver", "limits", "initial", "points"];

    /// <summary>These decide how a hull floats, and to float it another way just for a trial is costly.</summary>
    private static readonly string[] UsedByHull =
    [
        "gravity",
        "water.density",
        "ship.draft",
        "ship.displacement",
        "ship.kg",
        "ship.hull",
    ];

    private readonly ScenarioDocument document = scenario.Document;

    /// <summary>Shares the study's costly work, and keeps the trial's warnings and problems out of it.</summary>
    private readonly ParseContext context = new() { Cache = scenario.Context.Cache };

    /// <summary>Null if the key does something, or only restates what would hold without it.</summary>
    public Warning? Run()
    {
        if (ScenarioKeys.StudyKeys.Contains(key.Path[0]) || document.IsSetByScatter(key.Path))
            return null;
        if (key.Variant is null && document.Axes.Any(axis => axis.Name == key.Name))
            return OverrideIsSweptWarning(key.Name);
        try
        {
            return Judge(key.RootWithout());
        }
        catch (Exception error) when (error is InputException or ModelException or AlreadyReportedException)
        {
            // The scenario cannot do without the key.
            return null;
        }
    }

    private Warning? Judge(MapNode rootWithout)
    {
        int[] cases = [.. Enumerable.Range(0, document.CaseCount).Where(IsConcerned)];
        if (Restates(rootWithout, cases[0], cases[^1]))
            return null;

        List<string> unused = [];
        foreach (int index in cases)
        {
            Entry without = KeysWithout(rootWithout, index);
            string[] changed = ChangedPaths(without, index);
            if (changed.Length == 0)
                continue;
            if (changed.Any(path => IsSurelyUsed(path, without)) || ChangesCase(without, index))
                return null;
            unused.AddRange(changed.Except(unused).ToArray());
        }

        string? variant = key.Variant?.Name;
        if (unused.Count > 0)
            return ChangedKeyWarning(unused, variant, scenario.Cases[cases[0]]);
        if (variant is not null)
            return VariantKeyIsSweptWarning(key.Name, variant);
        return OverrideIsReplacedWarning(key.Name);
    }

    private bool IsConcerned(int index) => key.Variant is null || document.VariantOf(index) == key.Variant;

    /// <summary>Whether the key repeats the value beneath it: word for word, in other units, or as a default.</summary>
    private bool Restates(MapNode rootWithout, int firstCase, int lastCase)
    {
        MapNode rootWith = key.Variant?.Root ?? document.Root;
        string section = key.Path[0];
        string? Text(MapNode root) => root[section] is { } value ? YamlWriter.Inline(value) : null;
        if (Text(rootWith) is { } after && after == Text(rootWithout))
            return true;

        bool HoldsAnyway(int index) =>
            ChangedPaths(KeysWithout(rootWithout, index), index).Length == 0 && !IsOverridden(index);
        return HoldsAnyway(firstCase) && HoldsAnyway(lastCase);
    }

    /// <summary>Whether a case would read otherwise if the key were merged last.</summary>
    private bool IsOverridden(int index)
    {
        // A scatter table gives each sea state a seed that follows from this one.
        if (document.Scatter is not null && key.Name == "ensemble.seed")
            return false;
        MapNode text = document.Case(index, document.VariantOf(index).Root, context);
        Entry mergedLast = new Validator(_ => { }).Read(Merge.At(text, key.Path, key.Value), ScenarioKeys.Root);
        return ChangedPaths(mergedLast, index).Length > 0;
    }

    private Entry KeysWithout(MapNode rootWithout, int index)
    {
        MapNode ofVariant = key.Variant is null ? document.VariantOf(index).Over(rootWithout) : rootWithout;
        Entry keys = document.Keys(index, ofVariant, context);
        context.ThrowIfAny();
        return keys;
    }

    private string[] ChangedPaths(Entry other, int index)
    {
        IEnumerable<Difference> differences = Difference.Between(other, scenario.KeysOfCase(index));
        return [.. differences.Where(each => !each.AddsNothing).Select(each => each.Path)];
    }

    private static bool IsSurelyUsed(string path, Entry keys)
    {
        bool IsWithin(string parent) => path == parent || path.StartsWith(parent + ".", StringComparison.Ordinal);
        bool hasHull = keys["ship"].Has("hull");
        return AlwaysUsed.Any(IsWithin) || (hasHull && UsedByHull.Any(IsWithin));
    }

    private bool ChangesCase(Entry keysWithout, int index)
    {
        RollCase without = CaseReader.Read(keysWithout, context, needsDuration: false);
        context.ThrowIfAny();
        PreparedCase given = scenario.Cases[index].Setup.Prepared;
        if (!CaseFingerprint.Match(given.Case.Ship, without.Ship))
            return true;
        return !CaseFingerprint.Match(given, new PreparedCase(without, context.Cache));
    }

    private static Warning OverrideIsSweptWarning(string key) =>
        new Warning("override_is_swept", $"--set {key} has no effect, because the sweep sets that key.").About(key);

    /// <summary>The variant is the one that changes the keys; null for <c>--set</c>.</summary>
    private static Warning ChangedKeyWarning(List<string> keys, string? variant, ScenarioCase example)
    {
        string names = Spelling.List(keys, "and");
        string remedy = UnusedInput.Remedy(keys[0], example);
        if (variant is null)
            return new Warning("override_unused", $"Changing {names} with --set has no effect. {remedy}").About(
                keys[0]
            );
        string text = $"Changing {names} in the variant {Spelling.Quote(variant)} has no effect. {remedy}";
        return new Warning("variant_key_unused", text).About(keys[0]);
    }

    private static Warning VariantKeyIsSweptWarning(string key, string variant) =>
        new Warning(
            "variant_key_is_swept",
            $"{key} in the variant {Spelling.Quote(variant)} has no effect, because the sweep sets it afterwards. "
                + "Remove it from one of them."
        ).About(key);

    private static Warning OverrideIsReplacedWarning(string key) =>
        new Warning(
            "override_is_replaced",
            $"--set {key} has no effect, because a later --set, the variants or the sweep set it afterwards. "
                + "Set it there, by a path that starts with compare or sweep."
        ).About(key);
}
