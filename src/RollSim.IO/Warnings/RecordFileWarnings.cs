namespace RollSim.IO.Warnings;

/// <summary>What was assumed in reading the times and angles of a record.</summary>
internal static class RecordFileWarnings
{
    public static Warning TimeMayBeRowIndex(string file, string column, string remedy) =>
        new(
            "time_may_be_row_index",
            $"In {file}, {column} is taken as the time in seconds, but it looks like a count of the rows. "
                + $"If it is one, every period is wrong: add a column of times. If not, say so with {remedy}."
        )
        {
            Subject = file,
        };

    public static Warning AngleUnwrapped(string file) =>
        new("angle_unwrapped", $"The roll in {file} wraps round by a full turn, so its pieces were joined.")
        {
            Subject = file,
        };

    public static Warning SensorFaceDown(string file) =>
        new(
            "sensor_face_down",
            $"The roll in {file} swings about 180°, as from a sensor lying face down, so 180° is taken as upright."
        )
        {
            Subject = file,
        };

    public static Warning OrientationReversed(string file) =>
        new(
            "orientation_reversed",
            $"The orientation in {file} runs against its angular velocity, so the roll is taken with the other sign."
        )
        {
            Subject = file,
        };
}
