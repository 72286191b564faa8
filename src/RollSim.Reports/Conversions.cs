namespace RollSim.Reports;

/// <summary>From the library's SI units and radians to those that reports show.</summary>
internal static class Conversions
{
    public const double SecondsPerMinute = 60;
    public const double SecondsPerHour = FigureUnit.SecondsPerHour;
    public const double Knot = MetresPerNauticalMile / SecondsPerHour;
    private const double MetresPerNauticalMile = 1852;

    /// <summary>A smaller angle is rounding error, such as the roll that sin 180° gives in head seas, rad.</summary>
    public const double MinAngle = 1e-12;

    public static readonly double DegreesPerRadian = Angle.ToDegrees(1);

    /// <summary>An angle, or zero if it is only rounding error.</summary>
    public static double Denoised(double radians) => Math.Abs(radians) < MinAngle ? 0 : radians;

    public static double Knots(double metresPerSecond) => metresPerSecond * SecondsPerHour / MetresPerNauticalMile;

    public static Estimate InDegrees(this Estimate radians) => radians.Map(angle => Angle.ToDegrees(Denoised(angle)));

    public static Estimate PerHour(this Estimate perSecond) => perSecond.Times(SecondsPerHour);

    public static Estimate Times(this Estimate estimate, double factor) => estimate.Map(value => value * factor);
}
