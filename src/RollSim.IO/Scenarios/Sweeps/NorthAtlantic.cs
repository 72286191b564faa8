using RollSim.IO.Formats;

namespace RollSim.IO.Scenarios;

/// <summary>The North Atlantic scatter table of IACS Recommendation 34, revision 1.</summary>
internal static class NorthAtlantic
{
    public const string Name = "north_atlantic";

    /// <summary>The table is by Tz, though revision 2 is not.</summary>
    public const string Period = "zero_crossing";

    private const string Provenance =
        $"{Name}: the table of IACS Recommendation 34, revision 1. The figures are second-hand, "
        + "not checked against IACS's own text, and one cell (15.5 m, 14.5 s) was changed from 0.1 to 0.3 "
        + "parts per 100,000 to make the sum right";

    // The middles of the first bins, in m and s. Every bin is 1 m by 1 s.
    private const double FirstHeight = 0.5;
    private const double FirstPeriod = 3.5;

    /// <summary>A row for each height and a column for each period.</summary>
    private static readonly double[][] PartsPer100000 =
    [
        [1.3, 133.7, 865.6, 1186, 634.2, 186.3, 36.9, 5.6, 0.7, 0.1, 0, 0, 0, 0, 0, 0],
        [0, 29.3, 986, 4976, 7738, 5569.7, 2375.7, 703.5, 160.7, 30.5, 5.1, 0.8, 0.1, 0, 0, 0],
        [0, 2.2, 197.5, 2158.8, 6230, 7449.5, 4860.4, 2066, 644.5, 160.2, 33.7, 6.3, 1.1, 0.2, 0, 0],
        [0, 0.2, 34.9, 695.5, 3226.5, 5675, 5099.1, 2838, 1114.1, 337.7, 84.3, 18.2, 3.5, 0.6, 0.1, 0],
        [0, 0, 6, 196.1, 1354.3, 3288.5, 3857.5, 2685.5, 1275.2, 455.1, 130.9, 31.9, 6.9, 1.3, 0.2, 0],
        [0, 0, 1, 51, 498.4, 1602.9, 2372.7, 2008.3, 1126, 463.6, 150.9, 41, 9.7, 2.1, 0.4, 0.1],
        [0, 0, 0.2, 12.6, 167, 690.3, 1257.9, 1268.6, 825.9, 386.8, 140.8, 42.2, 10.9, 2.5, 0.5, 0.1],
        [0, 0, 0, 3, 52.1, 270.1, 594.4, 703.2, 524.9, 276.7, 111.7, 36.7, 10.2, 2.5, 0.6, 0.1],
        [0, 0, 0, 0.7, 15.4, 97.9, 255.9, 350.6, 296.9, 174.6, 77.6, 27.7, 8.4, 2.2, 0.5, 0.1],
        [0, 0, 0, 0.2, 4.3, 33.2, 101.9, 159.9, 152.2, 99.2, 48.3, 18.7, 6.1, 1.7, 0.4, 0.1],
        [0, 0, 0, 0, 1.2, 10.7, 37.9, 67.5, 71.7, 51.5, 27.3, 11.4, 4, 1.2, 0.3, 0.1],
        [0, 0, 0, 0, 0.3, 3.3, 13.3, 26.6, 31.4, 24.7, 14.2, 6.4, 2.4, 0.7, 0.2, 0.1],
        [0, 0, 0, 0, 0.1, 1, 4.4, 9.9, 12.8, 11, 6.8, 3.3, 1.3, 0.4, 0.1, 0],
        [0, 0, 0, 0, 0, 0.3, 1.4, 3.5, 5, 4.6, 3.1, 1.6, 0.7, 0.2, 0.1, 0],
        [0, 0, 0, 0, 0, 0.1, 0.4, 1.2, 1.8, 1.8, 1.3, 0.7, 0.3, 0.1, 0, 0],
        [0, 0, 0, 0, 0, 0, 0.1, 0.4, 0.6, 0.7, 0.5, 0.3, 0.1, 0.1, 0, 0],
        [0, 0, 0, 0, 0, 0, 0, 0.1, 0.2, 0.2, 0.2, 0.1, 0.1, 0, 0, 0],
    ];

    /// <summary>The occupied cells, which messages place where the scenario names the table.</summary>
    public static ScatterContents Contents(Location location)
    {
        List<ScatterCell> cells = [];
        foreach (var (row, counts) in PartsPer100000.Index())
        {
            foreach (var (column, count) in counts.Index())
            {
                if (count > 0)
                    cells.Add(new(location, FirstHeight + row, FirstPeriod + column, count));
            }
        }
        return new([.. cells], Headings: [], Warnings: []) { Source = Provenance };
    }
}
