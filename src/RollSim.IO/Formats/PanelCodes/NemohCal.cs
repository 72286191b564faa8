namespace RollSim.IO.Formats;

/// <summary>Nemoh.cal, whose water and bodies are laid out alike in Nemoh 2 and 3.</summary>
internal sealed class NemohCal
{
    private const double Translation = 1;
    private const double Rotation = 2;

    /// <summary>How far a direction that is written with few digits may be from an axis.</summary>
    private const double AxisTolerance = 1e-3;

    private readonly string path;
    private readonly Queue<string> lines;

    /// <exception cref="InputException">The file is not laid out as Nemoh needs it.</exception>
    public NemohCal(string path)
    {
        this.path = path;
        lines = new(NumberRow.Read(path).Select(row => row.Text).Where(text => !IsRule(text)));

        double density = Next(1)[0];
        Skip(1); // Gravity.
        double depth = Next(1)[0];
        Skip(1); // The point at which the wave is measured.
        Run = new(Path.GetFileName(path)) { Density = density, Depth = depth > 0 ? depth : double.PositiveInfinity };
        Layout = ReadBodies();
    }

    public PanelRun Run { get; }

    public NemohLayout Layout { get; }

    private static bool IsRule(string line) => line.TrimStart().StartsWith("--", StringComparison.Ordinal);

    /// <summary>A mode's line is: 1 for a translation or 2 for a rotation, its direction, and a point.</summary>
    private static NemohMode ToMode(string body, double[] line)
    {
        var direction = new Point(line[1], line[2], line[3]);
        Point? centre = line[0] == Rotation ? new Point(line[4], line[5], line[6]) : null;
        foreach (PanelMode mode in PanelMode.All)
        {
            double kind = mode.IsRotation ? Rotation : Translation;
            bool isForward = (direction - mode.Axis).Length < AxisTolerance;
            bool isReversed = (direction + mode.Axis).Length < AxisTolerance;
            if (line[0] == kind && (isForward || isReversed))
                return new(body, mode) { Sign = isForward ? 1 : -1, Centre = centre };
        }
        return new(body, Mode: null);
    }

    private NemohLayout ReadBodies()
    {
        List<NemohMode> motions = [];
        List<NemohMode> forces = [];
        int bodyCount = NextCount();
        for (int number = 1; number <= bodyCount; number++)
        {
            string body = number.ToString(InvariantCulture);
            Skip(2); // The mesh's name and size.
            ReadModes(body, motions);
            ReadModes(body, forces);
            Skip(NextCount()); // Lines of additional information.
        }
        return new([.. motions], [.. forces]);
    }

    private void ReadModes(string body, List<NemohMode> modes)
    {
        const int valuesOfAMode = 7;
        int count = NextCount();
        for (int i = 0; i < count; i++)
            modes.Add(ToMode(body, Next(valuesOfAMode)));
    }

    private int NextCount() => (int)Next(1)[0];

    private void Skip(int count)
    {
        for (int i = 0; i < count; i++)
            Next(0);
    }

    /// <summary>The numbers of the next line, of which there must be at least so many.</summary>
    private double[] Next(int minCount)
    {
        if (lines.TryDequeue(out string? line) && NumberRow.SettingsIn(line) is { } all && all.Length >= minCount)
            return all;
        throw new InputException(new(path), "This is not laid out as a Nemoh.cal. Use the one of the run.");
    }
}
