using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario's text with its includes and overrides merged, ready to expand into cases.</summary>
internal sealed class ScenarioDocument
{
    private readonly Reading reading;
    private int filesRead;

    public ScenarioDocument(string text, string file, string folder, IEnumerable<string> overrides, Reading reading)
    {
        this.reading = reading;
        Node root = WithIncludes(text, file, folder, [Path.GetFullPath(Path.Combine(folder, Path.GetFileName(file)))]);
        var changes = overrides.Select(ReadOverride).OrderBy(change => !Merge.SetsKind(change.Path)).ToArray();
        Root = (MapNode)changes.Aggregate(root, (merged, change) => Merge.At(merged, change.Path, change.Value));
        if (
            Root["format"] is ScalarNode format
            && Numbers.TryParse(format.Text, out double version)
            && version > ScenarioKeys.Format
        )
            throw new InputException(
                format.Location,
                Invariant(
                    $"The scenario is in format {version}, and this RollSim reads up to format {ScenarioKeys.Format}. Install a newer one."
                )
            );
        Variants = Root["compare"] is MapNode { Pairs.Count: > 0 } compare
            ? [.. compare.Pairs.Select(ReadVariant)]
            : [(null, Root)];
        Scatter = Root["scatter"] is { } table ? new(table, reading) : null;
        Axes = ReadAxes(Root["sweep"] as MapNode ?? new(Root.Location, []));
        foreach (
            string name in changes
                .Select(change => string.Join('.', change.Path.Select(Pair.Normal)))
                .Intersect(Axes.Select(axis => axis.Name))
        )
            reading.Warn($"--set {name} has no effect, because the sweep sets that key.");
    }

    public MapNode Root { get; }

    /// <summary>Each variant merged over the rest; one without a name if nothing is compared.</summary>
    public IReadOnlyList<(string? Name, MapNode Root)> Variants { get; }

    /// <summary>The sweep's axes, and last that of any scatter table.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; }

    public Scatter? Scatter { get; }

    public int CaseCount => Axes.Aggregate(Variants.Count, (count, axis) => count * axis.Values.Count);

    /// <summary>The place along each axis of a case. Variants change fastest, and the first axis slowest.</summary>
    public int[] Places(int index)
    {
        var places = new int[Axes.Count];
        index /= Variants.Count;
        for (int axis = Axes.Count - 1; axis >= 0; axis--)
            (index, places[axis]) = Math.DivRem(index, Axes[axis].Values.Count);
        return places;
    }

    public MapNode Case(int index) =>
        (MapNode)
            Axes.Zip(Places(index))
                .OrderBy(each => !Merge.SetsKind(each.First.Path))
                .Aggregate((Node)Variants[index % Variants.Count].Root, (root, each) =>
                {
                    // Cases that differ only elsewhere get the very same section, so that it is checked and built once.
                    var (axis, place) = each;
                    if (axis == Scatter?.Axis)
                        return Scatter.Apply((MapNode)root, place);
                    Node? section = ((MapNode)root)[axis.Path[0]];
                    Node? changed = reading.Memo.Get((section, axis.Values[place], axis.Name), () =>
                        ((MapNode)Merge.At(root, axis.Path, axis.Values[place]))[axis.Path[0]]
                    );
                    return ((MapNode)root).With(axis.Path[0], changed ?? axis.Values[place]);
                });

