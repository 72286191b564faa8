namespace RollSim.Reports.Ships;

/// <summary>The variants' GZ curves, with the landmarks of the first.</summary>
internal static class GzChart
{
    private const int Points = 181;

    /// <summary>More dots than this would hide the curve.</summary>
    private const int MaxDots = 50;

    /// <summary>A curve is drawn about 10° past its vanishing angle.</summary>
    public const double PastVanishing = 0.17;

    /// <summary>About half a degree, in radians.</summary>
    private const double SmallHeel = 0.01;

    public static Chart Of(ShownCase[] cases)
    {
        Ship ship = cases[0].Ship;
        GzOutline outline = ship.InspectGz();
        var chart = new Chart("gz", "Righting lever", "Heel (deg)", "GZ (m)") { Caption = Caption(ship.Gz, outline) };

        ShownCase[] distinct = [.. cases.DistinctBy(each => (each.Ship.Gz.Lever(SmallHeel), WholeArea(each.Ship)))];
        if (distinct is [var only])
            distinct = [only with { Label = null, Pen = Pen.Ink }];
        foreach (ShownCase each in distinct)
            DrawCurve(chart, each.Ship, each.Label, each.Pen);
        DrawGmTangent(chart, ship, outline);
        DrawLandmarks(chart, ship.Gz, outline);
        Marks.AnglesAcross(chart, cases[0].Setup, outline.To);
        return chart;
    }

    private static double WholeArea(Ship ship) => ship.Gz.Area(ship.InspectGz().To);

    private static string Caption(GzCurve gz, GzOutline outline)
    {
        if (outline.IsAssumed)
            return "No curve was given, so this is GM times the heel.";
        if (outline.Table is not null && gz.VanishingAngle is null)
            return "The table ends before stability vanishes, and is never extrapolated.";
        return "";
    }

    private static void DrawCurve(Chart chart, Ship ship, string? label, Pen pen)
    {
        GzOutline outline = ship.InspectGz();
        double reach = ship.Gz.VanishingAngle is { } vanishing ? vanishing + PastVanishing : Math.PI;
        double[] heels = Numeric.Linspace(outline.From, Math.Min(outline.To, reach), Points);
        chart.Line(label, pen, heels.Select(Angle.ToDegrees), heels.Select(ship.Gz.Lever));
        if (outline.Table is not { X.Count: <= MaxDots } table)
            return;
        IEnumerable<double> drawnHeels = table.X.TakeWhile(heel => heel <= heels[^1]);
        chart.Dots(null, pen, drawnHeels.Select(Angle.ToDegrees).Zip(table.Y), size: 2.5);
    }

    /// <summary>A line of slope GM from where GM is measured, rising about as high as the curve does.</summary>
    private static void DrawGmTangent(Chart chart, Ship ship, GzOutline outline)
    {
        GzCurve gz = ship.Gz;
        double start = outline.Lolls ? gz.Equilibrium : 0;
        double span = Math.Min(gz.Lever(outline.Peak) / ship.Gm, outline.To - start);
        double[] degrees = [Angle.ToDegrees(start), Angle.ToDegrees(start + span)];
        double[] levers = [gz.Lever(start), gz.Lever(start) + ship.Gm * span];
        chart.Line($"slope of GM {Show.Number(ship.Gm)} m", Pen.Guide.Dotted, degrees, levers);
    }

    private static void DrawLandmarks(Chart chart, GzCurve gz, GzOutline outline)
    {
        void Mark(string label, double heel, double lever, MarkerType marker) =>
            chart.Dots(label, Pen.Ink, [(Angle.ToDegrees(heel), lever)], marker, size: 5);

        bool peaksBeforeItEnds = outline.Peak < outline.To - SmallHeel;
        if (peaksBeforeItEnds)
        {
            double greatest = gz.Lever(outline.Peak);
            string label = $"greatest {Show.Number(greatest)} m at {Show.Degrees(outline.Peak, 2)}°";
            Mark(label, outline.Peak, greatest, MarkerType.Triangle);
        }
        if (gz.VanishingAngle is { } vanishing)
            Mark($"vanishes at {Show.Degrees(vanishing)}°", vanishing, 0, MarkerType.Cross);
        if (outline.From < 0 && gz.Landmarks.Lower is { } toPort)
            Mark($"and to port at {Show.Degrees(-toPort)}°", toPort, 0, MarkerType.Plus);
        if (gz.Equilibrium != 0)
            Mark($"rests at {Show.Degrees(gz.Equilibrium)}°", gz.Equilibrium, 0, MarkerType.Diamond);
    }
}
