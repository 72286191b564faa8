namespace RollSim.Prediction;

/// <summary>
/// The section into which M·(ζ + a₁/ζ + a₃/ζ³) maps the unit circle. The angle ψ on that circle is 0 at the keel and
/// π/2 at the waterline.
/// </summary>
/// <param name="Scale">M, in metres.</param>
/// <param name="A1">a₁.</param>
/// <param name="A3">a₃.</param>
internal readonly record struct LewisForm(double Scale, double A1, double A3)
{
    /// <summary>The form of a beam, a half-beam over draft H₀ and an area coefficient σ; null if none fits.</summary>
    public static LewisForm? Fit(double beam, double halfBeamRatio, double areaCoefficient)
    {
        double flatness = (halfBeamRatio - 1) / (halfBeamRatio + 1);
        double areaOverEllipse = 4 * areaCoefficient / Math.PI;

        // a₃ is the larger root of c·a₃² + (2c − 6)·a₃ + c − 4 = 0.
        double c = 3 + areaOverEllipse + (1 - areaOverEllipse) * flatness * flatness;
        if (areaCoefficient <= 0 || 2 * c > 9)
            return null;
        double a3 = (3 - c + Math.Sqrt(9 - 2 * c)) / c;
        double a1 = flatness * (1 + a3);
        var form = new LewisForm(beam / (2 * (1 + a1 + a3)), a1, a3);
        return form.HasLoop() ? null : form;
    }

    /// <summary>The distance of the outline from the origin (Bassler 2013, eq. A.12).</summary>
    public double Radius(double psi)
    {
        double across = (1 + A1) * Math.Sin(psi) - A3 * Math.Sin(3 * psi);
        double down = (1 - A1) * Math.Cos(psi) + A3 * Math.Cos(3 * psi);
        return Scale * double.Hypot(across, down);
    }

    /// <summary>The ψ of the keel or of the bilge, whichever has the larger radius (Bassler 2013, eq. A.14).</summary>
    public double FurthestAngle()
    {
        double bilge = BilgeAngle();
        return Radius(0) >= Radius(bilge) ? 0 : bilge;
    }

    /// <summary>What the flow round the rolling section adds to the speed at ψ, per unit roll rate.</summary>
    public double InducedSpeed(double psi)
    {
        // H, A and B of Bassler 2013, eq. A.12. The result is the second term in the bracket of eq. A.11.
        double stretch =
            1 + A1 * A1 + 9 * A3 * A3 + 2 * A1 * (1 - 3 * A3) * Math.Cos(2 * psi) - 6 * A3 * Math.Cos(4 * psi);
        double cosineWeight = (6 - 3 * A1) * A3 * A3 + (A1 * A1 - 3 * A1) * A3 + A1 * A1;
        double sineWeight = (6 + 3 * A1) * A3 * A3 + (A1 * A1 + 3 * A1) * A3 + A1 * A1;
        double cosines = -2 * A3 * Math.Cos(5 * psi) + A1 * (1 - A3) * Math.Cos(3 * psi) + cosineWeight * Math.Cos(psi);
        double sines = -2 * A3 * Math.Sin(5 * psi) + A1 * (1 - A3) * Math.Sin(3 * psi) + sineWeight * Math.Sin(psi);
        return 2 * Scale / stretch * double.Hypot(cosines, sines);
    }

    /// <summary>Where the radius is stationary between keel and waterline, or else the nearer of those.</summary>
    private double BilgeAngle()
    {
        if (A3 == 0)
            return Math.PI / 2;
        double cosineOfDouble = A1 * (1 + A3) / (4 * A3);
        return Math.Acos(Math.Clamp(cosineOfDouble, -1, 1)) / 2;
    }

    /// <summary>The map's derivative is zero at 2ζ² = a₁ ± √(a₁² + 12a₃), which must lie inside the circle.</summary>
    private bool HasLoop()
    {
        Complex root = Complex.Sqrt(A1 * A1 + 12 * A3);
        return Math.Max((A1 + root).Magnitude, (A1 - root).Magnitude) > 2;
    }
}
