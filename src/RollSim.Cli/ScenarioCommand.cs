using System.CommandLine;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;

namespace RollSim.Cli;

/// <summary>A command that reads a scenario.</summary>
internal abstract class ScenarioCommand : ToolCommand
{
    private readonly Argument<string> scenario;
    private readonly Option<string[]> overrides;

    protected ScenarioCommand(string name, string description, string example, bool hasSummary = true)
        : base(name, description, example, hasSummary: hasSummary)
    {
        scenario = Added(new Argument<string>("SCENARIO") { Description = "A YAML scenario file" });
        overrides = Added(
            new Option<string[]>("--set")
            {
                Description = "Change a key by its path; may be repeated",
                HelpName = "key=value",
            }
        );
    }

    /// <summary>The arguments that give another run the same scenario, from the same current folder.</summary>
    protected IEnumerable<string> ScenarioArguments =>
        [
            Path.GetFullPath(Parsed.GetValue(scenario)!),
            .. (Parsed.GetValue(overrides) ?? []).SelectMany(change => new[] { "--set", change }),
        ];

    protected Scenario Load(RunOptions options, bool needsDuration) =>
        Scenario.Load(Parsed.GetValue(scenario)!, Parsed.GetValue(overrides) ?? [], options, needsDuration);
}
