using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Formats;

/// <summary>Spectral wave density from the US National Data Buoy Center, historic or realtime: m²/Hz against Hz, at times in UTC.</summary>
internal sealed class NdbcReader
{
    /// <summary>Real densities reach 99, so only this and MM mark a gap.</summary>
    private const double Missing = 999;
    private readonly string path;
    private readonly List<(DateTime Time, Curve? Density)> records = [];

    public NdbcReader(string path)
    {
        this.path = path;
        NumberRow? header = null;
        foreach (NumberRow row in NumberRow.Read(path))
        {
            if (row.Words[0].TrimStart('#') is "YY" or "YYYY")
                header = row;
            else if (header is null)
                throw NotSpectra();
            else if (!row.Words[0].StartsWith('#'))
                records.Add(ReadRecord(row, header));
        }
        if (records.Count == 0)
            throw NotSpectra();
    }

    public (DateTime Time, Curve Density) Highest() =>
        records
            .Where(record => record.Density is not null)
            .OrderByDescending(record => Waves.Spectrum.Table(record.Density!).SignificantHeight)
            .FirstOrDefault()
            is (var time, { } density)
            ? (time, density)
            : throw new InputException(new(path), "Every record in the file is missing. Use another buoy or period.");

    /// <summary>The record at a time, or why there is none.</summary>
    public (Curve? Density, string Fault) At(DateTime time)
    {
        var found = records.FindAll(record => record.Time == time);
        if (found.Find(record => record.Density is not null).Density is { } density)
            return (density, "");
        string[] nearest =
        [
            .. records
                .Where(record => record.Density is not null)
                .OrderBy(record => (record.Time - time).Duration())
                .Take(2)
                .Select(record => Stamp(record.Time)),
        ];
        return (
            null,
            $"{Path.GetFileName(path)} {(found.Count > 0 ? "marks the record of" : "has no record of")} {Stamp(time)}{(found.Count > 0 ? " as missing" : "")}. "
                + (
                    nearest.Length > 0
                        ? $"The nearest are {Spelling.List(nearest, "and")}; or use record: highest."
                        : "It has no usable record."
                )
        );
    }

    public static string Stamp(DateTime time) => time.ToString("yyyy-MM-dd HH:mm", InvariantCulture);

    private InputException NotSpectra() =>
        new(
            new(path),
            "This is not an NDBC spectral density file. Use the historic 'w' file or the realtime .data_spec; a .spec file is only a summary."
        );

    private (DateTime, Curve?) ReadRecord(NumberRow row, NumberRow header)
    {
        int dates = header.Words.ElementAtOrDefault(4) == "mm" ? 5 : 4,
            year = row.Whole(0);
        bool realtime = row.Text.Contains('(', StringComparison.Ordinal);
        if (!realtime && !Numbers.TryParse(header.Words[^1], out _))
            throw NotSpectra();
        if (
            !DateTime.TryParseExact(
                Invariant(
                    $"{(year < 100 ? year + 1900 : year)} {row.Whole(1)} {row.Whole(2)} {row.Whole(3)} {(dates == 5 ? row.Whole(4) : 0)}"
                ),
                "yyyy M d H m",
                InvariantCulture,
                default,
                out DateTime time
            )
        )
            throw row.Error("The date is not a real one. Correct the line.");

        // A realtime row has a separation frequency and then pairs of density and (frequency).
        if (realtime)
            row = row with { Words = [.. row.Words.Select(word => word.Trim('(', ')'))] };
        else if (row.Words.Length != header.Words.Length)
            throw row.Error(
                Invariant(
                    $"The line has {row.Words.Length} values where the header has {header.Words.Length}. The file may be cut short."
                )
            );
        int[] places =
        [
            .. realtime
                ? Enumerable.Range(0, (row.Words.Length - dates) / 2).Select(i => dates + 1 + 2 * i)
                : Enumerable.Range(dates, Math.Max(0, row.Words.Length - dates)),
        ];
        double[] density = [.. places.Select(i => row.Words[i] == "MM" ? Missing : row[i])],
            hertz = [.. places.Select(i => realtime ? row[i + 1] : header[i])];
        if (
            hertz.Length < 2
            || hertz[0] <= 0
            || density.Min() < 0
            || hertz.Zip(hertz.Skip(1)).Any(pair => pair.Second <= pair.First)
        )
            throw row.Error(
                "The frequencies do not rise, or a density is negative. Correct the line, or fetch the file again."
            );
        return (
            time,
            density.Contains(Missing) || density.Max() == 0
                ? null
                : new(hertz.Select(f => Math.Tau * f), density.Select(each => each / Math.Tau))
        );
    }
}
