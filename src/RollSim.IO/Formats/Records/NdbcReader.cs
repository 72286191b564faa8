namespace RollSim.IO.Formats;

/// <summary>A buoy's spectral density, in m²·s/rad against rad/s, at a time in UTC.</summary>
internal sealed record BuoyRecord(DateTime Time, Curve Density);

/// <summary>The spectral density at a time that was asked for, or else why there is none.</summary>
internal sealed record BuoyLookup(Curve? Density, string Fault);

/// <summary>Reads the US National Data Buoy Center's historic and realtime files of m²/Hz against Hz.</summary>
internal sealed class NdbcReader
{
    /// <summary>Real densities reach 99, so only this and MM mark a gap.</summary>
    private const double Missing = 999;

    /// <summary>A sea is usually taken as steady for this long.</summary>
    private static readonly TimeSpan SeaStateLength = TimeSpan.FromHours(3);

    /// <summary>Phillips's limit on a sea's density is this over f⁵, in m²/Hz: 0.0081·g²/(2π)⁴.</summary>
    private const double SaturationLevel = 5e-4;

    /// <summary>Peaks and noise pass Phillips's limit a few times over, but never this many.</summary>
    private const double MaxTimesSaturation = 20;

    private readonly string path;
    private readonly List<BuoyRecord> records = [];
    private readonly HashSet<DateTime> missingTimes = [];
    private int impossibleRecords;

    public NdbcReader(string path)
    {
        this.path = path;

        // Files of several years may have been joined, each with a header of its own.
        NumberRow? header = null;
        foreach (NumberRow row in NumberRow.Read(path))
        {
            if (row.Words[0].TrimStart('#') is "YY" or "YYYY")
                header = NamesDirections(row) ? throw NotDensities() : row;
            else if (header is null)
                throw NotSpectra();
            else if (!row.Words[0].StartsWith('#'))
                AddRecord(row, header);
        }
        if (records.Count == 0 && missingTimes.Count == 0)
            throw NotSpectra();

        // Historic files of direction have the same header as those of density.
        if (2 * impossibleRecords > records.Count + missingTimes.Count)
            throw NotDensities();
    }

    public static string Stamp(DateTime time) => time.ToString("yyyy-MM-dd HH:mm", InvariantCulture);

    /// <summary>The record with the greatest significant height.</summary>
    public BuoyRecord Highest() =>
        records.MaxBy(record => Spectrum.Table(record.Density).SignificantHeight)
        ?? throw new InputException(new(path), "Every record in the file is missing. Use another buoy or period.");

    /// <summary>The earliest missing record within the same sea state as a time; null if there is none.</summary>
    public DateTime? MissingNear(DateTime time) =>
        missingTimes.Where(missing => (missing - time).Duration() <= SeaStateLength).Cast<DateTime?>().Min();

    public BuoyLookup At(DateTime time) =>
        records.Find(record => record.Time == time) is { } found
            ? new(found.Density, "")
            : new(null, WhyNoRecord(time));

    /// <summary>Realtime files of direction are headed alpha1_1, r2_1 and the like.</summary>
    private static bool NamesDirections(NumberRow header) =>
        header.Words.Any(word => word.Split('_')[0] is "alpha1" or "alpha2" or "r1" or "r2");

    /// <summary>A row starts with the year, month, day and hour, and in newer files the minute.</summary>
    private static bool HasMinutes(NumberRow header) => header.Words.ElementAtOrDefault(4) == "mm";

    private static int TimeColumns(NumberRow header) => HasMinutes(header) ? 5 : 4;

    private static DateTime ReadTime(NumberRow row, NumberRow header, int year)
    {
        int month = row.Whole(1);
        int day = row.Whole(2);
        int hour = row.Whole(3);
        int minute = HasMinutes(header) ? row.Whole(4) : 0;
        string text = Invariant($"{year} {month} {day} {hour} {minute}");
        if (!DateTime.TryParseExact(text, "yyyy M d H m", InvariantCulture, default, out DateTime time))
            throw row.Error("The date is not a real one. Correct the line.");
        return time;
    }

    /// <summary>Files before 1999 give the year in two digits.</summary>
    private static int ReadYear(NumberRow row)
    {
        int year = row.Whole(0);
        return year < 100 ? year + 1900 : year;
    }

