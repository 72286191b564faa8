namespace RollSim.Ensembles;

/// <summary>
/// Decides which cases run in floats, twice as many to a vector. Under random forcing a damped ship forgets its
/// rounding errors as it does its start, so they stay near a millionth of the roll, far below any sampling error.
/// </summary>
internal static class SinglePrecision
{
    /// <summary>The least standard deviation of roll, rad, at which rounding the GZ table is negligible.</summary>
    private const double MinRoll = 1e-3;

    /// <summary>With less roll for its static heel, the variance would be a small difference of large sums.</summary>
    private const double MinRollPerHeel = 0.05;

    /// <summary>Rounding errors add up over the ship's memory, as the root of the steps in it.</summary>
    private const double MaxStepsPerMemory = 20_000;

    /// <summary>With less damping, as with a loll, large roll can be chaotic, and then any rounding grows.</summary>
    private const double MinRatio = 0.02;

    public static bool Suits(PreparedCase prepared)
    {
        if (prepared.Case.Solver is { IsAdaptive: true } or { AlwaysDouble: true })
            return false;

        // A sinusoid's phase grows without bound, and a float would lose it.
        Excitation excitation = prepared.Equation.Excitation;
        if (!excitation.IsRandom || excitation.Harmonics.Count > 0)
            return false;
        if (prepared.WithCalmGz is not { DampingRatio: >= MinRatio } linear || prepared.Equation.Rest.AreTwo)
            return false;
        double minRoll = Math.Max(MinRoll, MinRollPerHeel * Math.Abs(prepared.Thresholds.Centre));
        return linear.RollStd > minRoll
            && prepared.Memory < MaxStepsPerMemory * prepared.Step
            && !prepared.Equation.Terms.Any(term => term.NeedsDoubles);
    }
}
