namespace RollSim.IO.Cfd;

/// <summary>A section as a box with round bilges, in metres.</summary>
/// <param name="Beam">Its breadth.</param>
/// <param name="Draft">Its depth below the waterline.</param>
/// <param name="Radius">That of the bilge.</param>
/// <param name="KeelSpan">That of a keel at the middle of each bilge; 0 for none.</param>
/// <param name="AxisHeight">The height of G, about which it rolls, above the waterline.</param>
internal sealed record BoxSection(double Beam, double Draft, double Radius, double KeelSpan, double AxisHeight)
{
    public double Area => Beam * Draft - (4 - Math.PI) / 2 * Radius * Radius;

    /// <summary>The distance from the axis to the middle of the keel.</summary>
    public double KeelRadius
    {
        get
        {
            double outwards = (Radius + KeelSpan / 2) / Math.Sqrt(2);
            return double.Hypot(Beam / 2 - Radius + outwards, Draft - Radius + outwards + AxisHeight);
        }
    }

    /// <summary>B44/(ρ·area·B²)·√(B/2g), for a damping per metre.</summary>
    public double Nondimensional(double damping, Ship ship) =>
        damping / (ship.Particulars.WaterDensity * Area * Beam * Beam) * Math.Sqrt(Beam / (2 * ship.Gravity));
}
