namespace RollSim.Hulls;

/// <summary>Which of a file's axes point up and forward, as <c>ship.hull</c> words it; null where unstated.</summary>
internal readonly record struct HullAxes(string? Up, string? Forward)
{
    /// <summary>Turns a point of the file, without mirroring it, to x forward, y to port and z up.</summary>
    public Point Turn(Point point)
    {
        Point upright = Up switch
        {
            "-z" => new(point.X, -point.Y, -point.Z),
            "y" => new(point.X, -point.Z, point.Y),
            "-y" => new(point.X, point.Z, -point.Y),
            _ => point,
        };
        return Forward == "-x" ? new(-upright.X, -upright.Y, upright.Z) : upright;
    }
}
