namespace RollSim.Ensembles;

/// <summary>Decides whether a case is the same to port as to starboard.</summary>
internal static class Symmetry
{
    /// <summary>Headings and levers this close, in radians and metres, differ only by rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>The heels, rad, at which the two sides of GZ in waves are compared.</summary>
    private static readonly double[] HeelsCompared = [0, 0.1, 0.3];

    /// <summary>
    /// Whether the case gives the same figures once its seas and wind on this heading come from the other side.
    /// </summary>
    public static bool HoldsWhenMirrored(RollCase given, double heading)
    {
        bool IsMirroredToo(double other) => IsOnCentreline(other) || Math.Abs(other - heading) < Rounding;
        bool windIsMirrored =
            given.Wind is not { Speed: > 0 } wind || (wind.StatedHeading is { } stated && IsMirroredToo(stated));

        // A roll that starts to one side is soon forgotten in a random sea, but not in any other.
        bool startsLevel = given.StatedInitialRoll is null or 0 && given.InitialRate == 0;
        bool forgetsStart = given.Seas.Any(sea => sea is SpectralSea);
        return IsShipSymmetric(given)
            && windIsMirrored
            && given.Seas.All(sea => IsMirroredToo(sea.Heading))
            && (startsLevel || forgetsStart);
    }

    /// <summary>Whether the same wind from the other side would give other figures.</summary>
    public static bool SideOfWindMatters(RollCase given)
    {
        // A wave heels the ship one way on its face and the other way on its back, so its side matters only if it does
        // more than that.
        bool TellsSides(Sea sea) =>
            !IsOnCentreline(sea.Heading) && (given.Ship.GzInWaves is not null || sea is RecordedSea);
        return !HasSymmetricLoads(given) || given.Seas.Any(TellsSides);
    }

    public static bool IsOnCentreline(double heading) => Math.Abs(Math.Sin(heading)) < Rounding;

    /// <summary>A ship that lolls lies to one side.</summary>
    private static bool IsShipSymmetric(RollCase given) =>
        HasSymmetricLoads(given) && !given.Ship.Gz.Lolls && given.Moment is null or { Amplitude: 0 };

    private static bool HasSymmetricLoads(RollCase given)
    {
        bool IsOddInWaves(double heel) =>
            given.Ship.GzInWaves is not { } waves
            || Math.Abs(waves.Change(heel, crest: 1) + waves.Change(-heel, crest: 1)) < Rounding;
        return given.Ship.Gz.IsOdd
            && HeelsCompared.All(IsOddInWaves)
            && given.Moment is null or { Mean: 0, Record: null };
    }
}
