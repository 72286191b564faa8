namespace RollSim.IO.Results;

/// <summary>One figure of a case: all that the files, the tables, the plots and the manual need to give it.</summary>
/// <param name="Key">Its name in summary.json and cases.csv.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="Unit">The unit in which it is given.</param>
/// <param name="Read">Its value in SI and radians, from a case and any baseline; null where it has none.</param>
internal sealed record Figure(string Key, string Title, FigureUnit Unit, Func<CaseResult, CaseResult?, object?> Read)
{
    /// <summary>Its name in the narrow columns of the table of cases.</summary>
    public string? ShortTitle { get; init; }

    /// <summary>Its value before a run, for a check; null if only a run can tell.</summary>
    public Func<CaseSetup, object?>? BeforeRun { get; init; }

    /// <summary>What the manual adds to the title.</summary>
    public string Meaning { get; init; } = "";

    /// <summary>Whether it has bounds, which get columns in cases.csv even where it is null.</summary>
    public bool IsEstimate { get; init; }

    /// <summary>Where the report's table of statistics shows it; null if it never does.</summary>
    public Func<CaseResult, bool>? IsShown { get; init; }

    /// <summary>Its part of the name of its plot across a sweep; null if it has no plot.</summary>
    public string? Plot { get; init; }

    /// <summary>Whether a case calls for that plot. By default, any that has the figure does.</summary>
    public Func<CaseResult, bool> CallsForPlot { get; init; } = _ => true;

    public Coverage Coverage { get; init; }

    /// <summary>Whether it concerns how often the ship fails, which one chosen realization cannot show.</summary>
    public bool NeedsEnsemble => Coverage is Coverage.Failures or Coverage.Capsizes or Coverage.Exposure;

    /// <summary>The level, in SI, that it should stay under; null where none is given.</summary>
    public Func<CaseResult, double?> Limit { get; init; } = _ => null;

    /// <summary>The title with the unit, for an axis or a heading.</summary>
    public string Label => Unit.Symbol == "" ? Title : $"{Title} ({Unit.Symbol})";

    /// <summary>The value as the files give it.</summary>
    public object? Of(CaseResult result, CaseResult? baseline = null) => InUnit(Read(result, baseline));

    public object? InUnit(object? value) =>
        value switch
        {
            double number => Unit.FromSi(number),
            Estimate estimate => estimate.Map(Unit.FromSi),
            Enum choice => Fields.NameOf(choice),
            var other => other,
        };

    /// <summary>The value in SI, with bounds that coincide if it has no sampling error.</summary>
    public Estimate? InSi(CaseResult result, CaseResult? baseline = null) =>
        Read(result, baseline) switch
        {
            double number => Estimate.Exact(number),
            int count => Estimate.Exact(count),
            var other => other as Estimate?,
        };

    /// <summary>
    /// Whether the ship fails or capsizes so soon that the figure is missing, or looks too safe to plot.
    /// </summary>
    public bool IsOffScale(CaseResult result) =>
        Coverage switch
        {
            Coverage.UntilCapsize => result.Capsizes > 0,
            Coverage.Failures => Risk.Of(result).IsOffScale,
            Coverage.Capsizes => 2 * result.LostInWarmup > result.Capsizes,
            Coverage.Whole => false,
            _ => Risk.Of(result).IsMostlyLost,
        };
}

/// <summary>Which realizations a figure covers, and so how capsizes bias it.</summary>
internal enum Coverage
{
    /// <summary>A setting or a count, which nothing biases.</summary>
    Whole,

    /// <summary>A statistic of the realizations that outlast the warm-up.</summary>
    Survivors,

    /// <summary>A quantile of their maxima, which is only the capsize angle if enough of them capsize.</summary>
    Maxima,

    /// <summary>A largest or final value, which any capsize cuts off.</summary>
    UntilCapsize,

    /// <summary>A time to which a rate or chance refers.</summary>
    Exposure,

    /// <summary>A rate or chance of failure after the warm-up.</summary>
    Failures,

    /// <summary>A rate of capsize after the warm-up.</summary>
    Capsizes,
}

/// <summary>The unit in which a figure is given, and how to reach it from SI and radians.</summary>
internal sealed record FigureUnit(string Symbol, Func<double, double> FromSi)
{
    public const double SecondsPerHour = 3600;

    public static FigureUnit None { get; } = Si("");

    /// <summary>From 0 to 1 in the files, and in per cent in a report.</summary>
    public static FigureUnit Share { get; } = new("%", share => share);

    public static FigureUnit Degrees { get; } = new("deg", Angle.ToDegrees);

    public static FigureUnit DegreesPerSecond { get; } = new("deg/s", Angle.ToDegrees);

    public static FigureUnit DegreesPerSecond2 { get; } = new("deg/s²", Angle.ToDegrees);

    public static FigureUnit Hours { get; } = new("h", seconds => seconds / SecondsPerHour);

    public static FigureUnit PerHour { get; } = new("1/h", perSecond => perSecond * SecondsPerHour);

    public static FigureUnit Si(string symbol) => new(symbol, value => value);
}
