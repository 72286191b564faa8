using OxyPlot.Axes;

namespace RollSim.Reports.Charts;

/// <summary>The colours of a quantity. Maps that share a scale can be compared.</summary>
internal sealed class ColourScale
{
    /// <summary>The legend's name for a rate that has only an upper bound.</summary>
    public const string NoneSeen = "none seen";

    /// <summary>A grey, of which the palette has none.</summary>
    public static readonly OxyColor NoneSeenColour = OxyColor.FromUInt32(0xFFD5D9DF);

    /// <summary>A red, of which the palette has none.</summary>
    private static readonly OxyColor CapsizeColour = OxyColor.FromUInt32(0xFFD7191C);

    private static readonly OxyPalette Palette = OxyPalettes.Viridis(48);

    /// <summary>The palette's colours after this one are too pale for lines.</summary>
    private const int PalestForLines = 39;

    /// <summary>Under a limit: blues that pale towards it.</summary>
    private static readonly OxyColor[] UnderLimit = [OxyColor.FromUInt32(0xFF0B3C78), OxyColor.FromUInt32(0xFF7DBBE6)];

    /// <summary>Over a limit: amber that darkens to brown, which the colour-blind can tell from blue too.</summary>
    private static readonly OxyColor[] OverLimit = [OxyColor.FromUInt32(0xFFFFD35C), OxyColor.FromUInt32(0xFF7A3206)];

    private readonly string quantity;
    private readonly OxyPalette palette = Palette;

    /// <summary>The value at which the colours change from blue to amber; null if they do not.</summary>
    private readonly double? limit;

    /// <summary>How many of the palette's colours lie under the limit.</summary>
    private readonly int coloursUnder;

    /// <summary>Null if the scale is linear.</summary>
    private readonly Decades? decades;

    // The ends of the bar; on a logarithmic scale, as powers of ten.
    private readonly double bottom;
    private readonly double top;

    /// <summary>A linear scale from zero.</summary>
    /// <param name="quantity">The name and unit.</param>
    /// <param name="largest">The largest value that will be shown.</param>
    public ColourScale(string quantity, double largest)
    {
        this.quantity = quantity;
        top = largest > 0 ? largest : 1;
    }

    /// <summary>A logarithmic scale, for rates. A limit parts it into two families of colour.</summary>
    public ColourScale(string quantity, Decades decades, double? limit = null)
    {
        this.quantity = quantity;
        this.limit = limit;
        Decades span = limit is { } inner ? decades.Enclosing(inner) : decades;
        this.decades = span;
        bottom = span.Lowest;
        top = span.Highest;
        ZeroIsUnseen = true;
        if (limit is not { } level)
            return;

        // A whole number to each decade, so that a limit at a power of ten falls exactly between two colours.
        int count = span.Highest - span.Lowest;
        int perDecade = Palette.Colors.Count / count + 1;
        int colours = perDecade * count;
        coloursUnder = Math.Clamp((int)Math.Round((Math.Log10(level) - bottom) * perDecade), 1, colours - 1);
        palette = new([.. Ramp(UnderLimit, coloursUnder), .. Ramp(OverLimit, colours - coloursUnder)]);
    }

    public bool PartsAtLimit => limit is not null;

    /// <summary>Whether zero means that no event was seen, and so lies off the scale.</summary>
    public bool ZeroIsUnseen { get; init; }

    /// <summary>The pen for one of a family of at least two curves, in shades that no variant has.</summary>
    public static Pen Shade(int rank, int count) => new(Palette.Colors[rank * PalestForLines / (count - 1)]);

    /// <summary>The end of a caption, to explain any cells that are off the scale.</summary>
    public static string KeyTo(ValueGrid grid) =>
        grid.HasCapsizes ? " In red cells the ship capsizes or fails at once, leaving no figure to trust." : "";

    /// <summary>Grey cells are all alike, and would merge into one patch without borders.</summary>
    public static OxyColor BorderOf(OxyColor fill) => fill == NoneSeenColour ? OxyColors.White : fill;

    public bool IsUnseen(double value) => ZeroIsUnseen && value == 0;

    /// <summary>Where a value lies on the bar. One near the limit is kept to a colour of its own side.</summary>
    public double PlaceOf(double value)
    {
        double place = Math.Clamp(decades is null ? value : Math.Log10(value), bottom, top);
        if (limit is null)
            return place;
        double step = (top - bottom) / palette.Colors.Count;
        double parting = bottom + coloursUnder * step;
        return value > limit ? Math.Max(place, parting + step / 2) : Math.Min(place, parting - step / 2);
    }

    public OxyColor ColourOf(double value)
    {
        if (value == ValueGrid.Capsized)
            return CapsizeColour;
        if (IsUnseen(value))
            return NoneSeenColour;
        int count = palette.Colors.Count;
        int index = (int)((PlaceOf(value) - bottom) / (top - bottom) * count);
        return palette.Colors[Math.Min(index, count - 1)];
    }

    /// <summary>Draws the scale as a bar on the right of a chart.</summary>
    public LinearColorAxis AddTo(Chart chart)
    {
        var bar = new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Palette = palette,
            Minimum = bottom,
            Maximum = top,
            IntervalLength = 45,
        };
        HouseStyle.Apply(bar, quantity);
        bar.MajorGridlineStyle = LineStyle.None;
        if (decades is { } span)
        {
            bar.MajorStep = span.Step;
            bar.MinorStep = span.Step;
            bar.LabelFormatter = power => HouseStyle.TickLabel(Math.Pow(10, Math.Round(power)));
        }

        // OxyPlot takes the width of the bar from the size of its ticks.
        bar.MajorTickSize = 12;
        bar.AxisDistance = 4;
        chart.Model.Axes.Add(bar);
        return bar;
    }

    private static IEnumerable<OxyColor> Ramp(OxyColor[] ends, int count) =>
        Enumerable.Range(0, count).Select(rank => OxyColor.Interpolate(ends[0], ends[1], (rank + 0.5) / count));
}
