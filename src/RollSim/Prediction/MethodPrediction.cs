namespace RollSim.Prediction;

/// <summary>What one method predicts for a ship, against the amplitude of roll.</summary>
public sealed class MethodPrediction
{
    /// <summary>A prediction always reaches this far, so that a table made from it serves for heavy roll.</summary>
    private const double MinRangeDegrees = 40;

    /// <summary>Radians. A part that is negative only in smaller roll, of under 0.3°, is not worth a warning.</summary>
    private const double MinChecked = 0.005;

    /// <summary>A degree apart at most, which is close enough to find any range where a part is negative.</summary>
    private const int CheckedAmplitudes = 61;

    private readonly Predictor predictor;

    /// <summary>Tries the method over its whole range, so that its warnings are complete from the start.</summary>
    internal MethodPrediction(Predictor predictor, IReadOnlyList<double> amplitudes)
    {
        this.predictor = predictor;
        double minRange = Angle.FromDegrees(MinRangeDegrees);
        LargestAmplitude = Math.Max(minRange, amplitudes.Max());

        double[] wholeRange = Numeric.Linspace(MinChecked, LargestAmplitude, CheckedAmplitudes);
        HashSet<Warning> warnings = [.. predictor.Warnings];
        foreach (double amplitude in amplitudes.Append(minRange).Concat(wholeRange))
            predictor.At(amplitude, warnings);
        Warnings = [.. warnings];
    }

    /// <summary>The method.</summary>
    public PredictionMethod Method => predictor.Method;

    /// <summary>How far the prediction reaches, rad: to 40°, or to the largest amplitude asked for.</summary>
    public double LargestAmplitude { get; }

    /// <summary>ρ∇B²·√(2g/B), N·m·s. Damping divided by this is in the ITTC's non-dimensional form.</summary>
    public double UnitDamping => predictor.UnitDamping;

    /// <summary>Where the ship is outside the method's range, and any part set to zero from 0.3° up.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The equivalent linear damping and its parts.</summary>
    /// <param name="amplitude">From 0, for which 0.001 stands in, to <see cref="LargestAmplitude"/>, rad.</param>
    /// <exception cref="ModelException">The amplitude is outside that range.</exception>
    public DampingParts PartsAt(double amplitude)
    {
        // The last of some evenly spaced amplitudes may pass the end by rounding.
        if (amplitude >= 0 && amplitude <= LargestAmplitude * (1 + 1e-12))
            return predictor.At(amplitude, raised: []);
        throw new ModelException(
            "",
            Invariant($"The amplitude is {amplitude:G4} rad, but the prediction reaches from 0 to ")
                + Invariant($"{LargestAmplitude:G4} rad. Check its unit, or ask for it in the options.")
        );
    }

    /// <summary>The total of <see cref="PartsAt"/> as a fraction of critical damping.</summary>
    public double RatioAt(double amplitude) => PartsAt(amplitude).Total / predictor.Ship.CriticalDamping;

    /// <summary>The ratio as a <see cref="PredictedDamping"/> tabulates it, which may be past the range.</summary>
    internal double TabulatedRatio(double amplitude) =>
        Math.Max(predictor.At(amplitude, raised: []).Total, 0) / predictor.Ship.CriticalDamping;
}
