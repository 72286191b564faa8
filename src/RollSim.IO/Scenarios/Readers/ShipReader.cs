using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Builds the ship from <c>ship</c>. What is not given is taken from its hull or panel data.</summary>
internal static class ShipReader
{
    public static Ship Read(Entry entry, Entry water, double gravity, ParseContext context)
    {
        Particulars particulars = ReadParticulars(entry, water, context);
        FloatingHull? hull = entry.Has("hull") ? HullReader.Read(entry, particulars.WaterDensity, context) : null;
        double displacement = ReadDisplacement(entry, hull, particulars.WaterDensity);
        if (entry.NumberOf("free_surface_moment") is { } moment)
            particulars = particulars with { FreeSurface = moment / displacement };

        GzCurve? gz = ReadGz(entry, particulars, displacement, context);
        particulars = hull?.Particulars(particulars) ?? particulars;
        if (gz is null && hull?.Gz is { } ofHull)
            gz = GzReader.Raised(ofHull, particulars.FreeSurface, context);

        Hydrodynamics? hydrodynamics = null;
        double? panelGm = null;
        if (entry.Find("hydrodynamics") is { } source)
        {
            StandInHull? standIn = null;
            if (hull is null && source.Has("method"))
            {
                double knownGm = ReadGm(entry, hullGm: null, gz, panelGm: null, context);

                // The GM of a ship that lolls is that at its angle of loll, but the hull is made upright.
                double uprightGm = gz is { Lolls: true } ? gz.Slope(0) : knownGm;
                standIn = StandInHull.For(particulars, displacement, uprightGm, context.Cache);
                context.WarnAll(standIn.Warnings);
                particulars = standIn.Particulars;
            }
            int threads = context.Machine.ThreadCount;
            Hydrodynamics Solve(double g) =>
                standIn?.SolveStripTheory(g, threads) ?? hull!.SolveStripTheory(g, threads);
            var panel = HydrodynamicsReader.Read(source, Solve, particulars.WaterDensity, gravity, context);
            hydrodynamics = panel.Data;
            if (panel.Stiffness is { } stiffness)
                panelGm = stiffness / (displacement * gravity) - particulars.FreeSurface;
        }

        double? hullGm = hull is null ? null : hull.Gm - particulars.FreeSurface;
        double tcg = entry.NumberOf("tcg") ?? 0;
        GzCurve? asItRests = gz is { Lolls: true } && tcg != 0 ? gz.WithGToPort(tcg) : gz;
        double gm = ReadGm(entry, hullGm, asItRests, panelGm, context);
        if (particulars.FreeSurface > 0 && entry.Has("gm") && gz is null && hydrodynamics is null)
            context.Warn(
                new Warning(
                    "free_surface_unused",
                    "The free-surface correction has no effect: a given gm is the final value, "
                        + "and there is no GZ curve to lower. "
                        + "Take it off gm yourself."
                )
            );
        if (hydrodynamics is not null && panelGm is not null)
            ShipInputChecks.ComparePanelGm(panelGm.Value, gm, particulars, hydrodynamics, context);

        Ship ship = WithInertia(entry, displacement, gm, gz, gravity, context) with
        {
            Particulars = particulars,
            Steering = ReadSteering(entry.Find("steering")),
        };
        if (hydrodynamics is not null)
        {
            double? dryGyradius = TakesAddedInertiaFromData(entry) ? entry.NumberOf("gyradius") : null;
            ship = ship.WithHydrodynamics(hydrodynamics, dryGyradius);
        }
        if (entry.Find("gz_in_waves") is { } inWaves)
            ship = ship with { GzInWaves = GzInWavesReader.Read(inWaves, hull, context) };
        if (entry.Find("gz")?.NumberOf("kg") != 0)
            ShipInputChecks.CheckForKn(ship, context);
        return WithTcg(ship, tcg, context);
    }

    public static BilgeKeels ReadKeels(Entry entry) =>
        new()
        {
            Span = entry.NumberOf("span"),
            Length = entry.NumberOf("length"),
            Radius = entry.NumberOf("radius"),
            EmergesAt = entry.NumberOf("emerges_at"),
            Efficiency = entry.NumberOf("efficiency"),
        };

    private static Particulars ReadParticulars(Entry entry, Entry water, ParseContext context) =>
        new()
        {
            WaterDensity = water["density"].Number,
            WaterViscosity = water["viscosity"].Number,
            Length = entry.NumberOf("length"),
            Beam = entry.NumberOf("beam"),
            Draft = entry.NumberOf("draft"),
            Kg = entry.NumberOf("kg"),
            FreeSurface = entry.NumberOf("free_surface") ?? 0,
            YawGyradius = entry.NumberOf("yaw_gyradius"),
            BlockCoefficient = entry.NumberOf("block_coefficient"),
            MidshipCoefficient = entry.NumberOf("midship_coefficient"),
            WaterplaneCoefficient = entry.NumberOf("waterplane_coefficient"),
            Kind = entry.Find("kind")?.As<ShipKind>(),
            Sections = entry.Find("sections") is { } sections ? SectionsReader.Read(sections, context) : null,
            BilgeDistance = entry.NumberOf("bilge_distance"),
            DeckImmersesAt = entry.NumberOf("deck_immerses_at"),
            BilgeKeels = entry.Find("bilge_keels") is { } keels ? ReadKeels(keels) : null,
        };

