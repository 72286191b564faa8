using OxyPlot;
using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Ships;

namespace RollSim.Reports.Ships;

/// <summary>Plots of the ship and its damping, which need no simulation.</summary>
internal static class ShipCharts
{
    public static IEnumerable<Chart?> All(ShownCase[] cases) =>
        [
            Gz(cases),
            EquivalentDamping(cases),
            Transitions(cases),
            .. Loops(cases),
            .. KernelCharts.Data(cases[0]),
            .. KernelCharts.Fits(cases),
        ];

    /// <summary>Marks the angles at which something happens to the first case, as far as they lie within <paramref name="reach"/>.</summary>
    public static void MarkThresholds(Chart chart, PreparedCase prepared, double reach, bool vertical, bool bothSides)
    {
        void Mark(string name, double? angle, LineStyle dash)
        {
            if (angle is not { } at || at > reach)
                return;
            double degrees = Angle.ToDegrees(at);
            chart.Rule(
                $"{name} {Show.Given(Math.Round(degrees, 1))}°",
                Pen.Guide with
                {
                    Dash = dash,
                },
                vertical,
                bothSides ? [degrees, -degrees] : [degrees]
            );
        }
        Mark("keel out", prepared.Watch.KeelAngle, LineStyle.Dash);
        Mark("deck edge", prepared.Watch.DeckAngle, LineStyle.DashDot);
        Mark("limit", prepared.Watch.RollLimit, LineStyle.Solid);
    }

    private static Chart Gz(ShownCase[] cases)
    {
        var chart = new Chart("gz", "Righting lever", "Heel (deg)", "GZ (m)");
        ShownCase[] distinct =
        [
            .. cases.DistinctBy(each =>
                (each.Case.Ship.Gz.Lever(0.01), each.Case.Ship.Gz.Area(each.Case.Ship.Gz.ShownRange.To))
            ),
        ];
        foreach (ShownCase each in distinct)
        {
            GzCurve curve = each.Case.Ship.Gz;
            double[] heel = Numeric.Spaced(
                curve.ShownRange.From,
                Math.Min(curve.ShownRange.To, curve.VanishingAngle + 0.17 ?? Math.PI),
                181
            );
            Pen pen = distinct.Length > 1 ? each.Pen : Pen.Ink;
            chart.Line(
                distinct.Length > 1 ? each.Label : null,
                pen,
                heel.Select(Angle.ToDegrees),
                heel.Select(curve.Lever)
            );
            if (curve is TableGz { Points: { Xs.Length: <= 50 } points })
                chart.Dots(
                    null,
                    pen,
                    points
                        .Xs.Zip(points.Ys)
                        .Where(point => point.First <= heel[^1])
                        .Select(point => (Angle.ToDegrees(point.First), point.Second)),
                    size: 2.5
                );
        }
        Ship ship = cases[0].Case.Ship;
        GzCurve gz = ship.Gz;
        double peak = Math.Min(gz.Landmarks.Peak, gz.ShownRange.To),
            rest = gz.Lolls ? gz.Equilibrium : 0,
            tangent = Math.Min(gz.Lever(peak) / ship.Gm, gz.ShownRange.To - rest);
        chart.Line(
            $"GM {Show.Number(ship.Gm)} m",
            Pen.Guide with
            {
                Dash = LineStyle.Dot,
            },
            [Angle.ToDegrees(rest), Angle.ToDegrees(rest + tangent)],
            [gz.Lever(rest), gz.Lever(rest) + ship.Gm * tangent]
        );
        if (peak < gz.ShownRange.To - 0.01)
            chart.Dots(
                $"greatest {Show.Number(gz.Lever(peak))} m at {Show.Degrees(peak, 2)}°",
                Pen.Ink,
                [(Angle.ToDegrees(peak), gz.Lever(peak))],
                MarkerType.Triangle,
                5
            );
        if (gz.VanishingAngle is { } vanishing)
            chart.Dots(
                $"vanishes at {Show.Degrees(vanishing)}°",
                Pen.Ink,
                [(Angle.ToDegrees(vanishing), 0)],
                MarkerType.Cross,
                5
            );
        if (gz.Equilibrium != 0)
            chart.Dots(
                $"rests at {Show.Degrees(gz.Equilibrium)}°",
                Pen.Ink,
                [(Angle.ToDegrees(gz.Equilibrium), 0)],
                MarkerType.Diamond,
                5
            );
        MarkThresholds(chart, cases[0].Prepared, gz.ShownRange.To, vertical: true, bothSides: false);
        chart.Caption =
            !ship.HasGzCurve ? "No curve was given, so this is GM·φ."
            : gz is TableGz && gz.VanishingAngle is null
                ? "The table ends before stability vanishes, and is never extrapolated."
            : "";
        return chart;
    }

