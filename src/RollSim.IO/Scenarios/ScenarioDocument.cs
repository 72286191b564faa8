using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario's text with its includes and overrides merged, ready to expand into cases.</summary>
internal sealed class ScenarioDocument
{
    private readonly ParseContext context;

    private readonly KeyOverride? soughtStart;

    public ScenarioDocument(MapNode written, string file, IEnumerable<string> overrides, ParseContext context)
    {
        this.context = context;
        Written = written;
        Overrides = [.. overrides.Select(each => KeyOverride.Parse(each, context).Within(written))];
        Root = KeyOverride.ApplyAll(Overrides, Written, context.Cache);
        RefuseNewerFormat();

        Name = Root["name"] is ScalarNode name
            ? Spelling.Printable(name.Text.Trim())
            : Path.GetFileNameWithoutExtension(file);
        Variants = Variant.ReadAll(Root, context);
        Scatter = Root["scatter"] is { } scatter ? new(scatter, context) : null;
        Axes = ReadAxes();
        AveragedAxes = Scatter?.AveragedAmong(Axes) ?? [];

        soughtStart = SoughtKey.StartOf(Root);
        if (soughtStart is not null && (IsSetByScatter(soughtStart.Path) || Axes.Any(axis => axis.Name == SoughtName)))
            throw new InputException(
                Root["find"]!.Location,
                $"The sweep or the scatter table sets {SoughtName}, so find cannot. Remove one of them."
            );
    }

    /// <summary>The key that <c>find</c> moves; null without it.</summary>
    public string? SoughtName => soughtStart?.Name;

    /// <summary>That key's value in each case once it is found. Until then, each has the start of the range.</summary>
    public IReadOnlyList<Node>? SoughtValues { get; init; }

    /// <summary>The file with its includes, before any override.</summary>
    public MapNode Written { get; }

    public IReadOnlyList<KeyOverride> Overrides { get; }

    public MapNode Root { get; }

    /// <summary>The name given, or else that of the file.</summary>
    public string Name { get; }

    /// <summary>One without a name if nothing is compared.</summary>
    public IReadOnlyList<Variant> Variants { get; }

    /// <summary>The sweep's axes, and last that of any scatter table.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; }

    public Scatter? Scatter { get; }

    /// <summary>The numbers of the axes whose values are averaged into each long-term rate.</summary>
    public IReadOnlyList<int> AveragedAxes { get; }

    public int CaseCount => Axes.Aggregate(Variants.Count, (count, axis) => count * axis.Values.Count);

    public MapNode RootWithout(KeyOverride change) =>
        KeyOverride.ApplyAll(Overrides.Except([change]), Written, context.Cache);

    public Variant VariantOf(int index) => Variants[index % Variants.Count];

    /// <summary>The place of a case along an axis. Variants change fastest, and the first axis slowest.</summary>
    public int Place(int index, int axis) => index / Stride(axis) % Axes[axis].Values.Count;

    public int[] Places(int index) => [.. Axes.Select((_, axis) => Place(index, axis))];

    /// <summary>How far apart two cases are that differ by one step along an axis.</summary>
    public int Stride(int axis) =>
        Axes.Skip(axis + 1).Aggregate(Variants.Count, (count, faster) => count * faster.Values.Count);

    /// <summary>The text of one case: its variant with the values of its sweep point merged in.</summary>
    public MapNode Case(int index) => Case(index, VariantOf(index).Root, context);

    /// <summary>A case's sweep point merged into any root, its warnings going to <paramref name="into"/>.</summary>
    public MapNode Case(int index, MapNode root, ParseContext into, Node? sought = null)
    {
        // A new type replaces its map, and so must come before the other keys of that map.
        var typesFirst = Axes.Zip(Places(index)).OrderByDescending(each => Merge.SetsKind(each.First.Path));
        foreach (var (axis, place) in typesFirst)
        {
            if (axis == Scatter?.Axis)
                root = Scatter.Apply(root, place, AveragedPoint(index), into.Warn);
            else
                root = WithValue(root, axis.Path, axis.Values[place]);
        }
        if (soughtStart is null)
            return root;
        return WithValue(root, soughtStart.Path, sought ?? SoughtValues?[index] ?? soughtStart.Value);
    }

