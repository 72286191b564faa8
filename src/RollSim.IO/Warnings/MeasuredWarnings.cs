namespace RollSim.IO.Warnings;

/// <summary>Warnings of measured points that have nothing to be compared with.</summary>
internal static class MeasuredWarnings
{
    public static Warning NoCurve(string file) =>
        new(
            "measured_without_curve",
            $"The points of {file} are not plotted, since there is no response curve. Sweep the period or frequency "
                + "of a regular wave or moment, or give each point a window in the columns from and to."
        )
        {
            Subject = file,
        };

    public static Warning NoWaves(string file) =>
        new(
            "measured_without_waves",
            $"Phase and roll over slope in {file} are not compared, since they refer to a wave and the sea is calm."
        )
        {
            Subject = file,
        };
}
