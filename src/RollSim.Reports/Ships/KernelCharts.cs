using OxyPlot;
using RollSim.Damping.Kernels;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Ships;

namespace RollSim.Reports.Ships;

/// <summary>Plots of frequency-dependent data: as read, as repaired, and as simulated.</summary>
internal static class KernelCharts
{
    private const string Frequency = "Frequency (rad/s)";

    public static IEnumerable<Chart> Data(ShownCase shown)
    {
        Ship ship = shown.Case.Ship;
        if (ship.Hydrodynamics is not { } data)
            yield break;
        string about = data.Data.HasSway && !data.Data.SwayIsFixed ? "About G, with sway eliminated." : "In pure roll.";
        RadiationCurve? repaired = data.Damping.Ys.Max() > 0 ? new(data.Damping, 0) : null;
        double[] frequencies = Numeric.Spaced(data.Damping.Xs[0], 1.25 * data.Damping.Xs[^1], 250);
        Chart Draw(string name, string title, string unit, Curve raw, string label, Func<double, double> used)
        {
            double size = Show.Prefix(raw.Ys.Max(Math.Abs)).Size;
            var chart = new Chart(
                name,
                title,
                Frequency,
                $"{title} ({(size == 1 ? "" : Invariant($"1e{Math.Log10(size):0} "))}{unit})"
            )
            {
                Caption = about,
            };
            chart.Dots(
                "as read",
                Pen.Guide,
                raw.Xs.Zip(raw.Ys, (w, value) => (w, value / size)).Where((_, i) => i % (1 + raw.Xs.Length / 500) == 0),
                MarkerType.Circle,
                2.5
            );
            if (repaired is not null)
                chart.Line(label, Pen.Ink, frequencies, w => used(w) / size);
            chart.Rule("natural frequency", Pen.Guide, true, ship.NaturalFrequency);
            return chart;
        }
        yield return Draw("radiation-damping", "Wave damping", "N·m·s", data.RawDamping, "after repair", w =>
            repaired!.Damping(w)
        );
        double anchor = Math.Clamp(ship.NaturalFrequency, frequencies[0], data.Damping.Xs[^1]);
        yield return Draw("added-inertia", "Added inertia", "kg·m²", data.RawInertia, "from the repaired damping", w =>
            data.AddedInertia.At(anchor) + repaired!.AddedInertia(w) - repaired.AddedInertia(anchor)
        );
        if (data.Moments is not { } moments)
            yield break;
        double heading = shown
            .Case.Seas.Select(sea => sea.Heading)
            .Concat([Math.PI / 2, moments.Given[0]])
            .First(moments.Covers);
        double[] band = Numeric.Spaced(moments.Lowest, moments.Highest, 250);
        var (unit, letter) = Show.Prefix(band.Max(w => moments.At(w, heading).Magnitude));
        var load = new Chart("wave-moment", "Wave moment", Frequency, $"Moment per amplitude ({letter}N·m/m)")
        {
            Caption = $"{about} At a heading of {Show.Given(Math.Round(Angle.ToDegrees(heading), 1))}°.",
        };
        load.Line(null, Pen.Ink, band, w => moments.At(w, heading).Magnitude / unit);
        load.Rule("natural frequency", Pen.Guide, true, ship.NaturalFrequency);
        yield return load.FromZero();
    }

    public static Chart[] Fits(ShownCase[] cases)
    {
        var kernels = (
            from each in cases
            from model in each.Prepared.Equation.Terms.OfType<KernelModel>()
            select (each, model)
        )
            .DistinctBy(kernel => kernel.model)
            .ToArray();
        if (kernels.Length == 0)
            return [];
        var (size, prefix) = Show.Prefix(kernels.Max(kernel => kernel.model.Target.Curve.Peak));
        var damping = new Chart(
            "kernel-damping",
            "Kernel damping and its fit",
            Frequency,
            $"Damping B ({prefix}N·m·s)"
        );
        var memory = new Chart("kernel", "Memory kernel", "Time (s)", $"Kernel K ({prefix}N·m)")
        {
            Caption = "The moment that follows a unit step in roll.",
        };
        foreach (var (each, model) in kernels)
        {
            RadiationCurve curve = model.Target.Curve;
            double[] frequencies = Numeric.Spaced(0, model.Target.Top, 200),
                times = Numeric.Spaced(0, 60 / curve.BandEdge, 240);
            damping.Line("data", Pen.Faint with { Width = 4 }, frequencies, w => curve.Damping(w) / size);
            damping.Line(each.Named("as simulated"), each.Pen, frequencies, w =>
                (curve.AtInfinity + model.Transform(w).Real) / size
            );
            memory.Line("from the data", Pen.Faint with { Width = 4 }, times, t => curve.Kernel(t) / size);
            memory.Line(each.Named("as simulated"), each.Pen, times, t => model.Kernel(t) / size);
            damping.Caption +=
                $"The {model.Description} is within {Show.Percent(model.Errors.Response)} in roll response, and {Show.Percent(model.Errors.Curve)} of the peak (root mean square) in the curve. ";
        }
        damping.Rule("natural frequency", Pen.Guide, true, kernels[0].model.Target.NaturalFrequency);
        return [damping.FromZero(), memory];
    }
}
