using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>Thrown when reading meets the consequence of a problem that has already been reported.</summary>
internal sealed class AlreadyReportedException : Exception;

/// <summary>
/// A checked part of a scenario, with numbers in SI and defaults filled in. Using the value of a part that failed its
/// check throws <see cref="AlreadyReportedException"/>, which stops the reader quietly.
/// </summary>
internal sealed class Entry(string path, Node node)
{
    private static readonly Dictionary<string, Entry> NoFields = [];

    /// <summary>The keys that lead to it, as in <c>damping.0.ratio</c>; empty for the whole scenario.</summary>
    public string Path => path;

    public Node Node => node;

    public Location Location => node.Location;

    public bool IsValid { get; init; } = true;

    /// <summary>Whether it holds a default and not something that the user wrote.</summary>
    public bool IsDefault { get; set; }

    /// <summary>Null unless it holds a number; a word may stand in for one.</summary>
    public double? MaybeNumber
    {
        get => Valid(field);
        init;
    }

    public Dimension? Dimension { get; init; }

    public UsualRange? Usual { get; init; }

    /// <summary>A word in its normal spelling, a file's path, text as written, or a typed map's kind.</summary>
    public string Text
    {
        get => Valid(field);
        init;
    } = "";

    public IReadOnlyList<Entry> Items
    {
        get => Valid(field);
        init;
    } = [];

    public IReadOnlyDictionary<string, Entry> Fields
    {
        get => Valid(field);
        init;
    } = NoFields;

    public double Number => MaybeNumber ?? throw new AlreadyReportedException();

    /// <summary>The unit written beside its number; empty if there is none.</summary>
    public string WrittenUnit => MaybeNumber is null ? "" : IO.Text.Numbers.SplitUnit(((ScalarNode)node).Text).Unit;

    public bool IsYes => Text == "true";

    public double[] Numbers => [.. Items.Select(item => item.Number)];

    /// <summary>A key that is required or has a default.</summary>
    public Entry this[string key] => Find(key) ?? throw new AlreadyReportedException();

    public Entry? Find(string key) => Fields.GetValueOrDefault(key);

    /// <summary>The first of these keys that it holds; null if it holds none.</summary>
    public Entry? FindAny(params IEnumerable<string> keys) => keys.Select(Find).OfType<Entry>().FirstOrDefault();

    public bool Has(string key) => Fields.ContainsKey(key);

    /// <summary>The member of an enumeration whose name is this word in snake case.</summary>
    public TEnum As<TEnum>()
        where TEnum : struct, Enum =>
        Enum.Parse<TEnum>(Text.Replace("_", "", StringComparison.Ordinal), ignoreCase: true);

    public double? NumberOf(string key) => Find(key)?.Number;

    public InputException Error(string message) => new(Location, message);

    /// <summary>The entry at a path, or the nearest above it that the user wrote.</summary>
    public Entry Nearest(string keyPath)
    {
        Entry at = this;
        foreach (string part in Merge.Resolve(Node, keyPath.Split('.')))
        {
            // A list of one may be written, and so named, without an index.
            bool isIndex = char.IsAsciiDigit(part.FirstOrDefault());
            if (at.IsValid && at.Items.Count == 1 && !isIndex)
                at = at.Items[0];

            Entry? next = at.Child(part);
            if (next is null || next.IsDefault)
                break;
            at = next;
        }
        return at;
    }

    private Entry? Child(string indexOrKey)
    {
        if (!IsValid)
            return null;
        if (int.TryParse(indexOrKey, InvariantCulture, out int index))
            return Items.ElementAtOrDefault(index);
        return Find(indexOrKey);
    }

    private TValue Valid<TValue>(TValue value) => IsValid ? value : throw new AlreadyReportedException();
}
