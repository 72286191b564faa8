namespace RollSim.IO.Text;

/// <summary>Bounds on input, far above real use, past which it is refused before it can exhaust the machine.</summary>
internal static class InputLimits
{
    /// <summary>The size of a scenario file: 4 MB.</summary>
    public const int ScenarioBytes = 4 << 20;

    /// <summary>The size of any other file, unzipped: 256 MB.</summary>
    public const int DataBytes = 256 << 20;

    /// <summary>The depth of lists and maps within one another.</summary>
    public const int Nesting = 32;

    /// <summary>The values in a YAML document, with aliases followed.</summary>
    public const int Nodes = 500_000;

    /// <summary>The files that a scenario includes.</summary>
    public const int Includes = 100;

    /// <summary>The cases of a study.</summary>
    public const int Cases = 100_000;

    /// <summary>The columns of a table.</summary>
    public const int Columns = 4096;

    /// <summary>A line of a table: 40 characters to each of the most columns.</summary>
    public const int LineCharacters = 40 * Columns;

    /// <summary>The triangles of a hull's mesh.</summary>
    public const int Triangles = 2_000_000;

    public static string LineTooLong =>
        Invariant($"The line is longer than {LineCharacters:N0} characters. ")
        + "Check that this is a table with one row to a line.";

    public static void RequireMeshSize(string path, int triangles)
    {
        if (triangles > Triangles)
            throw new InputException(
                new(path),
                Invariant($"The mesh has more than {Triangles:N0} triangles. Export it coarser; 20,000 are plenty.")
            );
    }
}
