using MathNet.Numerics.Statistics;
using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>The scales of one ship, chosen so that one wrong number among its keys does not spoil them.</summary>
internal sealed class ShipScales
{
    private const double SeaWater = 1025;

    /// <summary>The size is doubted if displacement and dimensions disagree on it by more than this factor.</summary>
    private const double MaxDisagreement = 4;

    /// <summary>A usual ship's dimensions over its size.</summary>
    private static readonly Dictionary<string, double> Proportions = new()
    {
        ["length"] = 5.5,
        ["beam"] = 0.9,
        ["draft"] = 0.3,
        ["kg"] = 0.4,
        ["gyradius"] = 0.35,
    };

    private readonly double size;
    private readonly double length;
    private readonly double beam;

    /// <summary>Takes the keys under <c>ship</c>, and the ship if it could be built from them.</summary>
    public ShipScales(Entry keys, Ship? ship)
    {
        double? Given(string key) =>
            keys.IsValid && keys.Find(key) is { IsValid: true, MaybeNumber: > 0 and var value } ? value : null;
        double ofMass = Math.Cbrt((ship?.Displacement ?? Given("displacement") ?? double.NaN) / SeaWater);
        double[] ofDimensions = [.. Proportions.Select(each => Given(each.Key) / each.Value).OfType<double>()];
        bool AgreesWithMass(double other) => Math.Max(other / ofMass, ofMass / other) < MaxDisagreement;
        size = ofDimensions.Length < 2 || ofDimensions.Any(AgreesWithMass) ? ofMass : ofDimensions.Median();

        double? Believed(double? value, double proportion) =>
            value / proportion / size is > 1 / MaxDisagreement / 2 and < MaxDisagreement * 2 ? value : null;
        length = Believed(ship?.Particulars.Length ?? Given("length"), Proportions["length"]) ?? 6 * size;
        beam = Believed(ship?.Particulars.Beam ?? Given("beam"), Proportions["beam"]) ?? 1.5 * size;
    }

    /// <summary>The ship from which the scales of roll come; null while its own keys are in doubt.</summary>
    public Ship? Loaded { get; set; }

    public bool IsRandom { get; set; }

    /// <summary>In SI; NaN if it is not known.</summary>
    public double this[Scale scale] =>
        scale switch
        {
            Scale.One => 1,
            Scale.Gravity => Ship.StandardGravity,
            Scale.Size => size,
            Scale.Length => length,
            Scale.Beam => beam,
            Scale.Deck => length * beam,
            Scale.Mass => SeaWater * Math.Pow(size, 3),
            Scale.MassTimesBeam => this[Scale.Mass] * beam,
            Scale.MassPerBeam => this[Scale.Mass] / beam,
            Scale.MassTimesSizeSquared => this[Scale.Mass] * size * size,
            Scale.FroudeTime => Math.Sqrt(size / Ship.StandardGravity),
            Scale.FroudeFrequency => 1 / this[Scale.FroudeTime],
            Scale.FroudeSpeed => size / this[Scale.FroudeTime],
            _ => Loaded is null ? double.NaN : OfRoll(scale, Loaded),
        };

    private double OfRoll(Scale scale, Ship ship) =>
        scale switch
        {
            Scale.RollPeriod => ship.NaturalPeriod,
            Scale.ShortestRun => (IsRandom ? 10 : 1) * ship.NaturalPeriod,
            Scale.RollFrequency => ship.NaturalFrequency,
            Scale.Stiffness => ship.Stiffness,
            Scale.CriticalDamping => ship.CriticalDamping,
            Scale.RollInertia => ship.Inertia,
            _ => ship.Inertia / ship.NaturalFrequency,
        };
}
