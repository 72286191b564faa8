using RollSim.Ensembles;
using RollSim.IO.Schema;
using RollSim.IO.Text;

namespace RollSim.IO.Scenarios;

/// <summary>The value of one swept key in one case.</summary>
/// <param name="Key">The key's path.</param>
/// <param name="Text">The value as written.</param>
/// <param name="Number">The value in the unit of a bare number (degrees, rad/s or SI); null if it is not a number.</param>
public sealed record Parameter(string Key, string Text, double? Number)
{
    internal Dimension? Dimension { get; init; }
}

/// <summary>One variant at one point of the sweep.</summary>
public sealed class ScenarioCase
{
    internal ScenarioCase(string name, string? variant, IReadOnlyList<Parameter> parameters, PreparedCase prepared) =>
        (Name, Variant, Parameters, Prepared) = (name, variant, parameters, prepared);

    /// <summary>The variant's name and the swept values, or the scenario's name if there are neither.</summary>
    public string Name { get; }

    /// <summary>The variant's name; null if nothing is compared.</summary>
    public string? Variant { get; }

    /// <summary>The swept values.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>What is simulated.</summary>
    public RollCase Case => Prepared.Case;

    /// <summary>The case as checked, with its defaults worked out.</summary>
    public CaseSetup Setup => Prepared.Setup;

    internal PreparedCase Prepared { get; }

    internal static string NameOf(string? variant, IEnumerable<Parameter> parameters) =>
        string.Join(
            ", ",
            parameters
                .Select(parameter => $"{parameter.Key}={Spelling.Printable(parameter.Text)}")
                .Prepend(variant)
                .OfType<string>()
        );

    internal static Parameter ParameterOf(SweepAxis axis, int place, Entry root)
    {
        Entry entry = root.Nearest(axis.Name);
        double? number = entry.Node == axis.Values[place] ? entry.MaybeNumber / entry.Dimension?.BareFactor : null;
        return new(
            axis.Name,
            Yaml.YamlWriter.Inline(axis.Values[place]),
            number is { } value && value != Math.Floor(value) ? Numbers.Significant(value) : number
        )
        {
            Dimension = number is null ? null : entry.Dimension,
        };
    }
}
