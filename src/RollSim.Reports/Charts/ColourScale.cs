using OxyPlot;
using OxyPlot.Axes;

namespace RollSim.Reports.Charts;

/// <summary>The colours of a quantity from zero upwards. Maps that share a scale can be compared.</summary>
/// <param name="quantity">The name and unit.</param>
/// <param name="largest">The largest value that will be shown.</param>
internal sealed class ColourScale(string quantity, double largest)
{
    /// <summary>A red, of which the palette has none.</summary>
    private static readonly OxyColor CapsizeColour = OxyColor.FromUInt32(0xFFD7191C);

    private static readonly OxyPalette Palette = OxyPalettes.Viridis(48);

    /// <summary>The palette's colours after this one are too pale for lines.</summary>
    private const int PalestForLines = 39;

    public double Top { get; } = largest > 0 ? largest : 1;

    /// <summary>The pen for one of a family of at least two curves, in shades that no variant has.</summary>
    public static Pen Shade(int rank, int count) => new(Palette.Colors[rank * PalestForLines / (count - 1)]);

    /// <summary>The end of a caption, to explain any cells that are off the scale.</summary>
    public static string KeyTo(ValueGrid grid) =>
        grid.HasCapsizes ? " In red cells the ship capsizes, leaving no figure to trust." : "";

    public OxyColor ColourOf(double value)
    {
        if (value == ValueGrid.Capsized)
            return CapsizeColour;
        int count = Palette.Colors.Count;
        int index = (int)(value / Top * count);
        return Palette.Colors[Math.Clamp(index, 0, count - 1)];
    }

    /// <summary>Draws the scale as a bar on the right of a chart.</summary>
    public LinearColorAxis AddTo(Chart chart)
    {
        var bar = new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Palette = Palette,
            Minimum = 0,
            Maximum = Top,
            IntervalLength = 45,
        };
        HouseStyle.Apply(bar, quantity);
        bar.MajorGridlineStyle = LineStyle.None;

        // OxyPlot takes the width of the bar from the size of its ticks.
        bar.MajorTickSize = 12;
        bar.AxisDistance = 4;
        chart.Model.Axes.Add(bar);
        return bar;
    }
}
