using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Numerics;
using RollSim.Prediction;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Ships;

/// <summary>The results of <c>rollsim predict</c>, for a scenario's first case.</summary>
/// <param name="scenario">The scenario.</param>
/// <param name="methods">The methods that could be applied, the one for damping.yaml first.</param>
/// <param name="refusals">Why the others could not.</param>
/// <param name="amplitudes">The amplitudes to report.</param>
/// <param name="measured">Ratios against amplitude to lay over the plot.</param>
internal sealed class PredictionReport(
    Scenario scenario,
    Predictor[] methods,
    string[] refusals,
    double[] amplitudes,
    (double Amplitude, double Ratio)[] measured
)
{
    private readonly double critical = scenario.Cases[0].Case.Ship.CriticalDamping;
    private readonly double[] grid = Numeric.Spaced(0.005, Math.Max(Angle.FromDegrees(30), amplitudes.Max()), 60);

    public Findings Save(OutputFolder folder)
    {
        TextTable table = TextTable.Of(
            amplitudes,
            [
                ("Ratio at (deg)", amplitude => Show.Given(Math.Round(Angle.ToDegrees(amplitude), 6))),
                .. methods.Select(method =>
                    (Name(method), (Func<double, string>)(amplitude => Show.Number(Ratio(method, amplitude))))
                ),
            ]
        );
        Chart[] charts = [Totals(), .. methods.Where(method => method.At(grid[0]).BilgeKeel is not null).Select(Parts)];
        Warning[] warnings =
        [
            .. scenario
                .Reading.Warnings.Concat(scenario.Cases[0].Case.Ship.Hydrodynamics?.Notes ?? [])
                .Concat(methods.SelectMany(method => method.Warnings))
                .Concat(scenario.Cases.Count > 1 ? ["The scenario has several cases; this is for the first."] : [])
                .Distinct(),
        ];
        double at = amplitudes.MinBy(amplitude => Math.Abs(amplitude - Angle.FromDegrees(10)));
        string span = string.Join(
            " to ",
            new[] { methods.Min(method => Ratio(method, at)), methods.Max(method => Ratio(method, at)) }
                .Select(ratio => Show.Number(ratio))
                .Distinct()
        );
        string[] answer =
        [
            $"At {Show.Given(Math.Round(Angle.ToDegrees(at), 6))}° the predicted damping ratio is {span}. {DampingFile.Name} has {Name(methods[0])}.",
            .. refusals,
        ];
        var page = new Page(
            scenario.Name,
            "Predicted damping",
            new(answer, table, warnings),
            [
                "These are empirical formulas, which can miss measured damping by a factor of two. They assume that the keels stay under water.",
                Describe.NotStatutory,
            ]
        );
        page.Section("Damping");
        page.Figures(charts);
        page.Section("Methods");
        page.List(methods.Select(method => Describe.Source(method.Method)));
        page.Section("Inputs");
        page.List(scenario.Reading.Sources);
        page.Code(new ResolvedScenario(scenario).Text);
        folder.Write(
            DampingFile.Name,
            DampingFile.Write(
                [
                    $"Predicted for {scenario.Name} by {Name(methods[0])}, at its speed and the period asked for.",
                    .. methods[0].Warnings,
                ],
                DampingFile.Term(
                    "table",
                    null,
                    $"points: [{string.Join(", ", new[] { 0, 1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40 }.Select(degrees => DampingFile.List([degrees, Ratio(methods[0], Math.Max(Angle.FromDegrees(degrees), 1e-3))])))}]"
                )
            )
        );
        Fields summary = Fields.Summary("predict", scenario.Name, warnings, scenario.Reading.Sources);
        summary.AddRange(
            new Fields
            {
                { "predictions", methods.SelectMany(_ => amplitudes, Prediction) },
                { "not_applied", refusals },
            }
        );
        page.Save(folder, summary);
        return page.Findings;
    }

    private static string Name(Predictor method) => Predictor.Name(method.Method);

    private double Ratio(Predictor method, double amplitude) => method.At(amplitude).Total / critical;

    private Fields Prediction(Predictor method, double amplitude)
    {
        DampingParts parts = method.At(amplitude);
        Fields nondimensional =
        [
            .. parts.Named.Select(part => (part.Name, (object?)(part.Value / method.Unit))),
            ("total", parts.Total / method.Unit),
        ];
        return new()
        {
            { "method", Name(method) },
            { "amplitude_deg", Math.Round(Angle.ToDegrees(amplitude), 9) },
            { "ratio", parts.Total / critical },
            { "damping_n_m_s", parts.Total },
            { "nondimensional", nondimensional },
        };
    }

    private Chart Totals()
    {
        var chart = new Chart("predictions", "Predicted damping", "Roll amplitude (deg)", "Damping ratio (–)");
        foreach (Predictor method in methods)
            chart.Line(
                Name(method),
                Pen.Of((int)method.Method),
                grid.Select(Angle.ToDegrees),
                grid.Select(amplitude => Ratio(method, amplitude))
            );
        if (scenario.Cases[0].Case.Damping.Count > 0)
            chart.Line(
                "the scenario's own",
                Pen.Ink.Dashed,
                grid.Select(Angle.ToDegrees),
                Simulator.EquivalentDamping(scenario.Cases[0].Prepared, grid)
            );
        chart.Dots(
            "measured",
            Pen.Ink,
            measured.Take(1000).Select(point => (Angle.ToDegrees(point.Amplitude), point.Ratio))
        );
        return chart.FromZero();
    }

    private Chart Parts(Predictor method)
    {
        var chart = new Chart(
            $"parts-{Name(method)}",
            $"Parts of {Name(method)}",
            "Roll amplitude (deg)",
            "Damping ratio (–)"
        );
        DampingParts[] parts = [.. grid.Select(method.At)];
        chart.Line("total", Pen.Ink, grid.Select(Angle.ToDegrees), parts.Select(each => each.Total / critical));
        foreach (var (i, (name, _)) in parts[0].Named.Index())
            chart.Line(
                name.Replace('_', ' '),
                Pen.Of(i).Dashed,
                grid.Select(Angle.ToDegrees),
                parts.Select(each => each.Named[i].Value / critical ?? double.NaN)
            );
        return chart.FromZero();
    }
}
