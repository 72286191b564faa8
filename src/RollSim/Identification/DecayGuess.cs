using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Parameters of a <see cref="DecayModel"/> that are near enough for a fit to start from.</summary>
internal static class DecayGuess
{
    // With fewer cycles, the term of the restoring would only follow their scatter.
    private const int CyclesForCubic = 5;
    private const int CyclesForQuintic = 16;

    /// <summary>From the peaks of the record alone.</summary>
    public static double[] FromPeaks(DecayModel model) => [.. Restoring(model), .. Damping(model), .. Start(model)];

    /// <summary>With the restoring and the start of a fit to the same record with other terms.</summary>
    public static double[] FromEarlierFit(DecayModel model, DecayEquation earlier)
    {
        var restoring = new double[model.RestoringCount];
        earlier.Parameters[..earlier.Model.RestoringCount].CopyTo(restoring, 0);
        return [.. restoring, .. Damping(model), .. earlier.Parameters[^3..]];
    }

    /// <summary>From the backbone curve: at unit amplitude a cubic term adds ¾ of itself to ω², a quintic ⅝.</summary>
    private static double[] Restoring(DecayModel model)
    {
        FreeDecay decay = model.Decay;
        int termCount = decay.CycleCount switch
        {
            >= CyclesForQuintic => 3,
            >= CyclesForCubic => 2,
            _ => 1,
        };
        List<double[]> rows = [];
        List<double> moments = [];
        for (int peak = 0; peak < decay.CycleCount; peak++)
        {
            double amplitude = (decay.Amplitude(peak) + decay.Amplitude(peak + 1)) / (2 * model.AmplitudeScale);
            double frequency = decay.Frequency(peak) / model.FrequencyScale;
            double[] terms = [amplitude, 0.75 * Math.Pow(amplitude, 3), 0.625 * Math.Pow(amplitude, 5)];
            rows.Add(terms[..termCount]);
            moments.Add(amplitude * Math.Pow(frequency, 2));
        }
        var restoring = new double[model.RestoringCount];
        LeastSquares.Solve(rows, moments).CopyTo(restoring, 0);
        return restoring;
    }

    /// <summary>From the logarithmic decrement.</summary>
    private static double[] Damping(DecayModel model)
    {
        double frequency = model.FrequencyScale;
        DampingPoint[] points = [.. ClassicalMethods.LogDecrement(model.Decay, frequency)];
        double[][] rows = Array.ConvertAll(points, point => model.RatioPerParameter(point.Amplitude, frequency));
        return LeastSquares.NonNegative(rows, Array.ConvertAll(points, point => point.Ratio));
    }

    /// <summary>The first roll, first rate and offset, from the filtered signal.</summary>
    private static double[] Start(DecayModel model)
    {
        FreeDecay decay = model.Decay;
        double roll = decay.Smooth.At(decay.From) - decay.Offset;
        double rate = decay.Smooth.Rate(decay.From) / model.FrequencyScale;
        return [roll / model.AmplitudeScale, rate / model.AmplitudeScale, decay.Offset / model.AmplitudeScale];
    }
}
