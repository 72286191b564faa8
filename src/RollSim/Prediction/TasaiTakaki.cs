namespace RollSim.Prediction;

/// <summary>Tasai and Takaki's tests of four models with keels, as in Saad (2014), tables 1 and 2.</summary>
internal sealed class TasaiTakaki : Predictor
{
    /// <summary>Half the widest gap between the models' block coefficients.</summary>
    private const double BlockTolerance = 0.07;

    private static readonly Model[] Models =
    [
        new(
            ShipKind.Container,
            "container",
            BlockCoefficient: 0.5717,
            [
                new(0, 0.00082, 0.0369, 0.08474),
                new(0.15, 0.00374, 0.02531, 0.09835),
                new(0.25, 0.00628, 0.02125, 0.03567),
                new(0.275, 0.00671, 0.01402, 0.05097),
            ]
        ),
        new(
            ShipKind.Cargo,
            "cargo",
            BlockCoefficient: 0.7119,
            [
                new(0, 0.00061, 0.04908, 0.08994),
                new(0.15, 0.00242, 0.03755, 0.0522),
                new(0.2, 0.00332, 0.0355, 0.0522),
                new(0.25, 0.00389, 0.04033, 0.022),
            ]
        ),
        new(
            ShipKind.OreCarrier,
            "ore carrier",
            BlockCoefficient: 0.8243,
            [new(0, 0.003, 0.03262, 0.127), new(0.1, 0.00359, 0.0411, 0.07783)]
        ),
        new(
            ShipKind.Tanker,
            "tanker",
            BlockCoefficient: 0.8519,
            [
                new(0, 0.00209, 0.04168, 0.03877),
                new(0.1, 0.00316, 0.04453, 0.03581),
                new(0.15, 0.00344, 0.04254, 0.05524),
            ]
        ),
    ];

    private readonly PolynomialDamping damping;

    public TasaiTakaki(Ship ship, double speed, double frequency)
        : base(PredictionMethod.TasaiTakaki, ship, speed, frequency)
    {
        Model model = ChooseModel();
        CheckFit(model);

        double AtSpeed(Func<Test, double> coefficient)
        {
            var bySpeed = new Curve(model.Tests.Select(test => test.FroudeNumber), model.Tests.Select(coefficient));
            return bySpeed.At(FroudeNumber);
        }
        damping = PolynomialDamping.FromNondimensional(
            ship,
            AtSpeed(test => test.Linear),
            AtSpeed(test => test.Quadratic),
            AtSpeed(test => test.Cubic)
        );
    }

    /// <summary>The equivalent linear damping of the model's polynomial (Saad 2014, eqs. 19 and 26).</summary>
    protected override DampingParts RawParts(double amplitude) =>
        new() { Rest = damping.EquivalentLinear(amplitude, Frequency) };

    private Model ChooseModel()
    {
        if (Known.Kind is { } kind)
            return Models.Single(model => model.Kind == kind);
        Model nearest = Models.MinBy(model => Math.Abs(model.BlockCoefficient - BlockCoefficient))!;
        string text =
            $"Tasai and Takaki's method uses its {nearest.Name} model, the nearest in block coefficient. "
            + "Give ship.kind to choose.";
        Warn(new Warning("tasai_takaki_nearest_model", text).About(nearest.Name));
        return nearest;
    }

    private void CheckFit(Model model)
    {
        Warn(
            new Warning(
                "tasai_takaki_own_keels",
                "Tasai and Takaki's method includes its own model's bilge keels, whatever keels this ship has or lacks."
            )
        );
        bool usesDoubtfulValue = model.Kind == ShipKind.Cargo && FroudeNumber is > 0 and < 0.25;
        if (usesDoubtfulValue)
            Warn(
                new Warning(
                    "tasai_takaki_misprint",
                    "The source of Tasai and Takaki's method prints the cargo ship's cubic coefficient alike "
                        + "at Froude numbers 0.15 and 0.2, so one is probably a misprint."
                )
            );

        double finest = model.BlockCoefficient - BlockTolerance;
        double fullest = model.BlockCoefficient + BlockTolerance;
        CheckRange("the block coefficient", BlockCoefficient, finest, fullest);
        CheckRange("the Froude number", FroudeNumber, 0, model.Tests[^1].FroudeNumber);
    }

    /// <summary>One model, with its tests by rising speed.</summary>
    private sealed record Model(ShipKind Kind, string Name, double BlockCoefficient, Test[] Tests);

    /// <summary>The non-dimensional coefficients B̂₁, B̂₂ and B̂₃ at one speed.</summary>
    private sealed record Test(double FroudeNumber, double Linear, double Quadratic, double Cubic);
}
