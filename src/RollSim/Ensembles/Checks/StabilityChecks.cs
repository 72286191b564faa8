using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Holds a case's stability in waves to its data, and says when the result rests on the start.</summary>
internal static class StabilityChecks
{
    // The shares of the time beyond a table at which a case is warned of, and refused.
    private const double NotableShare = 1e-6;
    private const double MaxShare = 0.05;

    /// <summary>A wave that passes the table's end by this share does so only by rounding.</summary>
    private const double Rounding = 1e-3;

    /// <summary>Of the length: nearly three times that of a breaking wave.</summary>
    private const double HighestCrest = 0.2;

    /// <summary>Waves within about a degree of the bow or stern hardly start a roll themselves.</summary>
    private const double EndOn = 0.02;

    /// <summary>Roll this many times that of the direct forcing alone is mostly parametric.</summary>
    private const double Developed = 3;

    /// <summary>With this many realizations that reach half of the largest roll, bursts are no rare event.</summary>
    private const int ManyBursts = 8;

    public static IEnumerable<Warning> Warnings(PreparedCase prepared, WaveStabilityModel stability)
    {
        if (stability.Change is TabulatedGzInWaves table)
        {
            RequirePossibleCrest(table.KnownCrest, stability.CrestWave.Length);
            if (AgainstRange(stability.Crest, table.KnownCrest, "crest") is { } aboutCrest)
                yield return aboutCrest;
            if (AgainstRange(stability.Sine, table.Sines.Last, "fore-and-aft part") is { } aboutSine)
                yield return aboutSine;
            if (EndsBeforeCalmCurve(prepared, table.Heels.Last))
                yield return new Warning(
                    "gz_in_waves_ends_early",
                    $"GZ in waves is known only to {AngleText(table.Heels.Last)}, "
                        + "so a run that gets there counts as a capsize.",
                    ("heel_deg", Angle.ToDegrees(table.Heels.Last))
                );
        }
        if (GainsOnCrest(stability))
            yield return new Warning(
                "gm_gained_on_crest",
                "The ship is more stable on a crest than in a trough, and most are less. Check the sign: gm_change is "
                    + "the GM that is lost, and a table's crest is negative in a trough."
            );

        if (!stability.Varies || !HasNoDirectForcing(prepared))
            yield break;
        if (prepared.InitialRoll == 0 && prepared.Case.InitialRate == 0)
            yield return new Warning(
                "parametric_roll_never_starts",
                "The ship starts exactly upright and nothing disturbs it, so parametric roll cannot start, "
                    + "however prone to it the ship is. Leave initial.roll out."
            );
        else
            yield return new Warning(
                "depends_on_start",
                $"Only the start, at {AngleText(prepared.InitialRoll)}, disturbs the ship in these waves. "
                    + "Whether and when roll grows depends on it and on the length of the run. "
                    + "Try another initial.roll, and a sea with spreading or a few degrees off the bow.",
                ("initial_roll_deg", Angle.ToDegrees(prepared.InitialRoll))
            );
    }

    /// <summary>
    /// Near the onset, the variance comes from bursts so rare that a sample may hold none or one, and then no interval
    /// drawn from that sample covers it.
    /// </summary>
    public static bool RestsOnRareBursts(CaseResult result)
    {
        PreparedCase prepared = result.Prepared;
        if (!prepared.IsRandom || !prepared.StabilityVaries || result.RollStd is not { Value: var spread })
            return false;
        LinearResponse direct = prepared.WithCalmGz ?? new(0, 0);
        if (!StabilityScreen.AllowsBursts(prepared, prepared.Equation.WaveStability!, direct.DampingRatio))
            return false;
        int bursts = result.Realizations.Count(each => each.RollMax > result.RollMax / 2);
        return bursts < ManyBursts || spread < Developed * direct.RollStd;
    }

    /// <summary>A hull's own table, which alone has the sine part, needs no check of its sign.</summary>
    private static bool GainsOnCrest(WaveStabilityModel stability)
    {
        double crest = stability.Crest.Typical;
        bool isFromHull = stability.Change is TabulatedGzInWaves { Sines.Count: > 1 };
        return !isFromHull && stability.Varies && stability.Gm(crest, 0) > stability.Gm(-crest, 0) + Rounding;
    }

    private static void RequirePossibleCrest(double crest, double length)
    {
        if (crest > HighestCrest * length)
            throw new ModelException(
                GzInWaves.Key,
                Invariant($"The table's crests reach {crest:G3} m, on a ship {length:G3} m long. Check their unit.")
            );
    }

    private static bool EndsBeforeCalmCurve(PreparedCase prepared, double lastHeel)
    {
        GzCurve gz = prepared.Case.Ship.Gz;
        double calmEnd = ThresholdsBuilder.CapsizeAngles(gz, given: null).Farthest;
        return prepared.Case.Limits.Capsize is null && lastHeel * (1 + Rounding) < calmEnd;
    }

    private static Warning? AgainstRange(WaveSize size, double known, string part)
    {
        double share = size.ShareBeyond(known * (1 + Rounding));
        if (share <= NotableShare)
            return null;
        if (share <= MaxShare)
            return new Warning(
                "waves_beyond_gz_table",
                $"GZ in waves is known for a {part} of ±{Significant(known)} m. The sea exceeds that for about "
                    + $"{Significant(100 * share, 1)} % of the time, and the table's last slope is then continued.",
                ("known_m", known),
                ("share", share)
            ).About(part);
        throw new ModelException(
            GzInWaves.Key,
            Invariant($"GZ in waves is known for a {part} of ±{known:G3} m, but this sea brings {size.Large:G3} m. ")
                + "Extend the table, or check the wave height and the ship's length."
        );
    }

    /// <summary>About a steady heel the change of GZ is itself a forcing.</summary>
    public static bool HasNoDirectForcing(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        bool IsEndOn(Sea sea) =>
            sea is not SpectralSea { Spreading: not null } && Math.Abs(Math.Sin(sea.Heading)) < EndOn;
        return given.Seas.All(IsEndOn) && given.Moment is null && prepared.Thresholds.Centre == 0;
    }
}
