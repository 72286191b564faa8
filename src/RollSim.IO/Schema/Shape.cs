using RollSim.IO.Text;

namespace RollSim.IO.Schema;

/// <summary>What a scenario may hold at some place. One description serves validation, defaults, the JSON Schema and the reference page.</summary>
internal abstract record Shape;

/// <summary>A quantity. Bounds are in the unit of a bare number.</summary>
internal sealed record NumberShape(Dimension Dimension, double Least = -1e30, double Most = 1e30) : Shape
{
    public bool IsWhole { get; init; }

    /// <summary>Words that may stand in for the number.</summary>
    public string[] Words { get; init; } = [];

    public static NumberShape Positive(Dimension dimension, double most = 1e30) => new(dimension, 1e-12, most);

    public static NumberShape NotNegative(Dimension dimension, double most = 1e30) => new(dimension, 0, most);

    public static NumberShape Whole(double least, double most) => new(Dimension.Plain, least, most) { IsWhole = true };

    /// <summary>The range in words, to follow "must be".</summary>
    public string Range =>
        (Least, Most) switch
        {
            (1e-12, 1e30) => "above zero",
            (0, 1e30) => "zero or more",
            (-1e30, 1e30) => "of a believable size",
            (1e-12, _) => Invariant($"above zero and at most {Most:G10} {Dimension.BareUnit}").Trim(),
            _ => Invariant($"from {Least:G10} to {Most:G16} {Dimension.BareUnit}").Trim(),
        };
}

internal sealed record ChoiceShape(params string[] Words) : Shape
{
    public static ChoiceShape YesOrNo { get; } = new("true", "false");
}

internal sealed record TextShape : Shape;

internal sealed record FileShape : Shape;

/// <summary>Any number of items. A lone map or value is read as a list of one.</summary>
internal sealed record ListShape(Shape Item, int Least = 0, int Most = 10_000) : Shape;

/// <summary>A short list whose places have their own meanings; those after <paramref name="Least"/> may be left off.</summary>
internal sealed record TupleShape(int Least, params (string Name, NumberShape Shape)[] Places) : Shape;

internal sealed record MapShape(params Key[] Keys) : Shape
{
    /// <summary>Groups of keys of which at most one may be given, and whether one must be.</summary>
    public (string[] Keys, bool IsRequired)[] Alternatives { get; init; } = [];

    public MapShape OneOf(params string[] keys) => this with { Alternatives = [.. Alternatives, (keys, true)] };

    public MapShape AtMostOneOf(params string[] keys) => this with { Alternatives = [.. Alternatives, (keys, false)] };
}

/// <summary>A map whose keys depend on one of them.</summary>
internal sealed record TypedShape(string Selector, params Kind[] Kinds) : Shape
{
    public bool FirstIsDefault { get; init; }

    public Kind? Find(string? name) =>
        name is null
            ? FirstIsDefault
                ? Kinds[0]
                : null
            : Array.Find(Kinds, kind => kind.Names.Contains(Yaml.Pair.Normal(name)));
}

/// <summary>One value of a selector: its name and any other names for it, and the keys that go with it.</summary>
internal sealed record Kind(string[] Names, string Help, MapShape Keys);

/// <summary>A plain value, a list or a map, each with its own meaning.</summary>
internal sealed record EitherShape(Shape? Scalar, Shape? List, Shape? Map) : Shape;

/// <summary>A map whose keys the user chooses. With no item shape its values are checked once they are merged into cases.</summary>
internal sealed record OpenShape(Shape? Item = null) : Shape;

internal sealed record Key(string Name, Shape Shape, string Help)
{
    /// <summary>The word that asks for a value to be worked out.</summary>
    public const string Auto = "auto";

    /// <summary>The default as YAML; <c>{}</c> for a map that holds only defaults.</summary>
    public string? Default { get; init; }

    public bool IsRequired { get; init; }

    public Key Required() => this with { IsRequired = true };

    public Key Or(string value) => this with { Default = value };
}
