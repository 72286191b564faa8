using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>What the angle of a polar diagram shows.</summary>
internal enum PolarLayout
{
    /// <summary>The side from which the waves come: head seas at the top, starboard on the right.</summary>
    BowUp,

    /// <summary>The same, with the starboard side drawn to port too.</summary>
    Mirrored,

    /// <summary>The ship's compass course.</summary>
    NorthUp,
}

/// <summary>Values by colour, with speed outwards and heading or course around.</summary>
internal sealed class PolarMap
{
    // As multiples of the radius of the rim.
    private const double HeadingLabelRadius = 1.13;
    private const double FrameRadius = 1.25;

    /// <summary>The radius of the slowest ring, in gaps between rings. It leaves a small hole in the middle.</summary>
    private const double InnermostRing = 0.9;

    private const int PointsPerArc = 13;
    private const int DegreesBetweenLabels = 30;
    private const int MaxSpeedLabels = 6;

    // The scale of speeds lies under the diagram, where it hides no cell. Heights are multiples of the rim's radius.
    private const double ScaleHeight = -1.21;
    private const double TickLength = 0.025;
    private const double SpeedLabelHeight = -1.26;
    private const double RoomForScale = 0.07;

    private readonly Chart chart;
    private readonly MapMarks marks;
    private readonly bool mirrored;
    private readonly bool isNorthUp;

    /// <summary>The radius at which a speed of zero would lie, in knots.</summary>
    private readonly double radiusAtRest;

    /// <summary>The outer radius, in knots.</summary>
    private readonly double rim;

    private PolarMap(Chart chart, ValueGrid grid, PolarLayout layout)
    {
        this.chart = chart;
        marks = new(chart, PointAt);
        mirrored = layout == PolarLayout.Mirrored;
        isNorthUp = layout == PolarLayout.NorthUp;
        double[] knots = grid.Y;
        double gap = (knots.Max() - knots.Min()) / (knots.Length - 1);
        radiusAtRest = InnermostRing * gap - knots.Min();
        rim = radiusAtRest + knots.Max() + gap / 2;
    }

    /// <summary>Draws a grid whose first axis is heading in degrees, and whose second is speed in knots.</summary>
    public static void Draw(Chart chart, ValueGrid grid, ColourScale scale, PolarLayout layout)
    {
        LinearColorAxis bar = scale.AddTo(chart);
        bar.StartPosition = 0.1;
        bar.EndPosition = 0.9;

        var map = new PolarMap(chart, grid, layout);
        foreach (MapCell cell in grid.Cells())
        {
            foreach (CellSide headings in map.SidesShowing(cell.X))
                map.DrawSector(cell with { X = headings, Y = map.Outward(cell.Y) }, scale.ColourOf(cell.Value));
        }
        map.DrawContour(grid);
        map.marks.Explain(grid, scale);
        map.LabelHeadings();
        map.LabelSpeeds(grid.Y);
        map.HideFrame();

        // The cells are annotations, and a chart with no series counts as empty.
        chart.Model.Series.Add(new ScatterSeries());
    }

    private DataPoint PointAt(double heading, double speed)
    {
        double radius = (radiusAtRest + speed) / rim;
        double up = isNorthUp ? radius : -radius;
        return new(radius * double.SinPi(heading / 180), up * double.CosPi(heading / 180));
    }

    private void DrawContour(ValueGrid grid)
    {
        const double fullCircle = 360;
        List<CellEdge> outline = [.. mirrored ? grid.Contour() : grid.Contour(fullCircle)];
        if (outline.Count == 0)
            return;

        // A mirrored cell that reaches the centreline joins its own image there.
        bool IsOnCentreline(CellEdge edge) => mirrored && (edge.X.To <= 0 || edge.X.From >= 180);
        outline.AddRange(grid.Rim(fullCircle).Where(edge => !IsOnCentreline(edge)));

        IEnumerable<CellEdge> AsDrawn(CellEdge edge) =>
            SidesShowing(edge.X).Select(headings => new CellEdge(headings, Outward(edge.Y)));
        marks.DrawContour([.. outline.SelectMany(AsDrawn)]);
    }

