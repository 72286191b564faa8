namespace RollSim.Prediction;

/// <summary>Ikeda's eddy damping of one bare section at rest (Himeno 1981; Bassler 2013, eqs. A.6 to A.15).</summary>
internal static class IkedaEddy
{
    /// <summary>A rectangle's area coefficient, with room for rounding. A bulb has more.</summary>
    private const double FullestSection = 1 + 1e-6;

    /// <summary>
    /// C_R (Kawahara et al. 2009, eq. 25), or null where no Lewis form fits. The form is fitted to the section extended
    /// up to the roll axis, because only that choice follows the trend of Ikeda's own results with KG.
    /// </summary>
    public static double? Coefficient(HullSection section, double axisDepth)
    {
        double draft = section.Draft;
        double sigma = section.Area / (section.Beam * draft);
        double halfBeamRatio = section.Beam / (2 * draft);
        double axisRatio = axisDepth / draft;
        if (sigma > FullestSection || axisRatio >= 1)
            return null;

        // H₀′ and σ′, of the section from its keel to the roll axis (Bassler 2013, eq. A.12).
        double halfBeamRatioToAxis = halfBeamRatio / (1 - axisRatio);
        double sigmaToAxis = (sigma - axisRatio) / (1 - axisRatio);
        if (LewisForm.Fit(section.Beam, halfBeamRatioToAxis, sigmaToAxis) is not { } form)
            return null;

        // γ is the peak over the mean flow speed; f₃ allows for a sharp bilge (Bassler 2013, eqs. A.10, A.11, A.15).
        double furthest = form.FurthestAngle();
        double largestRadius = form.Radius(furthest);
        double sharpness = 1 + 4 * Math.Exp(-1.65e5 * Math.Pow(1 - sigma, 2));
        double fastestFlow = largestRadius + form.InducedSpeed(furthest);
        double rootOfArea = 2 * draft * (1 - axisRatio) * Math.Sqrt(halfBeamRatioToAxis * sigmaToAxis);
        double speedRatio = Math.Sqrt(Math.PI) * sharpness * fastestFlow / rootOfArea;
        double pressureCoefficient = (0.87 * Math.Exp(-speedRatio) - 4 * Math.Exp(-0.187 * speedRatio) + 3) / 2;

        double moment = PressureMoment(section, sigma, halfBeamRatio, axisRatio);
        return moment * pressureCoefficient * Math.Pow(largestRadius / draft, 2);
    }

    /// <summary>
    /// The moment of the assumed pressure on the side and the bottom, with lengths in drafts. Bassler 2013, eq. A.7,
    /// lacks the −f₁·R/d of the side's second factor, which Kawahara et al. 2009, eq. 25, has.
    /// </summary>
    private static double PressureMoment(HullSection section, double sigma, double halfBeamRatio, double axisRatio)
    {
        // f₁ and f₂ move the eddies from a fine section's keel to a full one's bilges (Bassler 2013, eqs. A.8, A.9).
        double f1 = (1 + Math.Tanh(20 * (sigma - 0.7))) / 2;
        double f2Reduction = 1.5 * (1 - Math.Exp(-5 * (1 - sigma))) * Math.Pow(double.SinPi(sigma), 2);
        double f2 = (1 - double.CosPi(sigma)) / 2 - f2Reduction;

        double bilgeRatio = f1 * KeelGeometry.BilgeRadius(section.Beam, section.Draft, sigma) / section.Draft;
        double onSide = (1 - bilgeRatio) * (1 - axisRatio - bilgeRatio);
        double onBottom = f2 * Math.Pow(halfBeamRatio - bilgeRatio, 2);
        return onSide + onBottom;
    }
}
