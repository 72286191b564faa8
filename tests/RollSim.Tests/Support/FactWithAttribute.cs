namespace RollSim.Tests.Support;

/// <summary>Skips a test whose programs are not installed, and says why.</summary>
/// <remarks>In CI, which installs them all, the test runs and fails instead.</remarks>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] programs)
    {
        Programs = programs;
        string missing = string.Join(", ", programs.Where(program => !IsOnPath(program)));
        bool isInCi = Environment.GetEnvironmentVariable("CI") == "true";
        if (missing != "" && !isInCi)
            Skip = $"Not on the PATH: {missing}. .ci/run installs what the tests need.";
    }

    public IReadOnlyList<string> Programs { get; }

    private static bool IsOnPath(string program)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        return folders.Any(folder => File.Exists(Path.Combine(folder, program)));
    }
}
