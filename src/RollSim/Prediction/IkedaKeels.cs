using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>
/// The damping of a pair of bilge keels by Ikeda's method (Himeno 1981), on a section with a vertical side, a flat
/// bottom and a quarter-circle bilge. Ratios are to the draft.
/// </summary>
internal sealed class IkedaKeels
{
    /// <summary>The pressure coefficient ahead of a keel. The rest of its drag is suction behind it.</summary>
    private const double PressureAhead = 1.2;

    /// <summary>1 − cos 45°: how far the middle of the bilge lies inside side and bottom, in bilge radii.</summary>
    private const double BilgeInset = 0.293;

    private readonly double draft;
    private readonly double span;
    private readonly double bilgeRadius;

    /// <summary>Himeno's m₁.</summary>
    private readonly double bilgeRatio;

    /// <summary>H₀.</summary>
    private readonly double halfBeamRatio;

    /// <summary>OG/d, or m₂.</summary>
    private readonly double axisRatio;

    /// <summary>f, by which the flow speeds up round a sharp bilge.</summary>
    private readonly double speedUp;

    public IkedaKeels(double beam, double draft, double areaCoefficient, double axisDepth, double span)
    {
        this.draft = draft;
        this.span = span;
        bilgeRadius = KeelGeometry.BilgeRadius(beam, draft, areaCoefficient);
        bilgeRatio = bilgeRadius / draft;
        halfBeamRatio = beam / (2 * draft);
        axisRatio = axisDepth / draft;
        speedUp = 1 + 0.3 * Math.Exp(-160 * (1 - areaCoefficient));
    }

    /// <summary>m₃, the straight side below the roll axis.</summary>
    private double Side => 1 - bilgeRatio - axisRatio;

    /// <summary>m₄, the flat of bottom.</summary>
    private double Bottom => halfBeamRatio - bilgeRatio;

    public Parts At(double amplitude)
    {
        double across = halfBeamRatio - BilgeInset * bilgeRatio;
        double down = 1 - axisRatio - BilgeInset * bilgeRatio;
        double arm = draft * double.Hypot(across, down);

        // Both depend on how far the keel swings beside its span, as in the Keulegan–Carpenter number.
        double dragCoefficient = 22.5 * span / (Math.PI * arm * amplitude * speedUp) + 2.4;
        double suctionLength = 0.3 * Math.PI * speedUp * arm * amplitude + 1.95 * span;

        double suction = (dragCoefficient - PressureAhead) * MomentBehind(suctionLength);
        double pressure = PressureAhead * MomentAhead();
        double scale = 4 / (3 * Math.PI) * arm * arm * amplitude * speedUp * speedUp;
        return new(
            NormalForce: scale * 2 * arm * span * dragCoefficient,
            HullPressure: scale * draft * draft * (suction + pressure)
        );
    }

    /// <summary>A₀, the moment of unit suction over a length of girth behind the keel.</summary>
    private double MomentBehind(double suctionLength)
    {
        bool reachesPastBilge = suctionLength > Math.PI * bilgeRadius / 4;
        if (!reachesPastBilge)
        {
            double reachOnBilge = Math.Sqrt(2) * bilgeRatio * (1 - Math.Cos(suctionLength / bilgeRadius));
            return (Side + Bottom) * reachOnBilge;
        }

        // m₇ and m₈.
        double pastBilge = suctionLength / draft - Math.PI * bilgeRatio / 4;
        double reach = pastBilge + 0.414 * bilgeRatio;
        return (Side + Bottom) * reach - pastBilge * pastBilge;
    }

    /// <summary>B₀, the moment of a pressure that falls from 1 at the keel to 0 at waterline or centreline.</summary>
    private double MomentAhead()
    {
        double girthOfBottom = halfBeamRatio - 0.215 * bilgeRatio;
        double girthOfSide = 1 - 0.215 * bilgeRatio;
        double girths = girthOfBottom * girthOfSide;

        // m₅ and m₆.
        double shared = 0.414 * halfBeamRatio + 0.0651 * bilgeRatio * bilgeRatio;
        double sideShare = (shared - (0.382 * halfBeamRatio + 0.0106) * bilgeRatio) / girths;
        double bottomShare = (shared - (0.382 + 0.0106 * halfBeamRatio) * bilgeRatio) / girths;

        double onBottom = Math.Pow(Bottom, 3) / (3 * girthOfBottom);
        double onSide = Math.Pow(1 - bilgeRatio, 2) * (2 * Side - axisRatio) / (6 * girthOfSide);
        double onBilge = bilgeRatio * (Side * sideShare + Bottom * bottomShare);
        return onBottom + onSide + onBilge;
    }

    /// <summary>Damping per unit length, density and frequency.</summary>
    /// <param name="NormalForce">From the force on the keels.</param>
    /// <param name="HullPressure">From the pressure that they put on the hull.</param>
    public readonly record struct Parts(double NormalForce, double HullPressure);
}
