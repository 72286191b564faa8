namespace RollSim.IO.Scenarios;

/// <summary>The value of one swept key in one case.</summary>
/// <param name="Key">The key's path.</param>
/// <param name="Text">The value as written.</param>
/// <param name="Number">The value in the unit of a bare number (degrees, rad/s or SI); null if it is none.</param>
public sealed record Parameter(string Key, string Text, double? Number)
{
    internal Dimension? Dimension { get; init; }

    /// <summary>Whether another swept key ends alike, so that a name must say which is meant.</summary>
    internal bool HasNamesake { get; init; }

    /// <summary>Whether it is the damping ratio of a tank's fluid, which must not read as the ship's.</summary>
    internal bool IsTankRatio { get; init; }
}

/// <summary>One variant at one point of the sweep.</summary>
public sealed class ScenarioCase
{
    internal ScenarioCase(string name, string? variant, IReadOnlyList<Parameter> parameters, CaseSetup setup)
    {
        Name = name;
        Variant = variant;
        Parameters = parameters;
        Setup = setup;
    }

    /// <summary>The variant's name and the swept values, or the scenario's name if there are neither.</summary>
    public string Name { get; }

    /// <summary>The variant's name; null if nothing is compared.</summary>
    public string? Variant { get; }

    /// <summary>The swept values.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>What is simulated.</summary>
    public RollCase Case => Setup.Case;

    /// <summary>The case as checked, with its defaults worked out.</summary>
    public CaseSetup Setup { get; }

    /// <summary>As <c>with keels, sea.heading=60</c>; empty if nothing is compared or swept.</summary>
    internal static string NameOf(string? variant, IEnumerable<Parameter> parameters)
    {
        List<string> parts = variant is null ? [] : [variant];
        foreach (Parameter parameter in parameters)
            parts.Add($"{parameter.Key}={Spelling.Printable(parameter.Text)}");
        return string.Join(", ", parts);
    }
}
