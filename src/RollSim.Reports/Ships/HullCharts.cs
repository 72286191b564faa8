namespace RollSim.Reports.Ships;

/// <summary>Drawings of the hull as it was understood, from which a wrong axis, baseline or draft is plain.</summary>
internal static class HullCharts
{
    private const string Height = "Above baseline (m)";
    private const string AboutStandIn =
        "Not the ship's lines: a body with its dimensions, displacement and metacentre, "
        + "alike fore and aft, which only strip theory uses.";

    private static Pen Water => Pen.Of(0);

    public static IEnumerable<Chart?> Of(ShownCase shown)
    {
        if (shown.Ship.InspectHull() is not { } hull)
            return [];
        if (hull.IsStandIn)
            return [BodyPlan(hull, "Stand-in hull: body plan", AboutStandIn)];
        double? keelAngle = shown.Setup.KeelAngle ?? shown.Ship.Particulars.BilgeKeels?.EmergesAt;
        return
        [
            Profile(hull),
            BodyPlan(hull, "Body plan", "The after body is on the left and the fore body on the right."),
            Heeled(hull, "hull-keel-out", "a keel comes out", keelAngle),
            Heeled(hull, "hull-deck-edge", "the deck edge goes under", shown.Setup.DeckAngle),
        ];
    }

    private static Chart Profile(HullOutline hull)
    {
        var chart = new Chart("hull-profile", "Profile", "Forward (m)", Height)
        {
            IsWide = true,
            IsToScale = true,
            Height = 260,
            Caption = "The bow should be on the right. The outline joins the top and bottom of each section.",
        };
        Draw(chart, Pen.Ink, hull.Profile);
        DrawLevels(chart, hull, hull.Lcg);
        return chart;
    }

    private static Chart BodyPlan(HullOutline hull, string title, string caption)
    {
        var chart = new Chart("hull-body-plan", title, "From the centreline (m)", Height)
        {
            IsToScale = true,
            Caption = caption,
        };
        Draw(chart, Pen.Ink.Thin, hull.AftBody, side: -1);
        Draw(chart, Pen.Ink.Thin, hull.ForeBody);
        DrawLevels(chart, hull, placeOfG: 0);
        return chart;
    }

    private static Chart? Heeled(HullOutline hull, string name, string what, double? angle)
    {
        if (angle is not { } heel || hull.MidshipAt(heel) is not { } section)
            return null;
        string title = $"Midship section at {Show.Degrees(heel)}°, where {what}";
        var chart = new Chart(name, title, "To starboard of G (m)", "Above the water (m)")
        {
            IsToScale = true,
            Caption = "Seen from astern. The point at the water may lie on another section, or on a keel's tip.",
        };
        Draw(chart, Pen.Ink, section.Lines);
        chart.Rule("waterline", Water, vertical: false, 0);
        DrawG(chart, 0, section.HeightOfG);
        return chart;
    }

    private static void Draw(Chart chart, Pen pen, IEnumerable<Polyline> lines, int side = 1)
    {
        foreach (Polyline line in lines)
            chart.Line(null, pen, line.X.Select(x => side * x), line.Y);
    }

    private static void DrawLevels(Chart chart, HullOutline hull, double placeOfG)
    {
        chart.Rule($"waterline {Show.Number(hull.Draft)} m", Water, vertical: false, hull.Draft);
        chart.Rule("baseline", Pen.Of(2).Dashed, vertical: false, 0);
        DrawG(chart, placeOfG, hull.Kg);

        // A rule does not stretch the axes, and the baseline may lie well below the hull.
        chart.Dots(null, Pen.Ink, [(placeOfG, 0)], MarkerType.None);
    }

    private static void DrawG(Chart chart, double across, double up) =>
        chart.Dots("G", Pen.Of(1), [(across, up)], size: 4.5);
}
