namespace RollSim.Reports.Runs;

/// <summary>
/// Curves for one axis, a heat map for two, and a polar diagram for speed against heading. Further axes are held at
/// the case that the report shows in detail.
/// </summary>
internal sealed class SweepCharts
{
    // Beyond these, a page or a plot is too crowded to read.
    private const int MaxMappedVariants = 4;
    private const int MaxCurvesInFamily = 7;
    private const int MaxVariantsWithTheory = 2;

    private readonly StudyResult study;
    private readonly SweepPoint shown;
    private readonly SweptKey[] keys;
    private readonly SweptKey[] longestFirst;
    private readonly PolarAxes? polar;

    public SweepCharts(StudyResult study, int shownCase)
    {
        this.study = study;
        shown = SweepPoint.OfCase(study.Scenario, shownCase);
        keys = shown.SweptKeys();
        longestFirst = [.. keys.OrderByDescending(key => key.Count)];
        polar = PolarAxes.Among(keys);
    }

    /// <summary>Whether the values of the second key are few enough for a curve each.</summary>
    private bool HasFamilies => polar is null && longestFirst is [_, { Count: <= MaxCurvesInFamily }, ..];

    public IEnumerable<Chart> All() => keys.Length == 0 ? [] : SweepMeasure.For(study).SelectMany(ChartsOf);

    private ColourScale ScaleOf(SweepMeasure measure, ValueGrid[] grids)
    {
        if (!measure.IsRate)
            return new(measure.Label, grids.Max(grid => grid.Largest));
        double? sharedLimit = study.Results.Select(measure.LimitOf).Distinct().ToArray() is [var only] ? only : null;
        return new(measure.Label, Decades.Around(grids.SelectMany(grid => grid.Figures)), sharedLimit);
    }

    private List<Chart> ChartsOf(SweepMeasure measure)
    {
        if (keys is [var only])
            return [CurveForEachVariant(measure, only)];

        // Measured points need a curve against period or frequency, so they get one if there is none.
        List<Chart> charts = [];
        SweptKey? frequency = Array.Find(keys, key => key.IsPeriodOrFrequency);
        bool isMeasured = study.Scenario.Measured.Any(point => measure.OfMeasured(point) is not null);
        if (isMeasured && frequency is not null && !(HasFamilies && longestFirst[0] == frequency))
            charts.Add(CurveForEachVariant(measure, frequency));
        if (HasFamilies)
            charts.AddRange(study.Variants(MaxMappedVariants).Select(variant => Family(measure, variant)));

        // A scale of colours starts at zero and has two ends, which a phase has not.
        if (measure != SweepMeasure.Phase)
            charts.AddRange(Maps(measure, polar?.Heading ?? longestFirst[0], polar?.Speed ?? longestFirst[1]));
        return charts;
    }

    private Chart CurveForEachVariant(SweepMeasure measure, SweptKey x)
    {
        var chart = new Chart($"sweep-{measure.Name}", measure.Title, x.Title, measure.Label, measure.IsRate)
        {
            Caption = HeldValues(x) + KeyToCurves(measure),
        };
        List<SweepCurve> curves = [];
        foreach (int variant in study.Variants(ShownCase.MaxShown))
        {
            var curve = new SweepCurve(measure, x, study.ResultsAt(shown.CasesAlong(x, variant)), Pen.Of(variant));
            string? name = study.Scenario.Cases[variant].Variant;
            curve.Draw(chart, name);
            if (study.Scenario.VariantCount <= MaxVariantsWithTheory)
                curve.DrawLinearTheory(chart, name);
            curve.DrawMeasured(chart, $"{name}, measured", Pen.Of(variant), MeasuredFor(variant));
            curves.Add(curve);
        }
        curves[0].DrawMeasured(chart, "measured", Pen.Ink, MeasuredFor(null));
        return new CurveMarks(chart, measure, x, curves).Finish();
    }

    /// <summary>One variant, with a curve for each value of a second key.</summary>
    private Chart Family(SweepMeasure measure, int variant)
    {
        var (x, second) = (longestFirst[0], longestFirst[1]);
        string title = study.TitleFor(variant, measure.Title);
        var chart = new Chart($"sweep-{measure.Name}-curves", title, x.Title, measure.Label, measure.IsRate)
        {
            Caption = HeldValues(x, second) + KeyToCurves(measure),
        };
        List<SweepCurve> curves = [];
        foreach (var (rank, place) in second.RisingPlaces.Index())
        {
            CaseResult[] results = study.ResultsAt(shown.MovedTo(second.Axis, place).CasesAlong(x, variant));
            var curve = new SweepCurve(measure, x, results, ColourScale.Shade(rank, second.Count));
            curve.Draw(chart, SweptWords.Of(second.Values[place]));
            curves.Add(curve);
        }
        curves[0].DrawMeasured(chart, "measured", Pen.Ink, [.. MeasuredFor(null), .. MeasuredFor(variant)]);
        return new CurveMarks(chart, measure, x, curves).Finish();
    }

