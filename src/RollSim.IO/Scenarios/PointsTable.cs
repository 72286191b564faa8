using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Makes a table of the points that are written in the scenario itself.</summary>
internal static class PointsTable
{
    /// <summary>The table of a map that has <c>points</c>.</summary>
    public static Table FromMap(Entry map, Column[] columns)
    {
        foreach (Key key in CommonKeys.Reading)
        {
            if (map.Find(key.Name) is { } stray)
                throw stray.Error(
                    $"{map.Path}.{key.Name} applies to a file. With points, write any unit beside each number."
                );
        }
        return FromList(map["points"], columns);
    }

    /// <summary>The table of a list of points, whose numbers stand in the order of the columns.</summary>
    public static Table FromList(Entry points, Column[] columns)
    {
        int[] lines = [.. points.Items.Select(point => point.Location.Line)];
        int width = points.Items[0].Items.Count;
        Dictionary<Column, TableColumn> found = [];
        for (int place = 0; place < width; place++)
        {
            Entry[] cells = [.. points.Items.Select(point => point.Items[place])];
            double[] values = [.. cells.Select(cell => cell.Number)];
            found.Add(columns[place], new(values, StatedUnit(cells, points), points.Path));
        }
        return new(points.Location.File, lines, found, []);
    }

    /// <summary>The first unit written in a column, if any. Refuses bare numbers that would mean another.</summary>
    private static string? StatedUnit(Entry[] cells, Entry points)
    {
        // Zero is the same in every unit.
        string[] written = [.. cells.Where(cell => cell.Number != 0).Select(UnitOf)];
        string[] stated = [.. written.Where(unit => unit != "")];
        bool someAreBare = stated.Length < written.Length;

        Dimension dimension = cells[0].Dimension!;
        if (someAreBare && dimension != Dimension.Plain)
        {
            string? other = Array.Find(stated, unit => dimension.Factor(unit) != dimension.BareFactor);
            if (other is not null)
                throw points.Error(
                    $"Some of {points.Path} are in {other} and others have no unit, which means {dimension.BareUnit}. "
                        + "Give every one its unit."
                );
        }
        return stated.FirstOrDefault();
    }

    private static string UnitOf(Entry cell) => Numbers.SplitUnit(((ScalarNode)cell.Node).Text).Unit;
}
