namespace RollSim.Damping.Kernels;

/// <summary>Fits stable, passive rational functions to a kernel's transform, and chooses their order.</summary>
internal static class StateSpaceFit
{
    /// <summary>Each section costs the solver two states.</summary>
    private const int MaxSections = 8;

    // A fit is good enough when both of the errors that KernelTarget measures are within these.
    private const double ResponseGoal = 0.003;
    private const double CurveGoal = 0.03;

    /// <summary>Far from resonance the curve's own goal still has this weight, which keeps its shape.</summary>
    private const double ShapeWeight = 0.25;

    /// <summary>A higher order is not worth its cost unless it is better by more than this factor.</summary>
    private const double WorthwhileGain = 1.3;

    /// <summary>The lowest order that meets the goals or, if none does, the lowest that is close to the best.</summary>
    public static StateSpaceModel Best(KernelTarget target)
    {
        double[] weights = Weights(target);
        var poles = new VectorFitting(target, weights);
        var gains = new PassiveGains(target, weights);
        List<StateSpaceModel> tried = [];
        for (int count = 1; count <= MaxSections; count++)
        {
            StateSpaceModel? model = gains.Fit(poles.Sections(count));
            if (model is null || !double.IsFinite(Miss(model)))
                continue;
            if (Miss(model) <= 1)
                return model;
            tried.Add(model);
        }

        if (tried.Count == 0)
            throw new ModelException(
                "damping",
                "No stable, passive state-space model fits this B(ω). Use method: convolution."
            );
        double minMiss = tried.Min(Miss);
        return tried.First(model => Miss(model) <= WorthwhileGain * minMiss);
    }

    /// <summary>How much an error at each of the target's frequencies counts.</summary>
    private static double[] Weights(KernelTarget target)
    {
        double minWeight = ShapeWeight / (CurveGoal * target.Curve.Peak);
        return [.. target.Sensitivity.Select(sensitivity => Math.Max(sensitivity / ResponseGoal, minWeight))];
    }

    /// <summary>The worse of a model's two errors, each over its goal.</summary>
    private static double Miss(StateSpaceModel model) =>
        Math.Max(model.Errors.Response / ResponseGoal, model.Errors.Curve / CurveGoal);
}
