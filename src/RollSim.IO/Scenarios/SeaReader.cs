using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Waves;

namespace RollSim.IO.Scenarios;

internal static class SeaReader
{
    private static readonly Column Slope = new("slope", Dimension.Plain, "r effective_slope coefficient");
    private static readonly Column Density = new("density", Dimension.SpectralDensity, "s spectrum spectral psd energy e") { OpenUnits = ["m2s"] };

    /// <summary>Null for calm water.</summary>
    public static Sea? Read(Entry entry, double gravity, Reading reading)
    {
        Sea? sea = entry.Text switch
        {
            "calm" => null,
            "regular" => Regular(entry, gravity),
            "components" => Sea.Components(entry["components"].Items.Select(wave => new WaveComponent(wave["amplitude"].Number, Frequency(wave), wave["phase"].Number))),
            _ => Sea.Irregular(ReadSpectrum(entry, reading), entry.NumberOf("spreading")),
        };
        return sea is null ? null : sea with { Heading = entry["heading"].Number, EffectiveSlope = ReadSlope(entry.Find("effective_slope"), reading) };
    }

    public static double Frequency(Entry entry) => entry.NumberOf("frequency") ?? Math.Tau / entry["period"].Number;

    private static Sea Regular(Entry entry, double gravity)
    {
        double frequency = Frequency(entry), height = entry.NumberOf("height") ?? entry["steepness"].Number * Math.Tau * gravity / (frequency * frequency);
        return Sea.Components(new WaveComponent(height / 2, frequency));
    }

    private static Spectrum ReadSpectrum(Entry entry, Reading reading)
    {
        if (entry.Text == "table") return Tabulated(entry, reading);
        double? cut = entry.NumberOf("max_frequency");
        if (entry.Text == "ochi_hubble")
            return Spectrum.OchiHubble(entry["parts"].Items.Select(part => (part["significant_height"].Number, part["peak_period"].Number, part["shape"].Number)), cut);
        double gamma = entry.NumberOf("gamma") ?? 1;
        double peak = entry.NumberOf("peak_period") ?? (entry.NumberOf("mean_period") is { } mean
            ? Spectrum.PeakFromMeanPeriod(mean, gamma) : Spectrum.PeakFromZeroCrossingPeriod(entry["zero_crossing_period"].Number, gamma));
        return Spectrum.Jonswap(entry["significant_height"].Number, peak, gamma, cut);
    }

    private static Spectrum Tabulated(Entry entry, Reading reading)
    {
        Table table = reading.Table(entry, Column.Frequency, Density);
        Curve points = table.Curve(Column.Frequency, Density);
        TableColumn frequency = table.Find(Column.Frequency)!;
        double? densityFactor = Dimension.SpectralDensity.Factor(table.Find(Density)!.Unit ?? "");
        if (frequency.Unit is null && (densityFactor < 0.5 || frequency.Heading == "f"))
            throw new InputException(table.At(0), "The frequencies have no unit, which means rad/s, but the table suggests Hz. State the unit in the heading, beside each point, or with units: {frequency: Hz}.");
        bool perHertz = densityFactor is null && Dimension.Frequency.Factor(frequency.Unit ?? "") > 1;
        var spectrum = Spectrum.Table(perHertz ? new(points.X, points.Y.Select(density => density / Math.Tau)) : points);
        if (frequency.Unit is null && spectrum.PeakPeriod > 25)
            reading.Warn(Invariant($"The tabulated spectrum peaks at {spectrum.PeakPeriod:0} s, which looks like Hz read as rad/s. If so, state the unit: Hz."));
        if (points.Ys[^1] > 0.05 * points.Ys.Max()) reading.Warn("The tabulated spectrum has not decayed at its last frequency, and is zero beyond it.");
        return spectrum;
    }

    private static EffectiveSlope? ReadSlope(Entry? entry, Reading reading) =>
        entry is null ? null : entry.MaybeNumber is { } value ? EffectiveSlope.Constant(value) : EffectiveSlope.Table(reading.Table(entry, Column.Frequency, Slope).Curve(Column.Frequency, Slope));
}
