using RollSim.Damping;
using RollSim.Inspection;
using RollSim.Numerics;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Ships;

/// <summary>A keel's force through one forced cycle in which it leaves the water.</summary>
internal static class KeelForceChart
{
    /// <summary>The amplitude over the first angle of emergence: enough to show the keel well out.</summary>
    private const double PastEmergence = 1.4;

    public static Chart? Of(ShownCase[] cases)
    {
        DampingThreshold[] emergences =
        [
            .. cases.SelectMany(each => each.Setup.InspectThresholds()).Where(each => each.Term is BilgeKeelDamping),
        ];
        if (emergences.Length == 0)
            return null;
        double amplitude = Math.Min(PastEmergence * emergences.Min(each => each.Angle), Math.PI / 2);
        List<ShownCycle> cycles = [];
        foreach (ShownCase shown in cases)
            cycles.AddRange(shown.Setup.InspectKeels(amplitude).Select(cycle => new ShownCycle(shown, cycle)));

        var prefix = SiPrefix.For(cycles.Max(each => each.Cycle.PortForce.Max(Math.Abs)));
        var chart = new Chart("keel-force", "Force on the port keel", "Roll (deg)", $"Normal force ({prefix.Symbol}N)")
        {
            Caption =
                "In one forced cycle at the natural frequency, in calm water. The keel is out at large positive roll.",
        };
        foreach (var (shown, cycle) in cycles)
        {
            IEnumerable<double> degrees = Closed(cycle.Roll).Select(Angle.ToDegrees);
            IEnumerable<double> forces = Closed(cycle.PortForce).Select(force => force / prefix.Size);
            chart.Line(shown.Label, shown.Pen, degrees, forces);
        }
        chart.X.Pad(0.03);
        return chart;
    }

    private static IEnumerable<double> Closed(IReadOnlyList<double> loop) => loop.Append(loop[0]);

    private sealed record ShownCycle(ShownCase Shown, KeelCycle Cycle);
}
