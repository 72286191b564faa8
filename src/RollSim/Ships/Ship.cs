namespace RollSim.Ships;

/// <summary>A ship in one loading condition. SI units and radians throughout.</summary>
public sealed record Ship
{
    /// <summary>The default acceleration of gravity, m/s².</summary>
    public const double StandardGravity = 9.81;

    /// <summary>45°. A greater list from an off-centre G is a slip of the unit.</summary>
    private const double MaxList = Math.PI / 4;

    /// <summary>Enough to try every quarter of a degree up to that.</summary>
    private const int HeelsTried = 181;

    private Ship(double displacement, double gm, double inertia, GzCurve? gz, double gravity)
    {
        Displacement = ModelException.Positive(displacement, "ship.displacement");
        Gm = ModelException.Positive(gm, "ship.gm");
        Gravity = ModelException.Positive(gravity, "gravity");
        Inertia = ModelException.Positive(inertia, "ship.inertia");
        Gz = gz ?? GzCurve.Linear(gm);
        HasGzCurve = gz is not null;
    }

    /// <summary>Mass, kg.</summary>
    public double Displacement { get; }

    /// <summary>Metacentric height, m. It sets the natural frequency and the wave moment.</summary>
    public double Gm { get; private init; }

    /// <summary>Roll inertia with all added inertia at the natural frequency, kg·m².</summary>
    public double Inertia { get; private init; }

    /// <summary>The righting lever.</summary>
    public GzCurve Gz { get; private init; }

    /// <summary>Acceleration of gravity, m/s².</summary>
    public double Gravity { get; }

    /// <summary>Dimensions and the water, as far as they are known.</summary>
    public Particulars Particulars { get; init; } = new();

    /// <summary>How waves change <see cref="Gz"/>; null to keep the calm-water curve. It needs the length.</summary>
    public GzInWaves? GzInWaves { get; init; }

    /// <summary>The rudder and autopilot; null for none. They need strip theory, and act only at speed.</summary>
    public Steering? Steering { get; init; }

    /// <summary>Weight, N.</summary>
    public double Weight => Displacement * Gravity;

    /// <summary>Undamped small-amplitude roll frequency, rad/s.</summary>
    public double NaturalFrequency => Math.Sqrt(Stiffness / Inertia);

    /// <summary>Undamped small-amplitude roll period, s.</summary>
    public double NaturalPeriod => Math.Tau / NaturalFrequency;

    /// <summary>The linear damping at which the damping ratio is 1, N·m·s.</summary>
    public double CriticalDamping => 2 * Inertia * NaturalFrequency;

    /// <summary>The righting moment per radian of small heel, N·m.</summary>
    internal double Stiffness => Weight * Gm;

    /// <summary>Displaced volume, m³.</summary>
    internal double Volume => Displacement / Particulars.WaterDensity;

    /// <summary>Whether <see cref="Gz"/> was given, and is not just GM·φ by default.</summary>
    internal bool HasGzCurve { get; }

    internal RollHydrodynamics? Hydrodynamics { get; private init; }

    /// <summary>The loads at the speed of a prepared case; null at rest, or without strip theory.</summary>
    internal UnderWay? UnderWay { get; private init; }

    /// <summary>What <see cref="Inertia"/> is at rest, if steering has changed it.</summary>
    private double? InertiaAtRest { get; init; }

    /// <summary>A ship of known natural period, s. Without <paramref name="gz"/> the lever is GM·φ.</summary>
    public static Ship FromPeriod(
        double displacement,
        double gm,
        double period,
        GzCurve? gz = null,
        double gravity = StandardGravity
    )
    {
        ModelException.Positive(period, "ship.roll_period");
        double stiffness = displacement * gravity * gm;
        double inertia = stiffness * Math.Pow(period / Math.Tau, 2);
        return new(displacement, gm, inertia, gz, gravity);
    }

    /// <summary>A ship of known total roll inertia, kg·m².</summary>
    public static Ship FromInertia(
        double displacement,
        double gm,
        double inertia,
        GzCurve? gz = null,
        double gravity = StandardGravity
    ) => new(displacement, gm, inertia, gz, gravity);

