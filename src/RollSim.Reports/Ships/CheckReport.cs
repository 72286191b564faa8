using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Numerics;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Ships;

/// <summary>The ship and sea as understood, without simulating.</summary>
internal static class CheckReport
{
    public static Findings Save(Scenario scenario, OutputFolder folder)
    {
        ShownCase[] cases = ShownCase.Around(scenario, 0);
        List<string> answer =
        [
            $"The scenario is valid, and has {Show.Count(scenario.Cases.Count, "case")}.",
            $"{(scenario.Cases.Count > 1 ? "The first" : "It")} is in {Describe.Forcing(cases[0].Case)}.",
        ];
        answer.AddRange(scenario.Reading.Sources.Select(source => $"Read {source}."));
        TextTable inputs = Describe.Inputs(cases);
        double[] amplitudes =
        [
            .. new[] { 5.0, 10, 20, 30, 40 }
                .Select(Angle.FromDegrees)
                .Where(amplitude => amplitude <= cases[0].Prepared.Watch.Capsize.Upper),
        ];
        double[][] ratios = [.. cases.Select(each => Simulator.EquivalentDamping(each.Prepared, amplitudes))];
        IEnumerable<string[]> damping = amplitudes.Select(
            (amplitude, i) =>
                ratios
                    .Select(ratio => Show.Number(ratio[i]))
                    .Prepend($"Damping ratio at {Show.Given(Math.Round(Angle.ToDegrees(amplitude)))} deg")
                    .ToArray()
        );
        var table = new TextTable(
            inputs.Header,
            [.. inputs.Rows, .. damping.Where(_ => cases.Any(each => each.Case.Damping.Count > 0))]
        );

        var page = new Page(
            scenario.Name,
            "Check of the inputs",
            new(answer, table, CheckFiles.Warnings(scenario)),
            Describe.Assumptions(cases)
        );
        page.Section("Ship and damping");
        page.Figures(ShipCharts.All(cases));
        page.Section("Sea");
        page.Figures(SpectrumCharts.Waves(cases[0], null));
        Describe.Appendix(page, scenario, cases, new ResolvedScenario(scenario).Text);
        page.Save(folder, CheckFiles.Summary(scenario));
        return page.Findings;
    }
}
