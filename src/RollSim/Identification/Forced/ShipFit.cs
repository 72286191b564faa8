namespace RollSim.Identification;

/// <summary>Decides whether forced-roll records can be those of the ship that was given with them.</summary>
internal static class ShipFit
{
    /// <summary>Even a bare hull has several times this damping ratio near its natural frequency.</summary>
    private const double MinRatio = 5e-4;

    /// <summary>The relative error allowed in the restoring or inertial moment of a correctly described ship.</summary>
    private const double Tolerance = 0.25;

    /// <summary>Few hulls carry more added inertia than their own.</summary>
    private const double MaxAddedShare = 0.5;

    /// <summary>Records that are all further than this factor from the natural period suggest another scale.</summary>
    private const double FarFromResonance = 1.8;

    /// <summary>Each way in which the records contradict the ship; none if they fit.</summary>
    public static List<Warning> Misfits(ForcedCycle[] cycles, TestedShip ship, ForcedOptions options)
    {
        List<Warning> misfits = [];
        double greatestRatio = cycles.Max(cycle => cycle.Damping) / ship.CriticalDamping;
        if (greatestRatio > 1)
            misfits.Add(
                new Warning(
                    "forced_damping_above_critical",
                    "The damping is above critical for this ship, which is not credible. "
                        + "Check the moment's unit, --scale and --ship."
                )
            );
        if (greatestRatio < MinRatio)
            misfits.Add(TooLittleDampingWarning(greatestRatio));
        if (cycles.Select(cycle => OfInertia(cycle, ship, options)).OfType<Warning>().FirstOrDefault() is { } inertia)
            misfits.Add(inertia);

        double[] periods = Array.ConvertAll(cycles, cycle => Math.Tau / cycle.Frequency);
        bool allShort = periods.Max() * FarFromResonance < ship.NaturalPeriod;
        bool allLong = periods.Min() > FarFromResonance * ship.NaturalPeriod;
        if (misfits.Count > 0 && (allShort || allLong))
            misfits.Insert(0, OtherScaleWarning(periods.Average(), ship.NaturalPeriod, options.Scale));
        return misfits;
    }

    /// <summary>The moment in phase with roll must be that of the ship's restoring and inertia.</summary>
    private static Warning? OfInertia(ForcedCycle cycle, TestedShip ship, ForcedOptions options)
    {
        // At a low frequency a small error in GZ looks like a large one in inertia.
        double restoringAsInertia = ship.Stiffness / (cycle.Frequency * cycle.Frequency);
        double margin = Tolerance * Math.Max(ship.Inertia, restoringAsInertia);
        if (cycle.TotalInertia is { } total)
            return Math.Abs(total - ship.Inertia) > margin ? OtherInertiaWarning(total, ship.Inertia) : null;
        if (cycle.AddedInertia is not { } added)
            return null;

        double expected = MaxAddedShare * ship.Inertia;
        if (options.DryInertia is { } dry)
            expected = ship.Inertia - dry * ship.Enlargement.Inertia;
        bool isPossible = added > -margin && added < expected + margin;
        return isPossible ? null : OtherAddedInertiaWarning(added, ship.Inertia);
    }

    private static Warning TooLittleDampingWarning(double ratio) =>
        new Warning(
            "forced_damping_too_small",
            $"The damping is at most {Plain(ratio, 2)} of critical for this ship, which is not credible. "
                + "Check the moment's unit, --scale and --ship.",
            ("ratio", ratio)
        );

    private static Warning OtherScaleWarning(double period, double naturalPeriod, double scale)
    {
        double suggested = scale * Math.Pow(naturalPeriod / period, 2);
        string remedy = "Check the unit of time, and that --ship describes the body tested.";
        if (suggested > 1)
            remedy = Invariant($"If they are a model's, give its --scale; at resonance it would be {suggested:0.#}.");
        return new Warning(
            "forced_other_scale",
            Invariant($"The records do not fit the ship: at a scale of {scale:0.##} their period is ")
                + $"{Plain(period)} s, and its natural period is {Plain(naturalPeriod)} s. {remedy}",
            ("period_s", period),
            ("natural_period_s", naturalPeriod)
        );
    }

    private static Warning OtherInertiaWarning(double found, double ofShip) =>
        new Warning(
            "forced_other_inertia",
            $"With the ship's GZ, a record implies {Plain(found / ofShip)} times the ship's roll inertia, "
                + $"so they do not fit. {ForcedChecks.CheckInputs}",
            ("inertia_kg_m2", found),
            ("ship_inertia_kg_m2", ofShip)
        );

    private static Warning OtherAddedInertiaWarning(double added, double ofShip) =>
        new Warning(
            "forced_other_added_inertia",
            $"A record implies an added inertia of {Plain(added / ofShip)} times the ship's whole inertia, "
                + $"so they do not fit. {ForcedChecks.CheckInputs}",
            ("added_inertia_kg_m2", added),
            ("ship_inertia_kg_m2", ofShip)
        );
}
