namespace RollSim.IO.Scenarios;

/// <summary>Predicts the damping of a scenario's ship.</summary>
public static class ScenarioPrediction
{
    /// <summary>The prediction for the ship and speed of the first case.</summary>
    /// <exception cref="InputException">No method applies. It lists what each one lacks.</exception>
    public static DampingPrediction PredictDamping(this Scenario scenario, PredictionOptions? options = null)
    {
        RollCase first = scenario.Cases[0].Case;
        var prediction = DampingPrediction.Of(first.Ship, first.Speed, options);
        if (prediction.Applied.Count > 0)
            return prediction;
        Location ship = scenario.Settings["ship"].Location;
        throw new InputException([.. prediction.Refused.Select(refusal => new InputProblem(ship, refusal.Reason))]);
    }
}
