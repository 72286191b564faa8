using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

internal sealed class CheckCommand()
    : ScenarioCommand(
        "check",
        "Validate a scenario and show the ship and sea as understood",
        "rollsim check scenario.yaml"
    )
{
    protected override int Execute()
    {
        Scenario scenario = Load(new(), needsDuration: false);
        using var folder = new OutputFolder(Folder(scenario.Name));
        Show(CheckReport.Save(scenario, folder), folder);
        return Application.Done;
    }
}
