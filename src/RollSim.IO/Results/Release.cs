namespace RollSim.IO.Results;

/// <summary>This release of RollSim.</summary>
public static class Release
{
    /// <summary>The version that results and shards record, such as <c>0.1.0</c>.</summary>
    public static string Version => Fields.Version;
}