    /// <summary>After its time, a historic row has a density under each frequency of the header.</summary>
    private static Bands ReadHistoric(NumberRow row, NumberRow header)
    {
        if (row.Words.Length != header.Words.Length)
            throw row.Error(
                Invariant($"The line has {row.Words.Length} values where the header has {header.Words.Length}. ")
                    + "The file may be cut short."
            );
        int first = TimeColumns(header);
        int[] places = [.. Enumerable.Range(first, row.Words.Length - first)];
        double[] densities = Array.ConvertAll(places, place => ReadDensity(row, place));
        double[] hertz = Array.ConvertAll(places, place => header[place]);
        return new(hertz, densities);
    }

    /// <summary>A realtime row goes on with a separation frequency, then each <c>density (frequency)</c>.</summary>
    private static Bands ReadRealtime(NumberRow row, NumberRow header)
    {
        NumberRow bare = row with { Words = [.. row.Words.Select(word => word.Trim('(', ')'))] };
        List<int> places = [];
        for (int place = TimeColumns(header) + 1; place < bare.Words.Length; place += 2)
            places.Add(place);
        double[] densities = [.. places.Select(place => ReadDensity(bare, place))];
        double[] hertz = [.. places.Select(place => bare[place + 1])];
        return new(hertz, densities);
    }

    private static double ReadDensity(NumberRow row, int place) => row.Words[place] == "MM" ? Missing : row[place];

    private void AddRecord(NumberRow row, NumberRow header)
    {
        int year = ReadYear(row);
        bool isRealtime = row.Text.Contains('(', StringComparison.Ordinal);
        bool headerHasFrequencies = Numbers.TryParse(header.Words[^1], out _);
        if (!isRealtime && !headerHasFrequencies)
            throw NotSpectra();

        DateTime time = ReadTime(row, header, year);
        Bands bands = isRealtime ? ReadRealtime(row, header) : ReadHistoric(row, header);
        if (!bands.AreSound())
            throw row.Error(
                "The frequencies do not rise, or a density is negative. Correct the line, or fetch the file again."
            );
        if (bands.AreTooSteep())
            impossibleRecords++;
        if (bands.AreMissing())
            missingTimes.Add(time);
        else
            records.Add(new(time, bands.PerRadian()));
    }

    private string WhyNoRecord(DateTime time)
    {
        string file = Path.GetFileName(path);
        string cause = missingTimes.Contains(time)
            ? $"{file} marks the record of {Stamp(time)} as missing."
            : $"{file} has no record of {Stamp(time)}.";
        if (records.Count == 0)
            return $"{cause} It has no usable record.";

        IEnumerable<BuoyRecord> nearest = records.OrderBy(record => (record.Time - time).Duration()).Take(2);
        string stamps = Spelling.List(nearest.Select(record => Stamp(record.Time)), "and");
        return $"{cause} The nearest are {stamps}; or use record: highest.";
    }

    private InputException NotSpectra() =>
        new(
            new(path),
            "This is not an NDBC spectral density file. "
                + "Use the historic 'w' file or the realtime .data_spec; a .spec file is only a summary."
        );

    private InputException NotDensities() =>
        new(
            new(path),
            "These values cannot be a sea's spectral density; they look like NDBC's directions or their spread "
                + "(a 'd', 'i', 'j' or 'k' file, .swdir or .swr1). "
                + "Use the historic 'w' file or the realtime .data_spec."
        );

    /// <summary>One row's spectrum as written, in Hz and m²/Hz.</summary>
    private sealed record Bands(double[] Hertz, double[] Densities)
    {
        public bool AreSound() =>
            Hertz is [> 0, _, ..] && RecordGaps.Steps(Hertz).All(step => step > 0) && Densities.Min() >= 0;

        /// <summary>A sea with no energy at all is a failed record too.</summary>
        public bool AreMissing() => Densities.Contains(Missing) || Densities.Max() == 0;

        /// <summary>Whether some band holds far more energy than waves so short can, without breaking.</summary>
        public bool AreTooSteep()
        {
            static bool IsTooSteep(double hertz, double density) =>
                density != Missing && density > MaxTimesSaturation * SaturationLevel / Math.Pow(hertz, 5);
            return Hertz.Zip(Densities, IsTooSteep).Contains(true);
        }

        public Curve PerRadian() =>
            new(Hertz.Select(hertz => Math.Tau * hertz), Densities.Select(density => density / Math.Tau));
    }
}
