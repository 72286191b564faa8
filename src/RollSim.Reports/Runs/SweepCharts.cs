using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Reports.Ships;
using RollSim.Statistics;

namespace RollSim.Reports.Runs;

/// <summary>Curves for one axis, a heat map for two, and a polar diagram for speed against heading. Further axes are held at the worst case.</summary>
internal sealed class SweepCharts
{
    private const int MostMaps = 4;
    private readonly StudyResult study;
    private readonly int[] worst;
    private readonly Axis[] axes;

    public SweepCharts(StudyResult study, int worstCase)
    {
        this.study = study;
        worst = study.Scenario.Document.Places(worstCase);
        axes =
        [
            .. study
                .Scenario.Document.Axes.Select(
                    (axis, i) =>
                        new Axis(
                            i,
                            [
                                .. axis.Values.Select(
                                    (_, place) => study.Scenario.Cases[Index(0, (i, place))].Parameters[i]
                                ),
                            ]
                        )
                )
                .Where(axis =>
                    axis.Values.Length > 1
                    && study.Scenario.Document.Axes[axis.Index] != study.Scenario.Document.Scatter?.Axis
                ),
        ];
    }

    private int Variants => Math.Min(study.Scenario.VariantCount, ShownCase.Most);

    public IEnumerable<Chart?> All()
    {
        Axis? speed = Array.Find(axes, axis => axis is { Key: "speed", IsNumeric: true }),
            heading = Array.Find(axes, axis =>
                axis.Key.EndsWith(".heading", StringComparison.Ordinal) && axis.IsNumeric
            );
        Axis[] longest = [.. axes.OrderByDescending(axis => axis.Values.Length).Take(2)];
        foreach (Measure measure in axes.Length == 0 ? [] : Measures())
        {
            IEnumerable<Chart> charts =
                speed is not null && heading is not null ? Maps(measure, heading, speed, polar: true)
                : longest.Length == 1 ? [Curves(measure, longest[0])]
                :
                [
                    .. longest[1].Values.Length <= 7
                        ? Enumerable
                            .Range(0, Math.Min(Variants, MostMaps))
                            .Select(variant => Family(measure, longest[0], longest[1], variant))
                        : [],
                    .. Maps(measure, longest[0], longest[1], polar: false),
                ];
            foreach (Chart chart in charts)
                yield return chart;
        }
    }

    private IEnumerable<Measure> Measures()
    {
        if (study.LongTerm.Count > 0)
        {
            var rates = study
                .LongTerm.SelectMany(each => each.SeaStates, (each, state) => (state.Result, each.FailureRate))
                .ToDictionary();
            yield return new(
                "long-term",
                "Long-term failure rate",
                "Failure rate (1/h)",
                result => rates[result]?.Map(rate => 3600 * rate),
                _ => null
            );
            yield break;
        }
        IReadOnlyList<CaseResult> all = study.Results;
        static Estimate? Degrees(double? angle) => angle is { } known ? Estimate.Exact(Angle.ToDegrees(known)) : null;
        if (all.Any(result => result.Prepared.IsRandom))
            yield return new(
                "std",
                "Standard deviation of roll",
                "Roll std (deg)",
                result => result.RollStd?.Map(Angle.ToDegrees),
                result => result.Linear?.RollStd
            );
        else if (all.Any(result => result.SteadyAmplitude is not null))
            yield return new(
                "amplitude",
                "Steady amplitude",
                "Amplitude (deg)",
                result => Degrees(result.SteadyAmplitude),
                result => result.Linear?.RollStd * Math.Sqrt(2)
            );
        else
            yield return new("max", "Largest roll", "Largest roll (deg)", result => Degrees(result.RollMax), _ => null);
        if (all.Any(result => result.FailureRate?.Value > 0))
            yield return new(
                "rate",
                "Failure rate",
                "Failure rate (1/h)",
                result => result.FailureRate?.Map(rate => 3600 * rate),
                _ => null
            );
    }

    private int Index(int variant, params (int Axis, int Place)[] places) =>
        variant
        + study.Scenario.VariantCount
            * study
                .Scenario.Document.Axes.Index()
                .Aggregate(0, (index, axis) =>
                    index * axis.Item.Values.Count
                    + places
                        .Where(at => at.Axis == axis.Index)
                        .Select(at => at.Place)
                        .DefaultIfEmpty(worst[axis.Index])
                        .First()
                );

    private Chart NewChart(string kind, Measure measure, int? variant, Axis x, Axis? y, string yTitle, int height = 350)
    {
        string? name = variant is { } which ? study.Scenario.Cases[which].Variant : null;
        string held = string.Join(
            ", ",
            axes.Where(axis => axis != x && axis != y)
                .Select(axis => $"{axis.Key} = {axis.Values[worst[axis.Index]].Text}")
        );
        var chart = new Chart(
            $"sweep-{measure.Name}{kind}",
            name is null ? measure.Title : $"{measure.Title}, {name}",
            x.Title,
            yTitle
        )
        {
            Caption = held == "" ? "" : $"At {held}. ",
            Height = height,
        };
        x.Label(chart.X);
        return chart;
    }

    private Chart Curves(Measure measure, Axis x)
    {
        Chart chart = NewChart("", measure, null, x, null, measure.Label);
        for (int variant = 0; variant < Variants; variant++)
            Draw(
                chart,
                measure,
                x,
                study.Scenario.Cases[variant].Variant,
                Pen.Of(variant),
                [.. x.Order.Select(place => study.Results[Index(variant, (x.Index, place))])],
                Variants <= 2
            );
        return Explained(chart);
    }

