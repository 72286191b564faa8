using RollSim.IO.Formats;
using RollSim.Prediction;

namespace RollSim.Reports.Ships;

/// <summary>The results of <c>rollsim predict</c>.</summary>
public static class PredictionReport
{
    /// <summary>The report opens with the amplitude nearest to this, at which damping is usually quoted.</summary>
    private const double HeadlineDegrees = 10;

    private const string Caveat =
        "These are empirical formulas, which gave from half to nearly three times the damping measured. "
        + "They assume that the keels stay under water.";

    /// <summary>Writes the report, its plots, summary.json, and damping.yaml by the first applied method.</summary>
    /// <param name="prediction">The prediction.</param>
    /// <param name="folder">Where to write.</param>
    /// <param name="scenario">The scenario that was predicted for, if any, to show its inputs and own damping.</param>
    /// <param name="measured">Points to lay over the plot.</param>
    /// <exception cref="ModelException">No method applied, so there is nothing to report.</exception>
    /// <exception cref="ArgumentException">The prediction is not for the scenario's first ship.</exception>
    public static SavedReport Save(
        this DampingPrediction prediction,
        string folder,
        Scenario? scenario = null,
        MeasuredDamping? measured = null
    )
    {
        if (prediction.Applied.Count == 0)
            throw new ModelException("ship", string.Join('\n', Refusals(prediction)));
        if (scenario is not null && scenario.Cases[0].Case.Ship != prediction.Ship)
            throw new ArgumentException("The prediction is not for this scenario's first case.", nameof(scenario));

        using var output = new OutputFolder(folder, "predict", DampingFile.Name);
        string name = scenario?.Name ?? "Unnamed ship";
        List<Warning> warnings = Warnings(prediction, scenario, measured);
        var sources = new SortedSet<string>(scenario?.Context.Sources ?? [], StringComparer.Ordinal);
        if (measured is not null)
            sources.Add(measured.Source);
        string[] leftOut = [.. Refusals(prediction).Select(reason => $"Not applied: {reason}")];

        var findings = new Findings(Answer(prediction), Table(prediction), warnings);
        var page = new Page(name, "Predicted damping", findings, [Caveat, Describe.AboutRatios, Describe.NotStatutory]);
        page.Section("Damping", new PredictionCharts(prediction).All(scenario?.Cases[0].Setup, measured));
        page.Section("Methods");
        page.List(prediction.Applied.Select(applied => Describe.Source(applied.Method)));
        page.List(leftOut);
        page.Section("Inputs");
        page.List(sources);
        if (scenario is not null)
            page.Code(new ResolvedScenario(scenario).Text);

        output.Write(DampingFile.Name, PredictionFiles.Damping(prediction, name));
        page.Save(output, PredictionFiles.Summary(prediction, name, warnings, sources));
        return new(output.Path, findings with { Answer = [.. findings.Answer, .. leftOut] });
    }

    private static IEnumerable<string> Refusals(DampingPrediction prediction) =>
        prediction.Refused.Select(refusal => refusal.Reason);

    private static List<Warning> Warnings(DampingPrediction prediction, Scenario? scenario, MeasuredDamping? measured)
    {
        // Files are read on several threads, so their warnings have no order of their own.
        List<Warning> ofFiles = [.. scenario?.Context.Warnings ?? [], .. measured?.Warnings ?? []];
        List<Warning> warnings = [.. ofFiles.OrderBy(warning => warning.Text, StringComparer.Ordinal)];
        warnings.AddRange(prediction.Warnings);
        const string firstCaseOnly = "The scenario has several cases; this is for the first case's ship and speed.";
        if (scenario is { Cases.Count: > 1 })
            warnings.Add(new Warning("prediction_first_case_only", firstCaseOnly));
        return [.. warnings.Distinct()];
    }

    private static List<string> Answer(DampingPrediction prediction)
    {
        double usual = Angle.FromDegrees(HeadlineDegrees);
        double amplitude = prediction.Amplitudes.MinBy(each => Math.Abs(each - usual));
        MethodPrediction saved = prediction.Applied[0];
        List<string> answer =
        [
            $"The predicted damping is {Show.Percent(saved.RatioAt(amplitude))} of critical "
                + $"{Describe.AtSpeed(prediction.Speed)}, for a roll of {Degrees(amplitude)}° "
                + $"with a period of {Show.Number(prediction.Period)} s.",
            $"That is by {saved.Method.Title()}, whose result is saved in {DampingFile.Name}.",
        ];
        if (prediction.Applied.Count > 1)
        {
            double[] ratios = [.. prediction.Applied.Select(applied => applied.RatioAt(amplitude))];
            string range = $"{Show.Percent(ratios.Min())} to {Show.Percent(ratios.Max())}";
            answer.Add(Invariant($"The {ratios.Length} methods that could be applied give from {range}."));
        }
        return answer;
    }

    /// <summary>A row for each amplitude and a column for each method.</summary>
    private static TextTable Table(DampingPrediction prediction)
    {
        IReadOnlyList<MethodPrediction> methods = prediction.Applied;
        string[] header = ["Roll (deg)", .. methods.Select(applied => PredictionCharts.Label(applied.Method))];
        string[] Row(double amplitude) =>
            [Degrees(amplitude), .. methods.Select(applied => Show.Number(applied.RatioAt(amplitude)))];
        var table = new TextTable(header, prediction.Amplitudes.Select(Row));
        return table.WithNote($"The damping ratio by each method, {Describe.AtSpeed(prediction.Speed)}.");
    }

    /// <summary>Rounding undoes the trip through radians.</summary>
    private static string Degrees(double amplitude) => Show.GivenDegrees(amplitude, 6);
}
