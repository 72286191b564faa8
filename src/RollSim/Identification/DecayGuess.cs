using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Parameters of a <see cref="DecayModel"/> that are near enough for a fit to start from.</summary>
internal static class DecayGuess
{
    // With fewer cycles, the term of the restoring would only follow their scatter.
    private const int CyclesForCubic = 5;
    private const int CyclesForQuintic = 16;

    /// <summary>From the peaks of the records alone.</summary>
    public static double[] FromPeaks(DecayModel model) => [.. Restoring(model), .. Damping(model), .. Starts(model)];

    /// <summary>With the restoring and the starts of a fit to the same records in another form.</summary>
    public static double[] FromEarlierFit(DecayModel model, DecayEquation earlier)
    {
        double[] restoring = earlier.Parameters[..DecayModel.RestoringCount];
        double[] starts = earlier.Parameters[earlier.Model.SharedCount..];
        return [.. restoring, .. Damping(model), .. starts];
    }

    /// <summary>From the backbone curve: at unit amplitude a cubic term adds ¾ of itself to ω², a quintic ⅝.</summary>
    private static double[] Restoring(DecayModel model)
    {
        int termCount = model.Decays.Sum(decay => decay.CycleCount) switch
        {
            >= CyclesForQuintic => 3,
            >= CyclesForCubic => 2,
            _ => 1,
        };
        List<double[]> rows = [];
        List<double> moments = [];
        foreach (FreeDecay decay in model.Decays)
        {
            for (int peak = 0; peak < decay.CycleCount; peak++)
            {
                double amplitude = (decay.Amplitude(peak) + decay.Amplitude(peak + 1)) / (2 * model.AmplitudeScale);
                double frequency = decay.Frequency(peak) / model.FrequencyScale;
                double[] terms = [amplitude, 0.75 * Math.Pow(amplitude, 3), 0.625 * Math.Pow(amplitude, 5)];
                rows.Add(terms[..termCount]);
                moments.Add(amplitude * Math.Pow(frequency, 2));
            }
        }
        var restoring = new double[DecayModel.RestoringCount];
        LeastSquares.Solve(rows, moments).CopyTo(restoring, 0);
        return restoring;
    }

    /// <summary>From the logarithmic decrement.</summary>
    private static double[] Damping(DecayModel model)
    {
        double frequency = model.FrequencyScale;
        DampingPoint[] points = [.. model.Decays.SelectMany(decay => ClassicalMethods.LogDecrement(decay, frequency))];
        double[][] rows = Array.ConvertAll(points, point => model.RatioPerParameter(point.Amplitude, frequency));
        return LeastSquares.NonNegative(rows, Array.ConvertAll(points, point => point.Ratio));
    }

    /// <summary>Each record's first roll, first rate and offset, from its filtered signal.</summary>
    private static IEnumerable<double> Starts(DecayModel model)
    {
        foreach (FreeDecay decay in model.Decays)
        {
            yield return (decay.Smooth.At(decay.From) - decay.Offset) / model.AmplitudeScale;
            yield return decay.Smooth.Rate(decay.From) / model.FrequencyScale / model.AmplitudeScale;
            yield return decay.Offset / model.AmplitudeScale;
        }
    }
}
