namespace RollSim.Reports.Runs;

/// <summary>Writes one figure of several cases for a table, and marks it where it looks too safe.</summary>
internal sealed class FigureCells(Figure figure, IEnumerable<Estimate?> column)
{
    private const string Footnote =
        "* Leaves out the realizations lost to a capsize in the warm-up, so it understates the risk.";

    private readonly AngleColumn angles = new(figure.Unit == FigureUnit.Degrees ? column : []);

    /// <summary>Such as "3", or "3 + 12 lost".</summary>
    public static string FailureCount(Risk risk)
    {
        string failures = Show.Count(risk.Cases.Sum(result => (long)result.Failures));
        return risk.IsUnderstated ? $"{failures} + {Show.Count(risk.Lost)} lost" : failures;
    }

    /// <summary>A failure rate, or why there is none.</summary>
    public static string Rate(Risk risk) => WithoutRate(risk) ?? Starred(Show.Rate(risk.Rate), risk.IsUnderstated);

    public static string Starred(string cell, bool isUnderstated) =>
        isUnderstated && cell != Show.Absent ? $"{cell} *" : cell;

    /// <summary>Adds the footnote to a table in which some cell is starred.</summary>
    public static TextTable WithFootnote(TextTable table)
    {
        bool IsStarred(string cell) => cell.EndsWith(" *", StringComparison.Ordinal);
        return table.Rows.Any(row => row.Skip(1).Any(IsStarred)) ? table.WithNote(Footnote) : table;
    }

    public string Of(CaseResult result, CaseResult? baseline = null)
    {
        var risk = Risk.Of(result);
        Estimate? value = figure.InSi(result, baseline);
        bool isChangeUnderstated = baseline is not null && (risk.IsUnderstated || Risk.Of(baseline).IsUnderstated);
        return figure.Coverage switch
        {
            Coverage.Whole => Starred(Written(value), isChangeUnderstated),
            Coverage.Exposure => Written(value),
            Coverage.UntilCapsize => Written(value) + (value is not null && result.Capsizes > 0 ? " (capsize)" : ""),
            Coverage.Failures when WithoutRate(risk) is { } reason => reason,
            _ when risk.Outcome == RateOutcome.AllLost => "all lost",
            Coverage.Capsizes when risk.IsUnderstated && value is { Value: 0 } => "unknown",
            Coverage.Maxima when result.IsCutOffByCapsize(value?.Value) => "cut off by capsize",
            Coverage.Maxima when result.IsCutOffByCapsize(value?.High) => Starred(
                $"{Written(value)}, the bound cut off by capsize",
                risk.IsUnderstated
            ),
            _ => Starred(Written(value), risk.IsUnderstated),
        };
    }

    private static string? WithoutRate(Risk risk) =>
        risk switch
        {
            { Outcome: RateOutcome.NotRandom } => Show.Absent,
            { FailsAtOnce: true } when risk.Cases.Skip(1).Any() => "some sea always fails",
            { Outcome: RateOutcome.AllLost } => "all lost",
            { Outcome: RateOutcome.AlwaysFails } => "always fails",
            { HasNoBound: true } => "unknown",
            _ => null,
        };

    private string Written(Estimate? value)
    {
        if (value is not { } known)
            return Show.Absent;
        if (figure.Unit == FigureUnit.Degrees)
            return figure.Coverage == Coverage.Whole ? angles.Signed(known) : angles.Size(known);
        if (figure.Unit == FigureUnit.PerHour)
            return Show.Rate(known);
        if (figure.Unit == FigureUnit.Share)
            return figure.IsEstimate ? Show.Chance(known, " %") : Show.Percent(known.Value);
        if (figure.IsEstimate)
            return Show.Interval(known.Map(figure.Unit.FromSi));
        double number = figure.Unit.FromSi(known.Value);
        return double.IsInteger(number) ? Show.Count((long)number) : Show.Number(number);
    }
}

/// <summary>Writes the angles of one column in degrees, all to the same decimals, so that they line up.</summary>
internal sealed class AngleColumn
{
    /// <summary>Intervals are often hundredths of a degree wide, but nothing finer means anything.</summary>
    private const int DecimalsOfNarrowIntervals = 2;

    /// <summary>A thousandth of a degree is no roll at all, at any scale.</summary>
    private const int MaxDecimals = 3;

    private readonly int decimals;

    /// <param name="radians">All that the column will hold.</param>
    public AngleColumn(IEnumerable<Estimate?> radians)
    {
        Estimate[] degrees = [.. radians.OfType<Estimate>().Select(angle => angle.InDegrees())];
        if (degrees.Length == 0)
            return;
        int ofLargest = Show.DecimalsOf(Estimate.Exact(degrees.Max(angle => Math.Abs(angle.Value))));
        int[] ofIntervals = [.. degrees.Where(angle => angle.High > angle.Low).Select(Show.DecimalsOf).Order()];
        decimals = ofLargest;
        if (ofIntervals.Length > 0)
            decimals = Math.Min(ofIntervals[ofIntervals.Length / 2], Math.Max(ofLargest, DecimalsOfNarrowIntervals));
        decimals = Math.Clamp(decimals, 0, MaxDecimals);
    }

    /// <summary>The size of a roll, which reads as zero only if it is.</summary>
    public string Size(Estimate radians)
    {
        double degrees = Angle.ToDegrees(Conversions.Denoised(radians.Value));
        double lastPlace = Math.Pow(10, -decimals);
        if (degrees == 0)
            return "0" + Bounds(radians);
        string size = degrees < lastPlace / 2 ? $"< {Show.Fixed(lastPlace, decimals)}" : Show.Fixed(degrees, decimals);
        return size + Bounds(radians);
    }

    /// <summary>An angle of either sign, such as a change or a mean.</summary>
    public string Signed(Estimate radians) => Fixed(radians.Value) + Bounds(radians);

    private string Fixed(double radians) => Show.Fixed(Angle.ToDegrees(radians), decimals);

    /// <summary>The interval, if it shows at these decimals.</summary>
    private string Bounds(Estimate radians)
    {
        if (radians is not { Low: { } low, High: { } high } || Fixed(low) == Fixed(high))
            return "";
        return $" ({Fixed(low)} to {Fixed(high)})";
    }
}
