namespace RollSim.Reports.Charts;

/// <summary>The span of a logarithmic scale, as the powers of ten at its ends.</summary>
internal readonly record struct Decades(int Lowest, int Highest)
{
    private const int MostLabels = 8;

    /// <summary>How many decades lie between labels.</summary>
    public int Step => (Highest - Lowest + MostLabels - 1) / MostLabels;

    /// <summary>The least span that holds all the positive values; at least one decade.</summary>
    public static Decades Around(IEnumerable<double> values)
    {
        double[] powers = [.. values.Where(value => value > 0).DefaultIfEmpty(1).Select(Math.Log10)];
        int lowest = (int)Math.Floor(powers.Min());
        int highest = (int)Math.Ceiling(powers.Max());
        return new(lowest, Math.Max(highest, lowest + 1));
    }
}
