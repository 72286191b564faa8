using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Tables;

/// <summary>A column that a reader wants.</summary>
/// <param name="Name">Its name in messages and in the <c>columns</c> and <c>units</c> keys.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Spellings">Other headings that mean it, in lower case, best first and separated by spaces.</param>
internal sealed record Column(string Name, Dimension Dimension, string Spellings = "")
{
    public bool IsOptional { get; init; }

    /// <summary>Headings of things that are easily mistaken for it.</summary>
    public string NotThese { get; init; } = "";

    /// <summary>Units that the reader of this table settles itself; values come back as written.</summary>
    public string[] OpenUnits { get; init; } = [];

    public static Column Time { get; } =
        new(
            "time",
            Dimension.Time,
            "t zeit temps tiempo tempo tid tijd timestamp elapsed clock datetime uhrzeit seconds"
        );

    public static Column Moment { get; } =
        new("moment", Dimension.Moment, "roll_moment mx m_x total_x moment_x torque m k drehmoment")
        {
            NotThese = "y z pitch yaw",
        };

    public static Column Period { get; } = new("period", Dimension.Time, "t");

    public static Column Frequency { get; } =
        new("frequency", Dimension.Frequency, "omega w freq f ω frequenz frequence");
}

/// <summary>What the user has said about a table. Columns are given by heading or by number from 1.</summary>
internal sealed record TableOptions
{
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    public string? Sheet { get; init; }

    public char? Decimal { get; init; }

    /// <summary>Whether these are given as options of a command, which decides how a remedy names them.</summary>
    public bool OnCommandLine { get; init; }

    public string Remedy(string key, string column, string value) =>
        OnCommandLine ? $"--{key.TrimEnd('s')} {column}={value}" : $"{key}: {{{column}: {value}}}";

    public string Remedy(string key, string value) => OnCommandLine ? $"--{key} {value}" : $"{key}: {value}";
}

/// <summary>One column as read, in SI and radians.</summary>
/// <param name="Values">One for each row.</param>
/// <param name="Unit">The unit stated by the file or the user; null where the default was assumed.</param>
/// <param name="Source">Which column it was, in words.</param>
/// <param name="Heading">Its heading in lower case without the unit.</param>
internal sealed record TableColumn(double[] Values, string? Unit, string Source, string Heading = "");

/// <summary>The columns read from a file or from points in a scenario, with the line of every row.</summary>
internal sealed class Table(string file, int[] lines, Dictionary<Column, TableColumn> columns, List<Warning> warnings)
{
    public string File => file;

    public int Count => lines.Length;

    public List<Warning> Warnings => warnings;

    /// <summary>Says which columns and units were used.</summary>
    public string Description =>
        Invariant($"{Path.GetFileName(file)}: {Count} rows; ")
        + string.Join(
            "; ",
            columns.Select(each =>
                $"{each.Key.Name} from {each.Value.Source}"
                + (
                    each.Value.Unit is { } unit ? $" in {unit}"
                    : each.Key.Dimension.BareUnit == "" ? ""
                    : $" in {each.Key.Dimension.BareUnit} (assumed)"
                )
            )
        );

    public double[] this[Column column] => columns[column].Values;

    public TableColumn? Find(Column column) => columns.GetValueOrDefault(column);

    public Location At(int row) => new(file, lines[row]);

    /// <summary>One column against another that rises or falls throughout.</summary>
    public Curve Curve(Column x, Column y)
    {
        if (Count < 2)
            throw new InputException(At(0), "The table has only one row. Give at least two.");
        double[] xs = this[x],
            ys = this[y];
        int direction = xs[^1] < xs[0] ? -1 : 1;
        RequireOrder(x, direction);
        return direction > 0 ? new(xs, ys) : new(xs.Reverse(), ys.Reverse());
    }

    /// <summary>The times of a record, which must rise. Gaps draw a warning.</summary>
    public double[] Times()
    {
        double[] times = this[Column.Time];
        if (Count < 4)
            throw new InputException(At(0), "The record has fewer than four rows. Check that this is the right file.");
        RequireOrder(Column.Time, 1);
        double[] steps = [.. Enumerable.Range(1, Count - 1).Select(i => times[i] - times[i - 1])];
        double usual = steps.Where((_, i) => i % (1 + steps.Length / 5000) == 0).Order().ToArray() is var sample
            ? sample[sample.Length * 3 / 4]
            : 0;
        int widest = Array.IndexOf(steps, steps.Max()),
            gaps = steps.Count(step => step > 5 * usual);
        if (gaps > 0)
            warnings.Add(
                Invariant(
                    $"{Path.GetFileName(file)} has {(gaps == 1 ? "a gap" : $"{gaps} gaps")} in time; the longest is {steps[widest]:G3} s, before line {lines[widest + 1]}, against a usual step of {usual:G3} s. Values there are interpolated."
                )
            );
        return times;
    }

    private void RequireOrder(Column column, int direction)
    {
        double[] values = this[column];
        for (int i = 1; i < Count; i++)
        {
            if (direction * (values[i] - values[i - 1]) > 0)
                continue;
            throw new InputException(
                At(i),
                values[i] == values[i - 1]
                    ? Invariant(
                        $"The {column.Name} is repeated from line {lines[i - 1]}. Remove one of the two rows, or save the {column.Name} with more digits."
                    )
                    : Invariant(
                        $"The {column.Name} runs backwards from line {lines[i - 1]}. Correct the value, or keep just one run of rows in the file."
                    )
            );
        }
    }
}
