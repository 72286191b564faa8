namespace RollSim.Ensembles;

/// <summary>Finds where speed brings more than the model holds: steering, a saturated rudder, and heave.</summary>
internal static class SpeedChecks
{
    public const string SteeringLeftOutKind = "steering_left_out";
    public const string SteeringAtRestKind = "steering_at_rest";

    /// <summary>Below this, speed changes the wave moment in oblique seas by about a tenth or less.</summary>
    private const double NotableFroudeNumber = 0.1;

    /// <summary>Above this, steering can raise the roll in quartering seas by a third to a factor of 2.5.</summary>
    private const double SteeringFroudeNumber = 0.2;

    /// <summary>
    /// The share of the sea's variance that must lie in quartering seas, or near heave resonance, to matter.
    /// </summary>
    private const double NotableShare = 0.3;

    /// <summary>From this share of the heave frequency up, a static balance may misjudge the swing of GM.</summary>
    private const double NearHeave = 0.85;

    /// <summary>Waves met at more than this multiple of the roll frequency are too fast for parametric roll.</summary>
    private const double FastestTuning = 2.6;

    // Quartering seas lie between these angles from astern.
    private static readonly double NearAstern = Angle.FromDegrees(10);
    private static readonly double NearBeam = Angle.FromDegrees(70);

    // A usual rudder's stops, and the fastest that it turns on a ship of 200 m.
    private static readonly double MaxRudder = Angle.FromDegrees(35);
    private static readonly double MaxRudderRate = Angle.FromDegrees(5);

    public static IEnumerable<Warning> Warnings(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        Ship ship = given.Ship;
        if (ship.Steering is not null && given.Speed == 0)
            yield return new Warning(
                SteeringAtRestKind,
                "A rudder gives no lift without forward speed, so ship.steering does nothing at rest. Give a speed, "
                    + "or remove it."
            );

        if (NearHeaveWarning(prepared) is { } aboutHeave)
            yield return aboutHeave;
        if (given.Speed == 0)
            yield break;

        double length = StabilityScreen.LengthOf(ship);
        double froudeNumber = given.Speed / Math.Sqrt(ship.Gravity * length);
        if (ship is { Hydrodynamics: not null, UnderWay: null })
            yield return new Warning(
                "zero_speed_coefficients",
                "The hydrodynamic coefficients, wave moment and sway are those of zero speed. "
                    + "Speed changes only the frequency at which the ship meets them."
            ).AsNoteIf(froudeNumber < NotableFroudeNumber || !given.Seas.Any(LoadChecks.IsOblique));

        if (prepared.Steering is { } response)
        {
            // In bow seas the rudder hardly matters to roll, and a real autopilot ignores such fast waves.
            double peak = prepared.IsRandom ? 2 : Math.Sqrt(2);
            double angle = peak * response.Rudder;
            double rate = peak * response.RudderRate;
            bool isTooFast = rate > MaxRudderRate * Math.Sqrt(200 / length) && IsQuartering(prepared);
            if (isTooFast || angle > MaxRudder)
                yield return new Warning(
                    "rudder_saturates",
                    $"The autopilot asks for {AngleText(angle, 0)} of rudder at "
                        + $"{AngleText(rate)}/s in the larger waves, which is more than a usual one gives. "
                        + "The ship would yaw more, and might broach. Lower the gains to compare.",
                    ("rudder_deg", Angle.ToDegrees(angle)),
                    ("rudder_rate_deg_s", Angle.ToDegrees(rate))
                );
        }
        else if (froudeNumber > SteeringFroudeNumber && IsQuartering(prepared))
        {
            string alsoNeeded = ship.UnderWay is null ? ", with ship.hydrodynamics: {method: strip}" : "";
            yield return new Warning(
                SteeringLeftOutKind,
                $"At a Froude number of {Rounded(froudeNumber, 2)} in quartering seas, the rudder and the lift of the "
                    + $"stern may make roll twice what is shown. Add ship.steering{alsoNeeded}.",
                ("froude_number", froudeNumber)
            );
        }
    }

