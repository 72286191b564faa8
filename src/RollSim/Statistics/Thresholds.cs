using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>The angles and limits against which the realizations of one case are tested.</summary>
/// <param name="Centre">The static heel, about which crossings and peaks are counted.</param>
/// <param name="RollLimit">The roll that is a failure.</param>
/// <param name="Capsize">The angles that end a run.</param>
/// <param name="Gauges">Where lateral acceleration is taken: at any height of the limits, and then at each
/// point.</param>
/// <param name="Gravity">The acceleration of gravity.</param>
/// <param name="KeelAngle">The heel at which a keel is out.</param>
/// <param name="DeckAngle">The heel at which the deck edge is under.</param>
/// <param name="ForcingPeriod">The period of the forcing, if it has one.</param>
internal sealed record Thresholds(
    double Centre,
    double RollLimit,
    RollBounds Capsize,
    IReadOnlyList<Gauge> Gauges,
    double Gravity,
    double? KeelAngle,
    double? DeckAngle,
    double? ForcingPeriod
)
{
    /// <summary>Whether the time beyond the keel's or the deck's angle is wanted.</summary>
    public bool HasThresholds => KeelAngle is not null || DeckAngle is not null;

    /// <summary>The angles at which roll is a failure: the limit, or capsize if that comes first.</summary>
    public RollBounds Failure => new(Math.Max(-RollLimit, Capsize.Lower), Math.Min(RollLimit, Capsize.Upper));

    /// <summary>Whether the static heel alone is a failure, in roll or in lateral acceleration.</summary>
    public bool RestsPastLimit =>
        Math.Abs(Centre) >= RollLimit || Gauges.Any(gauge => Gravity * Math.Abs(Math.Sin(Centre)) >= gauge.Limit);

    /// <summary>Equal for thresholds that can share a block of lanes.</summary>
    public LaneShape Shape =>
        new Form(new(Gauges.Select(gauge => gauge.SwayField)), HasThresholds, ForcingPeriod is not null);

    private sealed record Form(ValueList<int> SwayFields, bool HasThresholds, bool IsPeriodic) : LaneShape;
}

/// <summary>A place at which lateral acceleration is taken.</summary>
/// <param name="Height">Its height above the roll axis.</param>
/// <param name="SwayField">Where the waves' sway there lies in a sample.</param>
/// <param name="Limit">The acceleration that is a failure.</param>
internal sealed record Gauge(double Height, int SwayField, double? Limit);
