using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>The eddy damping of one bare section at rest, by Ikeda's method (Himeno 1981).</summary>
internal static class IkedaEddy
{
    /// <summary>A rectangle's area coefficient, with room for rounding. A bulb has more.</summary>
    private const double FullestSection = 1 + 1e-6;

    /// <summary>
    /// C_R, from the Lewis form of the section extended up to the roll axis: only that choice follows the trend of
    /// Ikeda's own results with KG. Null where no Lewis form fits.
    /// </summary>
    public static double? Coefficient(HullSection section, double axisDepth)
    {
        double draft = section.Draft;
        double sigma = section.Area / (section.Beam * draft);
        double halfBeamRatio = section.Beam / (2 * draft);
        double axisRatio = axisDepth / draft;
        if (sigma > FullestSection || axisRatio >= 1)
            return null;

        // H₀′ and σ′, of the section from its keel to the roll axis.
        double halfBeamRatioToAxis = halfBeamRatio / (1 - axisRatio);
        double sigmaToAxis = (sigma - axisRatio) / (1 - axisRatio);
        if (LewisForm.Fit(section.Beam, halfBeamRatioToAxis, sigmaToAxis) is not { } form)
            return null;

        // γ, the fastest flow along the outline over the mean. The factor f₃ allows for a sharp bilge.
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

    /// <summary>The moment of the assumed spread of pressure over the side and the bottom, in drafts.</summary>
    private static double PressureMoment(HullSection section, double sigma, double halfBeamRatio, double axisRatio)
    {
        // Ikeda's f₁ and f₂ pass from a fine section, which sheds eddies at its keel, to one that does at its bilges.
        double f1 = (1 + Math.Tanh(20 * (sigma - 0.7))) / 2;
        double f2Reduction = 1.5 * (1 - Math.Exp(-5 * (1 - sigma))) * Math.Pow(double.SinPi(sigma), 2);
        double f2 = (1 - double.CosPi(sigma)) / 2 - f2Reduction;

        double bilgeRatio = f1 * KeelGeometry.BilgeRadius(section.Beam, section.Draft, sigma) / section.Draft;
        double onSide = (1 - bilgeRatio) * (1 - axisRatio - bilgeRatio);
        double onBottom = f2 * Math.Pow(halfBeamRatio - bilgeRatio, 2);
        return onSide + onBottom;
    }
}
