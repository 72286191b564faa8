namespace RollSim.Reports.Charts;

/// <summary>The stretch of a run or record that a plot shows, s, with both ends included.</summary>
internal sealed record TimeWindow(double From, double To)
{
    /// <summary>In pixels: room for the numbers and the title of an axis.</summary>
    private const double UsualLeftMargin = 66;

    public double Length => To - From;

    public bool Holds(double time) => time >= From && time <= To;

    public int[] RowsOf(IReadOnlyList<double> times) =>
        [.. Enumerable.Range(0, times.Count).Where(row => Holds(times[row]))];

    /// <summary>A wide plot over this window. Those with the same left margin, in pixels, line up.</summary>
    public Chart NewChart(string name, string title, string axis, int height, double leftMargin = UsualLeftMargin)
    {
        const double automatic = double.NaN;
        var chart = new Chart(name, title, "Time (s)", axis) { IsWide = true, Height = height };
        chart.X.Fix(From, To);
        chart.Model.PlotMargins = new(leftMargin, automatic, automatic, automatic);
        return chart;
    }

    /// <summary>Draws the part of a signal that lies in this window.</summary>
    public void Draw(Chart chart, string? label, Pen pen, IReadOnlyList<double> times, IReadOnlyList<double> values)
    {
        int[] rows = RowsOf(times);
        chart.Line(label, pen, rows.Select(row => times[row]), rows.Select(row => values[row]));
    }
}
