namespace RollSim.Waves;

/// <summary>
/// The effective slope of a rectangular section in beam waves: the moment of the undisturbed wave's pressure (the
/// Froude–Krylov moment) about G, over that which the surface slope would give through GM.
/// </summary>
internal sealed record RectangleSlope(double Beam, double Draft, double Gm, double Gravity) : EffectiveSlope
{
    /// <summary>Below this wavenumber times draft the terms cancel to rounding error, and the limit is 1.</summary>
    private const double LongWaveLimit = 1e-5;

    public override double At(double frequency)
    {
        double k = frequency * frequency / Gravity;
        double kd = k * Draft;
        if (kd < LongWaveLimit)
            return 1;

        double phaseAtSide = k * Beam / 2;
        double sinc = Math.Sin(phaseAtSide) / phaseAtSide;
        double decayAtBottom = Math.Exp(-kd);
        double bm = Beam * Beam / (12 * Draft);
        double gAboveWater = bm - Draft / 2 - Gm;

        // Levers, in metres: of the sides and the bottom about the waterline, and of the sway force from there to G.
        double sides = sinc * ((1 + kd) * decayAtBottom - 1) / (k * kd);
        double bottom = decayAtBottom * (sinc - Math.Cos(phaseAtSide)) / (k * kd);
        double sway = gAboveWater * sinc * (1 - decayAtBottom) / kd;
        return Math.Abs(sides + bottom - sway) / Gm;
    }
}
