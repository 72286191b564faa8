using System.Numerics;
using OxyPlot.Annotations;
using RollSim.IO.Cfd;

namespace RollSim.Reports.Cfd;

/// <summary>The plots of a study by CFD.</summary>
internal sealed class CfdCharts(CfdResult result)
{
    private static readonly OxyPalette Spin = OxyPalette.Interpolate(
        41,
        OxyColor.FromUInt32(0xFF0B5FA5),
        OxyColors.White,
        OxyColor.FromUInt32(0xFFC8401E)
    );

    public Chart AgainstAmplitude()
    {
        var chart = Chart.OfDampingRatio("cfd-damping", "Viscous damping of the ship");
        chart.Caption = "At zero speed, without the waves.";
        foreach (var (number, alike) in result.Points.GroupBy(point => point.Period).Index())
        {
            double[] degrees = [.. alike.Select(point => Angle.ToDegrees(point.Amplitude))];
            string period = result.Fits.Length > 1 ? $", {Show.Number(alike.Key)} s" : "";
            IEnumerable<double> byCfd = alike.Select(point => point.Viscous / result.Ship.CriticalDamping);
            IEnumerable<double> byIkeda = alike.Select(point =>
                point.Ikeda / result.Ship.CriticalDamping ?? double.NaN
            );
            chart.Line($"CFD{period}", Pen.Of(number), degrees, byCfd, marked: true);
            chart.Line($"Ikeda{period}", Pen.Of(period == "" ? 1 : number).Dashed, degrees, byIkeda, marked: true);
        }
        chart.X.Fix(0, 1.1 * Angle.ToDegrees(result.Points.Max(point => point.Amplitude)));
        return chart.FromZero();
    }

    public IEnumerable<Chart> AgainstFrequency()
    {
        if (result.Fits.Length == 1)
            yield break;

        double[] frequencies = [.. result.Fits.Select(fit => Math.Tau / fit.Period)];
        var linear = new Chart("cfd-linear", "Linear damping", "Frequency (rad/s)", "B₁ (N·m·s)");
        linear.Line("viscous", Pen.Of(0), frequencies, result.Fits.Select(fit => fit.Linear), marked: true);
        linear.Line("waves", Pen.Of(2), frequencies, result.Fits.Select(fit => fit.Wave), marked: true);
        yield return linear.FromZero();

        var quadratic = new Chart("cfd-quadratic", "Quadratic damping", "Frequency (rad/s)", "B₂ (N·m·s²)");
        IEnumerable<double> values = result.Fits.Select(fit => fit.Quadratic ?? double.NaN);
        quadratic.Line(null, Pen.Of(0), frequencies, values, marked: true);
        yield return quadratic.FromZero();
    }

    /// <summary>The flow is that of the largest amplitude, at the longest period.</summary>
    public IEnumerable<Chart> OfSection(SectionResult[] results, CaseFolder[] folders)
    {
        var loops = new Chart("cfd-loop", "The water's moment against roll", "Roll (deg)", "Moment (N·m per metre)")
        {
            Caption = "In the last period. The area of a loop is the energy lost.",
        };
        var periods = new Chart("cfd-periods", "Damping period by period", "Period", "Non-dimensional damping (–)")
        {
            Caption = "The last four are used.",
        };
        foreach (var (number, each) in results.Index())
        {
            int steps = each.Case.StepsPerPeriod + 1;
            IEnumerable<double> roll = each.Record.Roll.TakeLast(steps).Select(Angle.ToDegrees);
            IEnumerable<double> ofWater = each.Record.Moment!.TakeLast(steps).Select(moment => -moment);
            loops.Line(NameOf(each), Pen.Of(number), roll, ofWater);

            IEnumerable<double> numbers = each.ByPeriod.Select((_, place) => place + 2.0);
            var damping = each.ByPeriod.Select(value => each.Case.Section.Nondimensional(value, result.Ship));
            periods.Line(NameOf(each), Pen.Of(number), numbers, damping, marked: true);
        }
        return [Flow(results[^1], folders[^1].Velocities(results[^1].Periods)), loops, periods.FromZero()];
    }

