namespace RollSim.Ships;

/// <summary>One point of a stability program's table of GZ on a wave as long as the ship.</summary>
/// <param name="Heel">rad.</param>
/// <param name="Crest">The height of the crest amidships, m; negative in a trough.</param>
/// <param name="Gz">The righting lever, m.</param>
public readonly record struct GzOnWave(double Heel, double Crest, double Gz);

/// <summary>
/// How the effective wave, c·cos(2πx/L) + s·sin(2πx/L) with x forward of amidships, changes the righting lever. The
/// change is added to the ship's calm-water curve, and brings parametric roll and loss of stability on a crest.
/// </summary>
public abstract record GzInWaves
{
    internal const string Key = "ship.gz_in_waves";

    /// <summary>Half the span over which a slope is taken, rad.</summary>
    private const double SmallHeel = 1e-3;

    private protected GzInWaves() { }

    /// <summary>The L for which it holds; null for the ship's length.</summary>
    internal double? Length { get; init; }

    /// <summary>A change of −<paramref name="gmChange"/>·c·sin φ: metres of GM lost per metre of crest.</summary>
    public static GzInWaves FromGmChange(double gmChange)
    {
        if (!double.IsFinite(gmChange))
            throw new ModelException($"{Key}.gm_change", "The change of GM must be a finite number.");
        return new ProportionalGzInWaves(gmChange);
    }

    /// <summary>
    /// A curve for each of several crests, less the one for a crest of 0. One-sided curves are mirrored.
    /// </summary>
    public static GzInWaves FromTable(IEnumerable<GzOnWave> points) => WaveGzTable.Resample([.. points]);

    /// <summary>The change of GZ, m, at a heel in radians, on the wave whose c and s are given in metres.</summary>
    public abstract double Change(double heel, double crest, double sine = 0);

    /// <summary>The change of the curve's slope at a heel; upright, that of GM.</summary>
    internal double SlopeChange(double heel, double crest, double sine) =>
        (Change(heel + SmallHeel, crest, sine) - Change(heel - SmallHeel, crest, sine)) / (2 * SmallHeel);
}

/// <summary>A GM that falls in proportion to the crest.</summary>
internal sealed record ProportionalGzInWaves(double GmChange) : GzInWaves
{
    public override double Change(double heel, double crest, double sine = 0) => -GmChange * crest * Math.Sin(heel);
}
