using RollSim.Ensembles;

namespace RollSim.IO.Scenarios;

/// <summary>Reads a scenario with a say in how the machine is used, since preparing many cases takes time.</summary>
public static class ScenarioFile
{
    /// <summary>Reads a scenario file.</summary>
    /// <param name="path">The YAML file.</param>
    /// <param name="overrides">Each is <c>key=value</c>, as for <c>--set</c>.</param>
    /// <param name="options">The threads that prepare the cases, and a token that stops them.</param>
    /// <param name="needsDuration">False to read as <see cref="Scenario.LoadWithoutDuration"/> does.</param>
    public static Scenario Load(
        string path,
        IEnumerable<string> overrides,
        RunOptions options,
        bool needsDuration = true
    ) => Scenario.Load(path, overrides, options, needsDuration);
}
