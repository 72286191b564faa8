using RollSim.Identification;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Tanks;

/// <summary>The tables of a forced-roll test.</summary>
internal static class ForcedTables
{
    public static TextTable Records(ForcedAnalysis analysis)
    {
        ShownUnit damping = ForcedCharts.DampingUnit(analysis);
        var inertia = ShownUnit.OfInertia(analysis.Cycles.Select(cycle => cycle.AddedInertia ?? 0));
        TextTable table = TextTable.Of(
            analysis.Cycles,
            ("Roll (deg)", cycle => Show.Degrees(cycle.Amplitude)),
            ("Freq. (rad/s)", cycle => Show.Number(cycle.Frequency)),
            ($"Damping ({damping.Name})", cycle => damping.PlusMinus(cycle.DampingInterval)),
            ("by phase", cycle => damping.Number(cycle.DampingByPhase)),
            ("by area", cycle => damping.Number(cycle.DampingByArea)),
            ("Damping ratio", cycle => Show.Number(cycle.Ratio)),
            ($"Added inertia ({inertia.Name})", cycle => inertia.Number(cycle.AddedInertia)),
            ("Record", cycle => Show.Short(Path.GetFileName(cycle.Record.Name)))
        );
        return table.WithNote("± gives the 95 % interval. The phase and the loop's area check the damping.");
    }

    public static TextTable Frequencies(IReadOnlyList<FrequencyGroup> groups)
    {
        var linear = ShownUnit.Prefixed("N·m·s", groups.Select(group => group.Linear));
        var quadratic = ShownUnit.Prefixed("N·m·s²", groups.Select(group => group.Quadratic ?? 0));
        TextTable table = TextTable.Of(
            groups,
            ("Frequency (rad/s)", group => Show.Number(group.Frequency)),
            ($"Linear damping ({linear.Name})", group => linear.PlusMinus(group.LinearInterval)),
            ($"Quadratic damping ({quadratic.Name})", group => quadratic.PlusMinus(group.QuadraticInterval))
        );
        if (groups.All(group => group.Quadratic is not null))
            return table;
        return table.WithNote("Where only one amplitude was tested, all of its damping is counted as linear.");
    }

    public static TextTable Restoring(IReadOnlyList<RestoringPoint> points)
    {
        var moment = ShownUnit.Prefixed("N·m", points.Select(point => point.Moment));
        TextTable table = TextTable.Of(
            points,
            ("Roll (deg)", point => Show.Degrees(point.Amplitude)),
            ($"Restoring moment ({moment.Name})", point => moment.Number(point.Moment)),
            ("GZ (m)", point => Show.Number(point.Lever))
        );
        return table.WithNote("The restoring is found from records of one amplitude at two frequencies.");
    }
}
