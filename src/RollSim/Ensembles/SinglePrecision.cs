using RollSim.Waves;

namespace RollSim.Ensembles;

/// <summary>
/// Decides which cases run in floats, twice as many to a vector. Under random forcing a damped ship forgets its
/// rounding errors as it does its start, so they stay near a millionth of the roll, far below any sampling error.
/// </summary>
internal static class SinglePrecision
{
    /// <summary>A standard deviation, rad, beside which the rounding of a GZ table does not show.</summary>
    private const double LeastRoll = 1e-3;

    /// <summary>With less roll for its static heel, the variance would be a small difference of large sums.</summary>
    private const double LeastRollPerHeel = 0.05;

    /// <summary>Rounding errors add up over the ship's memory, as the root of the steps in it.</summary>
    private const double MostStepsPerMemory = 20_000;

    /// <summary>With less damping, as with a loll, large roll can be chaotic, and then any rounding grows.</summary>
    private const double LeastRatio = 0.02;

    public static bool Suits(PreparedCase prepared)
    {
        if (prepared.Case.Solver is { IsAdaptive: true } or { AlwaysDouble: true })
            return false;

        // A sinusoid's phase grows without bound, and a float would lose it.
        Excitation excitation = prepared.Equation.Excitation;
        if (!excitation.IsRandom || excitation.Harmonics.Count > 0)
            return false;
        if (prepared.WithCalmGz is not { DampingRatio: >= LeastRatio } linear || prepared.Equation.Rest.AreTwo)
            return false;
        double leastRoll = Math.Max(LeastRoll, LeastRollPerHeel * Math.Abs(prepared.Watch.Centre));
        return linear.RollStd > leastRoll
            && prepared.Memory < MostStepsPerMemory * prepared.Step
            && !prepared.Equation.Terms.Any(term => term.NeedsDoubles);
    }
}
