namespace RollSim.Reports.Runs;

/// <summary>The boundaries of <c>find</c> across the sweep, and the search that gave the tightest.</summary>
internal sealed class FoundCharts
{
    private const int MaxCurves = 7;

    /// <summary>A criterion this many times its limit, or this far below, would squeeze the rest of the plot.</summary>
    private const double WidestUtilisation = 1e3;

    private readonly StudyResult study;
    private readonly FoundAnswer answer;
    private readonly SweepPoint shown;
    private readonly SweptKey[] keys;
    private readonly Dictionary<int, FoundLimit> byCase;

    public FoundCharts(StudyResult study)
    {
        this.study = study;
        answer = new(study);
        shown = SweepPoint.OfCase(study.Scenario, answer.Tightest.Cases[0]);
        keys = [.. shown.SweptKeys().OrderByDescending(key => key.Count)];
        byCase = study.Found.ToDictionary(found => found.Cases[0]);
    }

    private int[] Variants => study.Variants(ShownCase.MaxShown);

    private SoughtKey Sought => study.Scenario.Sought!;

    public IEnumerable<Chart> All()
    {
        if (PolarAxes.Among(keys) is { } polar)
            return [.. Variants.Select(variant => Polar(polar, variant)), Search()];
        return keys switch
        {
            [] => [Search()],
            [var x] => [CurveForEachVariant(x), Search()],
            [var x, var second, ..] => [.. Variants.Select(variant => Family(x, second, variant)), Search()],
        };
    }

    private Chart CurveForEachVariant(SweptKey x)
    {
        Chart chart = NewChart(answer.Title, x);
        foreach (int variant in Variants)
            Draw(chart, x, shown.CasesAlong(x, variant), study.Scenario.Cases[variant].Variant, Pen.Of(variant));
        return chart;
    }

    private Chart Family(SweptKey x, SweptKey second, int variant)
    {
        Chart chart = NewChart(study.TitleFor(variant, answer.Title), x, second);
        int[] places = [.. Thinning.AtMost(MaxCurves, second.RisingPlaces)];
        foreach (var (rank, place) in places.Index())
        {
            IEnumerable<int> cases = shown.MovedTo(second.Axis, place).CasesAlong(x, variant);
            Draw(chart, x, cases, SweptWords.Of(second.Values[place]), ColourScale.Shade(rank, places.Length));
        }
        return chart;
    }

    private Chart NewChart(string title, SweptKey x, params SweptKey[] others)
    {
        string side = Sought.To > Sought.From ? "below" : "above";
        string bands = study.Found.Any(found => found.AsWritten?.High > found.AsWritten?.Low)
            ? " Bands are 95 % intervals."
            : "";
        var chart = new Chart("found", title, x.Title, answer.Label)
        {
            Caption = $"{Held([x, .. others])}The criteria are met {side} the curve.{bands}",
        };
        x.Label(chart.X);
        chart.X.Pad(0.03);
        return chart;
    }

    private void Draw(Chart chart, SweptKey key, IEnumerable<int> cases, string? label, Pen pen)
    {
        (double X, FoundLimit Found)[] points = [.. key.RisingCoordinates.Zip(cases.Select(index => byCase[index]))];
        IEnumerable<(double, double)> Where(Func<FoundLimit, bool> holds) =>
            points.Where(point => holds(point.Found)).Select(point => (point.X, point.Found.Search.Final.Value));

        chart.Band(pen, points.Select(point => (point.X, point.Found.AsWritten?.Low, point.Found.AsWritten?.High)));
        IEnumerable<double> boundary = points.Select(point => point.Found.AsWritten?.Value ?? double.NaN);
        chart.Line(label, pen, key.RisingCoordinates, boundary, marked: true);
        if (Where(found => found.Outcome == FindOutcome.AlwaysAcceptable).ToArray() is [_, ..] always)
            chart.Dots("met to the end of the range", pen, always, MarkerType.Triangle, size: 5);
        if (Where(found => found.Outcome == FindOutcome.NeverAcceptable).ToArray() is [_, ..] never)
            chart.Dots("not met at the start", pen, never, MarkerType.Cross, size: 5);
        chart.Rings("main danger left out", Where(found => found.LeavesOutDanger));
    }

