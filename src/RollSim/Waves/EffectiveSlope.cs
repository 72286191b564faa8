using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Waves;

/// <summary>The effective wave slope coefficient r(ω).</summary>
public abstract record EffectiveSlope
{
    private protected EffectiveSlope() { }

    /// <summary>The same value at every frequency.</summary>
    public static EffectiveSlope Constant(double value) =>
        new ConstantSlope(ModelException.NotNegative(value, "sea.effective_slope"));

    /// <summary>Values against wave frequency, rad/s.</summary>
    public static EffectiveSlope Table(Curve values) => new TableSlope(values);

    /// <summary>The value at a wave frequency, rad/s.</summary>
    public abstract double At(double frequency);

    /// <summary>The Froude–Krylov value of the rectangle with the ship's beam, displacement and GM; null without beam, draft and KG.</summary>
    internal static EffectiveSlope? FroudeKrylov(Ship ship)
    {
        if (ship.Particulars is not { Beam: { } beam, Draft: { } draft, Kg: not null } known)
            return null;
        double depth = draft * known.BlockCoefficient ?? ship.Volume / (known.Length * beam) ?? draft;
        return new RectangleSlope(beam, depth, ship.Gm, ship.Gravity);
    }
}

internal sealed record ConstantSlope(double Value) : EffectiveSlope
{
    public override double At(double frequency) => Value;
}

internal sealed record TableSlope(Curve Values) : EffectiveSlope
{
    public override double At(double frequency) => Values.At(frequency);
}

internal sealed record RectangleSlope(double Beam, double Draft, double Gm, double Gravity) : EffectiveSlope
{
    public override double At(double frequency)
    {
        double k = frequency * frequency / Gravity,
            kt = k * Draft,
            x = k * Beam / 2;

        // The terms below cancel in long waves, where the limit is 1.
        if (kt < 1e-5)
            return 1;
        double gAboveWater = Beam * Beam / (12 * Draft) - Draft / 2 - Gm;
        double sinc = Math.Sin(x) / x,
            decay = Math.Exp(-kt);
        double sides = sinc * ((1 + kt) * decay - 1) / (k * kt),
            bottom = decay * (sinc - Math.Cos(x)) / (k * kt);
        return Math.Abs(sides + bottom - gAboveWater * sinc * (1 - decay) / kt) / Gm;
    }
}
