using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Builds a sea from one item of <c>sea</c>.</summary>
internal static class SeaReader
{
    private static readonly Column Slope = new("slope", Dimension.Plain, "r effective_slope coefficient")
    {
        Usual = new(0.02, 5),
    };

    /// <summary>Null for calm water.</summary>
    public static Sea? Read(Entry entry, double gravity, double? course, ParseContext context)
    {
        if (entry.Text == "calm")
            return null;
        Sea sea = entry.Text switch
        {
            "regular" => Regular(entry, gravity),
            "components" => Sea.Components(entry["components"].Items.Select(Component)),
            "record" => new RecordedSea(ForcingRecord.OfSea(entry, context), entry.NumberOf("max_frequency")),
            _ => Sea.Irregular(SpectrumReader.Read(entry, context), entry.NumberOf("spreading")),
        };
        return sea with
        {
            Heading = entry.Find("direction") is { } direction
                ? Compass.Heading(direction, course)
                : entry["heading"].Number,
            EffectiveSlope = ReadSlope(entry.Find("effective_slope"), context),
        };
    }

    /// <summary>In rad/s, from a map that has either <c>frequency</c> or <c>period</c>.</summary>
    public static double Frequency(Entry entry) => entry.NumberOf("frequency") ?? Math.Tau / entry["period"].Number;

    private static Sea Regular(Entry entry, double gravity)
    {
        double frequency = Frequency(entry);
        double height = entry.NumberOf("height") ?? HeightAt(entry["steepness"].Number, frequency, gravity);
        return Sea.Components(new WaveComponent(height / 2, frequency));
    }

    /// <summary>Steepness is height over length, and in deep water the length is 2πg/ω².</summary>
    private static double HeightAt(double steepness, double frequency, double gravity) =>
        steepness * Math.Tau * gravity / (frequency * frequency);

    private static WaveComponent Component(Entry wave) =>
        new(wave["amplitude"].Number, Frequency(wave), wave["phase"].Number);

    private static EffectiveSlope? ReadSlope(Entry? entry, ParseContext context)
    {
        if (entry is null)
            return null;
        if (entry.MaybeNumber is { } constant)
            return EffectiveSlope.Constant(constant);
        return EffectiveSlope.Table(context.Curve(entry, Column.Frequency, Slope));
    }
}