    private Chart Polar(PolarAxes polar, int variant)
    {
        var (heading, speed) = polar;
        FoundLimit At(int i, int j) => byCase[shown.MovedTo(heading.Axis, i).MovedTo(speed.Axis, j).CaseOf(variant)];
        var grid = new ValueGrid(heading.Coordinates, speed.Coordinates, (i, j) =>
            At(i, j).Outcome == FindOutcome.NeverAcceptable ? double.NaN : At(i, j).Search.Final.Value
        )
        {
            IsInDoubt = (i, j) => At(i, j).LeavesOutDanger,
            MergesToLeast = Sought.To > Sought.From,
        };

        PolarLayout layout = polar.LayoutOf(study, variant);
        string end = $" Where no limit was found, a cell shows the end of the range, {answer.Value(Sought.To)}.";
        string blanks = grid.HasBlanks ? " In blank cells the criteria are not met at its start." : "";
        string crossed = grid.HasDoubts
            ? $" Cells crossed in orange leave out {Screening.NameOfDanger(study.Results)}."
            : "";
        Chart chart = polar.NewChart("found-polar", study.TitleFor(variant, answer.Title));
        chart.Caption = Held(heading, speed) + polar.Explain(layout) + end + blanks + crossed;
        PolarMap.Draw(chart, grid, new(answer.Label, study.Found.Max(found => found.Search.Final.Value)), layout);
        return chart;
    }

    private Chart Search()
    {
        FoundLimit found = answer.Tightest;
        Trial[] trials = [.. found.Search.Trials.Where(trial => trial.Criteria is not null)];
        IEnumerable<Criterion> judged = trials.SelectMany(trial => trial.Criteria!.All).DistinctBy(each => each.Key);
        Criterion[] criteria = [.. judged.Where(each => each.Key != Criterion.CapsizeKey)];
        bool hasRate = criteria.Any(each => each.Key == Criterion.RateKey);
        string unit = Sought.Unit is [_, ..] written ? $" ({written})" : "";
        string where = Prose.Place(found.Variant, found.Parameters);
        string place = study.Found.Count > 1 ? $"Where the limit is tightest: {where}. " : "";
        string axis = Prose.Capitalised(answer.Name) + unit;
        var chart = new Chart("found-search", "The search", axis, "Share of the limit", logarithmic: hasRate)
        {
            Caption = $"{place}Each dot is a value that was run; a narrow peak between two would be missed.",
        };

        static double OnScale(double? share) =>
            share is > 1 / WidestUtilisation and < WidestUtilisation ? share.Value : double.NaN;
        IEnumerable<double> values = trials.Select(trial => trial.Value);
        foreach (var (number, criterion) in criteria.Index())
        {
            IEnumerable<double> shares = trials.Select(trial => OnScale(trial.UtilisationOf(criterion.Key)?.Value));
            chart.Line(CriteriaAnswer.NameOf(criterion), Pen.Of(number), values, shares, marked: true);
        }
        chart.Line("limit", Pen.Ink.Dashed, [Sought.From, Sought.To], _ => 1);
        double highest = trials.Max(trial => trial.Utilisation is > 1 and < WidestUtilisation ? trial.Utilisation : 1);
        double aboveTheRest = highest * (hasRate ? 3 : 1.3);
        IEnumerable<Trial> offScale = trials.Where(trial => trial.Utilisation >= WidestUtilisation);
        if (offScale.Select(trial => (trial.Value, aboveTheRest)).ToArray() is [_, ..] crosses)
            chart.Dots("far beyond it, or capsizes", Pen.Ink, crosses, MarkerType.Cross, size: 4);
        if (found.AsWritten is { } boundary)
            chart.Rule("boundary", Pen.Guide, vertical: true, boundary.Value);
        return hasRate ? chart : chart.FromZero();
    }

    private string Held(params SweptKey[] plotted) => shown.Held(keys.Except(plotted));
}
