using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>How a weight rises from 0 to 1 past a threshold. Every shape passes ½ there and rises from 0.1 to 0.9 over its width, rad.</summary>
public sealed record Transition
{
    private Transition(TransitionShape shape, double width, double nu) => (Shape, Width, Nu) = (shape, width, nu);

    /// <summary>A jump.</summary>
    public static Transition Step { get; } = new(TransitionShape.Step, 0, 1);

    internal TransitionShape Shape { get; }

    internal double Width { get; }

    internal double Nu { get; }

    /// <summary>The logistic curve, symmetric about the threshold.</summary>
    public static Transition Sigmoid(double width) => Smooth(TransitionShape.Sigmoid, width, 1);

    /// <summary>Starts sharply and finishes slowly.</summary>
    public static Transition Gompertz(double width) => Smooth(TransitionShape.Gompertz, width, 1);

    /// <summary>The generalised logistic curve: Gompertz as <paramref name="nu"/> nears 0, the sigmoid at 1, and slow to start above that.</summary>
    public static Transition Richards(double width, double nu) =>
        nu is >= 0.001 and <= 100
            ? Smooth(TransitionShape.Richards, width, nu)
            : throw new ModelException("damping", "nu must lie between 0.001 and 100.");

    /// <summary>The weight at an angle this far past the threshold, rad.</summary>
    public unsafe double Weight(double pastThreshold)
    {
        // Shapes act on |θ|, so both angles are moved to where they are positive.
        double threshold = Math.Max(0, -pastThreshold);
        Lanes1 angle = threshold + pastThreshold,
            weight;
        fixed (double* coefficients = Coefficients(threshold))
            TransitionLanes.Fill(Shape, (Lanes1*)coefficients, &angle, &angle, &weight, 1);
        return weight.Value;
    }

    /// <summary>What <see cref="TransitionLanes"/> reads for a transition centred on <paramref name="threshold"/>.</summary>
    internal double[] Coefficients(double threshold)
    {
        if (Shape == TransitionShape.Step)
            return [0, threshold, 0, 0];
        double slope = (Inverse(0.9) - Inverse(0.1)) / Width,
            offset = Inverse(0.5) - slope * threshold;
        double scale = Shape == TransitionShape.Sigmoid ? -1 / Math.Log(2) : -1;
        return [scale * slope, scale * offset, Math.Log(Nu), -1 / Nu];
    }

    private static Transition Smooth(TransitionShape shape, double width, double nu) =>
        new(shape, ModelException.Positive(width, "transition.width"), nu);

    private double Inverse(double weight) =>
        -Math.Log(Shape == TransitionShape.Gompertz ? -Math.Log(weight) : (Math.Pow(weight, -Nu) - 1) / Nu);
}

internal enum TransitionShape
{
    Step,
    Sigmoid,
    Gompertz,
    Richards,
}
