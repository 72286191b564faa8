using OxyPlot.Axes;
using OxyPlot.Legends;

namespace RollSim.Reports.Charts;

/// <summary>The fonts, axes and legend that every plot shares. Lengths are in pixels.</summary>
internal static class HouseStyle
{
    private static readonly OxyColor GridColour = OxyColor.FromUInt32(0xFFE8EBEF);

    /// <summary>The legend lies above the frame, so that no label can overlap the data or another label.</summary>
    public static PlotModel Plot(Axis x, Axis y) =>
        new()
        {
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 14,
            TextColor = Pen.Ink.Colour,
            PlotAreaBorderColor = Pen.Guide.Colour,
            Padding = new(left: 8, top: 8, right: 22, bottom: 6),
            Culture = InvariantCulture,
            Axes = { x, y },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopLeft,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendPadding = 2,
                    LegendMargin = 4,
                    LegendItemSpacing = 14,
                    LegendLineSpacing = 2,
                    LegendSymbolLength = 20,
                    LegendFontSize = 13,
                },
            },
        };

    public static Axis HorizontalAxis(string title)
    {
        var axis = new LinearAxis { Position = AxisPosition.Bottom, IntervalLength = 70 };
        axis.Pad(0);
        Apply(axis, title);
        return axis;
    }

    public static Axis VerticalAxis(string title, bool logarithmic)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis { IntervalLength = 40 };
        axis.Position = AxisPosition.Left;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.05;
        Apply(axis, title);
        return axis;
    }

    /// <summary>Gives an axis its title, ticks, grid lines and way of writing numbers.</summary>
    public static void Apply(Axis axis, string title)
    {
        axis.Title = Chart.Plain(title);
        axis.ClipTitle = false;
        axis.AxisTitleDistance = 8;
        axis.TicklineColor = Pen.Guide.Colour;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = GridColour;
        axis.LabelFormatter = value => TickLabel(axis, value);
    }

    /// <summary>Leaves a share of the data's range free at each end of an axis.</summary>
    public static void Pad(this Axis axis, double share)
    {
        axis.MinimumPadding = share;
        axis.MaximumPadding = share;
    }

    /// <summary>Sets both ends of an axis, whatever the data.</summary>
    public static void Fix(this Axis axis, double from, double to)
    {
        axis.Minimum = from;
        axis.Maximum = to;
    }

    /// <summary>A number beside an axis or a bar of colours.</summary>
    public static string TickLabel(double value)
    {
        double size = Math.Abs(value);
        string format = size is >= 1e-3 and < 1e6 ? "G8" : "0.###e0";
        return value.ToString(format, InvariantCulture);
    }

    private static string TickLabel(Axis axis, double value)
    {
        bool isRoundingError = Math.Abs(value) < 1e-9 * axis.ActualMajorStep && axis is not LogarithmicAxis;
        return isRoundingError ? "0" : TickLabel(value);
    }
}
