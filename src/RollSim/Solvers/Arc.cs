namespace RollSim.Solvers;

/// <summary>Roll and its derivatives at one instant.</summary>
internal readonly record struct Motion(double Roll, double Rate, double Acceleration);

/// <summary>The angles between which roll must stay; the lower is negative.</summary>
internal readonly record struct RollBounds(double Lower, double Upper)
{
    /// <summary>The smaller of the two sides, as a positive angle.</summary>
    public double Nearest => Math.Min(Upper, -Lower);

    /// <summary>The larger of the two sides, as a positive angle.</summary>
    public double Farthest => Math.Max(Upper, -Lower);

    public bool IsPassedBy(double roll) => roll < Lower || roll > Upper;
}

/// <summary>
/// The quintic that matches roll, rate and acceleration at both ends of a step. Its argument runs from 0 to 1.
/// </summary>
internal readonly struct Arc
{
    /// <summary>A turning point is flat, so it need not be placed as closely as a crossing.</summary>
    private const int HalvingsForTurn = 30;

    private const double MarginForRounding = 1.001;

    private readonly double c0;
    private readonly double c1;
    private readonly double c2;
    private readonly double c3;
    private readonly double c4;
    private readonly double c5;
    private readonly double step;

    public Arc(Motion from, Motion to, double step)
    {
        this.step = step;
        c0 = from.Roll;
        c1 = from.Rate * step;
        c2 = from.Acceleration * step * step / 2;

        // What the parabola from the start leaves over at the end.
        double valueLeft = to.Roll - c0 - c1 - c2;
        double slopeLeft = to.Rate * step - c1 - 2 * c2;
        double bendLeft = to.Acceleration * step * step - 2 * c2;
        c3 = 10 * valueLeft - 4 * slopeLeft + bendLeft / 2;
        c4 = 7 * slopeLeft - 15 * valueLeft - bendLeft;
        c5 = 6 * valueLeft - 3 * slopeLeft + bendLeft / 2;
    }

    public double Roll(double s) => c0 + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * c5))));

    public double Rate(double s) => (c1 + s * (2 * c2 + s * (3 * c3 + s * (4 * c4 + s * 5 * c5)))) / step;

    /// <summary>Where roll first passes one of the bounds; null if it stays between them.</summary>
    public double? Leaves(RollBounds bounds) => StaysClearOf(bounds) ? null : SearchForExit(bounds);

    /// <summary>True only if roll cannot reach a bound. Most steps end here, spared a search that allocates.</summary>
    private bool StaysClearOf(RollBounds bounds)
    {
        double maxChange = Math.Abs(c1) + Math.Abs(c2) + Math.Abs(c3) + Math.Abs(c4) + Math.Abs(c5);
        double reach = MarginForRounding * maxChange;
        return c0 - reach > bounds.Lower && c0 + reach < bounds.Upper;
    }

    private double? SearchForExit(RollBounds bounds)
    {
        Arc arc = this;
        bool IsOutside(double s) => bounds.IsPassedBy(arc.Roll(s));
        if (IsOutside(0))
            return 0;

        // Roll may pass a bound and come back within the step.
        double turn = Turn();
        if (IsOutside(turn))
            return Numeric.Bisect(IsOutside, 0, turn);
        if (IsOutside(1))
            return Numeric.Bisect(IsOutside, turn, 1);
        return null;
    }

    /// <summary>Where the rate changes sign; the end if it does not.</summary>
    private double Turn()
    {
        Arc arc = this;
        double direction = Rate(0);
        bool HasTurned(double s) => arc.Rate(s) * direction < 0;
        return HasTurned(1) ? Numeric.Bisect(HasTurned, 0, 1, HalvingsForTurn) : 1;
    }
}
