namespace RollSim.Reports.Ships;

/// <summary>How a wave changes GZ and GM, for the first variant that has GZ in waves.</summary>
internal static class StabilityCharts
{
    private const int Points = 121;

    public static IEnumerable<Chart> Of(ShownCase[] cases)
    {
        foreach (ShownCase shown in cases)
        {
            if (shown.Setup.InspectStability() is { } stability)
                return [Levers(shown, stability), Gm(shown, stability)];
        }
        return [];
    }

    private static Chart Levers(ShownCase shown, StabilityInWaves stability)
    {
        var chart = new Chart("gz-in-waves", TitleOf("Righting lever in waves", shown), "Heel (deg)", "GZ (m)")
        {
            Caption =
                $"For an effective wave of the ship's length, with a crest of {Show.Given(stability.Crest, 2)} m: "
                + "its amplitude in a regular sea, or twice its standard deviation in any other.",
        };
        double reach = shown.Ship.Gz.VanishingAngle is { } vanishing ? vanishing + GzChart.PastVanishing : Math.PI / 2;
        double[] heels = Numeric.Linspace(0, Math.Min(reach, stability.LargestHeel), Points);
        void Draw(string label, Pen pen, double crest) =>
            chart.Line(label, pen, heels.Select(Angle.ToDegrees), heels.Select(heel => stability.Gz(heel, crest)));

        Draw("on the crest", Pen.Of(1), stability.Crest);
        Draw("in the trough", Pen.Of(0), -stability.Crest);
        Draw("calm water", Pen.Ink.Dashed, 0);
        return chart;
    }

    private static Chart Gm(ShownCase shown, StabilityInWaves stability)
    {
        string title = TitleOf("GM as the wave passes", shown);
        var chart = new Chart("gm-in-waves", title, "Phase of the wave (deg)", "GM (m)")
        {
            Caption = "The same wave, with its crest amidships at 0° and its trough there at ±180°.",
        };
        double[] degrees = Numeric.Linspace(-180, 180, Points);
        chart.Line("in the wave", Pen.Of(1), degrees, phase => stability.GmAsWavePasses(Angle.FromDegrees(phase)));
        chart.Line("calm water", Pen.Ink.Dashed, [-180, 180], _ => shown.Ship.Gm);
        chart.X.MajorStep = 90;
        return chart.FromZero();
    }

    private static string TitleOf(string subject, ShownCase shown) =>
        shown.Label is null ? subject : $"{subject}, {shown.Label}";
}
