namespace RollSim.Ships;

/// <summary>The immersed part of one cross-section, in metres.</summary>
/// <param name="X">Its place along the ship.</param>
/// <param name="Beam">Its breadth at the waterline.</param>
/// <param name="Draft">Its depth below the waterline.</param>
/// <param name="Area">Its area, m².</param>
public readonly record struct HullSection(double X, double Beam, double Draft, double Area);