    /// <summary>A curve for each value of the shorter axis, in shades that no variant has.</summary>
    private Chart Family(Measure measure, Axis x, Axis by, int variant)
    {
        Chart chart = NewChart("-curves", measure, variant, x, by, measure.Label);
        IList<OxyPlot.OxyColor> shades = OxyPlot.OxyPalettes.Viridis(48).Colors;
        foreach (var (rank, level) in by.Order.Index())
        {
            Draw(
                chart,
                measure,
                x,
                $"{by.Key.Split('.')[^1]} {Show.Short(by.Values[level].Text, 20)}",
                new(shades[rank * 39 / (by.Values.Length - 1)]),
                [.. x.Order.Select(place => study.Results[Index(variant, (x.Index, place), (by.Index, level))])],
                false
            );
        }
        return Explained(chart);
    }

    private Chart Explained(Chart chart)
    {
        chart.Caption +=
            study.Results.Any(result => result.Prepared.IsRandom) ? "Bands are 95 % intervals."
            : study.Results.Any(result => result.Capsizes > 0) ? "Gaps are capsizes."
            : "";
        return chart.FromZero();
    }

    private static void Draw(
        Chart chart,
        Measure measure,
        Axis x,
        string? label,
        Pen pen,
        CaseResult[] results,
        bool withLinear
    )
    {
        double[] places = [.. x.Order.Select(place => x.Places[place])];
        Estimate?[] values = [.. results.Select(measure.Of)];
        chart.Band(pen, places.Zip(values, (place, value) => (place, value?.Low, value?.High)));
        chart.Line(label, pen, places, values.Select(value => value?.Value ?? double.NaN), marked: places.Length <= 30);
        if (withLinear && results.Any(result => measure.Linear(result) is not null))
            chart.Line(
                label is null ? "linear theory" : $"{label}, linear theory",
                pen.Dashed,
                places,
                results.Select(result => Angle.ToDegrees(measure.Linear(result) ?? double.NaN))
            );
    }

    private IEnumerable<Chart> Maps(Measure measure, Axis x, Axis y, bool polar)
    {
        double Value(int variant, int i, int j) =>
            measure.Of(study.Results[Index(variant, (x.Index, i), (y.Index, j))])?.Value ?? double.NaN;
        int maps = Math.Min(Variants, MostMaps);
        double[][,] grids = [.. Enumerable.Range(0, maps).Select(_ => new double[x.Values.Length, y.Values.Length])];
        foreach (
            var (variant, i, j) in from variant in Enumerable.Range(0, maps)
            from i in x.Order
            from j in y.Order
            select (variant, i, j)
        )
            grids[variant][i, j] = Value(variant, i, j);
        (double, double) range = (
            0,
            grids.SelectMany(grid => grid.Cast<double>()).Where(double.IsFinite).DefaultIfEmpty().Max()
        );
        foreach (var (variant, grid) in grids.Index())
        {
            Chart chart = NewChart(polar ? "-polar" : "-map", measure, variant, x, y, y.Title, polar ? 450 : 350);
            y.Label(chart.Y);
            if (polar)
                ColourMaps.Polar(chart, measure.Label, range, x.Places, y.Places, (i, j) => grid[i, j]);
            else
                ColourMaps.Heat(chart, measure.Label, range, x.Places, y.Places, (i, j) => grid[i, j]);
            if (polar)
                chart.Caption +=
                    "The ship heads up the page, and each sector lies where its waves come from. Rings are speeds."
                    + (x.Places.All(heading => heading is >= 0 and <= 180) ? " The left half mirrors the right." : "");
            if (grid.Cast<double>().Any(double.IsNaN))
                chart.Caption += study.IsPartial ? " Blank cells capsized or were not run." : " Blank cells capsized.";
            yield return chart;
        }
    }

    private sealed record Measure(
        string Name,
        string Title,
        string Label,
        Func<CaseResult, Estimate?> Of,
        Func<CaseResult, double?> Linear
    );

    /// <summary>A swept key as a plot shows it: speeds in knots, and values that are not numbers by their place in the list.</summary>
    private sealed record Axis(int Index, Parameter[] Values)
    {
        public string Key => Values[0].Key;

        public bool IsNumeric { get; } =
            Values.All(value => value.Number is not null)
            && Values.DistinctBy(value => value.Number).Count() == Values.Length;

        public double[] Places =>
            field ??= [
                .. Values.Select(
                    (value, i) => !IsNumeric ? i : value.Number!.Value * (Key == "speed" ? 3600.0 / 1852 : 1)
                ),
            ];

        public IEnumerable<int> Order => Enumerable.Range(0, Values.Length).OrderBy(i => Places[i]);

        public string Title =>
            !IsNumeric
                ? Key
                : $"{Key} ({(Key == "speed" ? "kn" : Values[0].Dimension?.BareUnit is { Length: > 0 } unit ? unit : "–")})";

        public void Label(OxyPlot.Axes.Axis axis)
        {
            if (IsNumeric)
                return;
            (axis.MajorStep, axis.MinorStep, axis.MinimumPadding, axis.MaximumPadding) = (
                1 + (Values.Length - 1) / 5,
                1,
                0.1,
                0.1
            );
            axis.LabelFormatter = place =>
                Chart.Plain(Show.Short(Values.ElementAtOrDefault((int)Math.Round(place))?.Text ?? "", 12));
        }
    }
}
