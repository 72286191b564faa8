using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>One key of a scenario: what it may hold, and its help for editors and the reference page.</summary>
internal sealed record Key(string Name, Shape Shape, string Help)
{
    /// <summary>The word that asks for a value to be worked out.</summary>
    public const string Auto = "auto";

    /// <summary>The default of a map that, when left out, holds the defaults of its own keys.</summary>
    public const string EmptyMap = "{}";

    /// <summary>The default as YAML.</summary>
    public string? Default { get; init; }

    /// <summary>The default, if it is worth showing to a user.</summary>
    public string? ShownDefault => Default == EmptyMap ? null : Default;

    public bool IsRequired { get; init; }

    /// <summary>The default as if it were written at a place; null if there is none.</summary>
    public Node? DefaultAt(Location location) =>
        Default switch
        {
            null => null,
            EmptyMap => new MapNode(location, []),
            _ => new ScalarNode(location, Default),
        };

    public Key Required() => this with { IsRequired = true };

    /// <summary>The same key with a default.</summary>
    public Key Or(string value) => this with { Default = value };
}
