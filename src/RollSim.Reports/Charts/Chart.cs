using System.Text;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>One plot in the house style. A series with nothing to draw is left out; each label appears once.</summary>
internal sealed class Chart
{
    // In pixels. Two ordinary plots fit side by side on the page.
    private const int OrdinaryWidth = 520;
    private const int WideWidth = 1060;

    // About two points to a pixel of a wide plot, and one to a pixel of an ordinary one.
    private const int MaxLinePoints = 2400;
    private const int MaxBandPoints = 600;

    private const int LongestLabel = 44;
    private const byte BandOpacity = 45;

    private readonly HashSet<string> labels = [];
    private string? svg;

    /// <param name="name">The file name, without its extension.</param>
    /// <param name="title">The title, shown under the plot.</param>
    /// <param name="x">The horizontal axis's name and unit.</param>
    /// <param name="y">The vertical axis's name and unit.</param>
    /// <param name="logarithmic">Whether the vertical axis is logarithmic.</param>
    public Chart(string name, string title, string x, string y, bool logarithmic = false)
    {
        Name = name;
        Title = title;
        X = HouseStyle.HorizontalAxis(x);
        Y = HouseStyle.VerticalAxis(y, logarithmic);
        Model = HouseStyle.Plot(X, Y);
    }

    public string Name { get; }

    public string Title { get; }

    public string Caption { get; set; } = "";

    /// <summary>Whether the plot takes the whole width of the page.</summary>
    public bool IsWide { get; init; }

    /// <summary>Whether a unit is as long on one axis as on the other, as in a drawing.</summary>
    public bool IsToScale { get; init; }

    /// <summary>In pixels, before any room that a long legend needs.</summary>
    public int Height { get; init; } = 350;

    public PlotModel Model { get; }

    public Axis X { get; }

    public Axis Y { get; }

    public bool IsEmpty => Model.Series.Count == 0;

    /// <summary>The highest point of the lines and bands drawn so far; zero if there are none.</summary>
    public double HighestLine =>
        LinePoints.Concat(BandTops).Where(CanDraw).Select(point => point.Y).DefaultIfEmpty().Max();

    /// <summary>The finished plot. Nothing added after this is first read is drawn.</summary>
    public string Svg => svg ??= Render();

    /// <summary>The points of the lines, and the lower edges of the bands.</summary>
    private IEnumerable<DataPoint> LinePoints => Model.Series.OfType<DataPointSeries>().SelectMany(line => line.Points);

    private IEnumerable<DataPoint> BandTops => Model.Series.OfType<AreaSeries>().SelectMany(band => band.Points2);

    /// <summary>A plot of damping ratio against roll amplitude.</summary>
    public static Chart OfDampingRatio(string name, string title) =>
        new(name, title, "Roll amplitude (deg)", "Damping ratio (–)");

    /// <summary>Users' text as OxyPlot will draw it unchanged: it takes ^{ and _{ for markup.</summary>
    public static string Plain(string text)
    {
        static bool IsValidInXml(Rune rune) => rune.Value is >= ' ' and not (0xFFFE or 0xFFFF);
        string unmarked = text.Replace("^{", "^ {", StringComparison.Ordinal)
            .Replace("_{", "_ {", StringComparison.Ordinal);
        return string.Concat(unmarked.EnumerateRunes().Where(IsValidInXml));
    }

    /// <summary>A line through points, with a gap at each that cannot be drawn.</summary>
    public void Line(string? label, Pen pen, IEnumerable<double> x, IEnumerable<double> y, bool marked = false)
    {
        LineSeries series = NewLine(label: null, pen);
        series.MinimumSegmentLength = 0.7;
        foreach (DataPoint point in Thinning.KeepPeaks([.. x], [.. y], MaxLinePoints))
            series.Points.Add(CanDraw(point) ? point : DataPoint.Undefined);
        if (marked)
        {
            series.MarkerType = MarkerType.Circle;
            series.MarkerSize = 2.5;
            series.MarkerFill = pen.Colour;
        }
        if (!series.Points.Any(CanDraw))
            return;
        series.Title = LegendEntry(label);
        Model.Series.Add(series);
    }

