namespace RollSim.IO.Formats;

/// <summary>The rule for a row that is given twice: an equal one is dropped, and a different one refused.</summary>
/// <param name="what">What tells one row from another, in words.</param>
internal sealed class UniqueRows(string what)
{
    private readonly Dictionary<object, (object Values, Location At)> seen = [];

    /// <summary>Whether this is the first row with its key. Keys and values are compared by value.</summary>
    public bool IsNew(object key, object values, Location at)
    {
        if (seen.TryAdd(key, (values, at)))
            return true;
        var first = seen[key];
        if (first.Values.Equals(values))
            return false;
        string where = first.At.Line > 0 ? Invariant($" on line {first.At.Line}") : "";
        throw new InputException(
            at,
            $"The same {what} is given twice, with other values{where}. Keep one run in the file."
        );
    }
}
