namespace RollSim.Ensembles;

/// <summary>Finds wave moments and accelerations that rest on too rough a model for the ship and its seas.</summary>
internal static class LoadChecks
{
    private const string UseStripTheory = "For strip theory, add this line under ship: hydrodynamics: {method: strip}";

    /// <summary>
    /// Past this beam over draft the added inertia, which the undisturbed wave's pressure leaves out, is a large share.
    /// </summary>
    private const double WidestOrdinaryHull = 3.5;

    /// <summary>An effective slope under this is near a zero, where what it leaves out is as large as itself.</summary>
    private const double NearZero = 0.2;

    /// <summary>The share of the response that may come from doubtful waves without a word.</summary>
    private const double MaxDoubtful = 0.5;

    /// <summary>The share of the response that waves shorter than the beam may bring: 15 % in amplitude.</summary>
    private const double MaxFromShortWaves = 0.25;

    /// <summary>Only the place of resonance matters in weighing the waves, so any usual damping will do.</summary>
    private const double NominalRatio = 0.1;

    /// <summary>Under this product of a heading's sine and cosine, about 5° off an axis, a ship hardly yaws.</summary>
    private const double MinObliqueness = 0.09;

    /// <summary>A wave whose phase at the bow passes this, rad, meets the hull's ends unlike a box's.</summary>
    private const double MinPhaseAtBow = 0.8;

    /// <summary>Of the added mass's radius of gyration, which is about a quarter of the length.</summary>
    private const double UnlikelyShare = 0.4;

    public static IEnumerable<Warning> Warnings(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        if (given.Seas.Count == 0)
            yield break;
        bool usesSlope = prepared.Equation.Excitation.Signals[0] is SlopeSignal;
        if (usesSlope && DoubtDefaultSlope(prepared) is { } aboutSlope)
            yield return aboutSlope;

        if (usesSlope && DoubtConstantSlope(prepared) is { } aboutShortWaves)
            yield return aboutShortWaves;

        bool isOblique = given.Seas.Any(IsOblique);
        if (isOblique && given.Ship.Hydrodynamics is { Data.IsFromStandIn: true, Moments: not null })
            yield return Hydrodynamics.StandInWarning(isOblique);
        if (isOblique && given.Ship.Hydrodynamics is { Sways: true, Yaws: false, Effects: not null } data)
            yield return YawHeldWarning(dataHaveYaw: data.Data.HasYaw);
        if (given.Ship.Hydrodynamics is { Yaws: true, Data.IsImported: true } withYaw)
        {
            foreach (Warning warning in AgainstAddedMass(withYaw.Data, given.Ship.Particulars))
                yield return warning;
        }

        WaveSignal? sway = prepared.Equation.FeltSways is [var felt, ..] ? felt.FromWaves : null;
        bool lacksDimensions = sway is SlopeSignal { Factor: not 0 };
        if (lacksDimensions || (isOblique && sway is WaterSwaySignal { Box.Length: null }))
            yield return new Warning(
                "sway_assumed",
                "The lateral acceleration takes sway without all of the ship's dimensions, and leaves out yaw. "
                    + "Give ship.length, beam and draft, or ship.hydrodynamics."
            );
    }

    /// <summary>The added mass in sway is spread along a ship much as its mass is, which checks two inputs.</summary>
    private static IEnumerable<Warning> AgainstAddedMass(Hydrodynamics data, Particulars ship)
    {
        Radiation slowest = data.Radiation[0];
        double centre = slowest.Yaw.A26 / slowest.A22;
        double gyradius = Math.Sqrt(slowest.Yaw.A66 / slowest.A22 - centre * centre);
        if (ship.YawGyradius is { } given && given < UnlikelyShare * gyradius)
            yield return new Warning(
                "yaw_gyradius_small",
                $"ship.yaw_gyradius is {Significant(given)} m, but the data's added mass has one of "
                    + $"{Significant(gyradius)} m. Give it in metres; it is about a quarter of the length.",
                ("yaw_gyradius_m", given),
                ("added_mass_gyradius_m", gyradius)
            );
        if (Math.Abs(centre - data.OriginAftOfG) > UnlikelyShare * Math.Max(gyradius, ship.YawGyradius ?? 0))
            yield return new Warning(
                "origin_far_from_g",
                $"The data's added mass has its centre {Rounded(centre, 0)} m forward of their origin, "
                    + $"but G is taken to be {Rounded(data.OriginAftOfG, 1)} m forward of it. "
                    + "Check ship.hydrodynamics.origin_aft_of_g.",
                ("added_mass_forward_m", centre),
                ("origin_aft_of_g_m", data.OriginAftOfG)
            );
    }

    public static bool IsOblique(Sea sea) =>
        sea is SpectralSea { Spreading: not null }
        || Math.Abs(Math.Sin(sea.Heading) * Math.Cos(sea.Heading)) > MinObliqueness;

