using OxyPlot.Annotations;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>Values over two straight axes, shown by colour.</summary>
internal static class HeatMap
{
    public static void Draw(Chart chart, ValueGrid grid, ColourScale scale)
    {
        scale.AddTo(chart);
        var marks = new MapMarks(chart, (x, y) => new(x, y));
        var series = new RectangleSeries();
        foreach (MapCell cell in grid.Cells())
        {
            series.Items.Add(new(cell.X.From, cell.X.To, cell.Y.From, cell.Y.To, scale.PlaceOf(cell.Value)));
            if (cell.Value == ValueGrid.Capsized || scale.IsUnseen(cell.Value))
                Cover(chart, cell, scale.ColourOf(cell.Value));
            marks.Mark(cell);
        }
        marks.DrawContour([.. grid.Contour()]);
        marks.Explain(grid, scale);
        if (series.Items.Count > 0)
            chart.Model.Series.Add(series);
        chart.Y.Pad(0);
        chart.X.MajorGridlineStyle = LineStyle.None;
        chart.Y.MajorGridlineStyle = LineStyle.None;
    }

    /// <summary>Paints over a cell, in a colour that is not on the scale.</summary>
    private static void Cover(Chart chart, MapCell cell, OxyColor colour)
    {
        var patch = new RectangleAnnotation
        {
            MinimumX = cell.X.From,
            MaximumX = cell.X.To,
            MinimumY = cell.Y.From,
            MaximumY = cell.Y.To,
            Fill = colour,
            Stroke = ColourScale.BorderOf(colour),
            StrokeThickness = 0.5,
        };
        chart.Model.Annotations.Add(patch);
    }
}
