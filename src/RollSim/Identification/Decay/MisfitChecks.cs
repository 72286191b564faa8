using MathNet.Numerics.Statistics;

namespace RollSim.Identification;

/// <summary>Finds what the peaks of a decay show and no polynomial damping can: friction, or a sudden loss.</summary>
internal static class MisfitChecks
{
    /// <summary>The minimum number of amplitude losses: twice the number of terms fitted to them.</summary>
    private const int MinLosses = 8;

    /// <summary>A constant loss must divide the residual of the losses by this much to count as found.</summary>
    private const double ClearGain = 1.5;

    /// <summary>Friction dominates where it causes over this fraction of the loss.</summary>
    private const double DominantShare = 1.0 / 3;

    // A sudden loss stands out by these factors from the record's scatter, the cycle's own loss and the largest roll.
    private const double JumpOverScatter = 8;
    private const double JumpOverLoss = 0.25;
    private const double JumpOverLargestRoll = 0.01;

    public static Warning? Of(DecayEquation fit)
    {
        double[] losses = Losses([.. fit.Decay.Peaks.Select(peak => peak.Value)]);
        return losses.Length < MinLosses ? null : Friction(fit.Decay, losses) ?? SuddenLoss(fit, losses);
    }

    /// <summary>A cycle whose loss departs from the fit, unlike those of the cycles before and after it.</summary>
    private static Warning? SuddenLoss(DecayEquation fit, double[] measured)
    {
        FreeDecay decay = fit.Decay;
        double[] fitted = Losses(fit.Simulate([.. decay.Peaks.Select(peak => peak.Time)]));
        double[] excess = [.. measured.Zip(fitted, (seen, expected) => seen - expected)];
        double scatter = excess.Zip(excess.Skip(1), (earlier, later) => Math.Abs(later - earlier)).Median();
        double least = Math.Max(JumpOverScatter * scatter, JumpOverLargestRoll * decay.LargestRoll);
        int worst = Enumerable.Range(0, excess.Length).MaxBy(swing => Math.Abs(excess[swing]));
        if (Math.Abs(excess[worst]) <= Math.Max(least, JumpOverLoss * fitted[worst]))
            return null;
        double from = decay.Peaks[worst].Time;
        double to = decay.Peaks[worst + 3].Time;
        return SuddenLossWarning(decay.Record.Label, from, to, measured[worst], fitted[worst]);
    }

    /// <summary>Dry friction takes the same angle off every cycle, whatever its amplitude.</summary>
    private static Warning? Friction(FreeDecay decay, double[] losses)
    {
        double[] amplitudes = [.. Enumerable.Range(1, losses.Length).Select(decay.Amplitude)];
        LossFit without = FitLosses(amplitudes, losses, powers: [1, 2, 3]);
        LossFit with = FitLosses(amplitudes, losses, powers: [0, 1, 2, 3]);
        double friction = with.Coefficients[0];
        int firstDominated = Array.FindIndex(with.Losses, loss => friction > DominantShare * loss);
        if (firstDominated < 0 || without.Rms <= ClearGain * with.Rms)
            return null;
        double time = decay.Peaks[firstDominated + 1].Time;
        string remedy =
            firstDominated < MinLosses
                ? "Too few cycles are clear of it: free the rig, or test from a larger angle."
                : Invariant($"Leave out the tail with --to {time:G6}, which lessens the error, or free the rig.");
        return FrictionWarning(decay.Record.Label, amplitudes[firstDominated], remedy);
    }

    /// <summary>For each swing, how much its amplitude exceeds that of the swing a cycle later.</summary>
    private static double[] Losses(double[] peaks)
    {
        double Amplitude(int swing) => Math.Abs(peaks[swing + 1] - peaks[swing]) / 2;
        return [.. Enumerable.Range(0, peaks.Length - 3).Select(swing => Amplitude(swing) - Amplitude(swing + 2))];
    }

    /// <summary>The losses as a sum of powers of the amplitude, with no negative term.</summary>
    private static LossFit FitLosses(double[] amplitudes, double[] losses, int[] powers)
    {
        double[] Row(double amplitude) => Array.ConvertAll(powers, power => Math.Pow(amplitude / amplitudes[0], power));
        double[][] rows = Array.ConvertAll(amplitudes, Row);
        double[] coefficients = LeastSquares.NonNegative(rows, losses);
        double[] fitted = Array.ConvertAll(rows, row => LeastSquares.Dot(row, coefficients));
        return new(coefficients, fitted, fitted.Zip(losses, (expected, seen) => seen - expected).RootMeanSquare());
    }

    private static Warning SuddenLossWarning(string file, double from, double to, double loss, double fittedLoss)
    {
        double degrees = Angle.ToDegrees(loss);
        double fittedDegrees = Angle.ToDegrees(fittedLoss);
        string text =
            Invariant($"Between {Plain(from, 4)} and {Plain(to, 4)} s, {file} loses {degrees:0.##}° in a cycle, ")
            + Invariant($"where the fit loses {fittedDegrees:0.##}°. ")
            + "A cycle may be missing, or the model was touched, and the damping is then wrong. "
            + "Choose the part before or after with --to or --from.";
        return new Warning("decay_sudden_loss", text, ("from_s", from), ("to_s", to)).About(file);
    }

    private static Warning FrictionWarning(string file, double amplitude, string remedy)
    {
        double degrees = Angle.ToDegrees(amplitude);
        string text =
            $"The damping in {file} rises as the roll dies away, most likely from friction in a bearing or guide, "
            + Invariant($"which causes over a third of it below {degrees:0.#}°. The fit cannot follow that: ")
            + "it is wrong by more than its intervals, and most at large roll. "
            + remedy;
        return new Warning("decay_dry_friction", text, ("below_deg", degrees)).About(file);
    }

    private sealed record LossFit(double[] Coefficients, double[] Losses, double Rms);
}
