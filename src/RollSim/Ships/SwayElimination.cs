using System.Numerics;

namespace RollSim.Ships;

/// <summary>
/// Moves coupled sway and roll from the data's origin to G, and reduces them to roll alone. With the dynamic stiffness
/// Z = −ω²(M + A) + iωB and the wave load X, linear theory gives exactly Z = Z44 − Z42·Z24/Z22 and X = X4 − Z42·X2/Z22.
/// </summary>
/// <param name="data">The coefficients about their own origin.</param>
/// <param name="mass">The ship's mass.</param>
/// <param name="lift">The height of G above that origin.</param>
internal sealed class SwayElimination(Hydrodynamics data, double mass, double lift)
{
    private readonly bool hasSway = data.HasSway;

    /// <summary>The water's dynamic stiffness in roll about G, −ω²A + iωB.</summary>
    public Complex RollStiffness(Radiation row)
    {
        Stiffnesses z = AboutG(row);
        return z.Z44 - Coupling(z, row.Frequency) * z.Z24;
    }

    /// <summary>The lever by which a sway force at the origin adds to the roll moment.</summary>
    public Complex ForceLever(Radiation row)
    {
        if (!hasSway)
            return 0;
        return lift - Coupling(AboutG(row), row.Frequency);
    }

    /// <summary>Z42/Z22: the roll moment that the water takes when a unit force makes the ship sway.</summary>
    private Complex Coupling(Stiffnesses z, double frequency)
    {
        if (!hasSway || data.SwayIsFixed)
            return 0;
        return z.Z42 / (z.Z22 - frequency * frequency * mass);
    }

    private Stiffnesses AboutG(Radiation row)
    {
        double w = row.Frequency;
        Complex Stiffness(double addedMass, double damping) => new(-w * w * addedMass, w * damping);

        Complex z22 = Stiffness(row.A22, row.B22);
        Complex z24 = Stiffness(row.A24, row.B24);
        Complex z42 = Stiffness(row.A42, row.B42);
        Complex z44 = Stiffness(row.A44, row.B44);
        return new(
            Z22: z22,
            Z24: z24 + lift * z22,
            Z42: z42 + lift * z22,
            Z44: z44 + lift * (z24 + z42) + lift * lift * z22
        );
    }

    /// <summary>The water's part of Z. Index 2 is sway and 4 roll.</summary>
    private readonly record struct Stiffnesses(Complex Z22, Complex Z24, Complex Z42, Complex Z44);
}
