namespace RollSim.Tests.Support;

/// <summary>Skips a test whose program is not installed, and says why. In CI, which installs them all, the test runs and fails instead.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] programs)
    {
        Programs = programs;
        string[] missing =
        [
            .. programs.Where(program =>
                !Environment
                    .GetEnvironmentVariable("PATH")
                    .Split(Path.PathSeparator)
                    .Any(folder => File.Exists(Path.Combine(folder, program)))
            ),
        ];
        if (missing.Length > 0 && Environment.GetEnvironmentVariable("CI") != "true")
            Skip = $"Not on the PATH: {string.Join(", ", missing)}. .ci/run installs what the tests need.";
    }

    public IReadOnlyList<string> Programs { get; }
}