    /// <summary>The same, checked against the schema, with its problems going there too.</summary>
    public Entry Keys(int index, MapNode root, ParseContext into, Node? sought = null) =>
        into.Validator.Read(Case(index, root, into, sought), ScenarioKeys.Root);

    /// <summary>The swept values of one case, whose checked keys give their units.</summary>
    public Parameter[] Parameters(int index, Entry keys)
    {
        List<Parameter> parameters = [];
        foreach (var (axis, place) in Axes.Zip(Places(index)))
        {
            if (axis == Scatter?.Axis)
                parameters.AddRange(Scatter.Parameters(place));
            else
                parameters.Add(axis.ParameterAt(place, keys) with { HasNamesake = HasNamesake(axis) });
        }
        return [.. parameters];
    }

    private bool HasNamesake(SweepAxis axis) => Axes.Count(other => other.Path[^1] == axis.Path[^1]) > 1;

    public bool IsSetByScatter(string[] path)
    {
        bool isInFirstSea = path is ["sea", _] or ["sea", "0", _];
        return Scatter is not null && isInFirstSea && Scatter.CellKeys.Contains(path[^1]);
    }

    /// <summary>Whether a long-term rate sums over an axis: the scatter table's, or an averaged one.</summary>
    public bool IsSummedOver(int axis) => Axes[axis] == Scatter?.Axis || AveragedAxes.Contains(axis);

    /// <summary>Those of a case's swept values that tell its long-term rate from the others.</summary>
    public Parameter[] NotSummedOver(IReadOnlyList<Parameter> parameters) =>
        [.. parameters.Take(Axes.Count).Where((_, axis) => !IsSummedOver(axis))];

    /// <summary>Which combination of the averaged axes' values a case has, from 0.</summary>
    private int AveragedPoint(int index) =>
        AveragedAxes.Aggregate(0, (point, axis) => point * Axes[axis].Values.Count + Place(index, axis));

    private MapNode WithValue(MapNode root, string[] path, Node value)
    {
        string section = path[0];
        Node? ChangeSection() => ((MapNode)Merge.At(root, path, value))[section];

        // Cases that differ only elsewhere get the very same section, so that it is checked and built once.
        Node? changed = context.Cache.Get((root[section], value, string.Join('.', path)), ChangeSection);
        return root.With(section, changed ?? value);
    }

    private void RefuseNewerFormat()
    {
        if (Root["format"] is not ScalarNode format || !Numbers.TryParse(format.Text, out double version))
            return;
        if (version > ScenarioKeys.Format)
            throw new InputException(
                format.Location,
                Invariant($"The scenario is in format {version}, ")
                    + Invariant($"and this RollSim reads up to format {ScenarioKeys.Format}. Install a newer one.")
            );
    }

    private List<SweepAxis> ReadAxes()
    {
        MapNode sweep = Root["sweep"] as MapNode ?? new(Root.Location, []);

        // They are read one at a time, so that a sweep too large is refused before it can fill the memory.
        IEnumerable<SweepAxis> swept = sweep
            .Pairs.Where(pair => !pair.Value.IsNull)
            .Select(pair => SweepAxis.Read(pair, Root));
        List<SweepAxis> axes = [];
        double cases = Variants.Count;
        foreach (SweepAxis axis in Scatter is null ? swept : swept.Append(Scatter.Axis))
        {
            if (IsSetByScatter(axis.Path))
                throw new InputException(
                    sweep.Location,
                    $"The scatter table sets {axis.Name}, so the sweep cannot. Remove one of them."
                );
            cases *= axis.Values.Count;
            if (cases > InputLimits.Cases)
                throw new InputException(
                    sweep.Location,
                    Invariant($"The sweep makes {cases:N0} cases or more; the limit is {InputLimits.Cases:N0}. ")
                        + "Use fewer values, or split the study."
                );
            axes.Add(axis);
        }
        return axes;
    }
}
