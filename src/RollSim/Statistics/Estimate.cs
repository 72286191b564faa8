namespace RollSim.Statistics;

/// <summary>A value with its 95 % confidence bounds.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Low">The lower bound; null when the data cannot give one.</param>
/// <param name="High">The upper bound; null when the data cannot give one.</param>
public readonly record struct Estimate(double Value, double? Low, double? High)
{
    /// <summary>Whether the whole interval lies on one side of zero.</summary>
    public bool ExcludesZero => Low is > 0 || High is < 0;

    /// <summary>A value that has no sampling error.</summary>
    internal static Estimate Exact(double value) => new(value, value, value);

    /// <summary>The estimate of a rising function of the value.</summary>
    internal Estimate Map(Func<double, double> rising)
    {
        double? MapBound(double? bound) => bound is { } known ? rising(known) : null;
        return new(rising(Value), MapBound(Low), MapBound(High));
    }
}
