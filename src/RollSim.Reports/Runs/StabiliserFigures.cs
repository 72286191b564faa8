using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Numerics;

namespace RollSim.Reports.Runs;

/// <summary>How a report names one kind of stabiliser, and reads its results.</summary>
/// <param name="Name">Its part of a plot's file name.</param>
/// <param name="State">What moves, with a capital.</param>
/// <param name="Unit">The unit in which that is shown.</param>
/// <param name="Subject">To begin "… at a limit".</param>
/// <param name="Matches">Whether a term is of this kind.</param>
internal sealed record StabiliserFigures(
    string Name,
    string State,
    string Unit,
    string Subject,
    Func<DampingTerm, bool> Matches
)
{
    public static StabiliserFigures[] Kinds { get; } =
    [
        new("tank", "Tank level", "m", "The tank's level is", term => term is UTank),
        new("fins", "Fin angle", "deg", "The fins are", term => term is Fins),
    ];

    public string AtLimitTitle => $"Time with the {Name} at a limit";

    /// <summary>
    /// A sentence for each kind that is ever at a limit, since that is where a stabiliser stops helping.
    /// </summary>
    public static IEnumerable<string> Answer(StudyResult study)
    {
        foreach (StabiliserFigures kind in study.LongTerm.Count == 0 ? Kinds : [])
        {
            if (study.Results.Max(kind.AtLimitShare) is not (> 0 and var share))
                continue;
            string upTo = study.Results.Count(result => kind.Of(result).Any()) > 1 ? "up to " : "";
            yield return $"{kind.Subject} at a limit for {upTo}{Show.Percent(share)} of the time.";
        }
    }

    /// <summary>The largest among a case's stabilisers of this kind; null if it has none.</summary>
    public double? AtLimitShare(CaseResult result) => Of(result).Max(each => (double?)each.AtLimitShare);

    public string RmsAndLargest(CaseResult result)
    {
        string Shown(double value) => Show.Number(Unit == "deg" ? Angle.ToDegrees(value) : value);
        IEnumerable<string> pairs = Of(result).Select(each => $"{Shown(each.Rms)} / {Shown(each.Max)}");
        return string.Join(", ", pairs.DefaultIfEmpty(Show.Absent));
    }

    /// <summary>The key among a time series' others of each of a case's stabilisers of this kind.</summary>
    public IEnumerable<string> SeriesKeys(CaseSetup setup)
    {
        string ending = Unit == "deg" ? "angle_deg" : "level_m";
        IEnumerable<string> names = setup.TermNames.Where((_, place) => Matches(setup.Case.Damping[place]));
        return names.Select(name => $"{name}_{ending}");
    }

    private IEnumerable<StabiliserResult> Of(CaseResult result) => result.Stabilisers.Where(each => Matches(each.Term));
}