    /// <summary>The spectral sum of yaw, from the waves and from the roll of linear theory.</summary>
    public static SteeringResponse? ResponseOfSteering(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        if (ship is not { Steering: not null, UnderWay: { } loads })
            return null;

        double damping =
            (prepared.WithCalmGz?.DampingRatio ?? Simulator.RatioInSmallRoll(prepared)) * ship.CriticalDamping;
        double yaw = 0;
        double rudder = 0;
        double rudderRate = 0;
        foreach (WaveLine line in Lines(prepared).Where(line => line.Variance > 0))
        {
            double encounter = loads.Equations.Encounter(line.Frequency, line.Heading);
            var stiffness = new Complex(ship.Stiffness - ship.Inertia * encounter * encounter, damping * encounter);
            Complex roll = loads.At(line.Frequency, line.Heading, effects => effects.Moment) / stiffness;
            Complex angle =
                loads.At(line.Frequency, line.Heading, effects => effects.YawAngle)
                + roll * loads.Equations.OfRoll(encounter).YawAngle;
            double ofYaw = line.Variance * Math.Pow(angle.Magnitude, 2);
            double ofRudder = ofYaw * Math.Pow(loads.Equations.Autopilot(new(0, encounter)).Magnitude, 2);
            yaw += ofYaw;
            rudder += ofRudder;
            rudderRate += ofRudder * encounter * encounter;
        }

        return new(Math.Sqrt(yaw), Math.Sqrt(rudder), Math.Sqrt(rudderRate));
    }

    private static IEnumerable<WaveLine> Lines(PreparedCase prepared) =>
        prepared.Equation.Excitation.Seas.SelectMany(WaveLine.Of);

    private static bool IsQuartering(PreparedCase prepared)
    {
        static bool IsOnQuarter(WaveLine line) =>
            Math.Abs(Math.IEEERemainder(line.Heading, Math.Tau)) is var angle && angle > NearAstern && angle < NearBeam;
        WaveLine[] lines = [.. Lines(prepared)];
        return lines.Where(IsOnQuarter).Sum(line => line.Variance) > NotableShare * lines.Sum(line => line.Variance);
    }

    private static Warning? NearHeaveWarning(PreparedCase prepared)
    {
        if (!prepared.StabilityVaries)
            return null;

        Ship ship = prepared.Case.Ship;
        double heave = HeaveFrequency(ship);
        double all = 0;
        double nearHeave = 0;
        double alsoTuned = 0;
        foreach (WaveLine line in Lines(prepared))
        {
            double variance = prepared.Equation.WaveStability!.CrestWave.Variance(line, ship.Gravity);
            double encounter = Math.Abs(Sea.Encounter(line.Frequency, line.Heading, prepared.Case.Speed, ship.Gravity));
            all += variance;
            nearHeave += encounter > NearHeave * heave ? variance : 0;
            alsoTuned +=
                encounter > NearHeave * heave && encounter < FastestTuning * ship.NaturalFrequency ? variance : 0;
        }

        if (nearHeave <= NotableShare * all)
            return null;

        double period = Math.Tau / heave;
        return new Warning(
            "gz_in_waves_near_heave",
            $"The waves that change GZ are met near the ship's heave resonance, at about {Plain(period, 2)} s. "
                + "Heave and pitch are not simulated, so the swing of GM may be out by a factor of two either way. "
                + "Try half and twice the change.",
            ("heave_period_s", period)
        ).AsNoteIf(alsoTuned <= NotableShare * all);
    }

    /// <summary>√(g·Cw/(Cb·T·(1 + a))), with an added mass a of 0.3·B/T and usual values for the unknown.</summary>
    private static double HeaveFrequency(Ship ship)
    {
        Particulars given = ship.Particulars;
        double draft = given.Draft ?? 0.3 * Math.Cbrt(ship.Volume);
        double beamOverDraft = given.Beam / draft ?? 3;
        double block = given.BlockCoefficient ?? ship.Volume / (given.Length * given.Beam * draft) ?? 0.6;
        double waterplane = given.WaterplaneCoefficient ?? (1 + 2 * block) / 3;
        return Math.Sqrt(ship.Gravity * waterplane / (block * draft * (1 + 0.3 * beamOverDraft)));
    }
}
