namespace RollSim.Reports.Ships;

/// <summary>The ship and the settings of each variant, as understood.</summary>
internal static class InputsTable
{
    public static TextTable Of(ShownCase[] cases)
    {
        bool anyHeel = cases.Any(each => each.Setup.StaticHeel != 0);
        bool anyFreeSurface = cases.Any(each => each.Ship.Particulars.FreeSurface != 0);
        var mass = ShownUnit.OfMass(cases.Select(each => each.Ship.Displacement));
        var inertia = ShownUnit.OfInertia(cases.Select(each => each.Ship.Inertia));
        return TextTable.Across(
            cases,
            cases.Select(each => each.Label is null ? "As used" : each.Heading),
            ($"Displacement ({mass.Name})", each => mass.Number(each.Ship.Displacement, 4)),
            ("GM (m)", each => Show.Number(each.Ship.Gm, 4)),
            ("Free-surface correction (m)", each => anyFreeSurface ? FreeSurface(each.Ship) : Show.Absent),
            ("Static heel (deg)", each => anyHeel ? Show.Degrees(each.Setup.StaticHeel) : Show.Absent),
            ("Draft, KB from the hull (m)", OfHull(hull => [hull.Draft, hull.Kb])),
            ("Block, midship coefficient", OfHull(hull => [hull.BlockCoefficient, hull.MidshipCoefficient])),
            ("Natural roll period (s)", each => Show.Number(each.Ship.NaturalPeriod, 4)),
            ("Tank's period (s)", OfTanks((tank, ship) => Show.Number(tank.NaturalPeriod(ship), 4))),
            ("Tank's fluid over displacement", OfTanks((tank, ship) => Show.Percent(tank.Mass / ship.Displacement))),
            ("GM lost to the tank (m)", OfTanks((tank, ship) => Show.Number(tank.GmLost(ship)))),
            ($"Roll inertia ({inertia.Name})", each => inertia.Number(each.Ship.Inertia)),
            ("Stability vanishes at (deg)", each =>
                BothSides(each.Ship.Gz.Landmarks.Lower, each.Ship.Gz.Landmarks.Upper)
            ),
            ("Bilge keel emerges at (deg)", each => Show.Degrees(each.Setup.KeelAngle)),
            ("Deck edge immerses at (deg)", each => Show.Degrees(each.Setup.DeckAngle)),
            ("Counted as a capsize at (deg)", each =>
                BothSides(each.Setup.CapsizeToPort, each.Setup.CapsizeToStarboard)
            ),
            ("Speed (kn)", each => Speed(each.Case)),
            ("Wind speed (m/s)", each => Show.Number(each.Case.Wind?.Speed)),
            ("Wind heading (deg)", each => WindHeading(each.Case)),
            ("Effective wave slope at resonance", each => SlopeOfFirstSea(each.Setup)),
            ("Warm-up (s)", each => each.Setup.Warmup == 0 ? Show.Absent : Show.Given(each.Setup.Warmup)),
            ("Time step (s)", each => each.Case.Solver.Tolerance is null ? Show.Given(each.Setup.Step) : "adaptive"),
            ("Random seed", each => each.Setup.IsRandom ? Invariant($"{each.Case.Seed}") : Show.Absent)
        );
    }

    /// <summary>A cell with a figure for each of a variant's tanks.</summary>
    private static Func<ShownCase, string> OfTanks(Func<UTank, Ship, string> figure) =>
        each => each.Tanks.Any() ? string.Join(", ", each.Tanks.Select(tank => figure(tank, each.Ship))) : Show.Absent;

    /// <summary>One figure if the two sides read alike.</summary>
    private static string BothSides(double? port, double? starboard)
    {
        string toPort = Show.Degrees(-port);
        string toStarboard = Show.Degrees(starboard);
        return toPort == toStarboard ? toPort : $"{toPort} to port, {toStarboard} to starboard";
    }

    private static string FreeSurface(Ship ship) => Show.Given(ship.Particulars.FreeSurface);

    private static string WindHeading(RollCase given) =>
        given.Wind switch
        {
            null => Show.Absent,
            { StatedHeading: { } heading } => Show.GivenDegrees(heading, 1),
            { Lever: < 0 } => "from starboard",
            _ => "from port",
        };

    /// <summary>A cell with figures that are shown only when they were worked out from a hull.</summary>
    private static Func<ShownCase, string> OfHull(Func<Particulars, double?[]> figures) =>
        each =>
            each.Ship.Particulars is { Kb: not null } hull
                ? string.Join(", ", figures(hull).Select(figure => Show.Number(figure)))
                : Show.Absent;

    private static string Speed(RollCase given) =>
        given.Speed == 0 ? Show.Absent : Show.Given(Conversions.Knots(given.Speed), 1);

    private static string SlopeOfFirstSea(CaseSetup setup) =>
        Show.Number(setup.InspectSeas().ElementAtOrDefault(0)?.EffectiveSlope?.At(setup.Case.Ship.NaturalFrequency));
}
