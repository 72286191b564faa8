using OxyPlot;
using OxyPlot.Series;

namespace RollSim.Reports.Charts;

/// <summary>Values over two straight axes, shown by colour.</summary>
internal static class HeatMap
{
    public static void Draw(Chart chart, ValueGrid grid, ColourScale scale)
    {
        scale.AddTo(chart);
        var series = new RectangleSeries();
        foreach (MapCell cell in grid.Cells())
        {
            double value = Math.Clamp(cell.Value, 0, scale.Top);
            series.Items.Add(new(cell.X.From, cell.X.To, cell.Y.From, cell.Y.To, value));
        }
        if (series.Items.Count > 0)
            chart.Model.Series.Add(series);
        chart.Y.Pad(0);
        chart.X.MajorGridlineStyle = LineStyle.None;
        chart.Y.MajorGridlineStyle = LineStyle.None;
    }
}
