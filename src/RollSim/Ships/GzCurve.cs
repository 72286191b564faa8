namespace RollSim.Ships;

/// <summary>The righting lever, in metres, against heel, in radians.</summary>
public abstract class GzCurve
{
    private readonly Lazy<GzLandmarks> landmarks;

    private protected GzCurve() => landmarks = new(() => new GzLandmarks(this));

    /// <summary>The least heel at which the curve is known.</summary>
    public virtual double MinHeel => -Math.PI;

    /// <summary>The greatest heel at which the curve is known.</summary>
    public virtual double MaxHeel => Math.PI;

    /// <summary>The stable resting heel: zero unless the ship lists or lolls.</summary>
    public double Equilibrium => Landmarks.Equilibrium;

    /// <summary>The positive heel at which stability vanishes; null if the curve ends first.</summary>
    public double? VanishingAngle => Landmarks.Upper;

    /// <summary>The slope when upright or, for a ship that lolls, at the angle of loll.</summary>
    public double Gm => Slope(Lolls ? Equilibrium : 0);

    /// <summary>Whether the ship is unstable when upright.</summary>
    internal bool Lolls => Slope(0) <= 0;

    /// <summary>Whether the curve is the same to port as to starboard.</summary>
    internal abstract bool IsOdd { get; }

    internal GzLandmarks Landmarks => landmarks.Value;

    /// <summary>
    /// The part worth showing: a table whole, a formula to 90° or its vanishing angle, and one side only if the ship
    /// floats upright.
    /// </summary>
    internal HeelRange ShownRange
    {
        get
        {
            if (this is TableGz)
                return new(IsOdd && Equilibrium == 0 ? 0 : MinHeel, MaxHeel);

            double end = Math.Max(Math.PI / 2, VanishingAngle ?? 0);
            return new(IsOdd ? 0 : -end, end);
        }
    }

    /// <summary>Equal for curves that can share a block of lanes.</summary>
    internal abstract LaneShape Shape { get; }

    /// <summary>GM·φ, which never vanishes.</summary>
    public static GzCurve Linear(double gm) => new PolynomialGz([gm]);

    /// <summary>c₁φ + c₃φ³ + c₅φ⁵ + …, in metres.</summary>
    public static GzCurve Polynomial(params double[] oddCoefficients) => new PolynomialGz([.. oddCoefficients]);

    /// <summary>
    /// A spline through rising heel angles. A table with no negative heel is mirrored; any other is used as given.
    /// </summary>
    public static GzCurve Table(IEnumerable<double> heel, IEnumerable<double> lever) =>
        new TableGz(new Curve(heel, lever));

    /// <summary>The lever at a heel between <see cref="MinHeel"/> and <see cref="MaxHeel"/>.</summary>
    public abstract double Lever(double heel);

    /// <summary>The lever's derivative, in metres per radian.</summary>
    public abstract double Slope(double heel);

    /// <summary>The area under the curve from upright, in metre-radians.</summary>
    public abstract double Area(double heel);

    /// <summary>
    /// The curve with G higher by <paramref name="rise"/>, m, in fact or through free surfaces: GZ − rise·sin φ.
    /// </summary>
    public abstract GzCurve WithGRaised(double rise);

    /// <summary>The curve with G further to port by <paramref name="tcg"/>, m: GZ + tcg·cos φ.</summary>
    internal abstract GzCurve WithGToPort(double tcg);

    /// <summary>The righting moment of a block whose ships all have curves of this one's <see cref="Shape"/>.</summary>
    internal abstract Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane)
        where T : unmanaged, ILanes<T>;
}

/// <summary>A range of heel, rad.</summary>
internal readonly record struct HeelRange(double From, double To);
