namespace RollSim.Numerics;

/// <summary>Conversions for the library's angles, which are all in radians.</summary>
public static class Angle
{
    /// <summary>Radians from degrees.</summary>
    public static double FromDegrees(double degrees) => degrees * (Math.PI / 180);

    /// <summary>Degrees from radians.</summary>
    public static double ToDegrees(double radians) => radians / (Math.PI / 180);
}
