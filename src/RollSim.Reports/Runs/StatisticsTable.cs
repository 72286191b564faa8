namespace RollSim.Reports.Runs;

/// <summary>The statistics of the variants at one sweep point, with a column for each variant.</summary>
internal static class StatisticsTable
{
    private const int WorstListed = 3;

    public static TextTable Of(ShownResult[] variants, bool showsRates)
    {
        CaseResult[] results = [.. variants.Select(each => each.Result)];
        List<(string Name, Func<CaseResult, string> Cell)> rows = [];
        IEnumerable<Figure> figures = Figures.All.Concat(Figures.PointsOf(results).SelectMany(Figures.OfPoint));
        foreach (Figure figure in figures.Where(figure => showsRates || !figure.NeedsEnsemble))
        {
            if (figure.IsShown is not { } isShown)
                continue;
            var cells = new FigureCells(figure, results.Select(result => figure.InSi(result)));
            string name = figure.Unit == FigureUnit.Share ? figure.Title : figure.Label;
            rows.Add((name, result => isShown(result) ? cells.Of(result) : Show.Absent));
        }
        foreach (string term in results.SelectMany(result => result.Setup.TermNames).Distinct())
            rows.Add(($"Energy taken by {term} damping", result => ShareOfEnergy(result, term)));
        rows.Add(("Worst realizations, for --replay", WorstRealizations));
        return FigureCells.WithFootnote(
            TextTable.Across(results, variants.Select(each => each.Shown.Heading), [.. rows])
        );
    }

    private static string ShareOfEnergy(CaseResult result, string termName)
    {
        int term = result.Setup.TermNames.ToList().IndexOf(termName);
        double total = result.Energy.Sum();
        return term >= 0 && total > 0 ? Show.Percent(result.Energy[term] / total, 3) : Show.Absent;
    }

    private static string WorstRealizations(CaseResult result)
    {
        if (result.RealizationCount <= 1)
            return Show.Absent;

        static string Name(RealizationResult run) =>
            run.CapsizeTime < 0 ? Invariant($"{run.Number} (lost in the warm-up)") : Invariant($"{run.Number}");
        return string.Join(", ", result.Worst(WorstListed).Select(Name));
    }
}
