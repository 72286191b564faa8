namespace RollSim.IO.Scenarios;

/// <summary>What a scenario knows of its ship's inertia beyond the total that a simulation needs.</summary>
public static class ScenarioInertia
{
    /// <summary>
    /// The roll inertia in air of the first case's ship, kg·m², as <see cref="ForcedOptions.DryInertia"/> takes it;
    /// null if the scenario gives no gyradius.
    /// </summary>
    public static double? DryInertia(this Scenario scenario)
    {
        if (scenario.Settings["ship"].NumberOf("gyradius") is not { } gyradius)
            return null;
        return scenario.Cases[0].Case.Ship.Displacement * gyradius * gyradius;
    }
}
