namespace RollSim.Ships;

/// <summary>A quantity's parts in sway and in yaw.</summary>
internal readonly record struct SwayYaw(Complex Sway, Complex Yaw)
{
    public Complex Dot(SwayYaw other) => Sway * other.Sway + Yaw * other.Yaw;
}

/// <summary>What a load at the origin does to the ship, at one frequency, as a linear function of that load.</summary>
/// <param name="Lever">The roll moment about G that a unit sway force and a unit yaw moment add.</param>
/// <param name="Sway">The sway acceleration of G that they give, with roll held.</param>
/// <param name="Yaw">Likewise the yaw acceleration.</param>
internal readonly record struct LoadEffects(SwayYaw Lever, SwayYaw Sway, SwayYaw Yaw);

/// <summary>
/// Moves coupled sway, roll and yaw from the data's origin to G, and reduces them to roll alone. With the dynamic
/// stiffness Z = −ω²(M + A) + iωB, the wave load X and s for sway and yaw, linear theory gives exactly
/// Z = Z44 − Z4s·Zss⁻¹·Zs4 and X = X4 − Z4s·Zss⁻¹·Xs.
/// </summary>
/// <param name="data">The coefficients about their own origin.</param>
/// <param name="mass">The ship's mass.</param>
/// <param name="yawInertia">Its inertia in yaw; null to hold yaw.</param>
/// <param name="lift">The height of G above that origin.</param>
internal sealed class Elimination(Hydrodynamics data, double mass, double? yawInertia, double lift)
{
    private const int Sway = 0;
    private const int Roll = 1;
    private const int Yaw = 2;
    private const int Modes = 3;

    /// <summary>The origin's sway for a unit of each motion about G. Without sway the data cannot be moved.</summary>
    private readonly double[] originSway = data.HasSway ? [1, lift, -data.OriginAftOfG] : [0, 0, 0];

    /// <summary>The height of G above the origin.</summary>
    public double Lift => originSway[Roll];

    public bool Sways { get; } = data.HasSway && !data.SwayIsFixed;

    public bool Yaws { get; } = data.HasSway && !data.SwayIsFixed && data.HasYaw && yawInertia is not null;

    /// <summary>The water's dynamic stiffness in roll about G, −ω²A + iωB.</summary>
    public Complex RollStiffness(Radiation row)
    {
        Complex[,] z = AboutG(row);
        return z[Roll, Roll] + RollMoments(z).Dot(PerRoll(row));
    }

    /// <summary>The sway and yaw of G that a radian of roll brings with it.</summary>
    public SwayYaw PerRoll(Radiation row)
    {
        Complex[,] z = AboutG(row);
        return Motion(z, row.Frequency, new(-z[Sway, Roll], -z[Yaw, Roll]));
    }

    public LoadEffects Effects(Radiation row)
    {
        Complex[,] z = AboutG(row);
        SwayYaw byForce = Motion(z, row.Frequency, new(originSway[Sway], originSway[Yaw]));
        SwayYaw byMoment = Motion(z, row.Frequency, new(0, 1));
        double toAcceleration = -row.Frequency * row.Frequency;
        return new(
            Lever: new(originSway[Roll] - RollMoments(z).Dot(byForce), -RollMoments(z).Dot(byMoment)),
            Sway: new(toAcceleration * byForce.Sway, toAcceleration * byMoment.Sway),
            Yaw: new(toAcceleration * byForce.Yaw, toAcceleration * byMoment.Yaw)
        );
    }

    /// <summary>Z4s.</summary>
    private static SwayYaw RollMoments(Complex[,] z) => new(z[Roll, Sway], z[Roll, Yaw]);

    /// <summary>Zss⁻¹ times a load about G, in whichever of the two motions are free.</summary>
    private SwayYaw Motion(Complex[,] z, double frequency, SwayYaw load)
    {
        if (!Sways)
            return default;
        Complex inSway = z[Sway, Sway] - frequency * frequency * mass;
        if (!Yaws)
            return new(load.Sway / inSway, 0);

        Complex inYaw = z[Yaw, Yaw] - frequency * frequency * yawInertia!.Value;
        Complex determinant = inSway * inYaw - z[Sway, Yaw] * z[Yaw, Sway];
        return new(
            (inYaw * load.Sway - z[Sway, Yaw] * load.Yaw) / determinant,
            (inSway * load.Yaw - z[Yaw, Sway] * load.Sway) / determinant
        );
    }

    /// <summary>
    /// The water's part of Z, by force and motion: Tᵀ·Z·T, where T gives the origin's motion from G's.
    /// </summary>
    public Complex[,] AboutG(Radiation row)
    {
        Complex[,] z = AboutOrigin(row);
        for (int force = 0; force < Modes; force++)
        {
            z[force, Roll] += originSway[Roll] * z[force, Sway];
            z[force, Yaw] += originSway[Yaw] * z[force, Sway];
        }
        for (int motion = 0; motion < Modes; motion++)
        {
            z[Roll, motion] += originSway[Roll] * z[Sway, motion];
            z[Yaw, motion] += originSway[Yaw] * z[Sway, motion];
        }
        return z;
    }

    private Complex[,] AboutOrigin(Radiation row)
    {
        double w = row.Frequency;
        Complex Z(double addedMass, double damping) => new(-w * w * addedMass, w * damping);

        YawRadiation yaw = Yaws ? row.Yaw : default;
        return new Complex[,]
        {
            { Z(row.A22, row.B22), Z(row.A24, row.B24), Z(yaw.A26, yaw.B26) },
            { Z(row.A42, row.B42), Z(row.A44, row.B44), Z(yaw.A46, yaw.B46) },
            { Z(yaw.A62, yaw.B62), Z(yaw.A64, yaw.B64), Z(yaw.A66, yaw.B66) },
        };
    }
}
