using RollSim.Ensembles;

namespace RollSim.Reports.Runs;

/// <summary>The stretch of a run that a plot shows, s, with both ends included.</summary>
internal readonly record struct TimeWindow(double From, double To)
{
    public double Length => To - From;

    public bool Holds(double time) => time >= From && time <= To;

    public int[] RowsOf(TimeSeries series)
    {
        List<int> rows = [];
        for (int row = 0; row < series.Time.Count; row++)
        {
            if (Holds(series.Time[row]))
                rows.Add(row);
        }
        return [.. rows];
    }
}