    /// <summary>The curl of the velocity, from its differences along the grid's two directions.</summary>
    private static double Vorticity(SectionMesh mesh, Complex[] velocities, int cell)
    {
        (Complex Step, Complex Change) Across(int before, int after)
        {
            Complex Centre(int each) => mesh.Corners(each).Aggregate(Complex.Add) / 4;
            return (Centre(after) - Centre(before), velocities[after] - velocities[before]);
        }
        static double Dot(Complex one, Complex other) => (Complex.Conjugate(one) * other).Real;

        var (layer, column) = Math.DivRem(cell, mesh.Around);
        bool IsOpen(int line) =>
            line > 0 && line < mesh.Around && !(layer < mesh.KeelLayers && mesh.KeelColumns.Contains(line));
        var round = Across(IsOpen(column) ? cell - 1 : cell, IsOpen(column + 1) ? cell + 1 : cell);
        var outwards = Across(layer > 0 ? cell - mesh.Around : cell, cell + mesh.Around);
        double area = (Complex.Conjugate(outwards.Step) * round.Step).Imaginary;
        return (Dot(outwards.Change, round.Step) - Dot(round.Change, outwards.Step)) / area;
    }

    private string NameOf(SectionResult each) =>
        $"{Show.GivenDegrees(each.Case.Amplitude, 1)}°"
        + (result.Fits.Length > 1 ? $", {Show.Number(each.Case.Period)} s" : "");

    private Chart Flow(SectionResult shown, Complex[]? velocities)
    {
        SectionMesh mesh = shown.Case.Mesh;
        BoxSection section = shown.Case.Section;
        string flow = velocities is null
            ? ""
            : $" Red and blue are vorticity to either hand, as it passes upright in a roll of {NameOf(shown)}.";
        var chart = new Chart("cfd-flow", "Mesh and flow", "Across (m)", "Above the water (m)")
        {
            Caption = $"Part of the {Show.Count(mesh.CellCount)} cells.{flow}",
            IsToScale = true,
        };

        // Full colour is a change of the bilge's own speed over a fortieth of the beam.
        double strongest = 40 * shown.Case.Amplitude * shown.Case.Frequency * section.KeelRadius / section.Beam;
        double margin = section.KeelSpan + 0.2 * section.Beam;
        bool IsNear(Complex point) =>
            point.Real >= -1e-9 && point.Real < section.Beam / 2 + margin && -point.Imaginary < section.Draft + margin;
        foreach (int cell in Enumerable.Range(0, mesh.CellCount).Where(cell => mesh.Corners(cell).All(IsNear)))
        {
            double share = velocities is null ? 0 : Math.Clamp(Vorticity(mesh, velocities, cell) / strongest, -1, 1);
            var patch = new PolygonAnnotation
            {
                Fill = Spin.Colors[(int)Math.Round(20 * (1 + share))],
                Stroke = OxyColor.FromAColor(70, Pen.Ink.Colour),
                StrokeThickness = 0.2,
                MinimumSegmentLength = 0,
                Layer = AnnotationLayer.BelowSeries,
            };
            patch.Points.AddRange(mesh.Corners(cell).Select(point => new DataPoint(point.Real, point.Imaginary)));
            chart.Model.Annotations.Add(patch);
        }

        void Outline(IEnumerable<Complex> points) =>
            chart.Line(null, Pen.Ink, points.Select(point => point.Real), points.Select(point => point.Imaginary));
        Outline(mesh.Layers[0].Skip(mesh.Around / 2));
        Outline(mesh.Layers.Take(mesh.KeelLayers + 1).Select(layer => layer[mesh.KeelColumns[1]]));
        chart.X.Fix(0, section.Beam / 2 + margin);
        chart.Y.Fix(-section.Draft - margin, 0);
        return chart;
    }
}
