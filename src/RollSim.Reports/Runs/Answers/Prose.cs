namespace RollSim.Reports.Runs;

/// <summary>The cases of a study, and stretches of its swept values, as a sentence has them.</summary>
internal static class Prose
{
    /// <summary>Fewer neighbouring values than this are listed one by one.</summary>
    public const int MinInRange = 3;

    /// <summary>Such as "speed 10 kn and heading 60°, for 'with keels'".</summary>
    public static string Place(string? variant, IReadOnlyList<Parameter> parameters)
    {
        if (variant is null)
            return Place(parameters);
        return parameters.Count == 0 ? Spelling.Quote(variant) : $"{Place(parameters)}, for {Spelling.Quote(variant)}";
    }

    public static string Place(ScenarioCase each) => Place(each.Variant, each.Parameters);

    public static string Place(IEnumerable<Parameter> parameters) =>
        Spelling.List(parameters.Select(SweptWords.Of), "and");

    public static string Capitalised(string text) => text == "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The heading of a column of swept values.</summary>
    public static string Heading(Parameter parameter) => Capitalised(SweptWords.Name(parameter));

    /// <summary>Some of a key's values, such as "15°, 30° and 60° to 120°".</summary>
    /// <param name="key">The key.</param>
    /// <param name="ranks">Which values, as their rising numbers among the key's values in rising order.</param>
    public static string Values(SweptKey key, IReadOnlyList<int> ranks)
    {
        string ValueAt(int rank) => SweptWords.Value(key.Values[key.RisingPlaces[rank]]);
        List<string> parts = [];

        // Neighbouring values have ranks that rise in step with their places in the list.
        foreach (var run in ranks.Index().GroupBy(each => each.Item - each.Index, each => ValueAt(each.Item)))
            parts.AddRange(run.Count() >= MinInRange ? [$"{run.First()} to {run.Last()}"] : run.ToArray());
        return Spelling.List(parts, "and");
    }

    /// <summary>A cell of a table, or the end of a sentence.</summary>
    public static string Of(Verdict? verdict) => Fields.NameOf(verdict)?.Replace('_', ' ') ?? Show.Absent;

    /// <summary>A change as a share, such as "12 % less".</summary>
    public static string Change(double share) =>
        share < CaseComparison.BoundlessChange
            ? $"{Show.Percent(Math.Abs(share))} {(share > 0 ? "more" : "less")}"
            : "far more";

    /// <summary>What a comparison of roll goes by, to follow "in".</summary>
    public static string Measure(CaseComparison comparison) =>
        comparison.ComparesAmplitudes ? "steady amplitude" : "standard deviation";
}
