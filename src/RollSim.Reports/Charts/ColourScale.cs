using OxyPlot;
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

    private readonly string quantity;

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

    /// <summary>A logarithmic scale, for rates.</summary>
    public ColourScale(string quantity, Decades decades)
    {
        this.quantity = quantity;
        this.decades = decades;
        bottom = decades.Lowest;
        top = decades.Highest;
        ZeroIsUnseen = true;
    }

    /// <summary>Whether zero means that no event was seen, and so lies off the scale.</summary>
    public bool ZeroIsUnseen { get; init; }

    /// <summary>The pen for one of a family of at least two curves, in shades that no variant has.</summary>
    public static Pen Shade(int rank, int count) => new(Palette.Colors[rank * PalestForLines / (count - 1)]);

    /// <summary>The end of a caption, to explain any cells that are off the scale.</summary>
    public static string KeyTo(ValueGrid grid) =>
        grid.HasCapsizes ? " In red cells the ship capsizes, leaving no figure to trust." : "";

    public bool IsUnseen(double value) => ZeroIsUnseen && value == 0;

    /// <summary>Where a value lies on the bar.</summary>
    public double PlaceOf(double value) => Math.Clamp(decades is null ? value : Math.Log10(value), bottom, top);

    public OxyColor ColourOf(double value)
    {
        if (value == ValueGrid.Capsized)
            return CapsizeColour;
        if (IsUnseen(value))
            return NoneSeenColour;
        int count = Palette.Colors.Count;
        int index = (int)((PlaceOf(value) - bottom) / (top - bottom) * count);
        return Palette.Colors[Math.Min(index, count - 1)];
    }

    /// <summary>Draws the scale as a bar on the right of a chart.</summary>
    public LinearColorAxis AddTo(Chart chart)
    {
        var bar = new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Palette = Palette,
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
}
