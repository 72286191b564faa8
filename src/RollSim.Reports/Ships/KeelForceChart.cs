namespace RollSim.Reports.Ships;

/// <summary>A keel's force through one forced cycle in which it leaves the water.</summary>
internal static class KeelForceChart
{
    /// <summary>The largest roll over the first angle of emergence: enough to show the keel well out.</summary>
    private const double PastEmergence = 1.4;

    public static Chart? Of(ShownCase[] cases)
    {
        IEnumerable<DampingThreshold> thresholds = cases.SelectMany(each => each.Setup.InspectThresholds());
        DampingThreshold[] emergences = [.. thresholds.Where(each => each.Term is BilgeKeelDamping)];
        if (emergences.Length == 0)
            return null;
        double emergence = emergences.Min(each => each.Angle);
        List<(ShownCase Shown, KeelCycle Cycle)> cycles = [];
        foreach (ShownCase shown in cases)
        {
            double amplitude = AmplitudePast(emergence, shown.Setup.StaticHeel);
            cycles.AddRange(shown.Setup.InspectKeels(amplitude).Select(cycle => (shown, cycle)));
        }

        var unit = ShownUnit.Prefixed("N", cycles.SelectMany(each => each.Cycle.PortForce));
        var chart = new Chart("keel-force", "Force on the port keel", "Roll (deg)", $"Normal force ({unit.Name})")
        {
            Caption =
                "In one forced cycle about the static heel at the natural frequency, in calm water. "
                + "The keel is out at large positive roll.",
        };
        foreach (var (shown, cycle) in cycles)
        {
            IEnumerable<double> degrees = Closed(cycle.Roll).Select(Angle.ToDegrees);
            IEnumerable<double> forces = Closed(cycle.PortForce).Select(force => force / unit.Size);
            chart.Line(shown.Label, shown.Pen, degrees, forces);
        }
        chart.X.Pad(0.03);
        return chart;
    }

    /// <summary>The swing from the static heel that takes the port keel well out, or well in if it rests out.</summary>
    private static double AmplitudePast(double emergence, double staticHeel)
    {
        double overshoot = (PastEmergence - 1) * emergence;
        return Math.Min(Math.Abs(emergence - staticHeel) + overshoot, Math.PI / 2);
    }

    private static IEnumerable<double> Closed(IReadOnlyList<double> loop) => loop.Append(loop[0]);
}
