namespace RollSim.IO.Schema;

/// <summary>The JSON Schema with which an editor completes and checks a scenario.</summary>
public static class ScenarioSchema
{
    /// <summary>The name under which <c>rollsim new</c> saves it.</summary>
    public static string FileName => JsonSchemaWriter.FileName;

    /// <summary>The schema's text, in draft 7.</summary>
    public static string ToJson() => JsonSchemaWriter.Write();
}