    /// <summary>The graph of a function.</summary>
    public void Line(string? label, Pen pen, IReadOnlyList<double> x, Func<double, double> y) =>
        Line(label, pen, x, x.Select(y));

    /// <summary>A curve, with its values in any unit that is given.</summary>
    public void Line(string? label, Pen pen, Curve curve, ShownUnit? unit = null) =>
        Line(label, pen, curve.X, curve.Y.Select(value => value / (unit?.Size ?? 1)));

    public void Dots(
        string? label,
        Pen pen,
        IEnumerable<(double X, double Y)> points,
        MarkerType marker = MarkerType.Circle,
        double size = 3
    )
    {
        bool drawnInLines = marker is MarkerType.Cross or MarkerType.Plus;
        ScatterSeries series = NewMarkers(marker, size, pen.Colour, pen with { Width = drawnInLines ? 2 : 0 });
        series.Title = LegendEntry(label);
        AddIfAny(series, points);
    }

    /// <summary>Rings points that are in doubt.</summary>
    public void Rings(string label, IEnumerable<(double X, double Y)> points)
    {
        ScatterSeries series = NewMarkers(MarkerType.Circle, 6.5, OxyColors.Transparent, Pen.Doubt with { Width = 2 });
        if (AddIfAny(series, points))
            series.Title = LegendEntry(label);
    }

    /// <summary>Hollow triangles that point down, for values of which only an upper bound is known.</summary>
    public void UpperBounds(string label, Pen pen, IEnumerable<(double X, double Y)> points)
    {
        ScatterSeries series = NewMarkers(MarkerType.Custom, size: 5, OxyColors.White, pen with { Width = 1.4 });
        series.MarkerOutline = [new(-1, -0.7), new(1, -0.7), new(0, 1)];
        if (AddIfAny(series, points))
            series.Title = LegendEntry(label);
    }

    /// <summary>A line over a map, which has no entry in the legend and does not stretch the axes.</summary>
    public void Stroke(Pen pen, IEnumerable<DataPoint> points)
    {
        var line = new PolylineAnnotation
        {
            Color = pen.Colour,
            LineStyle = pen.Dash,
            StrokeThickness = pen.Width,
        };
        line.Points.AddRange(points);
        Model.Annotations.Add(line);
    }

    /// <summary>An annotation has no entry in the legend, so an empty series gives it one.</summary>
    public void KeyToLine(string label, Pen pen) => Model.Series.Add(NewLine(label, pen));

    /// <summary>An entry in the legend for a fill or a mark of a map.</summary>
    public void KeyToMarker(string label, MarkerType marker, OxyColor fill, double size)
    {
        ScatterSeries series = NewMarkers(marker, size, fill, Pen.Ink.Thin);
        series.Title = LegendEntry(label);
        Model.Series.Add(series);
    }

