namespace RollSim.IO.Warnings;

/// <summary>What a prediction of damping leaves out of a scenario.</summary>
internal static class ScenarioPredictionWarnings
{
    public static Warning FirstCaseOnly() =>
        new(
            "prediction_first_case_only",
            "The scenario has several cases; this is for the first case's ship and speed."
        );
}
