namespace RollSim.Solvers;

/// <summary>The quintic that matches roll, rate and acceleration at both ends of a step. Its argument runs from 0 to 1.</summary>
internal readonly struct Arc
{
    private readonly double c0,
        c1,
        c2,
        c3,
        c4,
        c5,
        step;

    public Arc(
        (double Roll, double Rate, double Acceleration) from,
        (double Roll, double Rate, double Acceleration) to,
        double step
    )
    {
        (c0, c1, c2, this.step) = (from.Roll, from.Rate * step, from.Acceleration * step * step / 2, step);
        double value = to.Roll - c0 - c1 - c2,
            slope = to.Rate * step - c1 - 2 * c2,
            bend = to.Acceleration * step * step - 2 * c2;
        (c3, c4, c5) = (
            10 * value - 4 * slope + bend / 2,
            7 * slope - 15 * value - bend,
            6 * value - 3 * slope + bend / 2
        );
    }

    public double Roll(double s) => c0 + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * c5))));

    public double Rate(double s) => (c1 + s * (2 * c2 + s * (3 * c3 + s * (4 * c4 + s * 5 * c5)))) / step;

    /// <summary>Where roll first passes one of two limits; null if it stays between them.</summary>
    public double? Leaves(double lower, double upper)
    {
        Arc arc = this;
        bool Outside(double s) => arc.Roll(s) is var roll && (roll < lower || roll > upper);
        if (Outside(0))
            return 0;
        double direction = Rate(0);
        double turn =
            direction * Rate(1) < 0 ? Numerics.Numeric.Boundary(s => arc.Rate(s) * direction < 0, 0, 1, 30) : 1;
        return Outside(turn) ? Numerics.Numeric.Boundary(Outside, 0, turn)
            : Outside(1) ? Numerics.Numeric.Boundary(Outside, turn, 1)
            : null;
    }
}
