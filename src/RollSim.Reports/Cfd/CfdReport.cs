using RollSim.IO.Cfd;

namespace RollSim.Reports.Cfd;

/// <summary>The report of a study by CFD.</summary>
internal sealed class CfdReport(Scenario scenario, CfdResult result, CaseFolder[][] bySection)
{
    /// <summary>About 10°, at which damping is usually quoted, rad.</summary>
    private const double HeadlineAmplitude = 0.17;

    /// <summary>A fit that misses by less is not worth a mention.</summary>
    private const double NotableMisfit = 0.005;

    private const string Method =
        "Each section is a box with round bilges, rolled about G in two dimensions by OpenFOAM's pimpleFoam, "
        + "with the k–ω SST model under a rigid lid. "
        + "There is no free surface, sway or speed, and no end of a keel or of the hull.";

    public SavedReport Save(OutputFolder output)
    {
        List<Warning> warnings = [.. result.Warnings(), .. scenario.Context.Warnings, .. AboutScenario()];
        var findings = new Findings([.. Answer()], Table(), warnings);
        string[] assumptions = [Method, Describe.AboutRatios, Describe.NotStatutory];
        var page = new Page(scenario.Name, "Damping of sections by CFD", findings, assumptions);
        var charts = new CfdCharts(result);
        page.Section("Against amplitude and frequency", [charts.AgainstAmplitude(), .. charts.AgainstFrequency()]);

        foreach (var (number, section) in result.Plan.Sections.Index())
        {
            BoxSection shape = section.Shape;
            string keels = shape.KeelSpan > 0 ? $"keels {Show.Number(shape.KeelSpan)} m wide" : "no keels";
            page.Section(Invariant($"Section {number + 1}"));
            page.Note(
                $"{Show.Number(shape.Beam)} m by {Show.Number(shape.Draft)} m, "
                    + $"with a bilge radius of {Show.Number(shape.Radius)} m and {keels}. "
                    + $"It counts for {Show.Number(section.Length)} m of the ship."
            );
            page.Figures(charts.OfSection(result.BySection[number], bySection[number]));
        }

        page.Section("Inputs");
        page.List(scenario.Context.Sources);
        page.Code(new ResolvedScenario(scenario).Text);

        var summary = Fields.Summary("cfd", scenario.Name, warnings, scenario.Context.Sources);
        result.AddTo(summary);
        output.Write(DampingFile.Name, result.DampingText());
        return page.Save(output, summary);
    }

    private IEnumerable<Warning> AboutScenario()
    {
        if (scenario.Cases.Count > 1 || scenario.Cases[0].Case.Speed > 0)
            yield return new Warning(
                "cfd_first_ship_at_rest",
                "The scenario has a speed or several cases. This damping is for the first case's ship at rest."
            );
    }

    private IEnumerable<string> Answer()
    {
        ShipDamping shown = result.Points.MinBy(point =>
            (Math.Abs(point.Period - result.Ship.NaturalPeriod), Math.Abs(point.Amplitude - HeadlineAmplitude))
        )!;
        double critical = result.Ship.CriticalDamping;
        string ikeda = shown.Ikeda is { } other ? $", where Ikeda's method gives {Show.Percent(other / critical)}" : "";
        string asFit =
            result.SavedFit.Misfit > NotableMisfit
                ? $", the viscous one as a fit that misses these runs by up to {Show.Percent(result.SavedFit.Misfit)}"
                : "";
        yield return $"At zero speed, for a roll of {Show.GivenDegrees(shown.Amplitude, 1)}° with a period of "
            + $"{Show.Number(shown.Period)} s, "
            + $"the viscous damping is {Show.Percent(shown.Viscous / critical)} of critical{ikeda}.";
        yield return $"With the waves it is {Show.Percent((shown.Viscous + shown.Wave) / critical)}; "
            + $"both parts are saved in {DampingFile.Name}{asFit}.";
        yield return result.Plan.Sections[0].Shape.KeelSpan > 0
            ? "This is a second opinion: with keels it has differed from Ikeda's method by up to 2.5 times, "
                + "and no measurement says which is right."
            : "This is a second opinion: against measurement it has been 20 to 40 % low on round bilges, "
                + "and up to 40 % high on sharp ones.";
    }

    private TextTable Table()
    {
        string Ratio(double? damping) => Show.Number(damping / result.Ship.CriticalDamping);
        TextTable table = TextTable.Of(
            result.Points,
            ("Roll (deg)", point => Show.GivenDegrees(point.Amplitude, 3)),
            ("Period (s)", point => Show.Number(point.Period)),
            ("Viscous", point => Ratio(point.Viscous)),
            ("Waves", point => Ratio(point.Wave)),
            ("Together", point => Ratio(point.Viscous + point.Wave)),
            ("Viscous by Ikeda", point => Ratio(point.Ikeda))
        );
        return table.WithNote("Damping ratios, at zero speed.");
    }
}
