namespace RollSim.Reports.Ships;

/// <summary>Checks a scenario as <c>rollsim check</c> does: the ship and sea as understood, with no run.</summary>
public static class CheckReport
{
    /// <summary>The amplitudes at which the table gives the damping, as far as the ship can roll.</summary>
    private static readonly double[] TabulatedDegrees = [5, 10, 20, 30, 40];

    /// <summary>Every assumption and doubt that is known before the scenario runs, each said once.</summary>
    public static IReadOnlyList<Warning> Check(this Scenario scenario) => CheckFiles.Warnings(scenario);

    /// <summary>Writes the check's report, plots and summary, replacing only files that RollSim wrote.</summary>
    /// <exception cref="IO.Text.InputException">The folder cannot be written, or holds others' files.</exception>
    public static SavedReport SaveCheck(this Scenario scenario, string folder)
    {
        using var output = new OutputFolder(folder, "check");
        ShownCase[] cases = ShownCase.Around(scenario, 0);
        var findings = new Findings(Answer(scenario, cases), Table(cases), scenario.Check());
        const string subject = "Check of the inputs, with no roll simulated";
        var page = new Page(scenario.Name, subject, findings, Describe.Assumptions(cases));
        page.LeadWith("gz");
        page.Section("Hull", HullCharts.Of(cases[0]));
        page.Section("Ship and damping", ShipCharts.All(cases));
        page.Section("Sea", SpectrumCharts.Waves(cases[0], series: null), WaveMomentChart.Of(cases[0]));
        Describe.Appendix(page, scenario, cases, new ResolvedScenario(scenario).Text);
        page.Save(output, CheckFiles.Summary(scenario));
        IEnumerable<string> read = scenario.Context.Sources.Select(source => $"Read {source}.");
        return new(output.Path, findings with { Answer = [.. findings.Answer, .. read] });
    }

    private static string[] Answer(Scenario scenario, ShownCase[] cases)
    {
        string firstCase = scenario.Cases.Count > 1 ? "The first" : "It";
        return
        [
            $"The scenario is valid, and has {Show.Count(scenario.Cases.Count, "case")}.",
            $"{firstCase} is in {Forcing.InWords(scenario.Cases[0].Setup)}.",
            AboutShip(cases[0].Ship),
            .. StabiliserCheck.Answer(cases),
            .. Onset.Answer(cases, isSwept: scenario.Cases.Count > scenario.VariantCount),
            .. Describe.Assumed(scenario),
        ];
    }

    private static string AboutShip(Ship ship)
    {
        string displacement = ShownUnit.OfMass([ship.Displacement]).InWords(ship.Displacement, 4);
        return $"Its ship displaces {displacement}, with a GM of {Show.Number(ship.Gm)} m "
            + $"and a natural roll period of {Show.Number(ship.NaturalPeriod)} s.";
    }

    private static TextTable Table(ShownCase[] cases)
    {
        TextTable inputs = InputsTable.Of(cases);
        return new(inputs.Header, [.. inputs.Rows, .. DampingRows(cases), .. Onset.Rows(cases)]);
    }

    private static IEnumerable<string[]> DampingRows(ShownCase[] cases)
    {
        if (cases.All(each => each.Case.Damping.Count == 0))
            yield break;
        double capsize = cases[0].AmplitudeAtCapsize;
        double[] amplitudes = [.. TabulatedDegrees.Select(Angle.FromDegrees).Where(angle => angle <= capsize)];
        IReadOnlyList<double>[] ratiosByCase = [.. cases.Select(each => each.Setup.EquivalentDamping(amplitudes))];
        foreach (var (row, amplitude) in amplitudes.Index())
        {
            string name = $"Damping ratio at {Show.GivenDegrees(amplitude, 0)}° of roll";
            yield return [name, .. ratiosByCase.Select(ratios => Show.Number(ratios[row]))];
        }
    }
}

/// <summary>The regular wave in which parametric roll sets in, for the answer and the table of a check.</summary>
internal static class Onset
{
    /// <summary>A sentence on the first variant that has GZ in waves, if that is in a sea.</summary>
    public static IEnumerable<string> Answer(ShownCase[] cases, bool isSwept)
    {
        foreach (ShownCase shown in cases)
        {
            if (shown.Case.Seas.Count > 0 && shown.Setup.InspectStability() is { } stability)
                return [Sentence(shown, stability.Onset, isSwept)];
        }
        return [];
    }

    public static IEnumerable<string[]> Rows(ShownCase[] cases)
    {
        ParametricOnset?[] onsets = [.. cases.Select(each => each.Setup.InspectStability()?.Onset)];
        if (onsets.All(onset => onset is null))
            yield break;
        yield return ["Parametric roll from a wave height of (m)", .. onsets.Select(Height)];
        yield return ["Period of that wave (s)", .. onsets.Select(Period)];
    }

    private static string Height(ParametricOnset? onset) => Show.Number(onset?.Height);

    private static string Period(ParametricOnset? onset) => Show.Number(onset?.Period);

    private static string Sentence(ShownCase shown, ParametricOnset? onset, bool isSwept)
    {
        string course = isSwept ? "the first case's speed and heading" : "this speed and heading";
        string opening = shown.Label is null ? "At" : $"For the variant {Spelling.Quote(shown.Label)}, at";
        bool isOneWave = shown.Setup.InspectSeas() is [{ Components: [_] }];
        bool hasFins = shown.Case.Damping.OfType<Fins>().Any();
        string fins = hasFins ? " That is without the fins, which a large roll saturates." : "";
        return $"{opening} {course}, {InWords(onset, isOneWave)}.{fins}";
    }

    private static string InWords(ParametricOnset? onset, bool isOneWave)
    {
        if (onset is null)
            return isOneWave
                ? "no onset of parametric roll was found, though waves of another period may start it"
                : "no regular wave short of breaking, or within the ship's data, starts parametric roll";
        return $"parametric roll sets in once regular waves with a period of {Period(onset)} s "
            + $"are more than {Height(onset)} m high"
            + (isOneWave ? "" : ", and no other period starts it sooner");
    }
}
