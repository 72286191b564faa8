using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>What a scenario editor needs beside <see cref="Scenario.With"/> and <see cref="NumericKey"/>.</summary>
public static class ScenarioEditing
{
    /// <summary>
    /// The overrides that cut a sweep, scatter table or search down to the case in its middle, with all its variants.
    /// None if the scenario has none of those.
    /// </summary>
    public static IReadOnlyList<string> OverridesForOnePoint(this Scenario scenario)
    {
        ScenarioDocument document = scenario.Document;
        if (document.Axes.Count == 0 && scenario.Sought is null)
            return [];

        string[] removed = ["sweep", "scatter", "find", "measured"];
        int middle = document.Axes.Index().Sum(axis => axis.Item.Values.Count / 2 * document.Stride(axis.Index));

        // The keys that a scatter table sets belong to the first sea, which needs its index if there is a list.
        string PathOf(string key) =>
            document.IsSetByScatter(key.Split('.')) && document.Root["sea"] is ListNode
                ? $"sea.0{key["sea".Length..]}"
                : key;

        Dictionary<string, string> values = [];
        foreach (string key in document.Scatter is null ? [] : Scatter.CellKeys)
            values[PathOf($"sea.{key}")] = "null";
        foreach (Parameter parameter in scenario.Cases[middle].Parameters)
            values[PathOf(parameter.Key)] = parameter.Text;
        if (scenario.Sought is { } sought)
            values[sought.Name] = sought.TextOf(SweepAxis.WithoutNoise((sought.From + sought.To) / 2));

        // A sweep has the last word over the variants, but an override has not.
        IEnumerable<string> PathsTo(string key) =>
            document
                .Variants.Select(variant => NumericKey.IsSetBy(variant, key) ? $"compare.{variant.Name}.{key}" : key)
                .Distinct();
        return
        [
            .. removed.Where(key => document.Root[key] is not null).Select(key => $"{key}=null"),
            .. values.SelectMany(each => PathsTo(each.Key), (each, path) => $"{path}={each.Value}"),
        ];
    }

    /// <summary>The scenario as a run saves it, scenario.yaml, and then its data files, by relative paths.</summary>
    public static IReadOnlyDictionary<string, byte[]> Export(this Scenario scenario)
    {
        var resolved = new ResolvedScenario(scenario);
        Dictionary<string, byte[]> files = new()
        {
            [ResolvedScenario.FileName] = Encoding.UTF8.GetBytes(resolved.Text),
        };
        foreach (var (source, name) in resolved.Files)
            files[name] = File.ReadAllBytes(source);
        return files;
    }
}
