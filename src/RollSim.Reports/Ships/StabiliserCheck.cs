namespace RollSim.Reports.Ships;

/// <summary>What a report says of tanks and fins without a run.</summary>
internal static class StabiliserCheck
{
    /// <summary>A sentence on each tank of the first variant that has any.</summary>
    public static IEnumerable<string> Answer(ShownCase[] cases)
    {
        if (cases.FirstOrDefault(each => each.Tanks.Any()) is not { } shown)
            yield break;
        Ship ship = shown.Ship;
        string opening = shown.Tanks.Count() > 1 ? "One tank" : "The tank";
        if (shown.Label is not null)
            opening += $" in the variant {Spelling.Quote(shown.Label)}";
        foreach (UTank tank in shown.Tanks)
        {
            yield return $"{opening} has a period of {Show.Number(tank.NaturalPeriod(ship))} s, beside the ship's "
                + $"{Show.Number(ship.NaturalPeriod)} s. Its fluid is {Show.Percent(tank.Mass / ship.Displacement)} of "
                + $"the displacement, and takes {Show.Number(tank.GmLost(ship), 2)} m from a GM of "
                + $"{Show.Number(ship.Gm)} m.";
        }
    }

    /// <summary>Empty if no variant has a stabiliser.</summary>
    public static Chart Response(ShownCase[] cases)
    {
        const string title = "Response with and without stabilisers";
        var chart = new Chart("stabiliser-response", title, "Wave frequency (rad/s)", "Roll / wave slope (–)");
        HashSet<Curve> drawnWithout = [];
        foreach (ShownCase shown in cases)
        {
            if (shown.Setup.InspectStabilisers() is not { } effect)
                continue;
            chart.Line(shown.Label ?? "with stabilisers", shown.Pen, effect.With);
            string without = drawnWithout.Count == 0 ? "without stabilisers" : shown.Named("without");
            if (drawnWithout.Add(effect.Without))
                chart.Line(without, shown.Pen.Dashed, effect.Without);
            chart.Caption =
                $"By linear theory at a heading of {Show.GivenDegrees(effect.Heading, 0)}° "
                + $"and {Show.Given(Conversions.Knots(shown.Case.Speed), 1)} kn, with the damping of a "
                + $"{Show.GivenDegrees(effect.Amplitude, 0)}° roll, and with no limit on the fins or the tank.";
        }
        return chart.FromZero();
    }
}