    private static Steering? ReadSteering(Entry? entry) =>
        entry is null
            ? null
            : new(entry["rudder_area"].Number, entry["rudder_height"].Number)
            {
                LiftSlope = entry["lift_slope"].Number,
                RudderAftOfG = entry.NumberOf("rudder_aft_of_g"),
                Gain = entry["gain"].Number,
                RateGain = entry.NumberOf("rate_gain"),
            };

    /// <summary>Null if none is given. A problem with the curve is reported at the curve's own line.</summary>
    private static GzCurve? ReadGz(Entry entry, Particulars ship, double displacement, ParseContext context)
    {
        if (entry.Find("gz") is not { } gz)
            return null;
        return context.Try(gz, () => GzReader.Read(gz, ship, displacement, context))
            ?? throw new AlreadyReportedException();
    }

    private static Ship WithTcg(Ship ship, double tcg, ParseContext context)
    {
        // A booklet prints levers to the millimetre.
        const double printedZero = 0.001;
        if (tcg != 0 && Math.Abs(ship.Gz.Lever(0)) > printedZero)
            context.Warn(
                new Warning(
                    "tcg_added_to_list",
                    "The GZ curve is not zero when upright, so it holds an off-centre weight already, "
                        + "and ship.tcg adds to that. Remove ship.tcg if it is the same weight."
                )
            );

        return ship.WithTcg(tcg);
    }

    private static double ReadDisplacement(Entry entry, FloatingHull? hull, double waterDensity)
    {
        if (entry.NumberOf("displacement") is { } given)
            return given;
        if (hull is not null)
            return hull.Volume * waterDensity;
        throw entry.Error("ship.displacement is missing. Add it with its unit, such as 8635 t.");
    }

    /// <summary>GM as given, or else from the hull, the GZ curve or the panel data, in that order.</summary>
    private static double ReadGm(Entry entry, double? hullGm, GzCurve? gz, double? panelGm, ParseContext context)
    {
        if (entry.Find("gm") is { } given)
            return GivenGm(given, gz);
        if (hullGm > 0)
            return hullGm.Value;
        if (gz is not null)
            return gz.Gm;
        if (hullGm is not null)
        {
            Entry kg = entry["kg"];
            throw kg.Error(
                Invariant($"With this KG the hull has GM = {hullGm:0.###} m, and cannot stay upright. Lower KG.")
            );
        }
        if (panelGm is not > 0)
            throw entry.Error("ship.gm is missing, and there is no GZ curve to derive it from. Add one of them.");
        context.Warn(GmFromPanelDataWarning(panelGm.Value));
        return panelGm.Value;
    }

    /// <summary>A ship that is unstable upright rolls about its angle of loll, with the GM that it has there.</summary>
    private static double GivenGm(Entry gm, GzCurve? gz)
    {
        if (gm.Number > 0)
            return gm.Number;
        if (gz is { Lolls: true })
            return gz.Gm;
        throw gm.Error(
            "ship.gm is not positive, so the ship cannot stay upright. "
                + "Correct it, or give a GZ curve that shows the angle of loll."
        );
    }

    /// <summary>Makes the ship with whichever of roll period, inertia and gyradius is given.</summary>
    private static Ship WithInertia(
        Entry entry,
        double displacement,
        double gm,
        GzCurve? gz,
        double gravity,
        ParseContext context
    )
    {
        if (entry.Find("added_inertia") is { } added && !entry.Has("gyradius"))
            throw added.Error(
                "ship.added_inertia goes with gyradius; roll_period and inertia already hold it. Remove it."
            );

        if (entry.Find("roll_period_at_gm") is { } testedGm)
        {
            double testedPeriod = entry.NumberOf("roll_period")
                ?? throw testedGm.Error("ship.roll_period_at_gm goes with roll_period. Add that, or remove this.");
            double tested = Ship.FromPeriod(displacement, testedGm.Number, testedPeriod, gz: null, gravity).Inertia;
            return Ship.FromInertia(displacement, gm, tested, gz, gravity);
        }

        if (entry.NumberOf("roll_period") is { } period)
            return Ship.FromPeriod(displacement, gm, period, gz, gravity);
        if (entry.NumberOf("inertia") is { } inertia)
            return Ship.FromInertia(displacement, gm, inertia, gz, gravity);
        return Ship.FromGyradius(displacement, gm, entry["gyradius"].Number, AddedInertia(entry, context), gz, gravity);
    }

    /// <summary>As a share of the dry inertia. Any that comes from hydrodynamics is added later.</summary>
    private static double AddedInertia(Entry entry, ParseContext context)
    {
        if (entry.NumberOf("added_inertia") is { } share)
            return share;
        if (!TakesAddedInertiaFromData(entry))
            context.Warn(
                new Warning(
                    "no_added_inertia",
                    "ship.gyradius is given without added_inertia, so none is added "
                        + "and the natural period is probably 5 to 15 % short. "
                        + "Give added_inertia (0.1 to 0.3 is usual), or 0 if the gyradius already holds it."
                )
            );
        return 0;
    }

    private static bool TakesAddedInertiaFromData(Entry entry) =>
        entry.Has("hydrodynamics") && !entry.Has("added_inertia");

    private static Warning GmFromPanelDataWarning(double gm) =>
        new Warning(
            "gm_from_panel_data",
            $"GM is taken as {Rounded(gm, 3)} m from the panel code's hydrostatics, "
                + "on the assumption that they hold the weight term. "
                + "Files for OpenFAST do not; give ship.gm to be sure.",
            ("gm_m", gm)
        );
}
