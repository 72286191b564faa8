namespace RollSim.Reports.Runs;

/// <summary>A measure along one key, from results that are in the order of its rising places.</summary>
internal sealed class SweepCurve(SweepMeasure measure, SweptKey key, CaseResult[] results, Pen pen)
{
    /// <summary>Beyond this, markers crowd the line.</summary>
    private const int MaxMarkedPoints = 30;

    /// <summary>Stands for a lower bound of zero, per hour. It lies below any logarithmic axis of rates.</summary>
    private const double BelowAxis = 1e-30;

    private readonly double[] x = key.RisingCoordinates;

    public bool HasCapsizes => results.Any(measure.IsOffScale);

    public bool LeavesOutDanger => results.Any(measure.LeavesOutDanger);

    public IReadOnlyList<CaseResult> Results => results;

    /// <summary>The limit at each place; NaN where there is none.</summary>
    public double[] Limits => [.. results.Select(result => measure.LimitOf(result) ?? double.NaN)];

    /// <summary>Whether some rate has only an upper bound.</summary>
    public bool HasBounds => results.Any(result => Shown(result) is { Value: 0 });

    /// <summary>The values, bounds and limits that the vertical axis must hold.</summary>
    public IEnumerable<double> Levels()
    {
        double?[] LevelsOf(CaseResult each) =>
            [Shown(each)?.Low, Shown(each)?.Value, Shown(each)?.High, measure.LimitOf(each)];
        return results.SelectMany(LevelsOf).OfType<double>();
    }

    public void Draw(Chart chart, string? label)
    {
        Estimate?[] estimates = [.. results.Select(Shown)];
        if (measure.IsRate)
            DrawBars(chart, estimates);
        else
            chart.Band(pen, x.Zip(estimates, (at, estimate) => (at, estimate?.Low, estimate?.High)));

        // A rate between two gaps would not show without its marker.
        chart.Line(label, pen, x, Values(), marked: measure.IsRate || x.Length <= MaxMarkedPoints);
        if (label is not null && (measure.IsRate || HasCapsizes) && !Values().Any(value => value > 0))
            chart.KeyToLine(label, pen);
    }

    /// <summary>Marks each rate that was not seen at its upper bound.</summary>
    public void DrawBounds(Chart chart)
    {
        double BoundOf(CaseResult result) => Shown(result) is { Value: 0, High: { } high } ? high : double.NaN;
        chart.UpperBounds($"{ColourScale.NoneSeen}: upper bound", pen, x.Zip(results.Select(BoundOf)));
    }

    /// <summary>Lays points over the curve, if it is one against period or frequency.</summary>
    public void DrawMeasured(Chart chart, string label, Pen ink, MeasuredPoint[] points)
    {
        MarkerType[] markers = [MarkerType.Diamond, MarkerType.Triangle, MarkerType.Square, MarkerType.Plus];
        if (!key.IsPeriodOrFrequency)
            return;
        IEnumerable<MeasuredPoint> shown = points.Where(point => measure.OfMeasured(point) is not null);
        foreach (var (number, series) in shown.GroupBy(point => point.Series).Index())
        {
            string name = series.Key is null ? label : $"{label}, {series.Key}";
            chart.Dots(name, ink, series.Select(PlaceOf), markers[number % markers.Length], size: 4.5);
        }
    }

    public void DrawCapsizes(Chart chart, double level)
    {
        IEnumerable<double> places = x.Where((_, index) => measure.IsOffScale(results[index]));
        string label = measure == SweepMeasure.Rate ? "fails at once or capsizes" : "capsizes";
        chart.Dots(label, pen, places.Select(place => (place, level)), MarkerType.Cross, size: 5);
    }

    public void DrawLeftOut(Chart chart)
    {
        var points = x.Zip(results.Select(HeightOfMark)).Where((_, index) => measure.LeavesOutDanger(results[index]));
        chart.Rings("main danger left out", points);
    }

    public void DrawLinearTheory(Chart chart, string? variant)
    {
        double?[] values = [.. results.Select(measure.ByLinearTheory)];
        if (values.All(value => value is null))
            return;
        string label = variant is null ? "linear theory" : $"{variant}, linear theory";
        chart.Line(label, pen.Dashed, x, values.Select(value => value ?? double.NaN));
    }

    /// <summary>Bars, since a band would bridge the gaps where none was seen.</summary>
    private void DrawBars(Chart chart, Estimate?[] estimates)
    {
        foreach (var (at, estimate) in x.Zip(estimates))
        {
            if (estimate is { Value: > 0, Low: { } low, High: { } high })
                chart.Line(null, pen.Thin, [at, at], [Math.Max(low, BelowAxis), high]);
        }
    }

    private double HeightOfMark(CaseResult result, int place) =>
        measure.IsRate && Shown(result) is { Value: 0, High: { } high } ? high : Values()[place];

    private Estimate? Shown(CaseResult result) => measure.IsOffScale(result) ? null : measure.Of(result);

    private double[] Values()
    {
        double[] values = [.. results.Select(result => Shown(result)?.Value ?? double.NaN)];
        return measure == SweepMeasure.Phase ? Phases.Unwrap(values, key) : values;
    }

    /// <summary>A measured phase is moved by whole turns to lie nearest to the curve.</summary>
    private (double X, double Y) PlaceOf(MeasuredPoint point)
    {
        double along = key.IsPeriod ? point.Period : point.Frequency;
        double value = measure.OfMeasured(point)!.Value;
        if (measure != SweepMeasure.Phase)
            return (along, value);
        double[] phases = Values();
        int[] drawn = [.. Enumerable.Range(0, x.Length).Where(place => !double.IsNaN(phases[place]))];
        if (drawn.Length == 0)
            return (along, value);
        int nearest = drawn.MinBy(place => Math.Abs(x[place] - along));
        return (along, Phases.Nearest(value, phases[nearest]));
    }
}