    private static Warning? DoubtDefaultSlope(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        IReadOnlyList<Sea> asMet = prepared.Equation.Excitation.Seas;
        Ship ship = given.Ship;
        Sea[] seas = [.. asMet.Where((_, place) => given.Seas[place].EffectiveSlope is null)];
        if (seas.Length == 0 || EffectiveSlope.FroudeKrylov(ship) is not RectangleSlope slope)
            return null;

        double all = 0;
        double nearZero = 0;
        double alongHull = 0;
        foreach (WaveLine line in seas.SelectMany(WaveLine.Of))
        {
            double weight = RollVariance(line, given);
            all += weight;
            if (Math.Abs(slope.At(line.Frequency, line.Heading)) < NearZero)
                nearZero += weight;
            double wavenumber = line.Frequency * line.Frequency / ship.Gravity;
            if (Math.Abs(slope.Box.PhaseAtBow(wavenumber, line.Heading)) > MinPhaseAtBow)
                alongHull += weight;
        }
        if (all == 0)
            return null;

        if (nearZero > MaxDoubtful * all)
            return new Warning(
                "default_slope_near_zero",
                "The waves that would roll this ship most lie where the default wave moment passes through zero or is "
                    + $"nearly so. A real hull's is not, so roll may be far too small. {UseStripTheory}"
            );
        if (alongHull > MaxDoubtful * all)
            return new Warning(
                "default_slope_oblique",
                "In bow and quartering seas the default wave moment is that of a box, "
                    + $"and roll may be out by a factor of two or more either way. {UseStripTheory}"
            );
        double beamOverDraft = ship.Particulars.Beam!.Value / ship.Particulars.Draft!.Value;
        if (beamOverDraft > WidestOrdinaryHull)
            return new Warning(
                "default_slope_wide_hull",
                $"The default wave moment is doubtful for so wide and shallow a hull (beam {Rounded(beamOverDraft, 1)} "
                    + $"times draft), and may overstate roll by 40 % or more. {UseStripTheory}",
                ("beam_over_draft", beamOverDraft)
            );
        return ship.Particulars.Length is null && seas.Any(IsOblique)
            ? new Warning(
                "default_slope_without_length",
                "Without ship.length the default wave moment is that of beam seas times the sine of the heading, "
                    + "which overstates it in oblique seas. Give the length."
            )
            : null;
    }

    /// <summary>A wave shorter than the beam lifts both sides at once, which a constant slope does not know.</summary>
    private static Warning? DoubtConstantSlope(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        Ship ship = given.Ship;

        // Most ships are about as wide as the cube root of their volume.
        double beam = ship.Particulars.Beam ?? Math.Cbrt(ship.Volume);
        double frequencyAtBeam = Math.Sqrt(Math.Tau * ship.Gravity / beam);
        double all = 0;
        double fromShort = 0;
        foreach (var (stated, sea) in given.Seas.Zip(prepared.Equation.Excitation.Seas))
        {
            foreach (WaveLine line in WaveLine.Of(sea))
            {
                double variance = RollVariance(line, given) * Math.Pow(sea.EffectiveSlope!.At(line.Frequency), 2);
                all += variance;
                if (stated.EffectiveSlope is ConstantSlope && line.Frequency > frequencyAtBeam)
                    fromShort += variance;
            }
        }

        if (fromShort <= MaxFromShortWaves * all)
            return null;

        return new Warning(
            "constant_slope_in_short_waves",
            "Much of the roll comes from waves shorter than the ship is wide. "
                + "They hardly heel a real hull, but a constant sea.effective_slope lets them, so roll may be far "
                + "too large. Give it against frequency, or leave it out and give the ship's beam, draft and kg.",
            ("share_of_variance", fromShort / all)
        );
    }

    /// <summary>The roll that a wave would give if its whole slope were effective.</summary>
    private static double RollVariance(WaveLine line, RollCase given)
    {
        Ship ship = given.Ship;
        double slope = line.Frequency * line.Frequency / ship.Gravity * WaveSignal.Across(line.Heading);
        double tuning = Sea.Encounter(line.Frequency, line.Heading, given.Speed, ship.Gravity) / ship.NaturalFrequency;
        double stiffness = 1 - tuning * tuning;
        double loss = 2 * NominalRatio * tuning;
        return line.Variance * slope * slope / (stiffness * stiffness + loss * loss);
    }

    private static Warning YawHeldWarning(bool dataHaveYaw)
    {
        string remedy = dataHaveYaw
            ? "Give ship.length or ship.yaw_gyradius."
            : "Run the panel code with yaw (mode 6) switched on.";
        return new Warning(
            "yaw_held",
            $"Yaw is left out, which can put roll and acceleration in oblique seas far out. {remedy}"
        ).About(dataHaveYaw ? "ship.yaw_gyradius" : "ship.hydrodynamics");
    }
}
