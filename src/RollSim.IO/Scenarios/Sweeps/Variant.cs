using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One item of <c>compare</c>.</summary>
/// <param name="Name">Fit to be printed; null if nothing is compared.</param>
/// <param name="Changes">The keys that it holds.</param>
/// <param name="Root">The scenario with the variant's changes merged over it.</param>
internal sealed record Variant(string? Name, MapNode Changes, MapNode Root)
{
    public static Variant[] ReadAll(MapNode root, ParseContext context)
    {
        if (root["compare"] is not MapNode { Pairs.Count: > 0 } compare)
            return [Unchanged(null, root)];
        if (compare.Pairs.Count > InputLimits.Cases)
            throw new InputException(
                compare.Location,
                Invariant($"There are {compare.Pairs.Count:N0} variants; the limit is {InputLimits.Cases:N0} cases. ")
                    + "Split the study."
            );
        return [.. compare.Pairs.Select(variant => Read(variant, root, context))];
    }

    /// <summary>The variant of another scenario than its own.</summary>
    public MapNode Over(MapNode root) => (MapNode)Merge.Over(root, Changes);

    private static Variant Unchanged(string? name, MapNode root) => new(name, new(root.Location, []), root);

    private static Variant Read(Pair variant, MapNode root, ParseContext context)
    {
        string name = Spelling.Printable(variant.Key);
        if (variant.Value.IsNull)
            return Unchanged(name, root);
        if (variant.Value is not MapNode changes)
            throw new InputException(
                variant.Location,
                $"The variant {Spelling.Quote(variant.Key)} must hold the keys that it changes, or {{}} for none."
            );

        foreach (Pair change in changes.Pairs.Where(change => ScenarioKeys.StudyKeys.Contains(change.Name)))
        {
            string message =
                $"{change.Name} belongs to the whole study, so a variant cannot set it. Move it to the top level.";
            context.Report(new(change.Location, message));
        }
        return new(name, changes, (MapNode)Merge.Over(root, changes));
    }
}
