using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Waves;

namespace RollSim.IO.Scenarios;

internal static class SeaReader
{
    private static readonly Column Slope = new("slope", Dimension.Plain, "r effective_slope coefficient");
    private static readonly Column Elevation = new(
        "elevation",
        Dimension.Length,
        "wave eta η zeta ζ surface level z welle heave"
    );
    private static readonly Column Density = new(
        "density",
        Dimension.SpectralDensity,
        "s spectrum spectral psd energy e"
    )
    {
        OpenUnits = ["m2s"],
    };

    /// <summary>Null for calm water.</summary>
    public static Sea? Read(Entry entry, double gravity, Reading reading)
    {
        Sea? sea = entry.Text switch
        {
            "calm" => null,
            "regular" => Regular(entry, gravity),
            "components" => Sea.Components(
                entry["components"]
                    .Items.Select(wave => new WaveComponent(
                        wave["amplitude"].Number,
                        Frequency(wave),
                        wave["phase"].Number
                    ))
            ),
            "record" => Sea.Record(reading.Record(entry, Elevation), entry.NumberOf("max_frequency")),
            _ => Sea.Irregular(ReadSpectrum(entry, reading), entry.NumberOf("spreading")),
        };
        return sea is null
            ? null
            : sea with
            {
                Heading = entry["heading"].Number,
                EffectiveSlope = ReadSlope(entry.Find("effective_slope"), reading),
            };
    }

    public static double Frequency(Entry entry) => entry.NumberOf("frequency") ?? Math.Tau / entry["period"].Number;

    private static Sea Regular(Entry entry, double gravity)
    {
        double frequency = Frequency(entry),
            height =
                entry.NumberOf("height") ?? entry["steepness"].Number * Math.Tau * gravity / (frequency * frequency);
        return Sea.Components(new WaveComponent(height / 2, frequency));
    }

    private static Spectrum ReadSpectrum(Entry entry, Reading reading)
    {
        if (entry.Text == "table")
            return Tabulated(entry, reading);
        if (entry.Text == "ndbc")
            return FromBuoy(entry, reading);
        double? cut = entry.NumberOf("max_frequency");
        if (entry.Text == "ochi_hubble")
            return Spectrum.OchiHubble(
                entry["parts"]
                    .Items.Select(part =>
                        (part["significant_height"].Number, part["peak_period"].Number, part["shape"].Number)
                    ),
                cut
            );
        double gamma = entry.NumberOf("gamma") ?? 1;
        double peak = entry.NumberOf("peak_period")
            ?? (
                entry.NumberOf("mean_period") is { } mean
                    ? Spectrum.PeakFromMeanPeriod(mean, gamma)
                    : Spectrum.PeakFromZeroCrossingPeriod(entry["zero_crossing_period"].Number, gamma)
            );
        return Spectrum.Jonswap(entry["significant_height"].Number, peak, gamma, cut);
    }

    private static Spectrum Tabulated(Entry entry, Reading reading)
    {
        Table table = reading.Table(entry, Column.Frequency, Density);
        Curve points = table.Curve(Column.Frequency, Density);
        TableColumn frequency = table.Find(Column.Frequency)!;
        double? densityFactor = Dimension.SpectralDensity.Factor(table.Find(Density)!.Unit ?? "");
        if (frequency.Unit is null && (densityFactor < 0.5 || frequency.Heading == "f"))
            throw new InputException(
                table.At(0),
                "The frequencies have no unit, which means rad/s, but the table suggests Hz. State the unit in the heading, beside each point, or with units: {frequency: Hz}."
            );
        bool perHertz = densityFactor is null && Dimension.Frequency.Factor(frequency.Unit ?? "") > 1;
        var spectrum = Spectrum.Table(
            perHertz ? new(points.X, points.Y.Select(density => density / Math.Tau)) : points
        );
        if (frequency.Unit is null && spectrum.PeakPeriod > 25)
            reading.Warn(
                Invariant(
                    $"The tabulated spectrum peaks at {spectrum.PeakPeriod:0} s, which looks like Hz read as rad/s. If so, state the unit: Hz."
                )
            );
        if (points.Ys[^1] > 0.05 * points.Ys.Max())
            reading.Warn("The tabulated spectrum has not decayed at its last frequency, and is zero beyond it.");
        return spectrum;
    }

    private static Spectrum FromBuoy(Entry entry, Reading reading)
    {
        Entry record = entry["record"];
        string path = entry["file"].Text;
        NdbcReader buoy = reading.Memo.Get(path, () => new NdbcReader(path));
        Curve? density;
        DateTime time;
        if (record.Text.Trim().Equals("highest", StringComparison.OrdinalIgnoreCase))
            (time, density) = buoy.Highest();
        else if (
            !DateTime.TryParseExact(
                record.Text.Trim().TrimEnd('Z').Replace('T', ' '),
                ["yyyy-M-d H:mm", "yyyy-M-d H:mm:ss", "yyyy-M-d H"],
                InvariantCulture,
                default,
                out time
            )
        )
            throw record.Error(
                $"{record.Path} is {Spelling.Quote(record.Text)}. Write a time in UTC as 2019-02-06 00:40, or highest."
            );
        else
            density = buoy.At(time) is var (found, fault) ? found ?? throw record.Error(fault) : null!;
        reading.Cite($"{Path.GetFileName(path)}: the spectrum of {NdbcReader.Stamp(time)} UTC, in m²/Hz against Hz");
        return Spectrum.Table(density);
    }

    private static EffectiveSlope? ReadSlope(Entry? entry, Reading reading) =>
        entry is null ? null
        : entry.MaybeNumber is { } value ? EffectiveSlope.Constant(value)
        : EffectiveSlope.Table(reading.Table(entry, Column.Frequency, Slope).Curve(Column.Frequency, Slope));
}
