namespace RollSim.Damping;

/// <summary>Active fins, which are turned in proportion to the roll rate, with a lag and within limits.</summary>
/// <param name="Area">Of one fin of a pair, m².</param>
/// <param name="Arm">The lever of a fin's lift about the roll axis, m.</param>
/// <param name="LiftSlope">The lift coefficient per radian of incidence.</param>
/// <param name="Gain">The fin angle asked for over the roll rate, s. Positive damps the roll.</param>
/// <param name="Lag">The time constant with which the fins follow, s.</param>
public sealed record Fins(double Area, double Arm, double LiftSlope, double Gain, double Lag) : DampingTerm
{
    /// <summary>A lift slope per degree is about 0.05, and one per radian about 3.</summary>
    private const double MinLiftSlope = 0.2;

    /// <summary>How many pairs of fins there are.</summary>
    public int Pairs { get; init; } = 1;

    /// <summary>The largest angle to which a fin is turned, rad; null for no limit.</summary>
    public double? MaxAngle { get; init; }

    /// <summary>The fastest that a fin turns, rad/s; null for no limit.</summary>
    public double? MaxRate { get; init; }

    /// <summary>The incidence beyond which lift grows no more, rad; null for none.</summary>
    public double? Stall { get; init; }

    internal override string Kind => "fins";

    internal override TermModel Prepare(DampingContext context)
    {
        ModelException.Positive(Area, "damping.area");
        ModelException.Positive(Arm, "damping.arm");
        ModelException.Positive(Lag, "damping.lag");
        ModelException.Positive(Pairs, "damping.pairs");
        ModelException.Positive(MaxAngle ?? 1, "damping.max_angle");
        ModelException.Positive(MaxRate ?? 1, "damping.max_rate");
        ModelException.Positive(Stall ?? 1, "damping.stall");
        if (!(LiftSlope >= MinLiftSlope))
            throw new ModelException(
                "damping.lift_slope",
                "Give the lift slope per radian: 57.3 times that per degree."
            );
        if (!double.IsFinite(Gain))
            throw new ModelException("damping.gain", "The gain must be a finite number.");

        if (context.Speed == 0)
            context.Warnings.Add(
                new Warning("fins_at_rest", "Fins give no lift without forward speed, so they do nothing here.")
            );
        else if (MaxAngle is null && Stall is null)
            context.Warnings.Add(
                new Warning(
                    "fins_without_limits",
                    "The fins have neither max_angle nor stall, so their lift has no limit. "
                        + "That overstates them in a storm."
                )
            );

        if (Arm > context.Ship.Particulars.Beam)
            context.Warnings.Add(
                new Warning(
                    "fin_arm_over_beam",
                    "The fins' arm is longer than the whole beam. It is the lever of one fin."
                )
            );
        return new FinModel(this, context.Speed, context.Ship.Particulars.WaterDensity);
    }
}
