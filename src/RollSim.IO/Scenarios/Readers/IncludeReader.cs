using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Parses a scenario's text and merges it over the files that it includes, and they over theirs.</summary>
internal sealed class IncludeReader(ParseContext context)
{
    private readonly List<ReplacedList> replaced = [];
    private int filesIncluded;

    public MapNode Read(string text, string file, string folder)
    {
        string fullPath = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(file)));
        MapNode whole = WithIncludes(Parse(text, file, folder), chain: [fullPath]);
        context.WarnAll(replaced.Where(list => !list.IsKeptIn(whole)).Select(list => list.ToWarning()));
        return whole;
    }

    private MapNode Parse(string text, string file, string folder)
    {
        List<InputProblem> duplicates = [];
        Node? node = YamlReader.Read(text, file, folder, duplicates, warn: context.Warn);
        duplicates.ForEach(context.Report);
        if (node is MapNode map)
            return map;
        throw new InputException(
            node?.Location ?? new(file),
            "This is not a scenario: it should hold keys such as ship, damping and sea. "
                + "Start from one with 'rollsim new'."
        );
    }

    /// <summary>Merges a file over its includes. The chain holds it and the files that led to it.</summary>
    private MapNode WithIncludes(MapNode file, string[] chain)
    {
        MapNode? included = null;
        foreach (Entry include in IncludesOf(file))
            included = Over(included, Follow(include, chain));
        MapNode whole = Over(included, file.Without("include"));

        // A missing key is then reported in this file, and not in the first that it includes.
        return new(file.Location, whole.Pairs);
    }

    private MapNode Over(MapNode? under, MapNode over)
    {
        if (under is not null)
            replaced.AddRange(ReplacedList.In(under, over));
        return (MapNode)Merge.Over(under, over);
    }

    private IReadOnlyList<Entry> IncludesOf(MapNode file)
    {
        if (file["include"] is not { } list)
            return [];
        return context.Validator.Read(list, new ListShape(new FileShape()), "include").Items;
    }

    private MapNode Follow(Entry include, string[] chain)
    {
        if (!include.IsValid)
            context.ThrowIfAny();
        string path = include.Text;
        string fullPath = Path.GetFullPath(path);

        // It becomes part of the scenario, so it is no data file to be copied beside the results.
        context.Validator.Files.TryRemove(include.Node, out _);
        if (chain.Contains(fullPath))
            throw include.Error(
                $"The include of {Path.GetFileName(path)} leads back to itself. Remove it from one of the files."
            );
        filesIncluded++;
        if (filesIncluded > InputLimits.Includes)
            throw include.Error(Invariant($"More than {InputLimits.Includes} files are included. Include each once."));

        string text = InputFile.ReadText(path, InputLimits.ScenarioBytes, context.Warn);
        MapNode file = Parse(text, path, Path.GetDirectoryName(path) ?? "");
        return WithIncludes(file, [.. chain, fullPath]);
    }
}

/// <summary>An included <c>damping</c> or <c>sea</c> that another file replaces, perhaps to add to it.</summary>
internal sealed record ReplacedList(string Key, Node Lost, Node Replacement)
{
    /// <summary>Those that go when one file is merged over others.</summary>
    public static IEnumerable<ReplacedList> In(MapNode under, MapNode over)
    {
        if (Find("damping", under, over) is { } damping)
            yield return damping;

        // One sea in place of another is the usual way to reuse a scenario; only a list suggests adding.
        ReplacedList? sea = Find("sea", under, over);
        if (sea is { Lost: ListNode } or { Lost: MapNode, Replacement: ListNode })
            yield return sea;
    }

    /// <summary>Whether the finished scenario has every item after all.</summary>
    public bool IsKeptIn(MapNode whole) => !TextsOf(Lost).Except(TextsOf(whole[Key])).Any();

    public Warning ToWarning() =>
        new Warning(
            Key == "sea" ? "included_sea_replaced" : "included_damping_replaced",
            $"The {Key} of {FileOf(Lost)} is not used, because that of {FileOf(Replacement)} replaces it: "
                + $"lists do not add. To use both, write all their items in one {Key} list. "
                + "To replace it on purpose, do so in a compare variant."
        ).About(FileOf(Lost));

    /// <summary>Null or an empty list removes on purpose, and a lone item merges with another of its type.</summary>
    private static ReplacedList? Find(string key, MapNode under, MapNode over)
    {
        if (under[key] is not { } lost || over[key] is not { } replacement || replacement is ListNode { Items: [] })
            return null;
        bool merges = lost is MapNode below && replacement is MapNode above && !Merge.ChangesKind(below, above, key);
        return merges ? null : new(key, lost, replacement);
    }

    private static IEnumerable<string> TextsOf(Node? node) =>
        ListShape.ItemsOf(node).Select(item => YamlWriter.Inline(item));

    private static string FileOf(Node node) => Path.GetFileName(node.Location.File);
}
