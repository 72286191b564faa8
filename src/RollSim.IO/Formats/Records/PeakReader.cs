using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Reads a table of successive peaks of a free decay, signed or not, with or without their times.</summary>
/// <remarks>Bad input throws an <see cref="InputException"/>, whose remedy names the command's options.</remarks>
public static class PeakReader
{
    /// <summary>Noise makes no peak outgrow the last on its side by this share of the first.</summary>
    private const double MaxGrowth = 0.1;

    /// <summary>A step this share off the median is a missing or a spare peak, and no drift of the period.</summary>
    private const double MaxUnevenness = 0.4;

    /// <summary>No decay of under 100 cycles has peaks further apart, s, so such times are in another unit.</summary>
    private const double MaxStep = 100;

    private const string AboutList = " If the ship lists, count the peaks from rest.";

    private static readonly Column Time = Column.Time with { IsOptional = true };

    private static readonly Column Peak = RecordReader.Roll with
    {
        Spellings = "peak peaks amplitude extremum " + RecordReader.Roll.Spellings,
        NotThese = RecordReader.Roll.NotThese + " time number no index loss",
    };

    /// <summary>Reads the peaks, which are <paramref name="spacing"/> apart.</summary>
    public static PeakTable Read(string path, PeakSpacing spacing, RecordOptions? options = null)
    {
        options ??= new();
        if (spacing is not (PeakSpacing.HalfCycle or PeakSpacing.WholeCycle))
            throw new InputException(new(path), "Say whether the peaks are half or whole cycles apart.");
        if (options.From is not null || options.To is not null)
            throw new InputException(new(path), "--from and --to do not trim a table of peaks. Delete its rows.");
        Table table = ReadTable(path, RecordReader.ForTable(path, options));
        double[] sizes = Array.ConvertAll(table[Peak], Math.Abs);
        RecordReader.RequireClearUnit(table, Peak, Angle.ToDegrees(sizes.Max()));
        RequireDecay(table, sizes, spacing);
        RequireSigns(table, spacing);
        return new(path, spacing, sizes)
        {
            Period = MeanStep(table) * 2 / (int)spacing,
            Sources = [table.Description],
            Warnings = table.Warnings,
        };
    }

    private static Table ReadTable(string path, TableOptions options)
    {
        var grid = Grid.Open(path, options);
        if (grid.AsLoneColumn(Peak, options.Decimal) is not { } lone)
            return TableReader.Read(grid, [Time, Peak], options);
        var firstColumn = new Dictionary<string, string> { [Peak.Name] = "1" };
        Table table = TableReader.Read(lone, [Peak], options with { Columns = firstColumn });

        // In a lone column an empty cell is an empty line, and would make two swings pass for one.
        int[] steps = [.. table.Lines.Zip(table.Lines.Skip(1), (line, next) => next - line)];
        int usual = steps.DefaultIfEmpty().Min();
        int gap = Array.FindIndex(steps, step => step > usual);
        if (gap >= 0)
            throw new InputException(
                table.At(gap + 1),
                "A peak may be missing above this one. Fill in or delete the line between."
            );
        return table;
    }

    private static void RequireDecay(Table table, double[] sizes, PeakSpacing spacing)
    {
        int rowsPerCycle = 2 / (int)spacing;
        for (int row = 0; row < sizes.Length; row++)
        {
            if (sizes[row] is 0 or >= Math.PI / 2)
                throw new InputException(
                    table.At(row),
                    "A peak must be above zero and under 90°. Correct or delete the row, or check --angle-unit."
                        + AboutList
                );
            if (row >= rowsPerCycle && sizes[row] > sizes[row - rowsPerCycle] + MaxGrowth * sizes[0])
                throw new InputException(
                    table.At(row),
                    "This peak is clearly larger than the one a cycle before. Correct it, or keep one decay to a file."
                        + AboutList
                );
        }
        if (sizes[^1] >= sizes[0])
            throw new InputException(
                table.At(sizes.Length - 1),
                "The peaks do not fall. List them from the release on."
            );
    }

    /// <summary>Peaks all have one sign, or else are half cycles apart and change it in every row.</summary>
    private static void RequireSigns(Table table, PeakSpacing spacing)
    {
        double[] peaks = table[Peak];
        bool mustAlternate = spacing == PeakSpacing.HalfCycle && peaks.Min() < 0 && peaks.Max() > 0;
        string fault = mustAlternate
            ? "This peak has the sign of the one before, though others alternate. Correct it, or add the missing peak."
            : "The sign changes here, so the peaks are not whole cycles apart. Correct it, or give --peaks half.";
        for (int row = 1; row < peaks.Length; row++)
        {
            bool alternates = peaks[row] * peaks[row - 1] < 0;
            if (alternates != mustAlternate)
                throw new InputException(table.At(row), fault + AboutList);
        }
    }

    /// <summary>The mean time from row to row, s; null if there are no times.</summary>
    private static double? MeanStep(Table table)
    {
        if (table.Find(Time) is not { Values: var times } read)
            return null;
        double[] steps = RecordGaps.Steps(times);
        double usual = steps.Order().ElementAt(steps.Length / 2);
        int uneven = Array.FindIndex(steps, step => Math.Abs(step - usual) >= MaxUnevenness * usual);
        if (uneven >= 0)
            throw new InputException(
                table.At(uneven + 1),
                $"This peak comes {Plain(steps[uneven])} s after the one before, where {Plain(usual)} s is usual. "
                    + "Correct the time, or list every peak once and in order."
            );
        if (read.Unit is null && usual > MaxStep)
            throw new InputException(
                table.At(0),
                "The times cannot be seconds. Give their unit, as in --unit time=ms."
            );
        return steps.Average();
    }
}
