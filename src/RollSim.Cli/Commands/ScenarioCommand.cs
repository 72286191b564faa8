namespace RollSim.Cli;

/// <summary>A command that reads a scenario.</summary>
internal abstract class ScenarioCommand : ToolCommand
{
    private readonly Argument<string> scenario;
    private readonly Option<string[]> overrides;

    protected ScenarioCommand(string name, string description, string example, bool hasSummary = true)
        : base(name, description, example, hasSummary: hasSummary)
    {
        scenario = Positional<string>("SCENARIO", ArgumentArity.ExactlyOne, "A YAML scenario file");
        overrides = Repeatable("--set", "key=value", "Change a key by its path; may be repeated");
    }

    private string ScenarioPath => Parsed.GetValue(scenario)!;

    private string[] Overrides => Parsed.GetValue(overrides) ?? [];

    /// <summary>The arguments that give another run the same scenario, from the same current folder.</summary>
    protected List<string> ScenarioArguments() =>
        [Path.GetFullPath(ScenarioPath), .. Overrides.SelectMany(change => new[] { overrides.Name, change })];

    protected Scenario Load(RunOptions options, bool needsDuration)
    {
        using var progress = new ProgressLine(Terminal, TimeProvider.System);
        return Scenario.Load(ScenarioPath, Overrides, options with { Progress = progress }, needsDuration);
    }
}
