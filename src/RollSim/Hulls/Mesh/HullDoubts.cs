namespace RollSim.Hulls;

/// <summary>A refusal shows no warnings, yet its true cause is often among them, so it quotes the hull's.</summary>
internal static class HullDoubts
{
    /// <summary>The sentences to add to a refusal; empty if nothing is in doubt.</summary>
    public static string Text(IEnumerable<Warning> warnings)
    {
        string doubts = string.Join(' ', warnings.Where(warning => warning.Severity == Severity.Warning));
        return doubts == "" ? "" : $" The cause may also lie in the hull's file. {doubts}";
    }

    /// <summary>Does some work, and adds the doubts to its refusal.</summary>
    public static T Keep<T>(IEnumerable<Warning> warnings, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ModelException error)
        {
            throw new ModelException(error.Key, error.Message + Text(warnings));
        }
    }
}
