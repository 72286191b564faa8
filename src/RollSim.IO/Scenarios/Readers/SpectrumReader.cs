using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Reads the spectrum of an irregular sea: a formula, a table or a buoy's record.</summary>
internal static class SpectrumReader
{
    /// <summary>Longer than any ocean swell, s. Hertz read as rad/s make a period 2π times too long.</summary>
    private const double MaxPeakPeriod = 25;

    /// <summary>A table whose last density is more than this share of its peak has been cut short.</summary>
    private const double MaxTailShare = 0.05;

    private static readonly string[] TimeFormats = ["yyyy-M-d H:mm", "yyyy-M-d H:mm:ss", "yyyy-M-d H"];

    // m² s may be per hertz or per rad/s, which only the unit of the frequencies can settle.
    private static readonly Column Density = new(
        "density",
        Dimension.SpectralDensity,
        "s spectrum spectral psd energy e"
    )
    {
        OpenUnits = ["m2s"],
    };

    public static Spectrum Read(Entry sea, ParseContext context) =>
        sea.Text switch
        {
            "table" => Tabulated(sea, context),
            "ndbc" => FromBuoy(sea, context),
            "ochi_hubble" => OchiHubble(sea),
            _ => Jonswap(sea),
        };

    /// <summary>Bretschneider's spectrum has no <c>gamma</c>, and is JONSWAP with γ = 1.</summary>
    private static Spectrum Jonswap(Entry sea)
    {
        double? maxFrequency = sea.NumberOf("max_frequency");
        double gamma = sea.NumberOf("gamma") ?? 1;
        double peakPeriod = PeakPeriod(sea, gamma);
        return Spectrum.Jonswap(sea["significant_height"].Number, peakPeriod, gamma, maxFrequency);
    }

    private static double PeakPeriod(Entry sea, double gamma)
    {
        if (sea.NumberOf("peak_period") is { } peak)
            return peak;
        if (sea.NumberOf("mean_period") is { } mean)
            return Spectrum.PeakFromMeanPeriod(mean, gamma);
        if (sea.NumberOf("energy_period") is { } energy)
            return Spectrum.PeakFromEnergyPeriod(energy, gamma);
        return Spectrum.PeakFromZeroCrossingPeriod(sea["zero_crossing_period"].Number, gamma);
    }

    private static Spectrum OchiHubble(Entry sea)
    {
        static (double, double, double) Part(Entry part) =>
            (part["significant_height"].Number, part["peak_period"].Number, part["shape"].Number);
        double? maxFrequency = sea.NumberOf("max_frequency");
        return Spectrum.OchiHubble(sea["parts"].Items.Select(Part), maxFrequency);
    }

    private static Spectrum Tabulated(Entry sea, ParseContext context)
    {
        Table table = context.Table(sea, Column.Frequency, Density);
        Curve points = table.Curve(Column.Frequency, Density);
        bool frequencyHasUnit = table.Find(Column.Frequency)!.Unit is not null;
        if (!frequencyHasUnit && SuggestsHertz(table))
            throw new InputException(
                table.At(0),
                "The frequencies have no unit, which means rad/s, but the table suggests Hz. "
                    + "State the unit in the heading, beside each point, or with units: {frequency: Hz}."
            );

        if (SpectrumHoles.FirstMark(table[Density]) is { } marked)
            throw new InputException(
                table.At(marked),
                "The density is all nines, which marks a missing band. Give its value, or remove the row."
            );

        Curve perRadian = points;
        if (IsStillPerHertz(table))
            perRadian = new(points.X, points.Y.Select(density => density / Math.Tau));
        var spectrum = Spectrum.Table(perRadian);
        context.WarnAll(SpectrumHoles.Warnings(perRadian, Path.GetFileName(table.File)));

        if (!frequencyHasUnit && spectrum.PeakPeriod > MaxPeakPeriod)
            context.Warn(SpectrumLooksLikeHertzWarning(spectrum.PeakPeriod));
        if (points.Ys[^1] > MaxTailShare * points.Ys.Max())
            context.Warn(
                new Warning(
                    "spectrum_not_decayed",
                    "The tabulated spectrum has not decayed at its last frequency, and is zero beyond it."
                )
            );
        return spectrum;
    }

    /// <summary>Whether the frequencies are headed <c>f</c>, or the densities are stated per hertz.</summary>
    private static bool SuggestsHertz(Table table)
    {
        // The factor is 1/2π for a density per hertz, and 1 for one per rad/s.
        bool densityIsPerHertz = FactorOf(Density, table) is < 0.5;
        return densityIsPerHertz || table.Find(Column.Frequency)!.Heading == "f";
    }

    /// <summary>Whether the densities were left as written, beside frequencies in hertz.</summary>
    private static bool IsStillPerHertz(Table table)
    {
        bool frequencyIsInHertz = FactorOf(Column.Frequency, table) is > 1;
        return frequencyIsInHertz && FactorOf(Density, table) is null;
    }

    /// <summary>The factor that turns the unit stated for a column into SI; null if it gives none.</summary>
    private static double? FactorOf(Column column, Table table) =>
        column.Dimension.Factor(table.Find(column)!.Unit ?? "");

