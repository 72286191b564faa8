namespace RollSim.Prediction;

/// <summary>A ship's roll damping by each empirical method that its particulars allow.</summary>
public sealed class DampingPrediction
{
    /// <summary>The ship is then far outside what any of the methods was fitted to.</summary>
    private const double MaxDegrees = 60;

    private DampingPrediction(Ship ship, double speed, double frequency, PredictionOptions options)
    {
        Ship = ship;
        Amplitudes = [.. options.Amplitudes];
        Speed = speed;
        Period = Math.Tau / frequency;

        PredictionMethod[] methods = options.Method is { } chosen ? [chosen] : Enum.GetValues<PredictionMethod>();
        List<MethodPrediction> applied = [];
        List<MethodRefusal> refused = [];
        foreach (PredictionMethod method in methods)
        {
            try
            {
                applied.Add(new(Predictor.Create(method, ship, speed, frequency), Amplitudes));
            }
            catch (ModelException error)
            {
                refused.Add(new(method, error.Message));
            }
        }
        Applied = [.. applied];
        Refused = [.. refused];
        IEnumerable<Warning> ofData = ship.Hydrodynamics?.Notes ?? [];
        Warnings = [.. ofData.Union(applied.SelectMany(method => method.Warnings))];
    }

    /// <summary>The ship.</summary>
    public Ship Ship { get; }

    /// <summary>The amplitudes that were asked for, rad.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>The methods that gave a result, in the order of <see cref="PredictionMethod"/>; maybe none.</summary>
    public IReadOnlyList<MethodPrediction> Applied { get; }

    /// <summary>The methods that gave none, and why.</summary>
    public IReadOnlyList<MethodRefusal> Refused { get; }

    /// <summary>The warnings of the ship's hydrodynamic data and of the applied methods, each said once.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The speed of the prediction, m/s.</summary>
    public double Speed { get; }

    /// <summary>Its period of roll, s.</summary>
    public double Period { get; }

    /// <summary>Predicts from <see cref="Ship.Particulars"/>. A method that lacks data is listed as refused.</summary>
    /// <param name="ship">The ship.</param>
    /// <param name="speed">Its speed ahead, m/s.</param>
    /// <param name="options">The method, amplitudes and period, where the defaults do not serve.</param>
    /// <exception cref="ModelException">The speed, the period or an amplitude is out of range.</exception>
    public static DampingPrediction Of(Ship ship, double speed = 0, PredictionOptions? options = null)
    {
        options ??= new();
        ModelException.NotNegative(speed, "speed");
        RequireUsable(options.Amplitudes);
        double frequency = ship.NaturalFrequency;
        if (options.Period is { } period)
            frequency = Math.Tau / ModelException.Positive(period, "period");
        return new(ship, speed, frequency, options);
    }

    private static void RequireUsable(IReadOnlyList<double> amplitudes)
    {
        // An angle of 60° may have been rounded up on its way to radians.
        double most = Angle.FromDegrees(MaxDegrees) * (1 + 1e-12);
        if (amplitudes.Count > 0 && amplitudes.All(amplitude => amplitude > 0 && amplitude <= most))
            return;
        throw new ModelException(
            "",
            Invariant($"A prediction needs one or more amplitudes above 0° and up to {MaxDegrees}°. ")
                + "Give them in radians."
        );
    }
}