    private static Chart? EquivalentDamping(ShownCase[] cases)
    {
        if (cases.All(each => each.Case.Damping.Count == 0))
            return null;
        var chart = new Chart(
            "equivalent-damping",
            "Equivalent linear damping",
            "Roll amplitude (deg)",
            "Damping ratio (–)"
        )
        {
            Caption =
                "From the energy lost in one cycle at the natural frequency, in calm water. Curves that coincide hide each other.",
        };
        foreach (ShownCase each in cases)
        {
            double[] amplitudes = [0, .. CheckFiles.Amplitudes(each.Prepared, 1)];
            chart.Line(
                each.Label,
                each.Pen with
                {
                    Width = 1.6 + 1.2 * Math.Max(0, 1 - Array.IndexOf(cases, each)),
                },
                amplitudes.Select(Angle.ToDegrees),
                Simulator.EquivalentDamping(each.Prepared, amplitudes)
            );
        }
        MarkThresholds(
            chart,
            cases[0].Prepared,
            CheckFiles.Amplitudes(cases[0].Prepared, 1)[^1],
            vertical: true,
            bothSides: false
        );
        return chart.FromZero();
    }

    private static Chart Transitions(ShownCase[] cases)
    {
        var chart = new Chart("transitions", "Transitions", "Angle (deg)", "Weight of the outer damping (–)")
        {
            Caption = "Each curve passes ½ at its threshold.",
        };
        var edges = (
            from each in cases
            from model in each.Prepared.Equation.Terms.OfType<ThresholdModel>()
            from threshold in model.Thresholds
            where threshold < each.Prepared.Watch.Capsize.Upper
            select (each, model.Rule, threshold)
        )
            .Take(24)
            .ToArray();
        if (edges.Length == 0)
            return chart;
        double margin =
            edges.Max(edge =>
                1.3 * Math.Max(edge.Rule.Transition.Width, edge.Rule.Reentry?.Width ?? 0)
                + Math.Abs(edge.Rule.ReentryLag)
            ) + 0.05;
        double[] angles = Numeric.Spaced(
            Math.Max(0, edges.Min(edge => edge.threshold) - margin),
            edges.Max(edge => edge.threshold) + margin,
            400
        );
        foreach (var (each, rule, threshold) in edges)
        {
            chart.Line(
                rule.Reentry is null ? each.Label : each.Named("leaving"),
                each.Pen,
                angles.Select(Angle.ToDegrees),
                angles.Select(angle => rule.Transition.Weight(angle - threshold))
            );
            if (rule.Reentry is { } back)
                chart.Line(
                    each.Named("returning"),
                    each.Pen.Dashed,
                    angles.Select(Angle.ToDegrees),
                    angles.Select(angle => back.Weight(angle - threshold + rule.ReentryLag))
                );
        }
        return chart;
    }

    /// <summary>A keel's force through one forced cycle that passes the first threshold.</summary>
    private static IEnumerable<Chart> Loops(ShownCase[] cases)
    {
        var keels = (
            from each in cases
            from model in each.Prepared.Equation.Terms.OfType<BilgeKeelModel>()
            select (each, model)
        ).ToArray();
        if (keels.Length == 0)
            yield break;
        double amplitude = Math.Min(1.4 * keels.Min(keel => keel.model.Thresholds[0]), Math.PI / 2);
        (double Roll, double Value)[] Loop(ShownCase each, DampingModel model)
        {
            using var probe = new CycleProbe(model, 360);
            return probe.Loop(amplitude, each.Case.Ship.NaturalFrequency, row: 1) is var loop ? [.. loop, loop[0]] : [];
        }
        var loops = keels.Select(keel => (keel.each, Points: Loop(keel.each, keel.model))).ToArray();
        var (size, prefix) = Show.Prefix(loops.Max(loop => loop.Points.Max(point => Math.Abs(point.Value))));
        var chart = new Chart("keel-force", "Force on the port keel", "Roll (deg)", $"Normal force ({prefix}N)")
        {
            Caption =
                "In one forced cycle at the natural frequency, in calm water. The keel is out at large positive roll.",
        };
        foreach (var (each, points) in loops)
            chart.Line(
                each.Label,
                each.Pen,
                points.Select(point => Angle.ToDegrees(point.Roll)),
                points.Select(point => point.Value / size)
            );
        (chart.X.MinimumPadding, chart.X.MaximumPadding) = (0.03, 0.03);
        yield return chart;
    }
}
