namespace RollSim.Damping;

/// <summary>
/// Morison's force on a pair of keels, each losing its force as it leaves the water (Bassler 2013, §6.4 and §A.6–A.8).
/// Several such terms model segments that emerge at different angles.
/// </summary>
public sealed record BilgeKeelDamping : ThresholdDamping
{
    /// <summary>The geometry, as far as it differs from the ship's keels.</summary>
    public BilgeKeels? Keels { get; init; }

    /// <summary>The drag coefficient; null for Ikeda's 22.5/KC + 2.4.</summary>
    public double? Drag { get; init; }

    /// <summary>The added mass over ρ·(π/4)·span²·length; null for Ikeda's 0.14·KC + 1.27 times twice that.</summary>
    public double? AddedMass { get; init; }

    /// <summary>Whether the keels give lift at forward speed, as slender wings. They do by default.</summary>
    public bool Lift { get; init; } = true;

    /// <summary>Whether drag and lift act on the velocity relative to the undisturbed wave.</summary>
    public bool OrbitalVelocity { get; init; }

    /// <summary>
    /// The pair's non-dimensional wave damping B̂ if both were at the surface. It falls with each keel's depth d as
    /// exp(−ω²d/g).
    /// </summary>
    public double WaveMaking { get; init; }

    internal override string Kind => "bilge_keels";

    internal override TermModel Prepare(DampingContext context)
    {
        KeelSize keel = KeelGeometry.Resolve(Keels, context.Ship.Particulars, context.Warnings);
        return new BilgeKeelModel(this, context, keel);
    }
}
