namespace RollSim.IO.Results;

/// <summary>How one kind of stabiliser is named in the results.</summary>
/// <param name="Prefix">What its keys begin with.</param>
/// <param name="Name">The stabiliser in a sentence.</param>
/// <param name="State">What moves.</param>
/// <param name="Unit">The unit of that.</param>
/// <param name="Matches">Whether a term is of this kind.</param>
internal sealed record StabiliserFigures(
    string Prefix,
    string Name,
    string State,
    FigureUnit Unit,
    Func<DampingTerm, bool> Matches
)
{
    public static StabiliserFigures[] Kinds { get; } =
    [
        new("tank", "tank", "level", FigureUnit.Si("m"), term => term is UTank),
        new("fin", "fins", "angle", FigureUnit.Degrees, term => term is Fins),
    ];

    /// <summary>Such as "Tank level".</summary>
    public string Title => $"{char.ToUpperInvariant(Prefix[0])}{Prefix[1..]} {State}";

    /// <summary>Each figure is the largest among those of the chosen stabilisers that are of this kind.</summary>
    public Figure[] Figures(Func<CaseResult, IEnumerable<StabiliserResult>> chosen)
    {
        Figure Largest(string key, string title, FigureUnit unit, Func<StabiliserResult, double?> read) =>
            Results.Figures.Shown($"{Prefix}_{key}", title, unit, result =>
                chosen(result).Where(each => Matches(each.Term)).Max(read)
            );
        return
        [
            Largest($"{State}_rms_{Unit.Symbol}", $"{Title}, rms", Unit, each => each.Rms),
            Largest($"{State}_max_{Unit.Symbol}", $"{Title}, largest", Unit, each => each.Max),
            Largest("at_limit_share", $"Time with the {Name} at a limit", FigureUnit.Share, each =>
                each.AtLimitShare
            ) with
            {
                Plot = $"{Name}-at-limit",
                CallsForPlot = result => AtLimitShare(result) > 0,
            },
        ];
    }

    /// <summary>The largest among a case's stabilisers of this kind; null if it has none.</summary>
    public double? AtLimitShare(CaseResult result) =>
        result.Stabilisers.Where(each => Matches(each.Term)).Max(each => (double?)each.AtLimitShare);

    /// <summary>The key among a time series' others of each of a case's stabilisers of this kind.</summary>
    public IEnumerable<string> SeriesKeys(CaseSetup setup) =>
        setup
            .TermNames.Where((_, place) => Matches(setup.Case.Damping[place]))
            .Select(name => $"{name}_{State}_{Unit.Symbol}");
}
