using RollSim.Ensembles;
using RollSim.Inspection;
using RollSim.Reports.Pages;
using RollSim.Ships;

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
            ("Draft, KB from the hull (m)", each => DraftAndKb(each.Ship)),
            ("Block, midship coefficient", each => FormCoefficients(each.Ship)),
            ("Natural roll period (s)", each => Show.Number(each.Ship.NaturalPeriod, 4)),
            ("Tank's period (s)", each =>
                StabiliserCheck.Cell(each, tank => Show.Number(tank.NaturalPeriod(each.Ship), 4))
            ),
            ("Tank's fluid over displacement", each =>
                StabiliserCheck.Cell(each, tank => Show.Percent(tank.Mass / each.Ship.Displacement))
            ),
            ("GM lost to the tank (m)", each =>
                StabiliserCheck.Cell(each, tank => Show.Number(tank.GmLost(each.Ship)))
            ),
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

    private static string DraftAndKb(Ship ship)
    {
        if (ship.Particulars.Kb is not { } kb)
            return Show.Absent;
        return $"{Show.Number(ship.Particulars.Draft)}, {Show.Number(kb)}";
    }

    /// <summary>Shown only when they were worked out from a hull.</summary>
    private static string FormCoefficients(Ship ship)
    {
        if (ship.Particulars.Kb is null)
            return Show.Absent;
        return $"{Show.Number(ship.Particulars.BlockCoefficient)}, {Show.Number(ship.Particulars.MidshipCoefficient)}";
    }

    private static string Speed(RollCase given) =>
        given.Speed == 0 ? Show.Absent : Show.Given(Conversions.Knots(given.Speed), 1);

    private static string SlopeOfFirstSea(CaseSetup setup)
    {
        if (setup.InspectSeas() is not [{ EffectiveSlope: { } slope }, ..])
            return Show.Absent;
        return Show.Number(slope.At(setup.Case.Ship.NaturalFrequency));
    }
}
