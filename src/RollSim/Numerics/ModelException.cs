namespace RollSim.Numerics;

/// <summary>The inputs describe something that cannot be computed, or not reliably.</summary>
/// <param name="key">The scenario key most closely concerned, such as <c>solver.step</c>; empty if none is.</param>
/// <param name="message">The cause and a remedy.</param>
public sealed class ModelException(string key, string message) : Exception(message)
{
    /// <summary>The scenario key most closely concerned; empty if there is none.</summary>
    public string Key { get; } = key;

    /// <summary>The place in its study of the case that failed while it ran; null for any other refusal.</summary>
    internal int? CaseIndex { get; init; }

    /// <summary>Returns the value, or refuses it unless it is finite and above zero.</summary>
    internal static double Positive(double value, string key)
    {
        if (value > 0 && double.IsFinite(value))
            return value;
        throw new ModelException(key, Invariant($"{key} is {value}. It must be a positive number."));
    }

    /// <summary>Returns the value, or refuses it unless it is finite and at least zero.</summary>
    internal static double NotNegative(double value, string key)
    {
        if (value >= 0 && double.IsFinite(value))
            return value;
        throw new ModelException(key, Invariant($"{key} is {value}. It must be zero or a positive number."));
    }
}
