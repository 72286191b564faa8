namespace RollSim.Reports.Ships;

/// <summary>Reference lines for the angles at which something happens to a ship, and for its resonance.</summary>
internal static class Marks
{
    /// <summary>For a plot with heel across it: marks the angles up to a reach, rad.</summary>
    public static void AnglesAcross(Chart chart, CaseSetup setup, double reach)
    {
        foreach (Mark mark in Within(reach, setup))
            chart.Rule(mark.Label, mark.Pen, vertical: true, mark.Degrees);
    }

    /// <summary>
    /// For a plot with amplitude across it: marks the swing from the static heel that first gets to each angle, up to
    /// an amplitude, rad.
    /// </summary>
    public static void AmplitudesAcross(Chart chart, CaseSetup setup, double reach)
    {
        double heel = Math.Abs(setup.StaticHeel);
        Mark[] marks = [.. Within(heel + reach, setup).Where(mark => mark.Radians > heel)];
        foreach (Mark mark in marks)
            chart.Rule(mark.Label, mark.Pen, vertical: true, Angle.ToDegrees(mark.Radians - heel));
        if (heel > 0 && marks.Length > 0)
            chart.Caption += $" Angles are marked where a swing from the heel of {Show.Degrees(heel)}° reaches them.";
    }

    /// <summary>For a plot with roll up it: marks the angles up to a reach, rad, to port and to starboard.</summary>
    public static void AnglesToBothSides(Chart chart, CaseSetup setup, double reach)
    {
        foreach (Mark mark in Within(reach, setup))
            chart.Rule(mark.Label, mark.Pen, vertical: false, mark.Degrees, -mark.Degrees);
    }

    /// <summary>For a plot with roll up it.</summary>
    public static void StaticHeel(Chart chart, CaseSetup setup)
    {
        string label = $"static heel {Show.Degrees(setup.StaticHeel)}°";
        chart.Rule(label, Pen.Guide.Dotted, vertical: false, Angle.ToDegrees(setup.StaticHeel));
    }

    public static void NaturalFrequency(Chart chart, Ship ship) =>
        chart.Rule("natural frequency", Pen.Guide, vertical: true, ship.NaturalFrequency);

    /// <summary>Angles that read the same would hide each other, so they share the last one's line.</summary>
    private static IEnumerable<Mark> Within(double reach, CaseSetup setup) =>
        EachWithin(reach, setup)
            .GroupBy(mark => Show.GivenDegrees(mark.Radians, 1))
            .Select(alike => alike.Last() with { Name = string.Join(" and ", alike.Select(mark => mark.Name)) });

    private static IEnumerable<Mark> EachWithin(double reach, CaseSetup setup)
    {
        if (setup.KeelAngle is { } keel && keel <= reach)
            yield return new("keel out", keel, LineStyle.Dash);
        if (setup.DeckAngle is { } deck && deck <= reach)
            yield return new("deck edge", deck, LineStyle.DashDot);
        if (setup.Case.Limits.Roll <= reach)
            yield return new("roll limit", setup.Case.Limits.Roll, LineStyle.Solid);
    }

    private sealed record Mark(string Name, double Radians, LineStyle Dash)
    {
        public double Degrees => Angle.ToDegrees(Radians);

        public string Label => $"{Name} {Show.GivenDegrees(Radians, 1)}°";

        public Pen Pen => Pen.Guide with { Dash = Dash };
    }
}
