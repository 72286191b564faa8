namespace RollSim.Prediction;

/// <summary>
/// The damping of a pair of bilge keels by Ikeda's method (Himeno 1981), on a section with a vertical side, a flat
/// bottom and a quarter-circle bilge. The symbols are those of Bassler 2013, eqs. A.23 to A.37.
/// </summary>
internal sealed class IkedaKeels
{
    /// <summary>C_p⁺, the pressure coefficient ahead of a keel (Bassler 2013, eq. A.31).</summary>
    private const double CpPlus = 1.2;

    /// <summary>1 − cos 45°: how far the middle of the bilge lies inside side and bottom, in bilge radii.</summary>
    private const double BilgeInset = 0.293;

    private readonly double draft;
    private readonly double span;
    private readonly double bilgeRadius;

    // Ratios to the draft (Bassler 2013, eq. A.36).
    private readonly double h0; // half the beam
    private readonly double m1; // the bilge radius
    private readonly double m2; // OG, the depth of the roll axis
    private readonly double m3; // the straight side below the roll axis
    private readonly double m4; // the flat of bottom

    /// <summary>The factor by which the flow speeds up round a sharp bilge (Bassler 2013, eq. A.24).</summary>
    private readonly double f;

    public IkedaKeels(double beam, double draft, double areaCoefficient, double axisDepth, double span)
    {
        this.draft = draft;
        this.span = span;
        bilgeRadius = KeelGeometry.BilgeRadius(beam, draft, areaCoefficient);
        h0 = beam / (2 * draft);
        m1 = bilgeRadius / draft;
        m2 = axisDepth / draft;
        m3 = 1 - m1 - m2;
        m4 = h0 - m1;
        f = 1 + 0.3 * Math.Exp(-160 * (1 - areaCoefficient));
    }

    public Parts At(double amplitude)
    {
        // The distance from the roll axis to the keel's root.
        double r = draft * double.Hypot(h0 - BilgeInset * m1, 1 - m2 - BilgeInset * m1);

        // The drag coefficient, and the girth under suction behind the keel (Bassler 2013, eqs. A.32 and A.37).
        double cD = 22.5 * span / (Math.PI * r * amplitude * f) + 2.4;
        double s0 = 0.3 * Math.PI * f * r * amplitude + 1.95 * span;

        // The suction coefficient is −C_p⁻ = C_D − C_p⁺ (Bassler 2013, eqs. A.27 and A.30).
        double suction = (cD - CpPlus) * MomentBehind(s0);
        double pressure = CpPlus * MomentAhead();
        double scale = 4 / (3 * Math.PI) * r * r * amplitude * f * f;
        return new(NormalForce: scale * 2 * r * span * cD, HullPressure: scale * draft * draft * (suction + pressure));
    }

    /// <summary>A₃, the moment of unit suction over the girth S₀ (Bassler 2013, eqs. A.34 and A.37).</summary>
    private double MomentBehind(double s0)
    {
        bool reachesPastBilge = s0 > Math.PI * bilgeRadius / 4;
        double m7 = reachesPastBilge ? s0 / draft - Math.PI * m1 / 4 : 0;
        double m8 = reachesPastBilge ? m7 + 0.414 * m1 : Math.Sqrt(2) * m1 * (1 - Math.Cos(s0 / bilgeRadius));
        return (m3 + m4) * m8 - m7 * m7;
    }

    /// <summary>
    /// B₃, the moment of a pressure that falls from 1 at the keel to 0 at the waterline or the centreline
    /// (Bassler 2013, eqs. A.35 and A.36).
    /// </summary>
    private double MomentAhead()
    {
        double girthOfBottom = h0 - 0.215 * m1;
        double girthOfSide = 1 - 0.215 * m1;
        double girths = girthOfBottom * girthOfSide;
        double m5 = (0.414 * h0 + 0.0651 * m1 * m1 - (0.382 * h0 + 0.0106) * m1) / girths;
        double m6 = (0.414 * h0 + 0.0651 * m1 * m1 - (0.382 + 0.0106 * h0) * m1) / girths;

        double onBottom = Math.Pow(m4, 3) / (3 * girthOfBottom);
        double onSide = Math.Pow(1 - m1, 2) * (2 * m3 - m2) / (6 * girthOfSide);
        double onBilge = m1 * (m3 * m5 + m4 * m6);
        return onBottom + onSide + onBilge;
    }

    /// <summary>Damping per unit length, density and frequency.</summary>
    /// <param name="NormalForce">From the force on the keels (Bassler 2013, eq. A.23).</param>
    /// <param name="HullPressure">From the pressure that they put on the hull (Bassler 2013, eq. A.26).</param>
    public readonly record struct Parts(double NormalForce, double HullPressure);
}
