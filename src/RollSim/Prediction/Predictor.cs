using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>Ways to predict roll damping from a ship's particulars.</summary>
public enum PredictionMethod
{
    /// <summary>The simple formula of Kawahara, Maekawa and Ikeda (2009), with lift and Ikeda's corrections for speed.</summary>
    IkedaSimple,

    /// <summary>Ikeda's original method, section by section.</summary>
    Ikeda,

    /// <summary>Miller's regression for slender warships.</summary>
    Miller,

    /// <summary>The formula of Watanabe, Inoue and Takahashi.</summary>
    Watanabe,

    /// <summary>Tasai and Takaki's forced-roll results for four kinds of ship.</summary>
    TasaiTakaki,
}

/// <summary>Equivalent linear damping, N·m·s. A part that the method does not tell apart is null, and is in <see cref="Rest"/>.</summary>
internal sealed record DampingParts(
    double? Friction = null,
    double? Wave = null,
    double? Eddy = null,
    double? BilgeKeel = null,
    double? Lift = null,
    double Rest = 0
)
{
    public double Total => Named.Sum(part => part.Value ?? 0) + Rest;

    public (string Name, double? Value)[] Named =>
        [("friction", Friction), ("wave", Wave), ("eddy", Eddy), ("bilge_keel", BilgeKeel), ("lift", Lift)];
}

/// <summary>One method applied to one ship at one speed and frequency. Making one refuses, naming the keys, if the ship lacks what it needs.</summary>
internal abstract class Predictor
{
    protected Predictor(
        PredictionMethod method,
        Ship ship,
        double speed,
        double frequency,
        params (string Key, double? Value)[] needs
    )
    {
        (Method, Ship, Speed, Frequency) = (method, ship, speed, frequency);
        Particulars.Require(
            Name(method),
            [
                ("length", Known.Length),
                ("beam", Known.Beam),
                ("draft", Known.Draft),
                .. needs,
                .. Known.BilgeKeels is { } keels && method != PredictionMethod.TasaiTakaki
                    ? [("bilge_keels.span", keels.Span), ("bilge_keels.length", keels.Length)]
                    : Array.Empty<(string, double?)>(),
            ]
        );
        if (Known.BilgeKeels is null && method != PredictionMethod.TasaiTakaki)
            Warnings.Add("The ship has no bilge_keels, so it is taken as a bare hull.");
    }

    public PredictionMethod Method { get; }

    public HashSet<Warning> Warnings { get; } = [];

    /// <summary>The wave damping at rest, if the method has it as a part of its own.</summary>
    public virtual double? WaveAtRest => null;

    /// <summary>The damping whose non-dimensional value is 1.</summary>
    public double Unit => PolynomialDamping.FromNondimensional(Ship, 1).Linear;

    protected Ship Ship { get; }

    protected Particulars Known => Ship.Particulars;

    protected double Speed { get; }

    protected double Frequency { get; }

    protected double Length => Known.Length!.Value;

    protected double Beam => Known.Beam!.Value;

    protected double Draft => Known.Draft!.Value;

    protected double Block => Known.BlockCoefficient ?? Ship.Volume / (Length * Beam * Draft);

    protected double Froude => Speed / Math.Sqrt(Ship.Gravity * Length);

    protected double KeelSpan => Known.BilgeKeels?.Span ?? 0;

    protected double KeelLength => Known.BilgeKeels?.Length ?? 0;

    public static string Name(PredictionMethod method) =>
        method switch
        {
            PredictionMethod.IkedaSimple => "ikeda_simple",
            PredictionMethod.TasaiTakaki => "tasai_takaki",
            _ => method.ToString().ToLowerInvariant(),
        };

    public static Predictor Create(PredictionMethod method, Ship ship, double speed, double frequency) =>
        method switch
        {
            PredictionMethod.IkedaSimple => new IkedaSimple(ship, speed, frequency),
            PredictionMethod.Ikeda => new IkedaSectional(ship, speed, frequency),
            PredictionMethod.Miller => new Miller(ship, speed, frequency),
            PredictionMethod.Watanabe => new Watanabe(ship, speed, frequency),
            _ => new TasaiTakaki(ship, speed, frequency),
        };

    /// <summary>The damping at an amplitude above zero, with no part negative.</summary>
    public DampingParts At(double amplitude)
    {
        DampingParts raw = Parts(amplitude);
        if (!(Math.Abs(raw.Total) < 100 * Ship.CriticalDamping))
            throw new ModelException(
                "ship",
                $"{Name(Method)} gives no usable number so far outside its range. Check the ship's particulars and their units."
            );
        double? Positive(double? value, string name)
        {
            if (value < 0)
                Warnings.Add($"{Name(Method)} gives negative {name} damping for this ship, which is set to zero.");
            return value < 0 ? 0 : value;
        }
        return new(
            Positive(raw.Friction, "friction"),
            Positive(raw.Wave, "wave"),
            Positive(raw.Eddy, "eddy"),
            Positive(raw.BilgeKeel, "bilge keel"),
            Positive(raw.Lift, "lift"),
            Positive(raw.Rest, "hull")!.Value
        );
    }

    protected abstract DampingParts Parts(double amplitude);

    protected void CheckRange(string quantity, double value, double least, double most)
    {
        if (value < least - 1e-9 || value > most + 1e-9)
            Warnings.Add(
                Invariant(
                    $"{Name(Method)} is outside its range: {quantity} is {value:0.####}, and the method holds from {least:0.####} to {most:0.####}."
                )
            );
    }
}
