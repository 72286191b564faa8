using RollSim.Reports.Ships;

namespace RollSim.Cli;

/// <summary><c>rollsim check</c>: reads a scenario and reports on it without simulating.</summary>
internal sealed class CheckCommand()
    : ScenarioCommand(
        "check",
        "Check a scenario without running it, and show the ship and sea as understood",
        "rollsim check scenario.yaml"
    )
{
    protected override int Execute()
    {
        Scenario scenario = Load(new(), needsDuration: false);
        Show(scenario.SaveCheck(Folder(scenario.Name)));
        return Application.Done;
    }
}
