namespace RollSim.Prediction;

/// <summary>
/// Watanabe, Inoue and Takahashi's formula, as in Saad (2014) §2.2.3 but with a speed factor that is 1 at rest.
/// </summary>
internal sealed class Watanabe : Predictor
{
    /// <summary>Tonnes per cubic metre. The formula is in metres and tonnes of sea water.</summary>
    private const double SeaWaterDensity = 1.025;

    /// <summary>The exponent of a rectangular waterplane would be infinite.</summary>
    private const double FullestWaterplane = 1 - 1e-9;

    public Watanabe(Ship ship, double speed, double frequency)
        : base(
            PredictionMethod.Watanabe,
            ship,
            speed,
            frequency,
            ("kg", ship.Particulars.Kg),
            ("waterplane_coefficient", ship.Particulars.WaterplaneCoefficient),
            ("bilge_keels.efficiency", KeelEfficiency(ship))
        ) { }

    protected override DampingParts RawParts(double amplitude)
    {
        // The keels' part of Saad 2014, eq. 23, and the bare hull's from eq. 24.
        double keel = KeelSpan * KeelLength * KeelEfficiency(Ship)!.Value / (Length * Length);
        double hull = BlockCoefficient * Draft / Length;
        return new()
        {
            BilgeKeel = Damping(n10: 1.5 * keel, n20: keel, amplitude),
            Rest = Damping(n10: 0.78 * hull + 0.03, n20: 1.1 * hull + 0.02, amplitude),
        };
    }

    /// <summary>σ₀: zero for a bare hull, and null for keels that lack it.</summary>
    private static double? KeelEfficiency(Ship ship) => ship.Particulars.BilgeKeels is { } keels ? keels.Efficiency : 0;

    /// <summary>The damping that has these values of Bertin's N at 10° and 20°, before the form factor.</summary>
    private double Damping(double n10, double n20, double amplitude)
    {
        double tuning = Frequency / Ship.NaturalFrequency;

        // Saad 2014, eq. 22, solved for the extinction coefficients, which go into eq. 21.
        double linear = 20 * (n10 - n20);
        double quadratic = 2 * n20 - n10;
        double extinction = linear + tuning * quadratic * Angle.ToDegrees(amplitude);

        // Saad 2014, eq. 20, with exp(−10·Fn) so that the factor is 1 at rest.
        double speedFactor = 1 + 0.8 * (1 - Math.Exp(-10 * FroudeNumber)) / (tuning * tuning);
        return Ship.CriticalDamping / Math.PI * FormFactor() * speedFactor * extinction;
    }

    /// <summary>The factor that hull and keels have in common (Saad 2014, eq. 23).</summary>
    private double FormFactor()
    {
        double lever = Known.Kg!.Value - Draft / 2;
        double ofSides = lever * (lever * lever + Draft * Draft / 4);
        double ofBottom = WaterplaneFactor() * Math.Pow(Beam, 4) / (64 * Draft);
        double ofLoading = SeaWaterDensity * Ship.Volume * Ship.Gm * Math.Pow(Ship.NaturalPeriod, 2);
        return (ofSides + ofBottom) * Length * Draft / ofLoading;
    }

    /// <summary>The mean fourth power of the breadth of a waterplane shaped as 1 − xᵐ (Saad 2014, eq. 25).</summary>
    private double WaterplaneFactor()
    {
        double fullness = Math.Min(Known.WaterplaneCoefficient!.Value, FullestWaterplane);
        double m = fullness / (1 - fullness);
        return 1 - 4 / (m + 1) + 6 / (2 * m + 1) - 4 / (3 * m + 1) + 1 / (4 * m + 1);
    }
}
