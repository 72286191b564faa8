namespace RollSim.Ships;

/// <summary>What a unit wave, or a unit of roll, does to a ship under way.</summary>
/// <param name="Moment">The roll moment about G.</param>
/// <param name="Sway">The acceleration of G to port.</param>
/// <param name="Yaw">The acceleration in yaw.</param>
/// <param name="YawAngle">The yaw itself; 0 unless the ship is steered, since it then has no bound.</param>
internal readonly record struct SpeedEffects(Complex Moment, Complex Sway, Complex Yaw, Complex YawAngle);

/// <summary>
/// Sway, roll and yaw at speed U, in the velocities v, p and r, by the strip theory of Salvesen, Tuck and Faltinsen
/// (1970). In velocities the equations stay regular at zero encounter frequency. The symbols are those of
/// docs/under-way.md.
/// </summary>
internal sealed class SpeedEquations
{
    private const int Sway = 0;
    private const int Roll = 1;
    private const int Yaw = 2;
    private const int ModeCount = 3;

    // The default rate gain, s, and the length of ship, m, for which it is that.
    private const double UsualRateGain = 10;
    private const double UsualLength = 200;

    private readonly Ship ship;
    private readonly RollHydrodynamics data;
    private readonly double speed;
    private readonly Steering? steering;
    private readonly AddedMassTable hull;
    private readonly AddedMassTable stern;

    /// <summary>g: the rudder's sideways motion for a unit of each mode.</summary>
    private readonly double[] rudderLevers = new double[ModeCount];

    /// <summary>b: the rudder's force per unit of flow across it.</summary>
    private readonly double rudderLift;

    private readonly double rateGain;

    public SpeedEquations(Ship ship, IStrips strips, double speed)
    {
        this.ship = ship;
        this.speed = speed;
        data = ship.Hydrodynamics!;
        steering = ship.Steering;
        hull = new(data.Data.Radiation, data.Elimination);
        stern = new(strips.Stern, data.Elimination);
        if (steering is null)
            return;

        rudderLevers = [1, data.Elimination.Lift + RudderDepth, -steering.RudderAftOfG ?? strips.SternX];
        rudderLift = 0.5 * ship.Particulars.WaterDensity * steering.RudderArea * steering.LiftSlope * speed;
        rateGain = steering.RateGain ?? UsualRateGain * Math.Sqrt(ship.Particulars.Length!.Value / UsualLength);
    }

    /// <summary>Whether a disturbed course dies away, by Routh's test on the slow motion in sway and yaw.</summary>
    public bool HoldsCourse
    {
        get
        {
            // The determinant is a cubic in s, and four of its values fix it.
            Complex[,] ofHull = hull.At(0, withDamping: false);
            Complex[,] ofStern = stern.At(0, withDamping: false);
            double unit = speed / ship.Particulars.Length!.Value;
            double[] places = [0, 1, 2, 3];
            double[] values = Array.ConvertAll(places, s => Determinant(Matrix(unit * s, ofHull, ofStern)).Real);
            double[] c = MathNet.Numerics.Fit.Polynomial(places, values, order: 3);
            return c.All(coefficient => coefficient > 0) && c[1] * c[2] > c[0] * c[3];
        }
    }

    private double RudderDepth => ship.Particulars.Draft!.Value - steering!.RudderHeight;

    /// <summary>ωe, which is negative for a wave that the ship overtakes.</summary>
    public double Encounter(double frequency, double heading) =>
        frequency - frequency * frequency / ship.Gravity * speed * double.CosPi(heading / Math.PI);

    /// <summary>The rudder angle for a unit of yaw.</summary>
    public Complex Autopilot(Complex s) => steering!.Gain + s * rateGain;

    /// <summary>What a wave does with roll held: X = F + (ωe/ω)·H + (U/iω)·Nᵀ·H, and M = X₄ − D₄ₛ·Dₛₛ⁻¹·Xₛ.</summary>
    public SpeedEffects OfWave(double frequency, double heading, StripLoad load)
    {
        double encounter = Encounter(frequency, heading);
        Complex convected = speed / new Complex(0, frequency);
        Modes total =
            load.FroudeKrylov
            + encounter / frequency * load.Diffraction
            + convected * new Modes(0, 0, load.Diffraction.Sway);
        if (steering is not null)
            total += convected * load.AtStern;

        total = total with { Roll = total.Roll + data.Elimination.Lift * total.Sway };
        if (steering is not null)
            total +=
                rudderLift * FlowAtRudder(frequency, heading) * new Modes(1, rudderLevers[Roll], rudderLevers[Yaw]);

        return Respond(encounter, MatrixAt(encounter), total);
    }

