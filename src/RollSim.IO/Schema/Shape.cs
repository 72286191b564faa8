using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>
/// What a scenario may hold at some place. One description serves validation, defaults, the JSON Schema and the
/// reference page.
/// </summary>
internal abstract record Shape;

/// <summary>A quantity. Bounds are in the unit of a bare number.</summary>
internal sealed record NumberShape(
    Dimension Dimension,
    double Min = -NumberShape.Unbounded,
    double Max = NumberShape.Unbounded
) : Shape
{
    /// <summary>A finite stand-in for no bound, so that products of a few values do not overflow.</summary>
    private const double Unbounded = 1e30;

    /// <summary>Stands for "above zero", yet is safe to divide by.</summary>
    private const double JustAboveZero = 1e-12;

    /// <summary>A value on a bound may pass it by this share when its unit is converted.</summary>
    private const double Rounding = 1e-12;

    public bool IsWhole { get; init; }

    /// <summary>Every number of the schema has one, if only to say why it has none.</summary>
    public UsualRange? Usual { get; init; }

    /// <summary>Words that may stand in for the number.</summary>
    public string[] Words { get; init; } = [];

    /// <summary>The range in words, to follow "must be".</summary>
    public string Range =>
        (Min, Max) switch
        {
            (JustAboveZero, Unbounded) => "above zero",
            (0, Unbounded) => "zero or more",
            (-Unbounded, Unbounded) => "of a believable size",
            (JustAboveZero, _) => Invariant($"above zero and at most {Max:G10} {Dimension.BareUnit}").Trim(),
            _ => Invariant($"from {Min:G10} to {Max:G16} {Dimension.BareUnit}").Trim(),
        };

    public static NumberShape Positive(Dimension dimension, double max = Unbounded) =>
        new(dimension, JustAboveZero, max);

    public static NumberShape NotNegative(Dimension dimension, double max = Unbounded) => new(dimension, 0, max);

    /// <summary>Of either sign, up to a size.</summary>
    public static NumberShape Signed(Dimension dimension, double max = Unbounded) => new(dimension, -max, max);

    public static NumberShape Between(Dimension dimension, double min, double max) => new(dimension, min, max);

    public static NumberShape Whole(double min, double max) => new(Dimension.Plain, min, max) { IsWhole = true };

    /// <summary>The same number, for which any of these words may stand in.</summary>
    public NumberShape OrWord(params string[] words) => this with { Words = words };

    public NumberShape Usually(UsualRange range) => this with { Usual = range };

    public NumberShape Usually(double low, double high, Scale scale = Scale.One) =>
        Usually(new UsualRange(low, high, scale));

    /// <summary>The same number with no usual range, for this reason.</summary>
    public NumberShape Unchecked(string reason) => Usually(UsualRange.None(reason));

    /// <summary>Whether a value in SI is within the bounds, and whole if it must be.</summary>
    public bool Allows(double value)
    {
        double bare = value / Dimension.BareFactor;
        bool isTooSmall = bare < Min - Rounding * Math.Abs(Min);
        bool isTooLarge = bare > Max + Rounding * Math.Abs(Max);
        bool isWronglyFractional = IsWhole && value != Math.Floor(value);
        return !(isTooSmall || isTooLarge || isWronglyFractional);
    }
}

/// <summary>One of a few words.</summary>
internal sealed record ChoiceShape(params string[] Words) : Shape
{
    public static ChoiceShape YesOrNo { get; } = new("true", "false");
}

/// <summary>Any single value, kept as written.</summary>
internal sealed record TextShape : Shape;

/// <summary>The path of a file that exists.</summary>
internal sealed record FileShape : Shape;

/// <summary>Any number of items. A lone map or value is read as a list of one.</summary>
internal sealed record ListShape(Shape Item, int MinCount = 0, int MaxCount = 10_000) : Shape
{
    public static IReadOnlyList<Node> ItemsOf(Node? node) =>
        node switch
        {
            null => [],
            ListNode list => list.Items,
            _ => [node],
        };
}

/// <summary>A short list whose places have their own meanings. All but the first few may be left off.</summary>
internal sealed record TupleShape(int MinCount, params TuplePlace[] Places) : Shape
{
    /// <summary>How it is written, as in <c>[heel, gz]</c>.</summary>
    public string Pattern => "[" + string.Join(", ", Places.Select(place => place.Name)) + "]";
}

/// <summary>One place of a <see cref="TupleShape"/>.</summary>
internal sealed record TuplePlace(string Name, NumberShape Shape)
{
    /// <summary>A place in the points of a table, whose reader declares the usual range with the column.</summary>
    public static TuplePlace OfColumn(string name, NumberShape shape) =>
        new(name, shape.Unchecked("It is a table's column."));
}

/// <summary>A map with fixed keys.</summary>
internal sealed record MapShape(params Key[] Keys) : Shape
{
    public KeyGroup[] Alternatives { get; init; } = [];

    public Key? Find(string name) => Array.Find(Keys, key => key.Name == name);

    /// <summary>The same map, in which exactly one of these keys must be given.</summary>
    public MapShape OneOf(params string[] keys) => With(new(keys, IsRequired: true));

    /// <summary>The same map, in which these keys exclude each other.</summary>
    public MapShape AtMostOneOf(params string[] keys) => With(new(keys, IsRequired: false));

    private MapShape With(KeyGroup group) => this with { Alternatives = [.. Alternatives, group] };
}

/// <summary>Keys of which at most one may be given, and whether one must be.</summary>
internal sealed record KeyGroup(string[] Keys, bool IsRequired);

/// <summary>A map whose keys depend on one of them, the selector.</summary>
internal sealed record TypedShape(string Selector, params Kind[] Kinds) : Shape
{
    /// <summary>Whether the selector may be left out, which chooses the first kind.</summary>
    public bool FirstIsDefault { get; init; }

    /// <summary>The kind that the selector's value names, if any. A null name means that it was left out.</summary>
    public Kind? Find(string? name)
    {
        if (name is null)
            return FirstIsDefault ? Kinds[0] : null;
        return Array.Find(Kinds, kind => kind.Names.Contains(Pair.Normal(name)));
    }
}

/// <summary>One value of a selector: its name and any other names for it, and the keys that go with it.</summary>
internal sealed record Kind(string[] Names, string Help, MapShape Keys)
{
    public string Name => Names[0];
}

/// <summary>A plain value, a list or a map, each with its own meaning.</summary>
internal sealed record EitherShape(Shape Scalar, Shape List, Shape Map) : Shape
{
    public Shape For(Node node) =>
        node switch
        {
            ScalarNode => Scalar,
            ListNode => List,
            _ => Map,
        };
}

/// <summary>A map whose keys the user chooses. With no item shape, values are checked once merged into cases.</summary>
internal sealed record OpenShape(Shape? Item = null) : Shape;
