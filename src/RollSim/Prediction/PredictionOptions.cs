namespace RollSim.Prediction;

/// <summary>What a <see cref="DampingPrediction"/> is to cover.</summary>
public sealed record PredictionOptions
{
    /// <summary>The one method to apply. By default every method is tried.</summary>
    public PredictionMethod? Method { get; init; }

    /// <summary>The amplitudes to report, rad, above 0° and up to 60°. By default 2, 5, 10, 15, 20 and 25°.</summary>
    public IReadOnlyList<double> Amplitudes { get; init; } =
    [.. new double[] { 2, 5, 10, 15, 20, 25 }.Select(Angle.FromDegrees)];

    /// <summary>The period of roll, s. By default it is the ship's natural period.</summary>
    public double? Period { get; init; }
}
