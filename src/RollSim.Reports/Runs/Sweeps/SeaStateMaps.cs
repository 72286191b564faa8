namespace RollSim.Reports.Runs;

/// <summary>Maps of a long-term rate over the period and height of its scatter table.</summary>
internal sealed class SeaStateMaps(LongTermRate longTerm, string periodKey)
{
    private const string ShareLabel = "Share (%)";

    private readonly double[] periods = [.. longTerm.SeaStates.Select(state => state.Period).Distinct()];
    private readonly double[] heights = [.. longTerm.SeaStates.Select(state => state.Height).Distinct()];
    private readonly ILookup<(double, double), SeaState> cells = longTerm.SeaStates.ToLookup(state =>
        (state.Period, state.Height)
    );

    /// <summary>None if the table has only one row or column.</summary>
    public IEnumerable<Chart> All()
    {
        if (periods.Length < 2 || heights.Length < 2)
            yield break;
        yield return MapOfTime();
        if (longTerm.FailureRate is { Value: > 0 })
            yield return MapOfFailures();
        yield return MapOfRates();
    }

    private static bool IsSpoilt(SeaState[] cell) => cell.Any(state => Risk.Of(state.Result).IsOffScale);

    /// <summary>
    /// The mean over a cell's averaged values, per hour; null if one has no rate. The mean of their bounds leans wide.
    /// </summary>
    private static Estimate? MeanRate(SeaState[] cell)
    {
        Estimate[] rates = [.. cell.Select(state => state.Result.FailureRate?.PerHour()).OfType<Estimate>()];
        if (rates.Length == 0 || rates.Length < cell.Length)
            return null;
        return new(
            rates.Average(rate => rate.Value),
            rates.Average(rate => rate.Low),
            rates.Average(rate => rate.High)
        );
    }

    private static double RateToShow(SeaState[] cell) =>
        IsSpoilt(cell) ? ValueGrid.Capsized : MeanRate(cell)?.Value ?? double.NaN;

    private SeaState[] CellAt(int i, int j) => [.. cells[(periods[i], heights[j])]];

    private ValueGrid Percentages(Func<SeaState[], double> share) =>
        new(periods, heights, (i, j) => CellAt(i, j) is [_, ..] cell ? 100 * share(cell) : double.NaN);

    private Chart MapOfTime()
    {
        ValueGrid grid = Percentages(cell => cell.Sum(state => state.Probability));
        return Map("time", "Time in each sea state", grid, new(ShareLabel, grid.Largest), "Summed");
    }

    private Chart MapOfFailures()
    {
        double Share(SeaState[] cell) =>
            IsSpoilt(cell) ? ValueGrid.Capsized : cell.Sum(state => longTerm.ShareOf(state)!.Value);
        ValueGrid grid = Percentages(Share);
        var scale = new ColourScale(ShareLabel, grid.Largest) { ZeroIsUnseen = true };
        return Map("failures", "Failures from each sea state", grid, scale, "Summed");
    }

    private Chart MapOfRates()
    {
        double? limit = longTerm.Risk.Limit * Conversions.SecondsPerHour;
        bool IsUndecided(SeaState[] cell) =>
            !IsSpoilt(cell)
            && limit is { } level
            && MeanRate(cell) is { Low: { } low } rate
            && Risk.Judge(low, rate.High, level) == Verdict.Undecided;
        var grid = new ValueGrid(periods, heights, (i, j) => RateToShow(CellAt(i, j)))
        {
            IsOverLimit = (i, j) => RateToShow(CellAt(i, j)) > limit,
            IsUndecided = (i, j) => IsUndecided(CellAt(i, j)),
            LimitName = SweepMeasure.Rate.NameOfLimit(longTerm.Risk.Cases),
        };
        var scale = new ColourScale(SweepMeasure.Rate.Label, Decades.Around(grid.Figures), limit);
        return Map("rates", "Failure rate while in each sea state", grid, scale, "Averaged");
    }

    /// <summary>The caption opens with how the values of the averaged keys were combined, if there are any.</summary>
    private Chart Map(string name, string title, ValueGrid grid, ColourScale scale, string combined)
    {
        string keys = Spelling.List(longTerm.SeaStates[0].Parameters.Select(SweptWords.Name), "and");
        string opening = keys == "" ? "" : $"{combined} over {keys}. ";
        string noFigure = longTerm.FailureRate is null ? " or have no figure" : "";
        string blanks = grid.HasBlanks ? $"Blank sea states do not occur{noFigure}." : "";
        string period = periodKey.Replace("zero_", "zero-", StringComparison.Ordinal).Replace('_', ' ');
        var chart = new Chart($"long-term-{name}", title, $"{Prose.Capitalised(period)} (s)", "Significant height (m)")
        {
            Caption = opening + blanks + ColourScale.KeyTo(grid),
        };
        HeatMap.Draw(chart, grid, scale);
        return chart;
    }
}
