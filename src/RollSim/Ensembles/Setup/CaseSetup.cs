using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// A case that has been checked, with every default worked out: what is known before it runs. SI units and radians.
/// </summary>
public sealed class CaseSetup
{
    internal CaseSetup(PreparedCase prepared) => Prepared = prepared;

    /// <summary>The case as it was given. At speed, a steered ship has the inertia that it has there.</summary>
    public RollCase Case => Prepared.Case;

    /// <summary>Whether the forcing is random, so that realizations differ.</summary>
    public bool IsRandom => Prepared.IsRandom;

    /// <summary>How many realizations are run, before any that a precision goal adds.</summary>
    public int Realizations => Prepared.Realizations;

    /// <summary>The time run before t = 0, s.</summary>
    public double Warmup => Prepared.Span.Warmup;

    /// <summary>The step given or chosen, s.</summary>
    public double LongestStep => Prepared.LongestStep;

    /// <summary>
    /// The time between samples: the longest up to <see cref="LongestStep"/> that divides the duration.
    /// </summary>
    public double Step => Prepared.Step;

    /// <summary>Whether the solver works in single precision, as it does for most random forcing.</summary>
    public bool IsSinglePrecision => Prepared.IsSingle;

    /// <summary>The time between rows of a replay, s.</summary>
    public double OutputStep => Prepared.OutputStep;

    /// <summary>The heel at which the ship would rest under the mean heeling moment.</summary>
    public double StaticHeel => Prepared.Thresholds.Centre;

    /// <summary>The positive roll that ends a run.</summary>
    public double CapsizeToStarboard => Prepared.Thresholds.Capsize.Upper;

    /// <summary>The negative roll that ends a run.</summary>
    public double CapsizeToPort => Prepared.Thresholds.Capsize.Lower;

    /// <summary>The heel at which a bilge keel leaves the water; null if that is not known.</summary>
    public double? KeelAngle => Prepared.Thresholds.KeelAngle;

    /// <summary>The heel at which the deck edge goes under; null if that is not known.</summary>
    public double? DeckAngle => Prepared.Thresholds.DeckAngle;

    /// <summary>The period of the forcing as the ship meets it, s; null unless it has exactly one.</summary>
    public double? ForcingPeriod => Prepared.Thresholds.ForcingPeriod;

    /// <summary>Four standard deviations of the wave elevation asked for, m.</summary>
    public double RequestedWaveHeight => Prepared.Equation.Excitation.RequestedHeight(Prepared.Span);

    /// <summary>The answer of equivalent-linear theory; null where it does not apply.</summary>
    public LinearResponse? Linear => Prepared.Linear;

    /// <summary>The yaw and rudder angle by linear theory; null unless the ship is steered at speed.</summary>
    public SteeringResponse? Steering => Prepared.Steering;

    /// <summary>Whether the waves change GZ notably, so that roll is neither linear nor Gaussian.</summary>
    public bool StabilityVaries => Prepared.StabilityVaries;

    /// <summary>A name for each damping term, numbered where a type occurs twice.</summary>
    public IReadOnlyList<string> TermNames => [.. Prepared.TermNames];

    /// <summary>The keys of <see cref="TimeSeries.Others"/> in a replay, in order.</summary>
    public IReadOnlyList<string> SeriesNames => Ensembles.Replay.OtherNames(Prepared);

    /// <summary>The assumptions and doubts that are known before the run.</summary>
    public IReadOnlyList<Warning> Warnings => Prepared.Warnings;

    internal PreparedCase Prepared { get; }

    /// <summary>Checks a case without running it.</summary>
    /// <exception cref="ModelException">The case cannot be simulated.</exception>
    public static CaseSetup Of(RollCase rollCase) => new PreparedCase(rollCase, new SetupCache()).Setup;

    /// <inheritdoc cref="Simulator.Replay"/>
    public TimeSeries Replay(int realization = 1) =>
        Ensembles.Replay.Of(Prepared, (int)ModelException.Positive(realization, "realization"));

    /// <summary>
    /// Searches, as the rare-event method does, for a typical stretch of sea in which the ship fails. Null if that
    /// method does not apply, or the failure rate is below its reach.
    /// </summary>
    public FailingSea? FindFailingSea() => SubsetReplay.Typical(Prepared);

    /// <inheritdoc cref="Simulator.EquivalentDamping(RollCase, IReadOnlyList{double})"/>
    public IReadOnlyList<double> EquivalentDamping(IReadOnlyList<double> amplitudes) =>
        Simulator.EquivalentDamping(Prepared, Prepared.Equation.Terms, amplitudes);
}