    private MapNode WithIncludes(string text, string file, string folder, string[] chain)
    {
        List<InputProblem> duplicates = [];
        Node? node = YamlReader.Read(text, file, folder, duplicates);
        duplicates.ForEach(reading.Report);
        if (node is not MapNode map)
            throw new InputException(
                node?.Location ?? new(file),
                "This is not a scenario: it should hold keys such as ship, damping and sea. Start from one with 'rollsim new'."
            );
        Node? merged = null;
        foreach (
            Entry include in map["include"] is { } list
                ? reading.Validator.Read(list, new ListShape(new FileShape()), "include").Items
                : []
        )
        {
            if (!include.IsValid)
                reading.ThrowIfAny();
            string path = include.Text,
                full = Path.GetFullPath(path);
            reading.Validator.Files.TryRemove(include.Node, out _);
            if (chain.Contains(full))
                throw include.Error(
                    $"The include of {Path.GetFileName(path)} leads back to itself. Remove it from one of the files."
                );
            if (++filesRead > InputLimits.Includes)
                throw include.Error(
                    Invariant($"More than {InputLimits.Includes} files are included. Include each once.")
                );
            merged = Merge.Over(
                merged,
                WithIncludes(
                    InputFile.ReadText(path, InputLimits.ScenarioBytes, reading.Warn),
                    path,
                    Path.GetDirectoryName(path) ?? "",
                    [.. chain, full]
                )
            );
        }
        var whole = (MapNode)Merge.Over(merged, map.Without("include"));
        return new(map.Location, whole.Pairs);
    }

    private (string[] Path, Node Value) ReadOverride(string text)
    {
        var place = new Location($"--set {Spelling.Quote(text)}");
        string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries),
            path = parts[0].Split('.');
        if (
            parts.Length < 2
            || path.Contains("")
            || path.Length > InputLimits.Nesting
            || Pair.Normal(path[0]) == "include"
        )
            throw new InputException(
                place,
                "Write a key's path, an equals sign and a value, as in --set sea.heading=60. Files cannot be included this way."
            );
        List<InputProblem> duplicates = [];
        Node value = YamlReader.Read(parts[1], place.File, "", duplicates, hasLines: false)
            ?? new ScalarNode(place, "");
        duplicates.ForEach(reading.Report);

        // The keys of a sweep have dots of their own.
        if (Pair.Normal(path[0]) != "sweep" || path.Length < 2)
            return (path, value);
        int end = path.Length > 2 && Pair.Normal(path[^1]) is "from" or "to" or "count" ? path.Length - 1 : path.Length;
        return (["sweep", string.Join('.', path[1..end]), .. path[end..]], value);
    }

    private (string? Name, MapNode Root) ReadVariant(Pair variant)
    {
        if (variant.Value.IsNull)
            return (variant.Key, Root);
        if (variant.Value is not MapNode changes)
            throw new InputException(
                variant.Location,
                $"The variant {Spelling.Quote(variant.Key)} must hold the keys that it changes, or {{}} for none."
            );
        foreach (Pair pair in changes.Pairs.Where(pair => ScenarioKeys.StudyKeys.Contains(pair.Name)))
            reading.Report(
                new(
                    pair.Location,
                    $"{pair.Name} belongs to the whole study, so a variant cannot set it. Move it to the top level."
                )
            );
        return (variant.Key, (MapNode)Merge.Over(Root, changes));
    }

    private List<SweepAxis> ReadAxes(MapNode sweep)
    {
        List<SweepAxis> axes = [];
        double cases = Variants.Count;
        foreach (
            SweepAxis axis in sweep
                .Pairs.Where(pair => !pair.Value.IsNull)
                .Select(SweepAxis.Read)
                .Append(Scatter?.Axis)
                .OfType<SweepAxis>()
        )
        {
            if (
                Scatter is not null
                && axis.Path is ["sea", _] or ["sea", "0", _]
                && Scatter.CellKeys.Contains(axis.Path[^1])
            )
                throw new InputException(
                    sweep.Location,
                    $"The scatter table sets {axis.Name}, so the sweep cannot. Remove one of them."
                );
            axes.Add(axis);
            if ((cases *= axes[^1].Values.Count) > InputLimits.Cases)
                throw new InputException(
                    sweep.Location,
                    Invariant(
                        $"The sweep makes {cases:N0} cases or more; the limit is {InputLimits.Cases:N0}. Use fewer values, or split the study."
                    )
                );
        }
        return axes;
    }
}
