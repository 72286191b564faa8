using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>Tasai and Takaki's coefficients for four models with keels, from Himeno (1981) as given in Saad (2014), tables 1 and 2.</summary>
internal sealed class TasaiTakaki : Predictor
{
    /// <summary>Each model's block coefficient, and rows of Froude number, B̂₁, B̂₂ and B̂₃.</summary>
    private static readonly Dictionary<ShipKind, (double Block, double[][] Rows)> Models = new()
    {
        [ShipKind.Container] = (
            0.5717,
            [
                [0, 0.00082, 0.0369, 0.08474],
                [0.15, 0.00374, 0.02531, 0.09835],
                [0.25, 0.00628, 0.02125, 0.03567],
                [0.275, 0.00671, 0.01402, 0.05097],
            ]
        ),
        [ShipKind.Cargo] = (
            0.7119,
            [
                [0, 0.00061, 0.04908, 0.08994],
                [0.15, 0.00242, 0.03755, 0.0522],
                [0.2, 0.00332, 0.0355, 0.0522],
                [0.25, 0.00389, 0.04033, 0.022],
            ]
        ),
        [ShipKind.OreCarrier] = (
            0.8243,
            [
                [0, 0.003, 0.03262, 0.127],
                [0.1, 0.00359, 0.0411, 0.07783],
            ]
        ),
        [ShipKind.Tanker] = (
            0.8519,
            [
                [0, 0.00209, 0.04168, 0.03877],
                [0.1, 0.00316, 0.04453, 0.03581],
                [0.15, 0.00344, 0.04254, 0.05524],
            ]
        ),
    };

    private readonly PolynomialDamping damping;

    public TasaiTakaki(Ship ship, double speed, double frequency)
        : base(PredictionMethod.TasaiTakaki, ship, speed, frequency)
    {
        ShipKind kind = Known.Kind ?? Models.MinBy(model => Math.Abs(model.Value.Block - Block)).Key;
        var (block, rows) = Models[kind];
        if (Known.Kind is null)
            Warnings.Add(
                $"tasai_takaki uses its {(kind == ShipKind.OreCarrier ? "ore carrier" : kind.ToString().ToLowerInvariant())} model, the nearest in block coefficient. Give ship.kind to choose."
            );
        Warnings.Add("tasai_takaki includes its own model's bilge keels, whatever keels this ship has or lacks.");
        if (kind == ShipKind.Cargo && Froude is > 0 and < 0.25)
            Warnings.Add(
                "tasai_takaki's source prints the cargo ship's cubic coefficient alike at Froude numbers 0.15 and 0.2, so one is probably a misprint."
            );
        CheckRange("the block coefficient", Block, block - 0.07, block + 0.07);
        CheckRange("the Froude number", Froude, 0, rows[^1][0]);
        double Coefficient(int i) => new Curve(rows.Select(row => row[0]), rows.Select(row => row[i])).At(Froude);
        damping = PolynomialDamping.FromNondimensional(ship, Coefficient(1), Coefficient(2), Coefficient(3));
    }

    protected override DampingParts Parts(double amplitude) =>
        new(Rest: damping.EquivalentLinear(amplitude, Frequency));
}