    /// <summary>The part of a stretch of speeds that does not reach through the centre.</summary>
    private CellSide Outward(CellSide speeds) => new(Math.Max(speeds.From, -radiusAtRest), speeds.To);

    /// <summary>Where a stretch of headings is drawn: once, or to starboard and to port.</summary>
    private CellSide[] SidesShowing(CellSide headings)
    {
        if (!mirrored)
            return [headings];
        var starboard = new CellSide(Math.Max(headings.From, 0), Math.Min(headings.To, 180));
        var port = new CellSide(-starboard.From, -starboard.To);
        return [starboard, port];
    }

    private void DrawSector(MapCell cell, OxyColor colour)
    {
        double[] headings = cell.X.Linspace(PointsPerArc);
        var sector = new PolygonAnnotation
        {
            Fill = colour,
            Stroke = ColourScale.BorderOf(colour),
            StrokeThickness = 0.7,
            MinimumSegmentLength = 0,
        };
        sector.Points.AddRange(headings.Select(heading => PointAt(heading, cell.Y.From)));
        sector.Points.AddRange(headings.Reverse().Select(heading => PointAt(heading, cell.Y.To)));
        chart.Model.Annotations.Add(sector);
        marks.Mark(cell);
    }

    private void LabelHeadings()
    {
        double speedAtLabels = HeadingLabelRadius * rim - radiusAtRest;
        for (int heading = 0; heading < 360; heading += DegreesBetweenLabels)
            Label(NameOf(heading), PointAt(heading, speedAtLabels), fontSize: 13);
    }

    private string NameOf(int heading) =>
        heading switch
        {
            0 or 90 or 180 or 270 when isNorthUp => "NESW"[heading / 90].ToString(),
            0 => "0° following",
            180 => "180° head",
            > 180 when mirrored => Invariant($"{360 - heading}°"),
            _ => Invariant($"{heading}°"),
        };

    /// <summary>Each speed is marked straight below where its ring crosses the starboard beam.</summary>
    private void LabelSpeeds(double[] knots)
    {
        const double beam = 90;
        const double middleOfTitle = -0.3;
        Label("Rings (kn)", new(middleOfTitle, SpeedLabelHeight), fontSize: 12);
        chart.Stroke(Pen.Ink.Thin, [new(0, ScaleHeight), new(1, ScaleHeight)]);
        double[] rising = [.. knots.Order()];
        foreach (double speed in Thinning.AtMost(MaxSpeedLabels, rising))
        {
            double radius = PointAt(beam, speed).X;
            chart.Stroke(Pen.Ink.Thin, [new(radius, ScaleHeight), new(radius, ScaleHeight + TickLength)]);
            Label(Show.Given(speed, 1), new(radius, SpeedLabelHeight), fontSize: 12);
        }
    }

    private void Label(string text, DataPoint place, double fontSize)
    {
        var label = new TextAnnotation
        {
            Text = text,
            TextPosition = place,
            StrokeThickness = 0,
            FontSize = fontSize,
            Padding = new(left: 2, top: 0, right: 2, bottom: 0),
            TextVerticalAlignment = VerticalAlignment.Middle,
        };
        chart.Model.Annotations.Add(label);
    }

    private void HideFrame()
    {
        chart.Model.PlotAreaBorderThickness = new(0);
        chart.Model.PlotMargins = new(left: 0, top: 0, right: 70, bottom: 0);
        chart.Model.Padding = new(5);
        chart.X.IsAxisVisible = false;
        chart.Y.IsAxisVisible = false;
        chart.X.Fix(-FrameRadius, FrameRadius);
        chart.Y.Fix(-FrameRadius - RoomForScale, FrameRadius - RoomForScale);
    }
}