    /// <summary>What a radian of roll does, apart from the ship's own inertia and restoring.</summary>
    public SpeedEffects OfRoll(double encounter)
    {
        Complex[,] d = MatrixAt(encounter);
        Modes load = new Complex(0, -encounter) * new Modes(d[Sway, Roll], d[Roll, Roll], d[Yaw, Roll]);
        return Respond(encounter, d, load);
    }

    private static Complex Determinant(Complex[,] d) => d[Sway, Sway] * d[Yaw, Yaw] - d[Sway, Yaw] * d[Yaw, Sway];

    /// <summary>The wave's own velocity across the rudder.</summary>
    private Complex FlowAtRudder(double frequency, double heading)
    {
        double wavenumber = frequency * frequency / ship.Gravity;
        double lag = wavenumber * rudderLevers[Yaw] * double.CosPi(heading / Math.PI);
        var decayAndLag = new Complex(-wavenumber * RudderDepth, -lag);
        return frequency * double.SinPi(heading / Math.PI) * Complex.Exp(decayAndLag);
    }

    private Complex[,] MatrixAt(double encounter) => Matrix(new(0, encounter), hull.At(encounter), stern.At(encounter));

    /// <summary>
    /// D = s·(M + A) + U·(Nᵀ·A + m·N). Steering adds lift, and makes the last unknown ψ in place of r.
    /// </summary>
    private Complex[,] Matrix(Complex s, Complex[,] ofHull, Complex[,] ofStern)
    {
        var d = new Complex[ModeCount, ModeCount];
        for (int motion = 0; motion < ModeCount; motion++)
        {
            for (int force = 0; force < ModeCount; force++)
                d[force, motion] = s * ofHull[force, motion];

            d[Yaw, motion] += speed * ofHull[Sway, motion];
        }

        d[Sway, Sway] += s * ship.Displacement;
        d[Sway, Yaw] += speed * ship.Displacement;
        d[Yaw, Yaw] += s * (data.YawInertia ?? 0);
        if (steering is null)
            return d;

        for (int force = 0; force < ModeCount; force++)
        {
            for (int motion = 0; motion < ModeCount; motion++)
                d[force, motion] +=
                    speed * ofStern[force, motion] + rudderLift * rudderLevers[force] * rudderLevers[motion];

            d[force, Yaw] = s * d[force, Yaw] - rudderLift * speed * Autopilot(s) * rudderLevers[force];
        }

        return d;
    }

    private SpeedEffects Respond(double encounter, Complex[,] d, Modes load)
    {
        if (!data.Yaws)
            return new(load.Roll, 0, 0, 0);

        Complex determinant = Determinant(d);
        Complex drift = (d[Yaw, Yaw] * load.Sway - d[Sway, Yaw] * load.Yaw) / determinant;
        Complex turn = (d[Sway, Sway] * load.Yaw - d[Yaw, Sway] * load.Sway) / determinant;
        var s = new Complex(0, encounter);
        Complex yawRate = steering is null ? turn : s * turn;
        return new(
            Moment: load.Roll - d[Roll, Sway] * drift - d[Roll, Yaw] * turn,
            Sway: s * drift + speed * yawRate,
            Yaw: s * yawRate,
            YawAngle: steering is null ? 0 : turn
        );
    }

    /// <summary>The complex added mass A − iB/ω about G, against frequency.</summary>
    private sealed class AddedMassTable(IReadOnlyList<Radiation> rows, Elimination elimination)
    {
        private readonly double[] frequencies = [.. rows.Select(row => row.Frequency)];
        private readonly Complex[][,] stiffnesses = [.. rows.Select(elimination.AboutG)];

        /// <summary>It is conjugated for an overtaken wave, and held beyond the ends.</summary>
        public Complex[,] At(double encounter, bool withDamping = true)
        {
            var (below, share) = Curve.Locate(frequencies, Math.Abs(encounter));
            double ofBelow = (share - 1) / Math.Pow(frequencies[below], 2);
            double ofAbove = -share / Math.Pow(frequencies[below + 1], 2);
            double sense = encounter < 0 ? -1 : 1;
            double ofDamping = withDamping ? sense : 0;
            var mass = new Complex[ModeCount, ModeCount];
            for (int force = 0; force < ModeCount; force++)
            {
                for (int motion = 0; motion < ModeCount; motion++)
                {
                    Complex value =
                        ofBelow * stiffnesses[below][force, motion] + ofAbove * stiffnesses[below + 1][force, motion];
                    mass[force, motion] = new(value.Real, ofDamping * value.Imaginary);
                }
            }

            return mass;
        }
    }
}
