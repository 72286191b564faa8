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

    /// <summary>The value in beam seas at a wave frequency, rad/s.</summary>
    public abstract double At(double frequency);

    /// <summary>The value at a heading. The slope across the ship has a factor of sin χ beside this.</summary>
    internal virtual double At(double frequency, double heading) => At(frequency);

    /// <summary>
    /// The Froude–Krylov value of the box with the ship's beam, displacement and GM; null without beam, draft and KG.
    /// </summary>
    internal static EffectiveSlope? FroudeKrylov(Ship ship)
    {
        if (ship.Particulars.Kg is null || EquivalentBox.Of(ship) is not { } box)
            return null;
        return new RectangleSlope(box, ship.Gm, ship.Gravity);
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
