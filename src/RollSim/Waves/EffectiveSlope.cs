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

    /// <summary>
    /// The Froude–Krylov value of the rectangle with the ship's beam, displacement and GM; null without beam, draft and
    /// KG.
    /// </summary>
    internal static EffectiveSlope? FroudeKrylov(Ship ship)
    {
        if (ship.Particulars is not { Beam: { } beam, Draft: { } draft, Kg: not null })
            return null;
        return new RectangleSlope(beam, EquivalentDraft(ship, beam, draft), ship.Gm, ship.Gravity);
    }

    /// <summary>The draft of the rectangle that has the ship's beam and displacement.</summary>
    private static double EquivalentDraft(Ship ship, double beam, double draft)
    {
        if (ship.Particulars.BlockCoefficient is { } block)
            return block * draft;
        if (ship.Particulars.Length is { } length)
            return ship.Volume / (length * beam);
        return draft;
    }
}

/// <summary>An effective slope that is the same at every frequency.</summary>
internal sealed record ConstantSlope(double Value) : EffectiveSlope
{
    public override double At(double frequency) => Value;
}

/// <summary>An effective slope given against wave frequency.</summary>
internal sealed record TableSlope(Curve Values) : EffectiveSlope
{
    public override double At(double frequency) => Values.At(frequency);
}
