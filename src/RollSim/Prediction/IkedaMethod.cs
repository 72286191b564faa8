namespace RollSim.Prediction;

/// <summary>What Ikeda's two methods share: lift, and the effect of speed (ITTC 2021).</summary>
internal abstract class IkedaMethod : Predictor
{
    /// <summary>The wave damping's speed factor grows without bound at low frequency; above this it warns.</summary>
    private const double MaxWaveFactor = 12;

    protected IkedaMethod(
        PredictionMethod method,
        Ship ship,
        double speed,
        double frequency,
        params (string Key, double? Value)[] needs
    )
        : base(
            method,
            ship,
            speed,
            frequency,
            [("kg", ship.Particulars.Kg), ("midship_coefficient", ship.Particulars.MidshipCoefficient), .. needs]
        ) { }

    /// <summary>OG, which is positive when G is below the waterline.</summary>
    protected double AxisDepth => Draft - Known.Kg!.Value;

    protected double MidshipCoefficient => Known.MidshipCoefficient!.Value;

    /// <summary>Denny and Mumford's wetted surface per unit length (Bassler 2013, eq. A.3).</summary>
    protected double WettedGirth => 1.7 * Draft + BlockCoefficient * Beam;

    /// <summary>Kato's radius of the cylinder that has the hull's friction (Bassler 2013, eq. A.2).</summary>
    protected double FrictionRadius => ((0.887 + 0.145 * BlockCoefficient) * WettedGirth - 2 * AxisDepth) / Math.PI;

    protected abstract double FrictionAtRest(double amplitude);

    protected abstract double EddyAtRest(double amplitude);

    /// <summary>Both keels' damping, which is taken not to change with speed.</summary>
    protected abstract double Keels(double amplitude);

    protected sealed override DampingParts RawParts(double amplitude)
    {
        // Speed raises the friction and lowers the eddy damping (Bassler 2013, eqs. A.4 and A.17).
        double reducedSpeed = Speed / (Frequency * Length);
        return new()
        {
            Friction = FrictionAtRest(amplitude) * (1 + 4.1 * reducedSpeed),
            Wave = WaveAtRest!.Value * WaveFactor(),
            Eddy = EddyAtRest(amplitude) / (1 + Math.Pow(reducedSpeed / 0.04, 2)),
            BilgeKeel = Keels(amplitude),
            Lift = Lift(),
        };
    }

    protected void CheckWaveFactor()
    {
        double factor = WaveFactor();
        if (factor > MaxWaveFactor)
            Warn(
                new Warning(
                    "prediction_large_speed_factor",
                    Invariant($"{Method.Title()} multiplies the wave damping by {factor:0} for speed, ")
                        + "which is far beyond the tests behind that factor.",
                    ("factor", factor)
                ).About(Method.Name())
            );
    }

    /// <summary>
    /// Wave damping at speed over that at rest: a hump of A₁ at τ = Vω/g = ¼, then a plateau of A₂. ITTC 2021, eq. 31,
    /// misprints the step as tanh(20τ − 0.3).
    /// </summary>
    private double WaveFactor()
    {
        if (Speed == 0)
            return 1;
        double tau = Speed * Frequency / Ship.Gravity;
        double xi = Frequency * Frequency * Draft / Ship.Gravity;
        double a1 = 1 + Math.Pow(xi, -1.2) * Math.Exp(-2 * xi);
        double a2 = 0.5 + Math.Exp(-2 * xi) / xi;
        double step = (a2 - 1) * Math.Tanh(20 * (tau - 0.3));
        double hump = (2 * a1 - a2 - 1) * Math.Exp(-150 * Math.Pow(tau - 0.25, 2));
        return (a2 + 1 + step + hump) / 2;
    }

    /// <summary>The hull as a wing, at an angle of attack set by roll rate (Bassler 2013, eqs. A.18 to A.21).</summary>
    private double Lift()
    {
        double kappa = MidshipCoefficient switch
        {
            <= 0.92 => 0,
            <= 0.97 => 0.1,
            _ => 0.3,
        };
        double liftSlope = Math.Tau * Draft / Length + kappa * (4.1 * Beam / Length - 0.045);

        // The depths at which the angle of attack is taken (l₀) and the lift acts (l_R).
        double flowLever = 0.3 * Draft;
        double forceLever = 0.5 * Draft;
        double leversAboutG = flowLever * forceLever - 1.4 * AxisDepth * flowLever + 0.7 * AxisDepth * AxisDepth;
        return 0.5 * Known.WaterDensity * Speed * Length * Draft * liftSlope * leversAboutG;
    }
}
