namespace RollSim.Reports.Runs;

/// <summary>
/// The chief words, figures and plots of a run's report, for a display of your own. Nothing is written to disk.
/// </summary>
public sealed class RunOverview
{
    private static readonly Figure[] Chief =
    [
        Figures.RollStd,
        Figures.SteadyAmplitude,
        Figures.MostProbableMax,
        Figures.RollMax,
        Figures.FailureRate,
    ];

    private readonly ShownCase[] cases;
    private readonly CaseResult[] results;

    /// <summary>Words the study. The table and plots show the variants at its first sweep point.</summary>
    public RunOverview(StudyResult study)
    {
        cases = ShownCase.Around(study.Scenario, 0);
        results = [.. cases.Select(each => study.Results[each.Index])];
        Findings findings = RunFindings.Of(study, new(study.Scenario, new Replays(study, cases)));
        Answer = [.. findings.Lead.Union(findings.Answer)];

        (string, Func<CaseResult, string>) Row(Figure figure)
        {
            var cells = new FigureCells(figure, results.Select(result => figure.InSi(result)));
            string name = figure == Figures.MostProbableMax ? $"{figure.ShortTitle} (deg)" : figure.Label;
            return (name, result => cells.Of(result));
        }

        (string, Func<CaseResult, string>)[] rows =
        [
            .. Chief.Select(Row),
            ("Verdict", result => Prose.Of(Criteria.Of(result).Verdict)),
            ("Decided by", result => CriteriaAnswer.NameOf(Criteria.Of(result).Governing)),
        ];
        TextTable table = FigureCells.WithFootnote(TextTable.Across(results, cases.Select(each => each.Heading), rows));
        Table = [table.Header, .. table.Rows];
        TableNote = table.Note;
    }

    /// <summary>The sentences of the report's answer, the chief first.</summary>
    public IReadOnlyList<string> Answer { get; }

    /// <summary>A row of headings, and then one for each figure: its name, and its value for each variant.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Table { get; }

    /// <summary>The footnote to any starred value; null if there is none.</summary>
    public string? TableNote { get; }

    /// <summary>The GZ curve as SVG, with each variant's significant, steady or largest roll marked.</summary>
    public string GzPlot() => Marked(GzChart.Of(cases), result => result.Setup.StaticHeel);

    /// <summary>Equivalent damping against amplitude as SVG, marked likewise; null if there is no damping.</summary>
    public string? DampingPlot() => EquivalentDampingChart.Of(cases) is { } chart ? Marked(chart, _ => 0) : null;

    private string Marked(Chart chart, Func<CaseResult, double> origin)
    {
        foreach (var (shown, result) in cases.Zip(results))
        {
            double? amplitude = Ranking.SizeOfRoll(result) * (result.Setup.IsRandom ? 2 : 1);
            string label = result.Setup.IsRandom ? "significant amplitude" : "present amplitude";
            if (amplitude is { } known)
                chart.Rule(label, shown.Pen.Dashed, vertical: true, Angle.ToDegrees(origin(result) + known));
        }
        return chart.Svg;
    }
}
