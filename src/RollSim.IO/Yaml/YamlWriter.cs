using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RollSim.IO.Yaml;

internal static class YamlWriter
{
    public static string Write(Node root)
    {
        using var text = new StringWriter(InvariantCulture) { NewLine = "\n" };
        var emitter = new Emitter(
            text,
            new EmitterSettings().WithBestWidth(120).WithNewLine("\n").WithIndentedSequences()
        );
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
            ListNode list => $"[{string.Join(", ", list.Items.Select(Inline))}]",
            MapNode map => $"{{{string.Join(", ", map.Pairs.Select(pair => $"{pair.Key}: {Inline(pair.Value)}"))}}}",
            _ => ((ScalarNode)node).Text,
        };

    private static void Emit(Emitter emitter, Node node, bool isRoot = false)
    {
        if (node is ListNode list)
        {
            emitter.Emit(
                new SequenceStart(
                    default,
                    default,
                    true,
                    list.Items.All(item => item is ScalarNode or ListNode) ? SequenceStyle.Flow : SequenceStyle.Block
                )
            );
            foreach (Node item in list.Items)
                Emit(emitter, item);
            emitter.Emit(new SequenceEnd());
        }
        else if (node is MapNode map)
        {
            emitter.Emit(
                new MappingStart(
                    default,
                    default,
                    true,
                    !isRoot && map.Depth <= 2 && map.Pairs.Count <= 4 ? MappingStyle.Flow : MappingStyle.Block
                )
            );
            foreach (Pair pair in map.Pairs)
            {
                emitter.Emit(new Scalar(pair.Key));
                Emit(emitter, pair.Value);
            }
            emitter.Emit(new MappingEnd());
        }
        else
        {
            var scalar = (ScalarNode)node;
            emitter.Emit(
                new Scalar(
                    default,
                    default,
                    node.IsNull ? "null" : scalar.Text,
                    scalar.IsQuoted ? ScalarStyle.SingleQuoted : ScalarStyle.Any,
                    true,
                    true
                )
            );
        }
    }
}
