namespace RollSim.Numerics;

/// <summary>The inputs describe something that cannot be computed, or not reliably. The message gives the cause and a remedy.</summary>
/// <param name="key">The scenario key most closely concerned, such as <c>solver.step</c>; empty if there is none.</param>
/// <param name="message">The cause and a remedy.</param>
public sealed class ModelException(string key, string message) : Exception(message)
{
    /// <summary>The scenario key most closely concerned; empty if there is none.</summary>
    public string Key { get; } = key;

    internal static double Positive(double value, string key) =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ModelException(key, Invariant($"{key} is {value}. It must be a positive number."));

    internal static double NotNegative(double value, string key) =>
        value >= 0 && double.IsFinite(value)
            ? value
            : throw new ModelException(key, Invariant($"{key} is {value}. It must be zero or a positive number."));
}
