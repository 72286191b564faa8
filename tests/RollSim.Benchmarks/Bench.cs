namespace RollSim.Benchmarks;

/// <summary>A scratch folder, and the published tool run in it.</summary>
internal sealed class Bench : IDisposable
{
    public const string Peers = "tests/RollSim.Benchmarks/peers";
    public const string Storm = Peers + "/storm.yaml";

    private readonly string folder = Directory.CreateTempSubdirectory("rollsim-bench").FullName;

    /// <summary>Where the tool writes.</summary>
    public string Results => Scratch("results");

    public string Scratch(string name) => Path.Combine(folder, name);

    /// <summary>Runs the tool, which the first call publishes.</summary>
    public Timed Tool(string[] arguments, Dictionary<string, string>? environment = null)
    {
        string tool = Scratch("tool/RollSim.Cli.dll");
        if (!File.Exists(tool))
            Timing.Run("dotnet", ["publish", "src/RollSim.Cli", "-o", Scratch("tool"), "--disable-build-servers"]);
        return Timing.Run("dotnet", [tool, .. arguments, "-q", "-o", Results], environment);
    }

    /// <summary>One command will not write over the results of another.</summary>
    public void ClearResults()
    {
        if (Directory.Exists(Results))
            Directory.Delete(Results, recursive: true);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
