using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RollSim.IO.Yaml;

/// <summary>Writes nodes as YAML, laid out as a person would: short maps and lists of numbers in brackets.</summary>
internal static class YamlWriter
{
    private const int LineWidth = 120;
    private const int MaxPairsInBraces = 4;

    public static string Write(Node root)
    {
        using var text = new StringWriter(InvariantCulture) { NewLine = "\n" };
        var settings = new EmitterSettings().WithBestWidth(LineWidth).WithNewLine("\n").WithIndentedSequences();
        var emitter = new Emitter(text, settings);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, root, isRoot: true);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    /// <summary>A node on one line, as a name or a table cell.</summary>
    public static string Inline(Node node) =>
        node switch
        {
            ListNode list => "[" + string.Join(", ", list.Items.Select(Inline)) + "]",
            MapNode map => "{" + string.Join(", ", map.Pairs.Select(InlinePair)) + "}",
            _ => ((ScalarNode)node).Text,
        };

    private static string InlinePair(Pair pair) => $"{pair.Key}: {Inline(pair.Value)}";

    private static void Emit(Emitter emitter, Node node, bool isRoot = false)
    {
        if (node is ListNode list)
            EmitList(emitter, list);
        else if (node is MapNode map)
            EmitMap(emitter, map, isRoot);
        else if (node is ScalarNode scalar)
            EmitText(emitter, node.IsNull ? "null" : scalar.Text, scalar.IsQuoted);
    }

    private static void EmitList(Emitter emitter, ListNode list)
    {
        bool holdsMaps = list.Items.Any(item => item is MapNode);
        SequenceStyle style = holdsMaps ? SequenceStyle.Block : SequenceStyle.Flow;
        emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, style));
        foreach (Node item in list.Items)
            Emit(emitter, item);
        emitter.Emit(new SequenceEnd());
    }

    private static void EmitMap(Emitter emitter, MapNode map, bool isRoot)
    {
        bool isFlat = map.Depth <= 2;
        bool fitsInBraces = !isRoot && isFlat && map.Pairs.Count <= MaxPairsInBraces;
        MappingStyle style = fitsInBraces ? MappingStyle.Flow : MappingStyle.Block;
        emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, isImplicit: true, style));
        foreach (Pair pair in map.Pairs)
        {
            EmitText(emitter, pair.Key, isQuoted: pair.Key == "<<");
            Emit(emitter, pair.Value);
        }
        emitter.Emit(new MappingEnd());
    }

    private static void EmitText(Emitter emitter, string text, bool isQuoted)
    {
        ScalarStyle style = StyleOf(text, isQuoted);
        emitter.Emit(
            new Scalar(AnchorName.Empty, TagName.Empty, text, style, isPlainImplicit: true, isQuotedImplicit: true)
        );
    }

    /// <summary>Only double quotes can spell out tabs and line breaks, which the emitter would leave bare.</summary>
    private static ScalarStyle StyleOf(string text, bool isQuoted)
    {
        if (text.Any(c => char.IsControl(c) || (char.IsWhiteSpace(c) && c != ' ')))
            return ScalarStyle.DoubleQuoted;
        return isQuoted ? ScalarStyle.SingleQuoted : ScalarStyle.Any;
    }
}
