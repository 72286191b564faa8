using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>The cells of a table with labels along the top and down the side, and numbers where they cross.</summary>
/// <param name="Top">The labels of the columns.</param>
/// <param name="Side">The labels of the rows.</param>
/// <param name="Values">By row and then column; null where a cell is empty or a dash.</param>
/// <param name="Lines">The line of each row.</param>
/// <param name="Caption">The words above the table.</param>
/// <param name="FooterLine">Where words below the table start; null if there are none.</param>
internal sealed record OffsetGrid(
    OffsetAxis Top,
    OffsetAxis Side,
    double?[][] Values,
    int[] Lines,
    string Caption,
    int? FooterLine
)
{
    /// <summary>Null if the table is a list of points.</summary>
    public static OffsetGrid? Find(Grid grid, TableOptions options)
    {
        GridRow[] sample = grid.Sample();
        char mark = options.Decimal ?? DecimalMarkOf(sample);
        int start = Array.FindIndex(sample, row => Labels(row, mark) >= 2);
        if (start < 0 || start + 2 >= sample.Length || options.Columns.Count > 0)
            return null;

        // A row of the lines' names may stand above the row of their places.
        bool HasCorner(GridRow row) => OffsetLabel.Parse(row.Cell(0), mark) is null;
        if (HasCorner(sample[start + 1]) && OffsetLabel.NamesLength(string.Join(' ', sample[start + 1].Cells)))
            start++;

        // In a blank-separated table, an empty corner shows only as one cell fewer.
        GridRow top = sample[start];
        if (grid.Separator == ' ' && !HasCorner(top) && top.Cells.Length == sample[start + 1].Cells.Length - 1)
            top = top with { Cells = ["", .. top.Cells] };
        else if (!HasCorner(top) && IsStrayCorner(sample[start..], mark))
            top = top with { Cells = ["", .. top.Cells[1..]] };

        // With no header, this many columns could not be read as a list of points either.
        if (!HasCorner(top) && start == 0 && top.Cells.Length > 4)
            throw new InputException(
                new(grid.Path, top.Line),
                "Nothing shows whether this row holds labels. For a table of half-breadths, start a row of labels "
                    + "with x\\z. For a list of points, add a header that names x, y and z."
            );
        if (!HasCorner(top) || Labels(top, mark) < 2 || sample[..start].Any(IsHeaderOfPoints))
            return null;

        string caption = string.Join(' ', sample[..start].SelectMany(row => row.Cells));
        GridRow[] below = [.. grid.Rows.Skip(start + 1).Where(row => !row.IsComment)];
        return new Reader(grid, top, mark).Read(below, caption);
    }

    /// <summary>Whether a number in the corner is no row's label: it breaks their order, or stands by words.</summary>
    private static bool IsStrayCorner(GridRow[] rows, char mark)
    {
        double Label(int row) => OffsetLabel.Parse(rows[row].Cell(0), mark)?.Value ?? double.NaN;
        bool isInOrder = (Label(1) - Label(0)) * (Label(2) - Label(1)) > 0;
        bool standsByWords = OffsetLabel.Parse(rows[0].Cell(2), mark) is { Words: not "" };
        bool isWiderThanPoints = rows[0].Cells.Length > 3;
        return standsByWords || (isWiderThanPoints && !isInOrder);
    }

    private static int Labels(GridRow row, char mark) =>
        row.Cells.Count(cell => OffsetLabel.Parse(cell, mark) is { Value: not double.NaN });

    private static bool IsHeaderOfPoints(GridRow row) =>
        row.Cells.Select(cell => Heading.Parse(cell).Name).Intersect(["x", "y", "z"]).Count() == 3;

    /// <summary>A comma, if some number needs it; 1,250 alone is read as 1.25, since hulls are metres wide.</summary>
    private static char DecimalMarkOf(GridRow[] rows)
    {
        string[] numbers = [.. rows.Where(row => row.IsData).SelectMany(row => row.Cells).Where(Cells.IsNumber)];
        bool AnyHas(char mark) => numbers.Any(number => number.Contains(mark, StringComparison.Ordinal));
        return AnyHas(',') && !AnyHas('.') ? ',' : '.';
    }

    /// <summary>Reads the rows under a top row.</summary>
    private sealed class Reader(Grid grid, GridRow top, char mark)
    {
        private readonly int cornerCells = Array.FindIndex(top.Cells, cell =>
            OffsetLabel.Parse(cell, mark) is not null
        );

        private string[] Corner => top.Cells[..cornerCells];

        private int Width => top.Cells.Length - cornerCells;

        /// <summary>With blanks as separators the corner may have many words, so the data rows give this.</summary>
        private int LabelColumns(GridRow[] body) =>
            grid.Separator == ' ' ? Math.Clamp(body.Min(row => row.Cells.Length) - Width, 1, cornerCells) : cornerCells;

        public OffsetGrid? Read(GridRow[] below, string caption)
        {
            int end = Array.FindLastIndex(below, row => row.IsData || Labels(row, mark) > 0 && IsBare(row)) + 1;
            GridRow[] body = below[..end];
            if (body.Length < 2)
                return null;

            int labelColumns = LabelColumns(body);
            string[] headings = labelColumns == cornerCells ? Corner : [string.Join(' ', Corner)];
            int labelPlace = headings.Length == labelColumns ? LabelPlace(headings, body) : labelColumns - 1;
            if (IsListOfPoints(body, labelPlace))
                return null;
            RefuseUnlabelledColumns(headings, labelPlace, body);

            // In "x \ z", the first is the side's and the second the top's.
            string[] titles = headings[Math.Min(labelPlace, headings.Length - 1)].Split(['\\', '/'], 2);
            // A corner such as "Half-breadths (mm)" speaks of the whole table, and its unit is not the labels'.
            bool IsCaption(string title)
            {
                bool namesCells =
                    OffsetLabel.NamesCells(title) || (titles.Length == 1 && Heading.Parse(title).Name == "y");
                return namesCells && !OffsetLabel.NamesStations(title) && !OffsetLabel.NamesWaterlines(title);
            }
            caption = string.Join(' ', titles.Where(IsCaption).Prepend(caption));
            string Title(int i) => i < titles.Length && !IsCaption(titles[i]) ? titles[i] : "";

            var along = OffsetAxis.Of([.. top.Cells.Skip(cornerCells).Select(cell => Label(top, cell))], Title(1));
            var down = OffsetAxis.Of([.. body.Select(row => Label(row, row.Cell(labelPlace)))], Title(0));
            RequireNumbers(along, _ => top);
            RequireNumbers(down, row => body[row]);
            RequireOrder(along, _ => top);
            RequireOrder(down, row => body[row]);

            double?[][] values = [.. body.Select(row => Values(row, labelColumns))];
            int[] lines = [.. body.Select(row => row.Line)];
            return new(along, down, values, lines, caption, below.ElementAtOrDefault(end)?.Line);
        }

        private void RequireNumbers(OffsetAxis axis, Func<int, GridRow> rowOf)
        {
            int place = Array.FindIndex(axis.Labels, label => double.IsNaN(label.Value));
            if (place < 0)
                return;
            string name = axis.Labels[place].Words.ToUpperInvariant();
            throw Error(
                rowOf(place),
                $"The other labels do not tell where {name} lies. Write its number or place beside it."
            );
        }

        /// <summary>The labels must all rise, or all fall.</summary>
        private void RequireOrder(OffsetAxis axis, Func<int, GridRow> rowOf)
        {
            bool rises = axis.Labels[^1].Value > axis.Labels[0].Value;
            int before = Array.FindIndex(axis.Steps, step => step == 0 || step > 0 != rises);
            if (before >= 0)
                throw Error(
                    rowOf(before + 1),
                    "A station or waterline is repeated or out of order. Correct its label."
                );
        }

        /// <summary>The column of the rows' places, or else of their names, or else the first in use.</summary>
        private static int LabelPlace(string[] headings, GridRow[] body)
        {
            int place = Array.FindIndex(headings, OffsetLabel.NamesLength);
            if (place < 0)
                place = Array.FindIndex(headings, OffsetLabel.NamesStations);
            if (place >= 0)
                return place;
            int firstInUse = body.Min(row => Array.FindIndex(row.Cells, cell => cell != ""));
            return Math.Clamp(firstInUse, 0, headings.Length - 1);
        }

        /// <summary>Only the stations' names may stand between the rows' labels and the half-breadths.</summary>
        private void RefuseUnlabelledColumns(string[] headings, int labelPlace, GridRow[] body)
        {
            for (int place = labelPlace + 1; place < headings.Length; place++)
            {
                string heading = headings[place];
                bool holdsNames = OffsetLabel.NamesStations(heading) && !heading.Any(char.IsDigit);
                if (!holdsNames && body.Any(row => row.Cell(place) != ""))
                    throw NotALabel(top, heading);
            }
        }

        /// <summary>Whether a row has a label and no words, as a station with no breadths has.</summary>
        private static bool IsBare(GridRow row) => row.Cells.Skip(1).All(cell => IsBlank(cell) || Cells.IsNumber(cell));

        private static bool IsBlank(string cell) => cell.All(character => character is '-' or '–' or '—');

        /// <summary>A list names each station once for each of its points.</summary>
        private static bool IsListOfPoints(GridRow[] body, int labelPlace)
        {
            int distinct = body.DistinctBy(row => row.Cell(labelPlace)).Count();
            return 3 * distinct <= 2 * body.Length;
        }

        private OffsetLabel Label(GridRow row, string cell) =>
            OffsetLabel.Parse(cell, mark) ?? throw NotALabel(row, cell);

        private InputException NotALabel(GridRow row, string cell) =>
            Error(
                row,
                $"{Spelling.Quote(cell)} is not the place or number of a station or waterline. Write that instead, "
                    + "or remove its row or column. A deck, chine or keel whose height varies needs a list of x, "
                    + "y and z."
            );

        /// <summary>A row may be short, unless blanks separate the cells: then nothing shows which are empty.</summary>
        private double?[] Values(GridRow row, int labelColumns)
        {
            int count = row.Cells.Length - labelColumns;
            if (count > Width || grid.Separator == ' ' && count < Width)
                throw Error(
                    row,
                    Invariant($"The row has {count} half-breadths under {Width} labels. ")
                        + "Give one for each, with a dash where there is no hull."
                );
            return [.. Enumerable.Range(labelColumns, Width).Select(place => Value(row, row.Cell(place)))];
        }

        private double? Value(GridRow row, string cell)
        {
            if (IsBlank(cell))
                return null;
            if (Cells.TryNumber(cell, mark, out double value) && value >= 0)
                return value;
            bool isInEighths = cell.Split('-') is [not "", _, _];
            string remedy = isInEighths
                ? "Write feet, inches and eighths as decimal feet, and give units: {y: ft}."
                : "Give a number from 0 up, or a dash.";
            throw Error(row, $"{Spelling.Quote(cell)} is not a half-breadth. {remedy}");
        }

        private InputException Error(GridRow row, string message) => new(new(grid.Path, row.Line), message);
    }
}