    /// <summary>A polar diagram or a heat map of each variant, all with one scale of colours.</summary>
    private IEnumerable<Chart> Maps(SweepMeasure measure, SweptKey x, SweptKey y)
    {
        ValueGrid[] grids = [.. study.Variants(MaxMappedVariants).Select(variant => Grid(measure, x, y, variant))];
        ColourScale scale = ScaleOf(measure, grids);

        // A variant may lack a figure altogether, as a bare hull does that of fins.
        foreach (var (variant, grid) in grids.Index().Where(each => each.Item.Figures.Any() || each.Item.HasCapsizes))
        {
            string title = study.TitleFor(variant, measure.Title);
            Chart chart;
            if (polar is null)
            {
                chart = new($"sweep-{measure.Name}-map", title, x.Title, y.Title)
                {
                    Caption = HeldValues(x, y) + KeyToCells(grid),
                };
                x.Label(chart.X);
                y.Label(chart.Y);
                HeatMap.Draw(chart, grid, scale);
            }
            else
            {
                PolarLayout layout = polar.LayoutOf(study, variant);
                chart = polar.NewChart($"sweep-{measure.Name}-polar", title);
                chart.Caption = HeldValues(x, y) + polar.Explain(layout) + KeyToCells(grid);
                PolarMap.Draw(chart, grid, scale, layout);
            }
            yield return chart;
        }
    }

    /// <summary>The points that name a variant or, for null, those that name none.</summary>
    private MeasuredPoint[] MeasuredFor(int? variant) =>
        [.. study.Scenario.Measured.Where(point => point.Variant == variant)];

    private ValueGrid Grid(SweepMeasure measure, SweptKey x, SweptKey y, int variant)
    {
        CaseResult At(int i, int j) => study.Results[shown.MovedTo(x.Axis, i).MovedTo(y.Axis, j).CaseOf(variant)];
        double ValueOf(CaseResult result) =>
            measure.IsOffScale(result) ? ValueGrid.Capsized : measure.Of(result)?.Value ?? double.NaN;
        return new(x.Coordinates, y.Coordinates, (i, j) => ValueOf(At(i, j)))
        {
            IsInDoubt = (i, j) => measure.LeavesOutDanger(At(i, j)),
            IsOverLimit = (i, j) => measure.IsOverLimit(At(i, j)),
            IsUndecided = (i, j) => measure.VerdictOf(At(i, j)) == Verdict.Undecided,
            LimitName = measure.NameOfLimit(study.Results),
        };
    }

    private string HeldValues(params SweptKey[] plotted) => shown.Held(keys.Except(plotted));

    private string KeyToCurves(SweepMeasure measure)
    {
        if (!study.IsRandom())
            return "";
        if (measure.IsRate)
            return "Bars are 95 % intervals." + KeyToLosses();
        bool hasBands = study.Results.Select(measure.Of).Any(estimate => estimate?.High > estimate?.Low);
        return (hasBands ? "Bands are 95 % intervals." : "") + KeyToLosses();
    }

    private string KeyToCells(ValueGrid grid)
    {
        string cause = study.IsPartial ? "have no figure or were not run" : "have no figure";
        string blanks = grid.HasBlanks ? $" Blank cells {cause}, which does not make them safe." : "";
        string crossed = grid.HasDoubts
            ? $" Cells crossed in orange leave out {Screening.NameOfDanger(study.Results)}, and may be far from safe."
            : "";
        return ColourScale.KeyTo(grid) + crossed + blanks + KeyToLosses();
    }

    private string KeyToLosses()
    {
        bool someAreLeftOut = study.Results.Any(result =>
            Risk.Of(result) is { IsUnderstated: true, Outcome: not RateOutcome.AllLost }
        );
        return someAreLeftOut ? " Realizations that capsize in the warm-up are left out." : "";
    }
}

/// <summary>The two swept keys of a polar diagram. The heading may be a course.</summary>
internal sealed record PolarAxes(SweptKey Heading, SweptKey Speed)
{
    /// <summary>In pixels: room for a diagram as wide as the plot, and its legend.</summary>
    private const int Height = 470;

    /// <summary>Null unless both are swept.</summary>
    public static PolarAxes? Among(SweptKey[] keys) =>
        Array.Find(keys, key => key.TurnsShip) is { } heading && Array.Find(keys, key => key.IsSpeed) is { } speed
            ? new(heading, speed)
            : null;

    public Chart NewChart(string name, string title) =>
        new(name, title, Heading.Title, Speed.Title) { Height = Height, IsToScale = true };

    public PolarLayout LayoutOf(StudyResult study, int variant)
    {
        if (Heading.IsCourse)
            return PolarLayout.NorthUp;
        return Heading.StandsForBothSides(study, study.CasesOf(variant)) ? PolarLayout.Mirrored : PolarLayout.BowUp;
    }

    public string Explain(PolarLayout layout)
    {
        const string bowUp =
            "The ship heads up the page, and each sector lies where its waves come from. Rings are speeds.";
        return layout switch
        {
            PolarLayout.NorthUp => "North is up, and each sector is a course. Rings are speeds.",
            PolarLayout.Mirrored => $"{bowUp} The left half mirrors the right.",
            _ => Heading.CoversOneSide ? $"{bowUp} The left half was not run, and is not like the right." : bowUp,
        };
    }
}
