namespace RollSim.IO.Scenarios;

/// <summary>Warns of values that are possible alone but look like a mistake beside the ship's others.</summary>
internal static class ShipInputChecks
{
    /// <summary>The share by which a coarse panel mesh may miss GM.</summary>
    private const double GmTolerance = 0.05;

    /// <summary>Warns if the GM of a panel code's hydrostatics is not the one that is used.</summary>
    public static void ComparePanelGm(
        double panelGm,
        double gm,
        Particulars ship,
        Hydrodynamics data,
        ParseContext context
    )
    {
        bool differs = Math.Abs(panelGm / gm - 1) > GmTolerance;
        if (differs)
            context.Warn(PanelGmWarning(panelGm, gm, lacksWeight: AgreesOnceWeightIsAdded(panelGm, gm, ship, data)));
    }

    public static void CheckForKn(Ship ship, ParseContext context)
    {
        if (GzLooksLikeKn(ship))
            context.Warn(
                new Warning(
                    "gz_looks_like_kn",
                    "The GZ curve is as steep as a KN curve. If it is one, add kg: 0 to ship.gz."
                )
            );
    }

    /// <summary>Hydrostatics without the weight term give the height of M above their origin, not above G.</summary>
    private static bool AgreesOnceWeightIsAdded(double panelGm, double gm, Particulars ship, Hydrodynamics data)
    {
        if (ship is not { Kg: { } kg, Draft: { } draft })
            return false;
        double gAboveOrigin = kg - draft - data.OriginAboveWaterline;
        double withWeight = panelGm - gAboveOrigin;
        return Math.Abs(withWeight / gm - 1) < GmTolerance;
    }

    /// <summary>KN = GZ + KG·sin φ, so a KN curve starts with a slope of KG + GM and seldom returns to zero.</summary>
    private static bool GzLooksLikeKn(Ship ship)
    {
        if (!ship.HasGzCurve || ship.Particulars.Kg is not { } kg)
            return false;

        // Somewhat under KG + GM. GM counts only up to a fifth of KG, since it may have come from this very curve.
        double slope = ship.Gz.Gm;
        double minSlopeOfKn = 0.9 * kg + 0.5 * Math.Min(ship.Gm, 0.2 * kg);
        bool isSteepEnough = slope > minSlopeOfKn;

        // A barge's true GM may be as large, so a second sign is needed.
        bool contradictsGm = slope > 1.5 * ship.Gm;
        bool isSteepForItsBeam = ship.Particulars.Beam is { } beam && slope > 0.4 * beam;
        return isSteepEnough && (contradictsGm || (ship.Gz.VanishingAngle is null && isSteepForItsBeam));
    }

    private static Warning PanelGmWarning(double panelGm, double gm, bool lacksWeight)
    {
        string kind = lacksWeight ? "panel_gm_lacks_weight" : "panel_gm_differs";
        string advice = lacksWeight
            ? "They seem to leave out the weight term, as files for OpenFAST do, which is harmless."
            : "Check that the data are for this ship, loading and length_scale.";
        string text =
            $"The hydrostatics of the panel code give GM = {Rounded(panelGm, 3)} m, "
            + $"not the {Rounded(gm, 3)} m that is used. {advice}";
        return new Warning(kind, text, ("panel_gm_m", panelGm), ("gm_m", gm));
    }
}
