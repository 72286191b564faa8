namespace RollSim.Ships;

/// <summary>Finds what a user should know about a ship before trusting a result.</summary>
internal static class ShipChecks
{
    /// <summary>The slope of a booklet's GZ table may miss its GM by this share through rounding alone.</summary>
    private const double GmTolerance = 0.03;

    /// <summary>A curve steeper than this many times GM may be KN, whose slope is KM.</summary>
    private const double KnSlopeRatio = 1.5;

    /// <summary>On a wall-sided hull, a chord this share off the slope means an error of a tenth in GM.</summary>
    private const double MaxBend = 0.25;

    /// <summary>7.5°. A spline through closer points finds GM to a centimetre.</summary>
    private const double MinCoarseStep = Math.PI / 24;

    public static IEnumerable<Warning> Warnings(Ship ship)
    {
        foreach (Warning note in ship.Hydrodynamics?.Notes ?? [])
            yield return note;
        foreach (Warning doubt in ResonanceData.Warnings(ship))
            yield return doubt;

        GzCurve gz = ship.Gz;
        if (!ship.HasGzCurve)
            yield return new Warning(
                "no_gz_curve",
                "No GZ curve is given, so the righting lever is taken as GM times the heel (GM·φ). "
                    + "That holds only at small angles; give ship.gz for large roll or capsize."
            );
        if (gz is TableGz { AssumesOffCentreWeight: true })
            yield return new Warning(
                "one_sided_gz",
                $"The GZ table is one-sided with GZ(0) = {Rounded(gz.Lever(0), 4)} m. The other side assumes a "
                    + "symmetric hull with G off the centreline; give both sides to avoid that.",
                ("upright_gz_m", gz.Lever(0))
            );

        double heel = gz.Equilibrium;
        if (gz.Lolls)
            yield return new Warning(
                "loll",
                $"The ship is unstable upright and lolls to {AngleText(heel)}. GM = {Rounded(ship.Gm, 3)} m, "
                    + "the natural period and the wave moment refer to small motion about that angle.",
                ("heel_deg", Angle.ToDegrees(heel)),
                ("gm_m", ship.Gm)
            );
        else if (heel != 0)
            yield return new Warning(
                "list",
                $"The ship has a list of {AngleText(Math.Abs(heel), 2)} to {(heel > 0 ? "starboard" : "port")}.",
                ("heel_deg", Angle.ToDegrees(heel))
            );

        if (Math.Abs(gz.Gm / ship.Gm - 1) > GmTolerance)
        {
            double curvePeriod = ship.NaturalPeriod * Math.Sqrt(ship.Gm / gz.Gm);
            bool mayBeKn = gz.Gm > KnSlopeRatio * ship.Gm;
            string alsoCheck = mayBeKn ? ", and that the curve is not KN" : "";
            yield return new Warning(
                "gm_differs_from_gz",
                $"GM is {Rounded(ship.Gm, 3)} m but the GZ curve starts with a slope of {Rounded(gz.Gm, 3)} m. "
                    + $"The curve restores the ship, so small roll has a period of {Rounded(curvePeriod, 2)} s, "
                    + $"not {Rounded(ship.NaturalPeriod, 2)} s. Check both{alsoCheck}, or leave gm out to derive it.",
                ("gm_m", ship.Gm),
                ("curve_gm_m", gz.Gm),
                ("period_s", ship.NaturalPeriod),
                ("curve_period_s", curvePeriod)
            ).About(mayBeKn ? "ship.gz" : "ship.gm");
        }
        else if (gz is TableGz table && CoarseTableWarning(table) is { } coarse)
        {
            yield return coarse;
        }
    }

    /// <summary>Where a curve bends much before its first point, its slope at upright is the spline's guess.</summary>
    private static Warning? CoarseTableWarning(TableGz gz)
    {
        double first = gz.Points.Xs.First(heel => heel > 0);
        if (first < MinCoarseStep || -first < gz.MinHeel)
            return null;

        double slope = gz.Slope(0);
        double chord = (gz.Lever(first) - gz.Lever(-first)) / (2 * Math.Sin(first));
        if (Math.Abs(chord - slope) < MaxBend * Math.Abs(slope))
            return null;
        return new Warning(
            "gm_from_coarse_table",
            $"The GZ table starts at {AngleText(first)}, so its slope at upright, {Rounded(slope, 3)} m, "
                + $"is a guess; a straight line to that point has {Rounded(chord, 3)} m. "
                + "GM, the period and any loll may be far out. Add heels of 5° or less.",
            ("slope_m", slope),
            ("chord_m", chord)
        );
    }
}
