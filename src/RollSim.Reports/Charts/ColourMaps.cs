using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>Values over two axes, shown by colour.</summary>
internal static class ColourMaps
{
    /// <summary>A finer grid is merged to this many cells a side, each showing the largest value in it.</summary>
    private const int MostCells = 40;
    private static readonly OxyPalette Palette = OxyPalettes.Viridis(48);

    public static void Heat(
        Chart chart,
        string quantity,
        (double Low, double High) range,
        double[] x,
        double[] y,
        Func<int, int, double> value
    )
    {
        LinearColorAxis scale = AddScale(chart, quantity, range);
        var series = new RectangleSeries();
        foreach (var (across, up, largest) in Cells(x, y, value))
            series.Items.Add(
                new(across.From, across.To, up.From, up.To, Math.Clamp(largest, scale.Minimum, scale.Maximum))
            );
        if (series.Items.Count > 0)
            chart.Model.Series.Add(series);
        (chart.Y.MinimumPadding, chart.Y.MaximumPadding, chart.X.MajorGridlineStyle, chart.Y.MajorGridlineStyle) = (
            0,
            0,
            LineStyle.None,
            LineStyle.None
        );
    }

    /// <summary>Speed outwards, and heading round the ship as the side from which the waves come: head seas at the top, starboard on the right.</summary>
    public static void Polar(
        Chart chart,
        string quantity,
        (double Low, double High) range,
        double[] headings,
        double[] knots,
        Func<int, int, double> value
    )
    {
        LinearColorAxis scale = AddScale(chart, quantity, range);
        double gap = (knots.Max() - knots.Min()) / (knots.Length - 1),
            hole = 0.9 * gap - knots.Min(),
            rim = hole + knots.Max() + gap / 2;
        DataPoint At(double heading, double speed) =>
            new(
                (hole + speed) / rim * double.SinPi(heading / 180),
                -(hole + speed) / rim * double.CosPi(heading / 180)
            );
        bool mirrored = headings.All(heading => heading is >= 0 and <= 180);
        foreach (var (sector, ring, largest) in Cells(headings, knots, value))
        {
            double[] arc = mirrored
                ? Numerics.Numeric.Spaced(Math.Max(sector.From, 0), Math.Min(sector.To, 180), 7)
                : Numerics.Numeric.Spaced(sector.From, sector.To, 7);
            OxyColor colour = Palette.Colors[
                Math.Clamp(
                    (int)((largest - scale.Minimum) / (scale.Maximum - scale.Minimum) * Palette.Colors.Count),
                    0,
                    Palette.Colors.Count - 1
                )
            ];
            foreach (int side in mirrored ? [1, -1] : new[] { 1 })
            {
                var cell = new PolygonAnnotation
                {
                    Fill = colour,
                    Stroke = colour,
                    StrokeThickness = 0.5,
                    MinimumSegmentLength = 0,
                };
                cell.Points.AddRange([
                    .. arc.Select(angle => At(side * angle, Math.Max(ring.From, -hole))),
                    .. arc.Reverse().Select(angle => At(side * angle, ring.To)),
                ]);
                chart.Model.Annotations.Add(cell);
            }
        }
        void Label(string text, DataPoint at, bool boxed) =>
            chart.Model.Annotations.Add(
                new TextAnnotation
                {
                    Text = text,
                    TextPosition = at,
                    StrokeThickness = 0,
                    FontSize = boxed ? 12 : 13,
                    Padding = new(2, 0, 2, 0),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    Background = boxed ? OxyColor.FromAColor(215, OxyColors.White) : OxyColors.Undefined,
                }
            );
        for (int heading = 0; heading < 360; heading += 30)
            Label(
                heading switch
                {
                    0 => "0° following",
                    180 => "180° head",
                    _ => Invariant($"{(mirrored && heading > 180 ? 360 - heading : heading)}°"),
                },
                At(heading, 1.13 * rim - hole),
                false
            );
        foreach (double speed in knots.Order().Where((_, i) => i % (1 + knots.Length / 8) == 0))
            Label($"{Show.Given(Math.Round(speed, 1))} kn", At(180, speed), true);
        (chart.Model.PlotAreaBorderThickness, chart.Model.PlotMargins, chart.Model.Padding) = (
            new(0),
            new(0, 0, 70, 0),
            new(5)
        );
        foreach (Axis axis in new[] { chart.X, chart.Y })
            (axis.IsAxisVisible, axis.Minimum, axis.Maximum) = (false, -1.25, 1.25);
        (scale.StartPosition, scale.EndPosition) = (0.1, 0.9);
        chart.Model.Series.Add(new ScatterSeries());
    }

    private static LinearColorAxis AddScale(Chart chart, string quantity, (double Low, double High) range)
    {
        var scale = Chart.Styled(
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Palette = Palette,
                Minimum = range.Low,
                Maximum = range.High > range.Low ? range.High : range.Low + 1,
                IntervalLength = 45,
            },
            quantity
        );
        (scale.MajorGridlineStyle, scale.MajorTickSize, scale.AxisDistance) = (LineStyle.None, 12, 4);
        chart.Model.Axes.Add(scale);
        return scale;
    }

    private static IEnumerable<((double From, double To) X, (double From, double To) Y, double Largest)> Cells(
        double[] x,
        double[] y,
        Func<int, int, double> value
    ) =>
        from across in Spans(x)
        from up in Spans(y)
        let known = across.Places.SelectMany(_ => up.Places, value).Where(double.IsFinite).ToArray()
        where known.Length > 0
        select (across.Span, up.Span, known.Max());

    /// <summary>Each cell reaches halfway to its neighbours.</summary>
    private static (int[] Places, (double From, double To) Span)[] Spans(double[] values)
    {
        int[] order = [.. Enumerable.Range(0, values.Length).OrderBy(i => values[i])];
        double Value(int rank) =>
            rank < 0 ? 2 * Value(0) - Value(1)
            : rank == order.Length ? 2 * Value(rank - 1) - Value(rank - 2)
            : values[order[rank]];
        return
        [
            .. Enumerable
                .Range(0, order.Length)
                .Chunk((order.Length + MostCells - 1) / MostCells)
                .Select(ranks =>
                    (
                        ranks.Select(rank => order[rank]).ToArray(),
                        ((Value(ranks[0] - 1) + Value(ranks[0])) / 2, (Value(ranks[^1]) + Value(ranks[^1] + 1)) / 2)
                    )
                ),
        ];
    }
}
