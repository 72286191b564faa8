namespace RollSim.IO.Formats;

/// <summary>Mends the roll of a sensor that reports from 0° to 360°, or that lies face down and passes ±180°.</summary>
internal static class WrappedAngles
{
    /// <summary>Roll never changes by a quarter turn between samples, so a step over ¾ turn is a wrap.</summary>
    private const double MinWrapInTurns = 0.75;

    /// <summary>Lets π be written as 3.142 or 3.15.</summary>
    private const double RoundingInTurns = 0.002;

    /// <summary>A mean within an eighth of a turn of 180° means that the sensor is mounted upside down.</summary>
    private const double FaceDownWithin = Math.PI / 4;

    /// <summary>Whether angles keep within one turn, from zero or about it, and jump from end to end.</summary>
    /// <param name="angles">In any unit.</param>
    /// <param name="turn">A full turn in that unit.</param>
    public static bool Wraps(double[] angles, double turn)
    {
        double min = angles.Min() / turn;
        double max = angles.Max() / turn;
        bool isAboutZero = Math.Max(-min, max) <= 0.5 + RoundingInTurns;
        bool isFromZero = min >= 0 && max <= 1 + RoundingInTurns;
        bool jumps = RecordGaps.Steps(angles).Any(step => IsWrap(step, turn));
        return jumps && (isAboutZero || isFromZero);
    }

    /// <summary>The roll in radians, in one piece and about upright.</summary>
    public static double[] Mend(double[] roll, string file, List<Warning> warnings)
    {
        bool wraps = Wraps(roll, Math.Tau);
        double[] joined = wraps ? Joined(roll) : roll;
        if (wraps)
            warnings.Add(AngleUnwrappedWarning(file));

        double middle = joined.Average();
        double halfTurns = Math.Round(middle / Math.PI);
        double upright = halfTurns * Math.PI;
        if (Math.Abs(halfTurns) is 0 or > 2 || Math.Abs(middle - upright) > FaceDownWithin)
            return joined;
        if (double.IsOddInteger(halfTurns))
            warnings.Add(SensorFaceDownWarning(file));
        return Array.ConvertAll(joined, angle => angle - upright);
    }

    private static bool IsWrap(double step, double turn) => Math.Abs(step) > MinWrapInTurns * turn;

    private static double[] Joined(double[] roll)
    {
        double[] joined = [.. roll];
        int turns = 0;
        for (int i = 1; i < roll.Length; i++)
        {
            double step = roll[i] - roll[i - 1];
            if (IsWrap(step, Math.Tau))
                turns -= Math.Sign(step);
            joined[i] += turns * Math.Tau;
        }
        return joined;
    }

    private static Warning AngleUnwrappedWarning(string file) =>
        new Warning(
            "angle_unwrapped",
            $"The roll in {file} wraps round by a full turn, so its pieces were joined."
        ).About(file);

    private static Warning SensorFaceDownWarning(string file) =>
        new Warning(
            "sensor_face_down",
            $"The roll in {file} swings about 180°, as from a sensor lying face down, so 180° is taken as upright."
        ).About(file);
}
