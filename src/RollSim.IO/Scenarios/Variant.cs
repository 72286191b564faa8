using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One item of <c>compare</c>.</summary>
/// <param name="Name">Fit to be printed; null if nothing is compared.</param>
/// <param name="Root">The scenario with the variant's changes merged over it.</param>
internal sealed record Variant(string? Name, MapNode Root)
{
    public static Variant[] ReadAll(MapNode root, Reading reading)
    {
        if (root["compare"] is not MapNode { Pairs.Count: > 0 } compare)
            return [new(null, root)];
        return [.. compare.Pairs.Select(variant => Read(variant, root, reading))];
    }

    private static Variant Read(Pair variant, MapNode root, Reading reading)
    {
        string name = Spelling.Printable(variant.Key);
        if (variant.Value.IsNull)
            return new(name, root);
        if (variant.Value is not MapNode changes)
            throw new InputException(
                variant.Location,
                $"The variant {Spelling.Quote(variant.Key)} must hold the keys that it changes, or {{}} for none."
            );

        foreach (Pair change in changes.Pairs.Where(change => ScenarioKeys.StudyKeys.Contains(change.Name)))
        {
            string message =
                $"{change.Name} belongs to the whole study, so a variant cannot set it. Move it to the top level.";
            reading.Report(new(change.Location, message));
        }
        return new(name, (MapNode)Merge.Over(root, changes));
    }
}
