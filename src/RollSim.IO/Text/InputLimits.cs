namespace RollSim.IO.Text;

/// <summary>Bounds on input, far above real use, past which it is refused before it can exhaust the machine.</summary>
internal static class InputLimits
{
    public const int ScenarioBytes = 4 << 20,
        DataBytes = 256 << 20;
    public const int Nesting = 32,
        Nodes = 500_000,
        Includes = 100,
        Cases = 100_000,
        Columns = 4096,
        Triangles = 2_000_000;
}
