using System.Text;
using RollSim.IO.Schema;

namespace RollSim.Tests.Docs;

/// <summary>Writes docs/keys.md from the description that validates scenarios.</summary>
internal static class ReferencePage
{
    public static string Write()
    {
        var page = new StringBuilder(
            """
            # Scenario keys

            Every key of a scenario. [Scenarios](scenarios.md) explains units, merging, variants and sweeps. Wherever `file` names a
            table, `columns`, `units`, `sheet` and `decimal` may stand beside it; see [Input files](files.md).

            This page is generated from `src/RollSim.IO/Schema`: run the tests with `ROLLSIM_UPDATE_DOCS=1` to rewrite it.

            """
        );
        Section(page, "## Top level", "", ScenarioKeys.Root, top: true);
        foreach (Key key in ScenarioKeys.Root.Keys)
        {
            if (Inner(key.Shape) is MapShape map)
                Section(page, $"## `{key.Name}`", "", map);
            if (Inner(key.Shape) is not TypedShape typed)
                continue;
            foreach (Kind kind in typed.Kinds)
                Section(
                    page,
                    $"## `{key.Name}`, `{typed.Selector}: {kind.Names[0]}`",
                    kind.Help + (kind.Names.Length > 1 ? $" Also called {Code(kind.Names.Skip(1))}." : ""),
                    kind.Keys
                );
        }
        return page.ToString();
    }

    private static string Code(IEnumerable<string> words) => Spelling.List(words.Select(word => $"`{word}`"));

    private static Shape Inner(Shape shape) => shape is ListShape list ? Inner(list.Item) : shape;

    private static void Section(StringBuilder page, string heading, string help, MapShape map, bool top = false)
    {
        string rules = string.Concat(
            map.Alternatives.Where(group => group.IsRequired && group.Keys.Length > 1)
                .Select(group => $" Give one of {Code(group.Keys)}.")
        );
        page.Append(
            Invariant(
                $"\n{heading}\n\n{((help + rules).Trim() is { Length: > 0 } text ? text + "\n\n" : "")}| Key | Value | Default | Meaning |\n|---|---|---|---|\n"
            )
        );
        Rows(page, "", map, top);
    }

    private static void Rows(StringBuilder page, string prefix, MapShape map, bool top)
    {
        foreach (Key key in map.Keys.Except(CommonKeys.Reading))
        {
            page.Append(
                Invariant(
                    $"| `{prefix}{key.Name}` | {Value(key.Shape)} | {(key.IsRequired ? "required" : key.Default is null or "{}" ? "" : key.Default)} | {key.Help} |\n"
                )
            );
            if (!top && Inner(key.Shape) is MapShape inner)
                Rows(page, $"{prefix}{key.Name}{(key.Shape is ListShape ? ".N" : "")}.", inner, top);
        }
    }

    private static string Value(Shape shape) =>
        shape switch
        {
            NumberShape number => (
                number.Dimension.NeedsUnit ? string.Join(", ", number.Dimension.Examples)
                : number.Dimension.BareUnit is "" ? "number"
                : number.Dimension.BareUnit
            ) + string.Concat(number.Words.Select(word => $", `{word}`")),
            ChoiceShape choice => Code(choice.Words),
            TupleShape tuple => $"[{string.Join(", ", tuple.Places.Select(place => place.Name))}]",
            ListShape list => list.Item is TupleShape ? $"list of {Value(list.Item)}" : "list",
            EitherShape => "number, list of pairs, or `file`",
            FileShape => "path",
            TextShape => "text",
            _ => "keys",
        };
}
