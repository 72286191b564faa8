namespace RollSim.Reports.Runs;

/// <summary>Plots of one realization as each variant meets it.</summary>
/// <param name="lead">The variant that rolls furthest, which decides what is shown.</param>
/// <param name="runs">All the variants in order, the lead among them.</param>
internal sealed class MotionCharts(ShownRun lead, ShownRun[] runs)
{
    /// <summary>More cycles than this merge into a band, so a longer record also gets a close view.</summary>
    private const double ReadablePeriods = 30;

    // A close view shows more of how a large roll builds up than of how it dies away. A caption spells its length out.
    private const double PeriodsInCloseView = 20;
    private const double PeriodsBeforeLargest = 12;

    /// <summary>More loops than this in a phase portrait cannot be told apart.</summary>
    private const int MaxPortraits = 4;

    // As multiples of the largest roll: how far out angles are marked, and where the axis ends.
    private const double MarkedReach = 1.08;
    private const double AxisReach = 1.12;

    private const string SameTime = "Over the same time as the roll.";

    private double Period => lead.Shown.Ship.NaturalPeriod;

    /// <summary>Whether the motion tends to a steady cycle, which is then of more interest than its start.</summary>
    private bool SettlesDown => lead.Shown.Setup.ForcingPeriod is not null && lead.Series.CapsizeTime is null;

    /// <param name="realization">What to call the realization, to follow "Roll in".</param>
    public IEnumerable<Chart> All(string realization)
    {
        if (lead.Series.Time.Count < 2)
            return [];
        string title = $"Roll in {realization}";
        var whole = new TimeWindow(0, runs.Max(run => run.Series.Time is [.., var end] ? end : 0));
        if (whole.Length <= ReadablePeriods * Period)
            return AllVariants("roll", title, whole, portraitCaption: "");

        Chart overview = Roll("roll", title, [lead], whole);
        if (lead.Series.IsCut)
            overview.Caption = $"The first {Show.Count(TimeSeries.MostRows)} samples of the run.";
        string where = SettlesDown ? "at the end" : "around the largest angle";
        TimeWindow close = CloseView(whole.To);
        return [overview, .. AllVariants("roll-detail", $"Roll {where}", close, $"The twenty periods {where}.")];
    }

    /// <summary>Draws one variant's roll, and gives its largest within the window, rad.</summary>
    private static double DrawRoll(Chart chart, ShownRun run, TimeWindow window)
    {
        var (shown, series) = run;
        int[] rows = window.RowsOf(series.Time);
        bool isDense = window.Length > ReadablePeriods * shown.Ship.NaturalPeriod;
        IEnumerable<double> times = rows.Select(row => series.Time[row]);
        IEnumerable<double> rolls = rows.Select(row => Conversions.Denoised(series.Roll[row]));
        chart.Line(shown.Label, isDense ? shown.Pen.Thin : shown.Pen, times, rolls.Select(Angle.ToDegrees));
        return rolls.Select(Math.Abs).DefaultIfEmpty().Max();
    }

    private static void MarkCapsizes(Chart chart, ShownRun[] drawn, TimeWindow window)
    {
        var lastPoints = drawn
            .Select(run => run.Series)
            .Where(series => series.CapsizeTime is { } time && window.Holds(time))
            .Select(series => (series.Time[^1], Angle.ToDegrees(series.Roll[^1])));
        chart.Dots("capsize", Pen.Ink, lastPoints, MarkerType.Cross, size: 6);
    }

    private TimeWindow CloseView(double end)
    {
        int largest = lead.Series.Roll.Index().MaxBy(row => Math.Abs(row.Item)).Index;
        double focus = SettlesDown ? end : lead.Series.Time[largest];
        double length = PeriodsInCloseView * Period;
        double from = Math.Clamp(focus - PeriodsBeforeLargest * Period, 0, end - length);
        return new(from, from + length);
    }

    /// <summary>The roll of every variant, the waves and the phase portrait, all over one window.</summary>
    private IEnumerable<Chart> AllVariants(string name, string title, TimeWindow window, string portraitCaption)
    {
        Chart roll = Roll(name, title, runs, window);
        if (runs.Length > 1 && lead.Shown.Setup.IsRandom)
            roll.Caption = "Variants with the same sea meet the same waves.";
        yield return roll;
        if (Gm(window) is { } gm)
            yield return gm;
        foreach (StabiliserFigures kind in StabiliserFigures.Kinds)
            yield return Stabiliser(kind, window);
        if (lead.Shown.Case.Seas.Count > 0)
            yield return Wave(window);
        if (runs.All(run => run.Series.Roll.All(angle => Conversions.Denoised(angle) == 0)))
            yield break;

        IEnumerable<ShownRun> firstOthers = runs.Where(run => run != lead).Take(MaxPortraits - 1);
        IEnumerable<ShownRun> portrayed = firstOthers.Append(lead).OrderBy(run => run.Shown.Index);
        yield return PhasePortrait.Of(portrayed, window, portraitCaption);
    }

    private Chart Roll(string name, string title, ShownRun[] drawn, TimeWindow window)
    {
        Chart chart = window.NewChart(name, title, "Roll (deg)", height: 300);
        double largest = 0;
        foreach (ShownRun run in drawn)
            largest = Math.Max(largest, DrawRoll(chart, run, window));
        MarkCapsizes(chart, drawn, window);
        Marks.AnglesToBothSides(chart, lead.Shown.Setup, MarkedReach * largest);
        if (lead.Shown.Setup.StaticHeel != 0)
            Marks.StaticHeel(chart, lead.Shown.Setup);
        if (largest > 0)
        {
            double top = AxisReach * Angle.ToDegrees(largest);
            chart.Y.Fix(-top, top);
        }

        // The frame would cut a capsize's cross in half.
        if (drawn.Any(run => run.Series.CapsizeTime == window.To))
            chart.X.Maximum += 0.01 * window.Length;
        return chart;
    }

    /// <summary>Null unless the lead has GZ in waves.</summary>
    private Chart? Gm(TimeWindow window)
    {
        if (!lead.Series.Others.TryGetValue("gm_m", out IReadOnlyList<double>? gm))
            return null;
        Chart chart = window.NewChart("gm", "GM in the waves", "GM (m)", height: 220);
        chart.Caption = $"{SameTime} Parametric roll grows while GM swings twice in each roll.";
        window.Draw(chart, lead.Shown.Named("in the waves"), lead.Shown.Pen, lead.Series.Time, gm);
        chart.Line("calm water", Pen.Guide, [window.From, window.To], _ => lead.Shown.Ship.Gm);
        return chart.FromZero();
    }

    /// <summary>Empty if no variant has one of this kind.</summary>
    private Chart Stabiliser(StabiliserFigures kind, TimeWindow window)
    {
        Chart chart = window.NewChart(kind.Name, kind.Title, $"{kind.Title} ({kind.Unit.Symbol})", height: 220);
        chart.Caption = SameTime;
        foreach (var (shown, series) in runs)
        {
            foreach (string key in kind.SeriesKeys(shown.Setup))
                window.Draw(chart, shown.Label, shown.Pen, series.Time, series.Others[key]);
        }
        return chart;
    }

    private Chart Wave(TimeWindow window)
    {
        Chart chart = window.NewChart("wave", "Wave elevation at the ship", "Elevation (m)", height: 190);
        chart.Caption = SameTime;
        window.Draw(chart, null, Pen.Ink.Thin, lead.Series.Time, lead.Series.Wave);
        return chart;
    }
}
