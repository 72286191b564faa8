namespace RollSim.Ships;

/// <summary>Finds what a user should know about a ship before trusting a result.</summary>
internal static class ShipChecks
{
    /// <summary>
    /// The slope of a booklet's GZ table may differ from its GM by this share through rounding alone.
    /// </summary>
    private const double GmTolerance = 0.03;

    /// <summary>A curve steeper than this many times GM may be KN, whose slope is KM.</summary>
    private const double KnSlopeRatio = 1.5;

    public static IEnumerable<Warning> Warnings(Ship ship)
    {
        foreach (Warning note in ship.Hydrodynamics?.Notes ?? [])
            yield return note;
        foreach (Warning doubt in ResonanceData.Warnings(ship))
            yield return doubt;

        GzCurve gz = ship.Gz;
        if (!ship.HasGzCurve)
            yield return ShipWarnings.NoGzCurve();
        if (gz is TableGz { AssumesOffCentreWeight: true })
            yield return ShipWarnings.OneSidedGz(gz.Lever(0));

        if (gz.Lolls)
            yield return ShipWarnings.Loll(gz.Equilibrium, ship.Gm);
        else if (gz.Equilibrium != 0)
            yield return ShipWarnings.List(gz.Equilibrium);

        if (Math.Abs(gz.Gm / ship.Gm - 1) > GmTolerance)
        {
            double curvePeriod = ship.NaturalPeriod * Math.Sqrt(ship.Gm / gz.Gm);
            bool mayBeKn = gz.Gm > KnSlopeRatio * ship.Gm;
            yield return ShipWarnings.GmDiffersFromGz(ship.Gm, gz.Gm, ship.NaturalPeriod, curvePeriod, mayBeKn);
        }
    }
}
