namespace RollSim.Prediction;

/// <summary>
/// One method applied to one ship at one speed and frequency. Making one refuses, naming the keys, if the ship lacks
/// what the method needs.
/// </summary>
internal abstract class Predictor
{
    /// <summary>A ship has well under 1, so a ratio as large means that a regression has blown up.</summary>
    private const double AbsurdRatio = 100;

    /// <summary>A value at the very end of a method's range is not put outside it by rounding.</summary>
    private const double RangeTolerance = 1e-9;

    /// <summary>Radians. It stands in for zero, by which the drag of Ikeda's keels would divide.</summary>
    private const double VanishingAmplitude = 1e-3;

    /// <summary>Every method needs the main dimensions; <paramref name="needs"/> are the keys beyond those.</summary>
    protected Predictor(
        PredictionMethod method,
        Ship ship,
        double speed,
        double frequency,
        params (string Key, double? Value)[] needs
    )
    {
        Method = method;
        Ship = ship;
        Speed = speed;
        Frequency = frequency;

        List<(string Key, double? Value)> allNeeds =
        [
            ("length", Known.Length),
            ("beam", Known.Beam),
            ("draft", Known.Draft),
            .. needs,
        ];

        // Tasai and Takaki's results hold their own models' keels.
        bool usesShipsKeels = method != PredictionMethod.TasaiTakaki;
        if (usesShipsKeels && Known.BilgeKeels is { } keels)
            allNeeds.AddRange(("bilge_keels.span", keels.Span), ("bilge_keels.length", keels.Length));
        Particulars.Require(method.Name(), [.. allNeeds]);
        if (usesShipsKeels && Known.BilgeKeels is null)
            Warn(
                new Warning(
                    "prediction_bare_hull",
                    "The ship is taken as a bare hull. If it has bilge keels, give ship.bilge_keels."
                )
            );
        UnitDamping = PolynomialDamping.FromNondimensional(ship, 1).Linear;
    }

    public PredictionMethod Method { get; }

    /// <summary>The doubts that hold at every amplitude. One may be repeated.</summary>
    public List<Warning> Warnings { get; } = [];

    /// <summary>The wave damping at rest, if the method has it as a part of its own.</summary>
    public double? WaveAtRest { get; protected init; }

    /// <summary>The damping whose non-dimensional value is 1.</summary>
    public double UnitDamping { get; }

    public Ship Ship { get; }

    protected Particulars Known => Ship.Particulars;

    protected double Speed { get; }

    protected double Frequency { get; }

    protected double Length => Known.Length!.Value;

    protected double Beam => Known.Beam!.Value;

    protected double Draft => Known.Draft!.Value;

    protected double BlockCoefficient => Known.BlockCoefficient ?? Ship.Volume / (Length * Beam * Draft);

    protected double FroudeNumber => Speed / Math.Sqrt(Ship.Gravity * Length);

    protected double KeelSpan => Known.BilgeKeels?.Span ?? 0;

    protected double KeelLength => Known.BilgeKeels?.Length ?? 0;

    public static Predictor Create(PredictionMethod method, Ship ship, double speed, double frequency) =>
        method switch
        {
            PredictionMethod.IkedaSimple => new IkedaSimple(ship, speed, frequency),
            PredictionMethod.Ikeda => new IkedaSectional(ship, speed, frequency),
            PredictionMethod.Miller => new Miller(ship, speed, frequency),
            PredictionMethod.Watanabe => new Watanabe(ship, speed, frequency),
            PredictionMethod.TasaiTakaki => new TasaiTakaki(ship, speed, frequency),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    /// <summary>The damping at an amplitude. A negative part is set to zero, with a warning.</summary>
    public DampingParts At(double amplitude, ICollection<Warning> raised)
    {
        DampingParts raw = RawParts(amplitude == 0 ? VanishingAmplitude : amplitude);
        bool isUsable = Math.Abs(raw.Total) < AbsurdRatio * Ship.CriticalDamping;
        if (!isUsable)
            throw new ModelException(
                "ship",
                $"{Method.Name()} gives no usable number so far outside its range. "
                    + "Check the ship's particulars and their units."
            );

        double? NotNegative(double? damping, string part)
        {
            if (damping is not < 0)
                return damping;
            string text = $"{Method.Title()} gives negative {part} damping for this ship, which is set to zero.";
            raised.Add(new Warning("prediction_negative_part", text).About($"{Method.Name()}: {part}"));
            return 0;
        }
        return new()
        {
            Friction = NotNegative(raw.Friction, "friction"),
            Wave = NotNegative(raw.Wave, "wave"),
            Eddy = NotNegative(raw.Eddy, "eddy"),
            BilgeKeel = NotNegative(raw.BilgeKeel, "bilge keel"),
            Lift = NotNegative(raw.Lift, "lift"),
            Rest = NotNegative(raw.Rest, "hull")!.Value,
        };
    }

    /// <summary>What the formulas give, which may be negative outside their range.</summary>
    protected abstract DampingParts RawParts(double amplitude);

    protected void Warn(Warning warning) => Warnings.Add(warning);

    protected void CheckRange(string quantity, double value, double least, double most)
    {
        bool isOutside = value < least - RangeTolerance || value > most + RangeTolerance;
        if (!isOutside)
            return;
        string text =
            $"{Method.Title()} is outside its range: {quantity} is {Rounded(value, 4)}, "
            + $"and the method holds from {Rounded(least, 4)} to {Rounded(most, 4)}. "
            + $"Compare with a method other than {Method.Name()}.";
        var warning = new Warning("prediction_out_of_range", text, ("value", value), ("least", least), ("most", most));
        Warn(warning.About($"{Method.Name()}: {quantity}"));
    }
}
