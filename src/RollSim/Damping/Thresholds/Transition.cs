namespace RollSim.Damping;

/// <summary>
/// How a weight rises from 0 to 1 past a threshold. Every shape passes ½ there and rises from 0.1 to 0.9 over its
/// width, rad.
/// </summary>
public sealed record Transition
{
    private Transition(TransitionShape shape, double width, double nu)
    {
        Shape = shape;
        Width = width;
        Nu = nu;
    }

    /// <summary>A jump.</summary>
    public static Transition Step { get; } = new(TransitionShape.Step, 0, 1);

    internal TransitionShape Shape { get; }

    internal double Width { get; }

    internal double Nu { get; }

    /// <summary>The logistic curve, symmetric about the threshold.</summary>
    public static Transition Sigmoid(double width) => Smooth(TransitionShape.Sigmoid, width, 1);

    /// <summary>Starts sharply and finishes slowly.</summary>
    public static Transition Gompertz(double width) => Smooth(TransitionShape.Gompertz, width, 1);

    /// <summary>
    /// The generalised logistic curve: Gompertz as <paramref name="nu"/> nears 0, the sigmoid at 1, and slow to start
    /// above that.
    /// </summary>
    public static Transition Richards(double width, double nu)
    {
        if (nu is not (>= 0.001 and <= 100))
            throw new ModelException("damping", "nu must lie between 0.001 and 100.");
        return Smooth(TransitionShape.Richards, width, nu);
    }

    /// <summary>The weight at an angle this far past the threshold, rad.</summary>
    public double Weight(double pastThreshold)
    {
        // Shapes act on |θ|, so both angles are moved to where they are positive.
        double threshold = Math.Max(0, -pastThreshold);
        double[] numbers = Coefficients(threshold);
        var curve = new TransitionCurve<Lanes1>(numbers[0], numbers[1], numbers[2], numbers[3]);
        return curve.Weight(Shape, threshold + pastThreshold).Value;
    }

    /// <summary>The fields of the <see cref="TransitionCurve{T}"/> centred on <paramref name="threshold"/>.</summary>
    internal double[] Coefficients(double threshold)
    {
        if (Shape == TransitionShape.Step)
            return [0, threshold, 0, 0];

        double slope = (ArgumentFor(0.9) - ArgumentFor(0.1)) / Width;
        double offset = ArgumentFor(0.5) - slope * threshold;

        // The lanes want −u, and for the sigmoid in powers of two.
        double scale = Shape == TransitionShape.Sigmoid ? -1 / Math.Log(2) : -1;
        return [scale * slope, scale * offset, Math.Log(Nu), -1 / Nu];
    }

    private static Transition Smooth(TransitionShape shape, double width, double nu) =>
        new(shape, ModelException.Positive(width, "transition.width"), nu);

    /// <summary>The u at which Gompertz's exp(−e^−u) or Richards's (1 + ν·e^−u)^(−1/ν) has this weight.</summary>
    private double ArgumentFor(double weight)
    {
        if (Shape == TransitionShape.Gompertz)
            return -Math.Log(-Math.Log(weight));
        return -Math.Log((Math.Pow(weight, -Nu) - 1) / Nu);
    }
}

/// <summary>The families of <see cref="Transition"/>.</summary>
internal enum TransitionShape
{
    Step,
    Sigmoid,
    Gompertz,
    Richards,
}