    /// <summary>Shades between two bounds, passing over places where either is unknown.</summary>
    public void Band(Pen pen, IEnumerable<(double X, double? Low, double? High)> bounds)
    {
        var bars = bounds.Where(bar => bar.High > bar.Low && CanDraw(new(bar.X, bar.Low.Value))).ToArray();
        var series = new AreaSeries
        {
            Fill = OxyColor.FromAColor(BandOpacity, pen.Colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0,
        };
        foreach (var neighbours in bars.Chunk(1 + bars.Length / MaxBandPoints))
        {
            series.Points.Add(new(neighbours[0].X, neighbours.Min(bar => bar.Low!.Value)));
            series.Points2.Add(new(neighbours[0].X, neighbours.Max(bar => bar.High!.Value)));
        }
        if (series.Points.Count > 1)
            Model.Series.Add(series);
    }

    /// <summary>Reference lines across the whole plot, which do not stretch its axes.</summary>
    public void Rule(string label, Pen pen, bool vertical, params double[] places)
    {
        // Longer than any plot, so that OxyPlot draws a rule in one piece.
        const double wholeLine = 1e4;
        if (places.Length == 0)
            return;

        if (!labels.Contains(label))
            KeyToLine(label, pen);
        foreach (double place in places)
        {
            var rule = new LineAnnotation
            {
                Type = vertical ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                X = place,
                Y = place,
                Color = pen.Colour,
                LineStyle = pen.Dash,
                StrokeThickness = pen.Width,
                MinimumSegmentLength = wholeLine,
            };
            Model.Annotations.Add(rule);
        }
    }

    /// <summary>Starts the vertical axis at zero unless something lies below it.</summary>
    public Chart FromZero()
    {
        if (!LinePoints.Any(point => point.Y < 0))
            Y.Minimum = 0;

        // The padding is a share of the curves' own range, which for level curves is none.
        Y.MinimumRange = (1 + Y.MaximumPadding) * Math.Max(HighestLine, 0);

        // The frame would cut the rings round points at zero in half.
        bool hasRings = Model.Series.OfType<ScatterSeries>().Any(series => series.MarkerStroke == Pen.Doubt.Colour);
        if (hasRings && Y.Minimum == 0)
            Y.Minimum = -Y.MinimumPadding * (HighestLine > 0 ? HighestLine : 1);
        return this;
    }

    private static ScatterSeries NewMarkers(MarkerType marker, double size, OxyColor fill, Pen outline) =>
        new()
        {
            MarkerType = marker,
            MarkerSize = size,
            MarkerFill = fill,
            MarkerStroke = outline.Colour,
            MarkerStrokeThickness = outline.Width,
        };

    /// <summary>Adds a series with those of the points that can be drawn; false if none can.</summary>
    private bool AddIfAny(ScatterSeries series, IEnumerable<(double X, double Y)> points)
    {
        foreach (var (x, y) in points.Where(point => CanDraw(new(point.X, point.Y))))
            series.Points.Add(new(x, y));
        if (series.Points.Count == 0)
            return false;
        Model.Series.Add(series);
        return true;
    }

    private bool CanDraw(DataPoint point) =>
        double.IsFinite(point.X) && double.IsFinite(point.Y) && (Y is not LogarithmicAxis || point.Y > 0);

    private LineSeries NewLine(string? label, Pen pen) =>
        new()
        {
            Title = LegendEntry(label),
            Color = pen.Colour,
            LineStyle = pen.Dash,
            StrokeThickness = pen.Width,
        };

    /// <summary>Null if there is no label, or the legend already has it.</summary>
    private string? LegendEntry(string? label) =>
        label is not null && labels.Add(label) ? Plain(Show.Short(label, LongestLabel)) : null;

    private string Render()
    {
        int width = IsWide ? WideWidth : OrdinaryWidth;
        int height = Height + RoomForLongLegend(width);
        if (IsToScale)
            EqualiseScales(width, height);
        return SvgCanvas.Render(Model, width, height);
    }

    /// <summary>Widens both axes to one scale. The frame's size is known only once the plot is laid out.</summary>
    private void EqualiseScales(int width, int height)
    {
        const double roomAround = 1.04;
        _ = SvgCanvas.Render(Model, width, height);
        Model.PlotMargins = Model.ActualPlotMargins;
        double scale = Math.Min(Math.Abs(X.Scale), Math.Abs(Y.Scale)) / roomAround;
        void Span(Axis axis, double pixels)
        {
            double middle = (axis.ActualMinimum + axis.ActualMaximum) / 2;
            axis.Fix(middle - pixels / scale / 2, middle + pixels / scale / 2);
        }

        Span(X, Model.PlotArea.Width);
        Span(Y, Model.PlotArea.Height);
    }

    /// <summary>The height that a legend of many rows would take from the frame, from rough sizes in pixels.</summary>
    private int RoomForLongLegend(int width)
    {
        const double symbolWidth = 45;
        const double letterWidth = 7;
        const int margins = 130;
        const int rowHeight = 16;
        double length = labels.Sum(label => symbolWidth + letterWidth * Math.Min(label.Length, LongestLabel));
        int fullRows = (int)(length / (width - margins));
        return rowHeight * Math.Max(fullRows - 1, 0);
    }
}