    /// <summary>
    /// A ship of known dry gyradius about G, m, with <paramref name="addedInertia"/> as a fraction of the dry inertia.
    /// </summary>
    public static Ship FromGyradius(
        double displacement,
        double gm,
        double gyradius,
        double addedInertia,
        GzCurve? gz = null,
        double gravity = StandardGravity
    )
    {
        ModelException.NotNegative(addedInertia, "ship.added_inertia");
        double dryInertia = displacement * gyradius * gyradius;
        return new(displacement, gm, dryInertia * (1 + addedInertia), gz, gravity);
    }

    /// <summary>
    /// The ship with panel-code data, which then supply a kernel's B(ω) and the wave moment. It needs its draft and KG.
    /// Given a dry <paramref name="gyradius"/> about G, m, the data supply the added inertia too.
    /// </summary>
    public Ship WithHydrodynamics(Hydrodynamics data, double? gyradius = null)
    {
        var reduced = new RollHydrodynamics(data, Displacement, Particulars, Gravity);
        if (gyradius is not { } dryGyradius)
            return this with { Hydrodynamics = reduced };

        double dryInertia = Displacement * dryGyradius * dryGyradius;
        return this with { Hydrodynamics = reduced, Inertia = reduced.InertiaAtResonance(dryInertia, Stiffness) };
    }

    /// <summary>The ship with G moved to port by <paramref name="tcg"/>, m, so that it lists to that side.</summary>
    /// <exception cref="ModelException">The ship then capsizes, or lists by over 45°.</exception>
    public Ship WithTcg(double tcg)
    {
        if (tcg == 0)
            return this;

        // A polynomial may turn up again far past its vanishing angle, where no ship comes to rest.
        GzCurve moved = Gz.WithGToPort(tcg);
        int side = -Math.Sign(tcg);
        double end = side > 0 ? Gz.Landmarks.Upper ?? Gz.MaxHeel : Gz.Landmarks.Lower ?? Gz.MinHeel;
        double[] heels = Numeric.Linspace(0, Math.Clamp(end, -MaxList, MaxList), HeelsTried);
        if (!heels.Any(heel => side * moved.Lever(heel) > 0))
            throw new ModelException(
                "ship.tcg",
                "With G so far off the centreline, the ship lists by over 45° or beyond its GZ curve or capsizes. "
                    + "Check ship.tcg and its unit."
            );

        // A lolling ship's GM is the slope where it rests, and that place moves.
        bool gmFollowsCurve = Gz.Lolls && Gm == Gz.Gm;
        return this with { Gz = moved, Gm = gmFollowsCurve ? moved.Gm : Gm };
    }

    /// <summary>The ship with strip theory's loads for a speed, and the inertia that steering gives it there.</summary>
    internal Ship AtSpeed(double speed, SetupCache cache)
    {
        Ship atRest = UnderWay is null
            ? this
            : this with
            {
                UnderWay = null,
                Inertia = InertiaAtRest ?? Inertia,
                InertiaAtRest = null,
            };
        if (Steering is not null)
            RequireSteerable(Steering);
        if (speed == 0 || Hydrodynamics is not { Data.Strips: { } strips, Effects: not null } data)
            return atRest;

        return cache.Get((atRest, speed), () =>
        {
            var underWay = new UnderWay(atRest, strips, speed, cache);
            if (Steering is null)
                return atRest with { UnderWay = underWay };

            double natural = atRest.NaturalFrequency;
            double added = underWay.Equations.OfRoll(natural).Moment.Real / (natural * natural);
            double inertia = atRest.Inertia + added - data.AddedInertia.At(natural);
            return atRest with
            {
                UnderWay = underWay,
                InertiaAtRest = atRest.Inertia,
                Inertia = ModelException.Positive(inertia, "ship.steering"),
            };
        });
    }

    private void RequireSteerable(Steering steering)
    {
        if (Hydrodynamics is not { Data.Strips: not null, Effects: not null, Yaws: true } || Particulars.Length is null)
            throw new ModelException(
                "ship.steering",
                "Steering needs the wave loads of strip theory, with sway free. "
                    + "Give ship.hydrodynamics: {method: strip}, and ship.hull or the length, beam, draft and kg."
            );

        ModelException.Positive(steering.RudderArea, "ship.steering.rudder_area");
        if (!(steering.RudderHeight < Particulars.Draft))
            throw new ModelException(
                "ship.steering.rudder_height",
                Invariant($"The rudder's centre is at or above the waterline, which is {Particulars.Draft:0.###} m ")
                    + "above the keel. Lower ship.steering.rudder_height."
            );
    }
}
