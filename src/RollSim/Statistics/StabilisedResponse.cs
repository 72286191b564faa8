using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>The linear response of a ship and its stabilisers, one frequency at a time.</summary>
internal sealed class StabilisedResponse
{
    private readonly StabiliserModel[] models;

    /// <summary>Each stabiliser's place among the signals; null if it has none.</summary>
    private readonly int?[] signalOf;
    private readonly double[] stateRates;
    private readonly FrequencyResponse[] responses;

    /// <summary>The sum of each state's squared rate over all that has been responded to.</summary>
    private readonly double[] rateSquares;

    /// <summary>Starts with each stabiliser linearised for a calm-water cycle of this amplitude.</summary>
    public StabilisedResponse(RollEquation equation, double amplitude)
    {
        models = [.. equation.Stabilisers];
        int? SignalOf(StabiliserModel model) =>
            model.Signals.Count == 0 ? null : equation.RowsBefore(equation.Terms.ToList().IndexOf(model)).Signals;
        signalOf = Array.ConvertAll(models, SignalOf);
        stateRates = Array.ConvertAll(models, model => model.StateRateIn(amplitude, equation.Ship.NaturalFrequency));
        Forms = [.. models.Zip(stateRates, (model, rate) => model.Linearise(rate))];
        responses = new FrequencyResponse[models.Length];
        rateSquares = new double[models.Length];
    }

    public LinearForm[] Forms { get; }

    /// <summary>The linear damping that the stabilisers amount to at a frequency.</summary>
    public double Damping(double frequency) =>
        Forms.Sum(form => form.At(frequency).MomentPerRoll.Imaginary) / frequency;

    /// <summary>The sum of the squared sizes of roll under several independent loads of one frequency.</summary>
    /// <param name="frequency">Their frequency.</param>
    /// <param name="shipStiffness">The moment per unit roll of the ship without its stabilisers.</param>
    /// <param name="loads">Each is an amplitude for every signal; those that it lacks are zero.</param>
    public double RollSquares(double frequency, Complex shipStiffness, Complex[][] loads)
    {
        Complex stiffness = shipStiffness;
        for (int i = 0; i < models.Length; i++)
        {
            responses[i] = Forms[i].At(frequency);
            stiffness += responses[i].MomentPerRoll;
        }

        double squares = 0;
        foreach (Complex[] load in loads)
        {
            Complex SignalAt(int i) => signalOf[i] is { } place && place < load.Length ? load[place] : 0;
            Complex moment = load[0];
            for (int i = 0; i < models.Length; i++)
                moment -= responses[i].MomentPerSignal * SignalAt(i);
            Complex roll = moment / stiffness;
            squares += Square(roll);
            for (int i = 0; i < models.Length; i++)
            {
                Complex state = responses[i].StatePerRoll * roll + responses[i].StatePerSignal * SignalAt(i);
                rateSquares[i] += frequency * frequency * Square(state);
            }
        }
        return squares;
    }

    /// <summary>Linearises anew, nearer to the motion found since the last call.</summary>
    /// <param name="peakOverRms">The amplitude of the harmonic motion that is as damped, over the rms.</param>
    /// <returns>The largest relative change in a state's rate.</returns>
    public double Adjust(double peakOverRms)
    {
        double change = 0;
        for (int i = 0; i < models.Length; i++)
        {
            double found = peakOverRms * Math.Sqrt(rateSquares[i]);
            if (found != stateRates[i])
                change = Math.Max(change, Math.Abs(found - stateRates[i]) / Math.Max(found, stateRates[i]));
            stateRates[i] = Math.Sqrt(stateRates[i] * found);
            Forms[i] = models[i].Linearise(stateRates[i]);
            rateSquares[i] = 0;
        }
        return change;
    }

    private static double Square(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;
}
