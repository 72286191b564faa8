using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>One plot in the house style. Everything is named in the legend, above the frame, so that no label can overlap the data or another label.</summary>
internal sealed class Chart
{
    private const int MostPoints = 2400;
    private readonly HashSet<string> named = [];
    private string? svg;

    /// <param name="name">The file name, without its extension.</param>
    /// <param name="title">The title, shown under the plot.</param>
    /// <param name="x">The horizontal axis's name and unit.</param>
    /// <param name="y">The vertical axis's name and unit.</param>
    /// <param name="logarithmic">Whether the vertical axis is logarithmic.</param>
    public Chart(string name, string title, string x, string y, bool logarithmic = false)
    {
        (Name, Title) = (name, title);
        X = Styled(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                IntervalLength = 70,
                MinimumPadding = 0,
                MaximumPadding = 0,
            },
            x
        );
        Y = Styled<Axis>(
            logarithmic
                ? new LogarithmicAxis { Position = AxisPosition.Left }
                : new LinearAxis { Position = AxisPosition.Left, IntervalLength = 40 },
            y
        );
        (Y.MinimumPadding, Y.MaximumPadding) = (0.04, 0.05);
        Model = new()
        {
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 14,
            TextColor = Pen.Ink.Colour,
            PlotAreaBorderColor = Pen.Guide.Colour,
            Padding = new(8, 8, 22, 6),
            Culture = InvariantCulture,
            Axes = { X, Y },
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
    }

    public string Name { get; }

    public string Title { get; }

    public string Caption { get; set; } = "";

    public bool IsWide { get; init; }

    public int Height { get; init; } = 350;

    public PlotModel Model { get; }

    public Axis X { get; }

    public Axis Y { get; }

    public bool IsEmpty => Model.Series.Count == 0;

    public string Svg => svg ??= Render();

    public static TAxis Styled<TAxis>(TAxis axis, string title)
        where TAxis : Axis
    {
        (
            axis.Title,
            axis.ClipTitle,
            axis.AxisTitleDistance,
            axis.TicklineColor,
            axis.MinorTickSize,
            axis.MajorTickSize
        ) = (Plain(title), false, 8, Pen.Guide.Colour, 0, 4);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromUInt32(0xFFE8EBEF));
        axis.LabelFormatter = value =>
            Math.Abs(value) < 1e-9 * axis.ActualMajorStep && axis is not LogarithmicAxis ? "0"
            : Math.Abs(value) is >= 1e-3 and < 1e6 ? value.ToString("G8", InvariantCulture)
            : value.ToString("0.###e0", InvariantCulture);
        return axis;
    }

    /// <summary>Users' text as OxyPlot will draw it unchanged: it takes ^{ and _{ for markup.</summary>
    public static string Plain(string text) =>
        string.Concat(
            text.Replace("^{", "^ {", StringComparison.Ordinal)
                .Replace("_{", "_ {", StringComparison.Ordinal)
                .EnumerateRunes()
                .Where(rune => rune.Value is >= ' ' and not (0xFFFE or 0xFFFF))
        );

    public void Line(string? label, Pen pen, IEnumerable<double> x, IEnumerable<double> y, bool marked = false)
    {
        var series = new LineSeries
        {
            Title = Label(label),
            Color = pen.Colour,
            LineStyle = pen.Dash,
            StrokeThickness = pen.Width,
            MinimumSegmentLength = 0.7,
        };
        series.Points.AddRange(
            Thinning
                .KeepPeaks(x as IReadOnlyList<double> ?? [.. x], y as IReadOnlyList<double> ?? [.. y], MostPoints)
                .Select(point => Fits(point) ? point : DataPoint.Undefined)
        );
        if (marked)
            (series.MarkerType, series.MarkerSize, series.MarkerFill) = (MarkerType.Circle, 2.5, pen.Colour);
        if (series.Points.Any(Fits))
            Model.Series.Add(series);
    }

    public void Line(string? label, Pen pen, IReadOnlyList<double> x, Func<double, double> y) =>
        Line(label, pen, x, x.Select(y));

    public void Dots(
        string? label,
        Pen pen,
        IEnumerable<(double X, double Y)> points,
        MarkerType marker = MarkerType.Circle,
        double size = 3
    )
    {
        bool drawnInLines = marker is MarkerType.Cross or MarkerType.Plus;
        var series = new ScatterSeries
        {
            Title = Label(label),
            MarkerType = marker,
            MarkerSize = size,
            MarkerFill = pen.Colour,
            MarkerStroke = pen.Colour,
            MarkerStrokeThickness = drawnInLines ? 2 : 0,
        };
        series.Points.AddRange(
            points.Where(point => Fits(new(point.X, point.Y))).Select(point => new ScatterPoint(point.X, point.Y))
        );
        if (series.Points.Count > 0)
            Model.Series.Add(series);
    }

    public void Band(Pen pen, IEnumerable<(double X, double? Low, double? High)> bounds)
    {
        var series = new AreaSeries
        {
            Fill = OxyColor.FromAColor(45, pen.Colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0,
        };
        var known = bounds.Where(bound => bound.High > bound.Low && Fits(new(bound.X, bound.Low!.Value))).ToArray();
        foreach (
            var (x, low, high) in known
                .Chunk(1 + known.Length / 600)
                .Select(near => (near[0].X, near.Min(bound => bound.Low), near.Max(bound => bound.High)))
        )
        {
            series.Points.Add(new(x, low!.Value));
            series.Points2.Add(new(x, high!.Value));
        }
        if (series.Points.Count > 1)
            Model.Series.Add(series);
    }

    /// <summary>Reference lines across the whole plot, which do not stretch its axes.</summary>
    public void Rule(string label, Pen pen, bool vertical, params double[] places)
    {
        if (places.Length == 0)
            return;
        Model.Series.Add(
            new LineSeries
            {
                Title = Label(label),
                Color = pen.Colour,
                LineStyle = pen.Dash,
                StrokeThickness = pen.Width,
            }
        );
        foreach (double place in places)
            Model.Annotations.Add(
                new LineAnnotation
                {
                    Type = vertical ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                    X = place,
                    Y = place,
                    Color = pen.Colour,
                    LineStyle = pen.Dash,
                    StrokeThickness = pen.Width,
                    MinimumSegmentLength = 1e4,
                }
            );
    }

    /// <summary>Starts the vertical axis at zero unless something lies below it.</summary>
    public Chart FromZero()
    {
        if (Model.Series.OfType<DataPointSeries>().All(series => series.Points.All(point => !(point.Y < 0))))
            Y.Minimum = 0;
        return this;
    }

    private bool Fits(DataPoint point) =>
        double.IsFinite(point.X) && double.IsFinite(point.Y) && (Y is not LogarithmicAxis || point.Y > 0);

    private string? Label(string? label) => label is not null && named.Add(label) ? Plain(Show.Short(label, 44)) : null;

    private string Render()
    {
        int width = IsWide ? 1060 : 520,
            legendRows = (int)(named.Sum(label => 45 + 7.0 * Math.Min(label.Length, 44)) / (width - 130));
        return SvgCanvas.Render(Model, width, Height + 16 * Math.Max(legendRows - 1, 0));
    }
}
