namespace RollSim.Inspection;

/// <summary>Shows what RollSim has made of a ship's data, for plots and checks.</summary>
public static class ShipInspection
{
    /// <summary>What is needed, beside <see cref="Ship.Gz"/> itself, to draw the GZ curve.</summary>
    public static GzOutline InspectGz(this Ship ship) => new(ship);

    /// <summary>The lines of the ship's hull; null if it has none.</summary>
    public static HullOutline? InspectHull(this Ship ship) => ship.Particulars.Shape is { } shape ? new(shape) : null;

    /// <summary>The ship's hydrodynamic data as roll about G meets them; null if it has none.</summary>
    public static HydrodynamicCurves? InspectHydrodynamics(this Ship ship) =>
        ship.Hydrodynamics is { } reduced ? new(reduced, ship.NaturalFrequency) : null;
}
