namespace RollSim.Reports.Runs;

/// <summary>A figure as it is plotted across a sweep.</summary>
/// <param name="Figure">The figure.</param>
/// <param name="LongTerm">If the rate is a long-term one, that of which each case is a part.</param>
internal sealed record SweepMeasure(Figure Figure, Dictionary<CaseResult, Risk>? LongTerm = null)
{
    /// <summary>Points beyond this many appear only in tables.</summary>
    private const int MaxPoints = 4;

    public static SweepMeasure Amplitude { get; } = new(Figures.SteadyAmplitude);

    public static SweepMeasure OverSlope { get; } = new(Figures.RollOverSlope);

    public static SweepMeasure Phase { get; } = new(Figures.SteadyPhase);

    public static SweepMeasure Rate { get; } = new(Figures.FailureRate);

    /// <summary>Its part of the plot's file name.</summary>
    public string Name => LongTerm is null ? Figure.Plot! : "long-term";

    public string Title => LongTerm is null ? Figure.Title : "Long-term failure rate";

    public string Label => Figure.Label;

    /// <summary>A rate is drawn on a logarithmic scale, and its zero means only that none was seen.</summary>
    public bool IsRate => Figure.Unit == FigureUnit.PerHour;

    /// <summary>The long-term rate if there is one; otherwise the size of roll, and what the cases call for.</summary>
    public static IEnumerable<SweepMeasure> For(StudyResult study)
    {
        bool showsRates = !study.IsHandPicked();
        if (showsRates && study.LongTerm.Count > 0)
            return [JudgedRate(study)];

        Figure[] sizes = [Figures.RollStd, Figures.SteadyAmplitude, Figures.RollMax];
        bool settles = study.Results.Any(result => result.SteadyAmplitude is not null);
        Figure size =
            study.IsRandom() ? Figures.RollStd
            : settles ? Figures.SteadyAmplitude
            : Figures.RollMax;

        bool IsCalledFor(Figure figure) =>
            figure.Plot is not null
            && (showsRates || !figure.NeedsEnsemble)
            && study.Results.Any(result =>
                figure.CallsForPlot(result) && (figure.NeedsEnsemble || figure.InSi(result) is not null)
            );
        IEnumerable<Figure> ofPoints = Figures.PointsOf(study.Results).Take(MaxPoints).SelectMany(Figures.OfPoint);
        IEnumerable<Figure> others = Figures.All.Except(sizes).Concat(ofPoints).Where(IsCalledFor);
        IEnumerable<Figure> ratesFirst = others.OrderByDescending(each => each.NeedsEnsemble);
        return ratesFirst.Prepend(size).Select(figure => new SweepMeasure(figure));
    }

    /// <summary>The measure that <c>limits.rate</c> judges: the long-term rate if there is one.</summary>
    public static SweepMeasure JudgedRate(StudyResult study)
    {
        var parts = study.LongTerm.SelectMany(rate => rate.Risk.Cases, (rate, result) => (result, rate.Risk));
        return study.LongTerm.Count == 0 ? Rate : Rate with { LongTerm = parts.ToDictionary() };
    }

    public Risk RiskOf(CaseResult result) => LongTerm?[result] ?? Risk.Of(result);

    /// <summary>Its value in a case, in the plot's unit; null where the case has none.</summary>
    public Estimate? Of(CaseResult result)
    {
        if (this == Phase && result.SteadyAmplitude < Conversions.MinAngle)
            return null;
        return (LongTerm is null ? Figure.InSi(result) : RiskOf(result).Rate)?.Map(InPlotUnit);
    }

    /// <summary>The level that it should stay under in a case, in the plot's unit.</summary>
    public double? LimitOf(CaseResult result) => Figure.Limit(result) is { } limit ? InPlotUnit(limit) : null;

    /// <summary>Such as "limit of 0.01 per hour", or just "limit" if the cases differ; null if none has one.</summary>
    public string? NameOfLimit(IEnumerable<CaseResult> results) =>
        results.Select(LimitOf).OfType<double>().Distinct().ToArray() switch
        {
            [] => null,
            [var only] => $"limit of {Show.Given(only)} {(IsRate ? "per hour" : Figure.Unit.Symbol)}",
            _ => "limit",
        };

    /// <summary>How a case's failure rate stands against the limit; null for any other figure.</summary>
    public Verdict? VerdictOf(CaseResult result) => Figure == Figures.FailureRate ? RiskOf(result).Verdict : null;

    public bool IsOffScale(CaseResult result) => LongTerm?[result].IsOffScale ?? Figure.IsOffScale(result);

    public bool LeavesOutDanger(CaseResult result) => RiskOf(result).LeavesOutDanger;

    public bool IsOverLimit(CaseResult result) =>
        LimitOf(result) is { } limit && (IsOffScale(result) || Of(result)?.Value > limit);

    /// <summary>Its value at a measured point; null where that has none.</summary>
    public double? OfMeasured(MeasuredPoint point)
    {
        double? measured =
            this == Amplitude ? point.Amplitude
            : this == Phase ? point.Phase
            : this == OverSlope ? point.RollOverSlope
            : null;
        return measured is { } value ? InPlotUnit(value) : null;
    }

    /// <summary>The figure by linear theory; null where that gives none.</summary>
    public double? ByLinearTheory(CaseResult result)
    {
        if (result.Linear is not { } linear || (Figure != Figures.RollStd && this != Amplitude))
            return null;
        return InPlotUnit(this == Amplitude ? Math.Sqrt(2) * linear.RollStd : linear.RollStd);
    }

    private double InPlotUnit(double value)
    {
        if (Figure.Unit == FigureUnit.Share)
            return 100 * value;
        return Figure.Unit.FromSi(IsRate ? value : Conversions.Denoised(value));
    }
}
