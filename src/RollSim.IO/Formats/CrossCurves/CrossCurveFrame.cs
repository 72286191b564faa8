using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>A cell, which keeps its line when the table is turned.</summary>
internal readonly record struct PlacedCell(string Text, int Line);

/// <summary>A column of cross curves that holds one heel, with the number and unit of its label.</summary>
internal sealed record HeelLabel(int Place, double Number, string? Unit);

/// <summary>Where cross curves lie among a file's cells, turned so that each row is a displacement.</summary>
/// <param name="Header">The rows above the levers: titles, names, units and the labels of the heels.</param>
/// <param name="Heels">The columns of levers.</param>
/// <param name="Displacement">The place of the column of displacements.</param>
/// <param name="Body">One row for each displacement.</param>
internal sealed partial record CrossCurveFrame(
    PlacedCell[][] Header,
    HeelLabel[] Heels,
    int Displacement,
    PlacedCell[][] Body
)
{
    private const int MinHeels = 3;

    /// <summary>A name over all the heels, their labels, and a row of units.</summary>
    private const int MaxTiers = 3;

    /// <summary>Displacements that differ by less than this share are one loading.</summary>
    private const double MinSpread = 0.01;

    /// <summary>A booklet has a row for every centimetre of draft at most. A longer file is some other table.</summary>
    private const int MaxRows = 5000;

    /// <summary>The labels of the heels lie within this many rows of the top.</summary>
    private const int MaxHeaderRows = 40;

    /// <summary>Null if the cells are no cross curves, either way round.</summary>
    /// <param name="grid">The file's cells.</param>
    /// <param name="statedColumn">The displacements' heading or number from 1, if the user gives it.</param>
    public static CrossCurveFrame? Find(Grid grid, string? statedColumn)
    {
        GridRow[] all = [.. grid.Rows.Take(MaxRows + 1)];
        if (all.Length is 0 or > MaxRows)
            return null;

        PlacedCell[][] rows = Aligned(all, isBetweenBlanks: grid.Separator == ' ');
        CrossCurveFrame?[] found = [Find(rows, statedColumn), Find(Turned(rows), statedColumn)];

        // A small boat's displacements can pass for heels, but a lever changes far more with heel than with
        // displacement.
        return found
            .OfType<CrossCurveFrame>()
            .MaxBy(frame => Spread(frame.Heels.Select(heel => frame.Body[^1][heel.Place])));
    }

    /// <summary>Whether a cell is a number, with or without a unit.</summary>
    public static bool IsValue(string cell) => ValueOf(cell) is not null;

    /// <summary>The texts that head a column, nearest first. Rows further up are titles.</summary>
    public IEnumerable<string> Above(int place) =>
        Header.Reverse().Take(MaxTiers).Select(row => row[place].Text).Where(text => text != "");

    private static double? ValueOf(string cell) =>
        Cells.AsNumber(cell) ?? Cells.AsNumber(Numbers.SplitUnit(cell).Number);

    /// <summary>The range of the numbers among some cells, over the largest of them.</summary>
    private static double Spread(IEnumerable<PlacedCell> cells)
    {
        double[] sizes = [.. cells.Select(cell => Math.Abs(ValueOf(cell.Text) ?? 0)).Where(size => size > 0)];
        return sizes.Length == 0 ? 0 : 1 - sizes.Min() / sizes.Max();
    }

    private static CrossCurveFrame? Find(PlacedCell[][] rows, string? statedColumn)
    {
        for (int top = 0; top < Math.Min(rows.Length, MaxHeaderRows); top++)
        {
            HeelLabel[] heels = HeelsIn(rows[top]);
            if (heels.Length < MinHeels)
                continue;

            bool HasLevers(PlacedCell[] row) => 2 * heels.Count(heel => IsValue(row[heel.Place].Text)) > heels.Length;
            int first = Array.FindIndex(rows, top + 1, HasLevers);
            if (first < 0)
                return null;

            // A table that runs over several pages repeats its header.
            PlacedCell[][] header = rows[..first];
            bool IsRepeated(PlacedCell[] row) =>
                header.Any(above => above.Select(cell => cell.Text).SequenceEqual(row.Select(cell => cell.Text)));
            PlacedCell[][] body =
            [
                .. rows.Skip(first).Where(row => heels.Any(heel => IsValue(row[heel.Place].Text)) && !IsRepeated(row)),
            ];
            if (body.Length > 1 && FindDisplacements(header, heels, body, statedColumn) is { } place)
                return new(header, heels, place, body);
        }

        return null;
    }

    /// <summary>
    /// The last run of labels that rise, as 10, 20°, or KN 30 deg. Starb. do; none if they cannot be heels.
    /// </summary>
    private static HeelLabel[] HeelsIn(PlacedCell[] row)
    {
        const double maxHeel = 180;
        List<HeelLabel> heels = [];
        double next = double.PositiveInfinity;
        for (int place = row.Length - 1; place >= 0; place--)
        {
            Match label = Label().Match(row[place].Text);
            if (!label.Success && heels.Count == 0)
                continue;

            string number = label.Groups["number"].Value.Replace(',', '.');
            if (!Numbers.TryParse(number, out double heel) || heel > maxHeel || heel >= next)
                break;

            // A row of levers may rise too, but not in whole or half degrees.
            if (!label.Groups["unit"].Success && !double.IsInteger(2 * heel))
                break;

            heels.Insert(0, new(place, heel, label.Groups["unit"] is { Success: true } unit ? unit.Value : null));
            next = heel;
        }

        return [.. heels];
    }

    private static int? FindDisplacements(PlacedCell[][] header, HeelLabel[] heels, PlacedCell[][] body, string? stated)
    {
        // A single GZ curve may be printed with its one displacement in every row.
        bool Varies(int place) => Spread(body.Select(row => row[place])) > MinSpread;
        int[] places = [.. Enumerable.Range(0, body[0].Length).Except(heels.Select(heel => heel.Place)).Where(Varies)];
        if (int.TryParse(stated, InvariantCulture, out int number))
            return places.Contains(number - 1) ? number - 1 : null;

        bool Names(string text) =>
            stated is null
                ? NameOfDisplacement().IsMatch(text)
                : text.Contains(stated, StringComparison.OrdinalIgnoreCase);
        bool IsMass(string text) => Dimension.Mass.HasUnit(CrossCurves.UnitIn(text));
        foreach (PlacedCell[] row in header.Reverse())
        {
            int[] named = Array.FindAll(places, place => Names(row[place].Text));
            if (named.Length > 0)
                return named.OrderByDescending(place => IsMass(row[place].Text)).First();
        }

        int[] inTonnes = Array.FindAll(places, place => header.Append(body[0]).Any(row => IsMass(row[place].Text)));
        if (inTonnes is [var only])
            return only;

        // The name may stand over all the labels, which puts it in another column once the table is turned.
        return places.Length == 1 && header.Concat(body).SelectMany(row => row).Any(cell => Names(cell.Text))
            ? places[0]
            : null;
    }

    /// <summary>
    /// Rows of one length. Where blanks separate the cells, only the right end shows which belong together.
    /// </summary>
    private static PlacedCell[][] Aligned(GridRow[] rows, bool isBetweenBlanks)
    {
        string[][] cells = [.. rows.Select(row => isBetweenBlanks ? Cells.Rejoin(row.Cells, JoinUnit) : row.Cells)];
        int width = cells.Max(row => row.Length);
        PlacedCell[] Padded(string[] row, GridRow source)
        {
            IEnumerable<string> blanks = Enumerable.Repeat("", width - row.Length);
            IEnumerable<string> texts = isBetweenBlanks ? blanks.Concat(row) : row.Concat(blanks);
            return [.. texts.Select(text => new PlacedCell(text, source.Line))];
        }
        return [.. cells.Zip(rows, Padded)];
    }

    /// <summary>Joins a unit to the name or number before it, unless the row is one of units.</summary>
    private static string? JoinUnit(string before, string unit)
    {
        if (!Dimension.IsUnit(unit) || IsValue(unit) || Dimension.IsUnit(before))
            return null;
        return IsValue(before) ? $"{before} {unit}" : $"{before} [{unit}]";
    }

    private static PlacedCell[][] Turned(PlacedCell[][] rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(place => Array.ConvertAll(rows, row => row[place]))];

    [GeneratedRegex(
        @"^((kn|gz|lk|heel|phi|angle|φ|θ)[ _=@(]*(at )?)*"
            + @"(?<number>[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?)[ _]?(?<unit>°|º|degrees|deg|grad|rad)?\.?\)?"
            + @"( ?(s|sb|stbd?|starb|starboard)\.?)?[ _]?([\[(]?(m|ft|cm|mm)[\])]?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\b(d[eé]?[ie]?sp|d[eé]plac|verdr|mass|weight|volume|водоизм)|[Δ∆∇]|排水量|배수량",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NameOfDisplacement();
}
