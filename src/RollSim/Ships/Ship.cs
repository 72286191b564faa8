using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>A ship in one loading condition. SI units and radians throughout.</summary>
public sealed record Ship
{
    /// <summary>The default acceleration of gravity, m/s².</summary>
    public const double StandardGravity = 9.81;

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
    public double Gm { get; }

    /// <summary>Roll inertia with all added inertia at the natural frequency, kg·m².</summary>
    public double Inertia { get; private init; }

    /// <summary>The righting lever.</summary>
    public GzCurve Gz { get; }

    /// <summary>Acceleration of gravity, m/s².</summary>
    public double Gravity { get; }

    /// <summary>Dimensions and the water, as far as they are known.</summary>
    public Particulars Particulars { get; init; } = new();

    /// <summary>Weight, N.</summary>
    public double Weight => Displacement * Gravity;

    /// <summary>Undamped small-amplitude roll frequency, rad/s.</summary>
    public double NaturalFrequency => Math.Sqrt(Stiffness / Inertia);

    /// <summary>Undamped small-amplitude roll period, s.</summary>
    public double NaturalPeriod => Math.Tau / NaturalFrequency;

    /// <summary>The linear damping at which the damping ratio is 1, N·m·s.</summary>
    public double CriticalDamping => 2 * Inertia * NaturalFrequency;

    internal double Stiffness => Weight * Gm;

    internal double Volume => Displacement / Particulars.WaterDensity;

    internal bool HasGzCurve { get; }

    internal RollHydrodynamics? Hydrodynamics { get; private init; }

    /// <summary>A ship of known natural period, s. Without <paramref name="gz"/> the lever is GM·φ.</summary>
    public static Ship FromPeriod(
        double displacement,
        double gm,
        double period,
        GzCurve? gz = null,
        double gravity = StandardGravity
    ) =>
        new(
            displacement,
            gm,
            displacement * gravity * gm * Math.Pow(ModelException.Positive(period, "ship.roll_period") / Math.Tau, 2),
            gz,
            gravity
        );

    /// <summary>A ship of known total roll inertia, kg·m².</summary>
    public static Ship FromInertia(
        double displacement,
        double gm,
        double inertia,
        GzCurve? gz = null,
        double gravity = StandardGravity
    ) => new(displacement, gm, inertia, gz, gravity);

    /// <summary>A ship of known dry gyradius about G, m, with <paramref name="addedInertia"/> as a fraction of the dry inertia.</summary>
    public static Ship FromGyradius(
        double displacement,
        double gm,
        double gyradius,
        double addedInertia,
        GzCurve? gz = null,
        double gravity = StandardGravity
    ) =>
        new(
            displacement,
            gm,
            displacement * gyradius * gyradius * (1 + ModelException.NotNegative(addedInertia, "ship.added_inertia")),
            gz,
            gravity
        );

    /// <summary>
    /// The ship with panel-code data, which then supply a kernel's B(ω) and the wave moment. It needs its draft and KG.
    /// Given a dry <paramref name="gyradius"/> about G, m, the data supply the added inertia too.
    /// </summary>
    public Ship WithHydrodynamics(Hydrodynamics data, double? gyradius = null)
    {
        var reduced = new RollHydrodynamics(data, Displacement, Particulars);
        return this with
        {
            Hydrodynamics = reduced,
            Inertia = gyradius is { } dry ? reduced.InertiaAtResonance(Displacement * dry * dry, Stiffness) : Inertia,
        };
    }

    /// <summary>What a user should know about this ship before trusting a result.</summary>
    internal IEnumerable<Warning> Warnings()
    {
        foreach (string note in Hydrodynamics?.Notes ?? [])
            yield return note;
        if (!HasGzCurve)
            yield return "No GZ curve is given, so the righting lever is taken as GM·φ. That holds only at small angles; give ship.gz for large roll or capsize.";
        if (Gz is TableGz { AssumesOffCentreWeight: true })
            yield return Invariant(
                $"The GZ table is one-sided with GZ(0) = {Gz.Lever(0):0.####} m. The other side assumes a symmetric hull with G off the centreline; give both sides to avoid that."
            );
        if (Gz.Lolls)
            yield return Invariant(
                $"The ship is unstable upright and lolls to {Angle.ToDegrees(Gz.Equilibrium):0.#}°. GM = {Gm:0.###} m, the natural period and the wave moment refer to small motion about that angle."
            );
        else if (Gz.Equilibrium != 0)
            yield return Invariant($"The GZ curve gives the ship a list of {Angle.ToDegrees(Gz.Equilibrium):0.##}°.");
        if (Math.Abs(Gz.Gm / Gm - 1) > 0.03)
            yield return Invariant(
                $"GM is {Gm:0.###} m but the GZ curve starts with a slope of {Gz.Gm:0.###} m. The curve restores the ship, so small roll has a period of {NaturalPeriod * Math.Sqrt(Gm / Gz.Gm):0.##} s, not {NaturalPeriod:0.##} s. Check both{(Gz.Gm > 1.5 * Gm ? ", and that the curve is not KN" : "")}, or leave gm out to derive it."
            );
    }
}
