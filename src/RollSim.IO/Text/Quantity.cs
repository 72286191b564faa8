namespace RollSim.IO.Text;

/// <summary>
/// Reads a number with or without its unit, as a scenario does. Text that cannot be read throws an
/// <see cref="InputException"/> at the location given.
/// </summary>
public static class Quantity
{
    /// <summary>An angle such as <c>0.2 rad</c>, in radians. A bare number is in degrees.</summary>
    public static double ReadAngle(string text, Location location) => Read(text, location, Dimension.Angle);

    /// <summary>A time such as <c>30 min</c>, in seconds. A bare number is in seconds.</summary>
    public static double ReadTime(string text, Location location) => Read(text, location, Dimension.Time);

    /// <summary>A speed such as <c>12 kn</c>, in m/s. Any but zero needs its unit.</summary>
    public static double ReadSpeed(string text, Location location) => Read(text, location, Dimension.Speed);

    /// <summary>A plain number such as <c>0.05</c> or <c>5 %</c>.</summary>
    public static double ReadNumber(string text, Location location) => Read(text, location, Dimension.Plain);

    private static double Read(string text, Location location, Dimension dimension)
    {
        if (dimension.FaultIn(text, out double value) is { } fault)
            throw new InputException(location, $"It is {Spelling.Quote(text)}, {fault}");
        return value;
    }
}