    private static Spectrum FromBuoy(Entry sea, ParseContext context)
    {
        Entry record = sea["record"];
        string path = sea["file"].Text;
        NdbcReader buoy = context.Cache.Get(path, () => new NdbcReader(path));

        Spectrum Cited(DateTime time, Curve density)
        {
            string stamp = NdbcReader.Stamp(time);
            context.Cite($"{Path.GetFileName(path)}: the spectrum of {stamp} UTC, in m²/Hz against Hz");
            context.WarnAll(SpectrumHoles.Warnings(density, $"{Path.GetFileName(path)} at {stamp}"));
            return Spectrum.Table(density);
        }

        if (record.Text.Trim().Equals("highest", StringComparison.OrdinalIgnoreCase))
        {
            var highest = buoy.Highest();
            if (buoy.MissingNear(highest.Time) is { } missing)
                context.Warn(BuoyMissingNearHighestWarning(Path.GetFileName(path), NdbcReader.Stamp(missing)));
            return Cited(highest.Time, highest.Density);
        }
        DateTime wanted = ReadTime(record);
        var found = buoy.At(wanted);
        if (found.Density is null)
            throw record.Error(found.Fault);
        return Cited(wanted, found.Density);
    }

    /// <summary>A time in UTC, with or without the T and Z of ISO 8601.</summary>
    private static DateTime ReadTime(Entry record)
    {
        string plain = record.Text.Trim().TrimEnd('Z').Replace('T', ' ');
        if (DateTime.TryParseExact(plain, TimeFormats, InvariantCulture, default, out DateTime time))
            return time;
        throw record.Error(
            $"{record.Path} is {Spelling.Quote(record.Text)}. Write a time in UTC as 2019-02-06 00:40, or highest."
        );
    }

    private static Warning SpectrumLooksLikeHertzWarning(double peakPeriod) =>
        new Warning(
            "spectrum_looks_like_hertz",
            Invariant($"The tabulated spectrum peaks at {peakPeriod:0} s, which looks like Hz read as rad/s. ")
                + "If so, state the unit: Hz.",
            ("peak_period_s", peakPeriod)
        );

    private static Warning BuoyMissingNearHighestWarning(string file, string stamp)
    {
        string text =
            $"{file} lacks all or part of the record of {stamp}, close to its highest. "
            + "The storm's peak may have been higher.";
        return new Warning("buoy_missing_near_highest", text).About(file);
    }
}

/// <summary>Finds the bands that a tabulated or measured spectrum has lost.</summary>
internal static class SpectrumHoles
{
    /// <summary>A hole matters if the line across it would hold this share of the variance.</summary>
    private const double NoticeableShare = 0.05;

    /// <summary>A zero is a hole, and no trough, between densities above this share of the peak.</summary>
    private const double HighShare = 0.2;

    /// <summary>A table with fewer rows is a sketch, whose steps and zeros are meant.</summary>
    private const int MinRows = 12;

    /// <summary>A mark such as 999 is this many times any true density, at least.</summary>
    private const double MarkOverPeak = 2;

    /// <summary>The first row whose density is a mark for no reading, per Hz or per rad/s; null if none is.</summary>
    public static int? FirstMark(double[] densities)
    {
        double greatest = densities.Max();
        double next = densities.Where(density => density < greatest).DefaultIfEmpty().Max();
        bool isNines = FalseSamples.IsAllNines(greatest) || FalseSamples.IsAllNines(greatest * Math.Tau);
        bool isMark = isNines && next > 0 && greatest > MarkOverPeak * next;
        return isMark ? Array.IndexOf(densities, greatest) : null;
    }

    public static IEnumerable<Warning> Warnings(Curve spectrum, string source)
    {
        double[] frequencies = spectrum.Xs;
        double[] densities = spectrum.Ys;
        if (frequencies.Length < MinRows)
            yield break;

        double Variance(int from, int to) =>
            (frequencies[to] - frequencies[from]) * (densities[from] + densities[to]) / 2;
        double total = Enumerable.Range(1, frequencies.Length - 1).Sum(i => Variance(i - 1, i));
        foreach (int before in RecordGaps.Find(frequencies))
        {
            double share = Variance(before, before + 1) / total;
            if (share > NoticeableShare)
                yield return SpectrumGapWarning(source, frequencies[before], frequencies[before + 1], share);
        }

        double high = HighShare * densities.Max();
        int[] filled = [.. Enumerable.Range(0, densities.Length).Where(i => densities[i] > 0)];
        foreach (var (before, after) in filled.Zip(filled.Skip(1)))
        {
            if (after > before + 1 && Math.Min(densities[before], densities[after]) > high)
                yield return SpectrumZerosWarning(source, frequencies[before], frequencies[after]);
        }
    }

    /// <summary>Takes the frequencies on each side, and the share of the variance between them.</summary>
    private static Warning SpectrumGapWarning(string source, double from, double to, double share)
    {
        string text =
            Invariant($"The spectrum of {source} has no rows between {from:0.###} and {to:0.###} rad/s. The straight ")
            + Invariant($"line there holds {100 * share:0} % of the variance, and would miss a peak. Add the rows.");
        return new Warning("spectrum_gap", text, ("from_rad_s", from), ("to_rad_s", to)).About(source);
    }

    private static Warning SpectrumZerosWarning(string source, double from, double to)
    {
        string text =
            Invariant($"The spectrum of {source} drops to zero between {from:0.###} and {to:0.###} rad/s, ")
            + "amid high densities, so the ship meets no waves there. If those bands are missing, fill them in.";
        return new Warning("spectrum_zeros", text, ("from_rad_s", from), ("to_rad_s", to)).About(source);
    }
}
