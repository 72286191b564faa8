using OxyPlot;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Ships;

namespace RollSim.Reports.Ships;

/// <summary>Reference lines for the angles at which something happens to a ship, and for its resonance.</summary>
internal static class Marks
{
    /// <summary>For a plot with heel or amplitude across it: marks the angles up to a reach, rad.</summary>
    public static void AnglesAcross(Chart chart, CaseSetup setup, double reach)
    {
        foreach (Mark mark in Within(reach, setup))
            chart.Rule(mark.Label, mark.Pen, vertical: true, mark.Degrees);
    }

    /// <summary>For a plot with roll up it: marks the angles up to a reach, rad, to port and to starboard.</summary>
    public static void AnglesToBothSides(Chart chart, CaseSetup setup, double reach)
    {
        foreach (Mark mark in Within(reach, setup))
            chart.Rule(mark.Label, mark.Pen, vertical: false, mark.Degrees, -mark.Degrees);
    }

    public static void NaturalFrequency(Chart chart, Ship ship) =>
        chart.Rule("natural frequency", Pen.Guide, vertical: true, ship.NaturalFrequency);

    private static IEnumerable<Mark> Within(double reach, CaseSetup setup)
    {
        if (setup.KeelAngle is { } keel && keel <= reach)
            yield return new("keel out", keel, LineStyle.Dash);
        if (setup.DeckAngle is { } deck && deck <= reach)
            yield return new("deck edge", deck, LineStyle.DashDot);
        if (setup.Case.Limits.Roll <= reach)
            yield return new("limit", setup.Case.Limits.Roll, LineStyle.Solid);
    }

    private sealed record Mark(string Name, double Radians, LineStyle Dash)
    {
        public double Degrees => Angle.ToDegrees(Radians);

        public string Label => $"{Name} {Show.GivenDegrees(Radians, 1)}°";

        public Pen Pen => Pen.Guide with { Dash = Dash };
    }
}
