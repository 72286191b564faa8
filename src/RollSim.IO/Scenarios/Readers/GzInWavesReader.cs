using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Reads <c>ship.gz_in_waves</c>: from the hull, from a table, or from one number.</summary>
internal static class GzInWavesReader
{
    /// <summary>A wave's height is twice its crest, and has no sign, so it must not pass for one.</summary>
    private static readonly Column Crest = new("crest", Dimension.Length, "c crest_height") { NotThese = "position" };

    private static readonly string[] WordsOfHeight = ["wave height", "to trough"];

    public static GzInWaves Read(Entry entry, FloatingHull? hull, ParseContext context)
    {
        if (entry.NumberOf("gm_change") is { } change)
            return GzInWaves.FromGmChange(change);
        if (entry.Find("method") is { } method)
            return FromHull(method, hull, context);

        if (entry.Find("file") is { } file && ByWave(file.Text, entry, context) is { Table: { } read } byWave)
        {
            context.Note(read);
            return FromPoints(byWave.Points, context);
        }

        Table table = context.Table(entry, GzReader.Heel, Crest, GzReader.Lever);
        string heading = table.Find(Crest)!.Heading;
        if (heading is "h" or "height" || WordsOfHeight.Any(words => heading.Contains(words, StringComparison.Ordinal)))
            throw entry.Error(
                "The table seems to give the wave's height, from crest to trough. Halve it, make it negative for a "
                    + "trough amidships, and head the column crest."
            );

        GzOnWave Row(int row) => new(table[GzReader.Heel][row], table[Crest][row], table[GzReader.Lever][row]);
        return FromPoints(Enumerable.Range(0, table.Count).Select(Row), context);
    }

    private static GzByWaveTable ByWave(string path, Entry entry, ParseContext context) =>
        context.Cache.Get((nameof(GzByWaveTable), YamlWriter.Inline(entry.Node), path), () =>
            new GzByWaveTable(path, ParseContext.Options(entry))
        );

    private static GzInWaves FromPoints(IEnumerable<GzOnWave> rows, ParseContext context)
    {
        var points = new ValueList<GzOnWave>(rows);
        return context.Cache.Get(points, () => GzInWaves.FromTable(points));
    }

    private static GzInWaves FromHull(Entry method, FloatingHull? hull, ParseContext context)
    {
        if (hull is null)
            throw method.Error("GZ in waves from the hull needs ship.hull. Add it.");
        GzInWaves inWaves = hull.GzInWaves(context.Machine.ThreadCount, context.Machine.Progress);
        context.WarnAll(hull.GzInWavesWarnings);
        return inWaves;
    }
}
