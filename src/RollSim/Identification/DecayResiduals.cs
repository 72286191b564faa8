using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>How far a model's simulations lie from its records, for a fit to minimise.</summary>
internal sealed class DecayResiduals(DecayModel model)
{
    /// <summary>More than one round of a fit needs.</summary>
    private const int MostKeptPerRecord = 100;

    /// <summary>Changing one record's start leaves the others' simulations as they were, so they are kept.</summary>
    private readonly Dictionary<Trial, double[]?> recent = [];

    /// <summary>Simulated less measured roll, scaled, for record after record; null if a simulation fails.</summary>
    public double[]? At(double[] parameters)
    {
        if (recent.Count > MostKeptPerRecord * model.Decays.Count)
            recent.Clear();
        List<double> residuals = [];
        for (int record = 0; record < model.Decays.Count; record++)
        {
            if (Simulated(parameters, record) is not { } simulated)
                return null;
            double[] measured = model.Decays[record].Samples.Values;
            for (int i = 0; i < measured.Length; i++)
                residuals.Add((simulated[i] - measured[i]) / model.AmplitudeScale);
        }
        return [.. residuals];
    }

    private double[]? Simulated(double[] parameters, int record)
    {
        double[] relevant = [.. parameters[..model.SharedCount], .. model.OwnParameters(parameters, record)];
        var trial = new Trial(record, new(relevant));
        if (recent.TryGetValue(trial, out double[]? kept))
            return kept;
        double[]? rolls = model.Simulate(parameters, record, model.Decays[record].Samples.Times);
        recent[trial] = rolls;
        return rolls;
    }

    /// <summary>A record, and the parameters on which its simulation depends.</summary>
    private sealed record Trial(int Record, ValueList<double> Parameters);
}
