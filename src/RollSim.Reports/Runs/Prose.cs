using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.Reports.Runs;

/// <summary>Swept keys and their values as a sentence has them: by name and unit, and not as in a scenario.</summary>
internal static class Prose
{
    /// <summary>Fewer neighbouring values than this are listed one by one.</summary>
    public const int LeastInRange = 3;

    private const int LongestValue = 40;

    /// <summary>Such as "speed 10 kn and heading 60°, for 'with keels'".</summary>
    public static string Place(string? variant, IReadOnlyList<Parameter> parameters)
    {
        if (variant is null)
            return Place(parameters);
        return parameters.Count == 0 ? Spelling.Quote(variant) : $"{Place(parameters)}, for {Spelling.Quote(variant)}";
    }

    public static string Place(ScenarioCase each) => Place(each.Variant, each.Parameters);

    public static string Place(IEnumerable<Parameter> parameters) =>
        Spelling.List(parameters.Select(parameter => $"{Name(parameter.Key)} {Value(parameter)}"), "and");

    /// <summary>A key's name in words. A path into a list stays as it is, since only that tells the item.</summary>
    public static string Name(string key) =>
        key.Replace('_', ' ').Split('.') switch
        {
            ["ship", "gm"] => "GM",
            ["ship", "kg"] => "KG",
            ["sea", var name and ("height" or "amplitude" or "period" or "frequency")] => $"wave {name}",
            ["sea" or "ship", var name] => name,
            ["limits", var name and ("roll" or "acceleration" or "rate" or "capsize")] => $"{name} limit",
            ["wind" or "moment" or "initial", _] => key.Replace('_', ' ').Replace('.', ' '),
            _ => key,
        };

    /// <summary>A value with its unit: the ship's speed in knots, angles in degrees, the rest as written.</summary>
    public static string Value(Parameter parameter)
    {
        string text = Show.Short(Spelling.Printable(parameter.Text), LongestValue);
        if (parameter is not { Number: { } number, Dimension: { } dimension })
            return text;
        if (parameter.Key == "speed")
            return $"{Show.Given(Conversions.Knots(number), 1)} kn";
        if (dimension == Dimension.Angle)
            return $"{Show.Given(number)}°";
        return Numbers.SplitUnit(text).Unit == "" ? $"{text} {dimension.BareUnit}".TrimEnd() : text;
    }

    /// <summary>Some of a key's values, such as "15°, 30° and 60° to 120°".</summary>
    /// <param name="key">The key.</param>
    /// <param name="ranks">Which values, as their rising numbers among the key's values in rising order.</param>
    public static string Values(SweptKey key, IReadOnlyList<int> ranks)
    {
        string At(int index) => Value(key.Values[key.RisingPlaces[ranks[index]]]);
        List<string> parts = [];
        int first = 0;
        while (first < ranks.Count)
        {
            int last = first;
            while (last + 1 < ranks.Count && ranks[last + 1] == ranks[last] + 1)
                last++;
            if (last - first + 1 >= LeastInRange)
                parts.Add($"{At(first)} to {At(last)}");
            else
                parts.AddRange(Enumerable.Range(first, last - first + 1).Select(At));
            first = last + 1;
        }
        return Spelling.List(parts, "and");
    }

    /// <summary>A cell of a table, or the end of a sentence.</summary>
    public static string Of(RateVerdict? verdict) => verdict.Name()?.Replace('_', ' ') ?? Show.Absent;
}
