using System.Numerics;

namespace RollSim.Reports.Runs;

/// <summary>Sets each measured point that has a window beside the first harmonic of its run in that window.</summary>
internal sealed class WindowComparison
{
    private readonly List<Pairing> pairs = [];

    public WindowComparison(Scenario scenario, Replays replays)
    {
        IEnumerable<MeasuredPoint> windowed = scenario.Measured.Where(point => point.Window is not null);
        foreach (IGrouping<int, MeasuredPoint> ofRun in windowed.GroupBy(point => point.Variant ?? 0))
        {
            ScenarioCase run = scenario.Cases[ofRun.Key];
            TimeSeries series = replays.Typical(ofRun.Key);
            pairs.AddRange(ofRun.Select(point => new Pairing(run.Name, point, Simulated(point, run.Case, series))));
        }
        StandsForVariants = !IsEmpty && scenario.VariantCount > 1;
    }

    public bool IsEmpty => pairs.Count == 0;

    /// <summary>Whether the variants are measured runs. They are then no rivals, and this is the main table.</summary>
    public bool StandsForVariants { get; }

    public IEnumerable<string> Answer()
    {
        double[] ratios = [.. pairs.Select(pair => pair.Ratio).OfType<double>()];
        if (ratios.Length > 0)
        {
            string range = Invariant($"{ratios.Min():0.00} to {ratios.Max():0.00}");
            string points = Show.Count(ratios.Length, "point");
            string error = Show.Percent(Math.Sqrt(ratios.Average(ratio => Math.Pow(ratio - 1, 2))));
            yield return $"Simulated roll is {range} times that measured, at {points}; the rms error is {error}.";
        }
        if (ratios.Length < pairs.Count)
        {
            string points = Show.Count(pairs.Count - ratios.Length, "measured point");
            yield return $"There is no ratio at {points}, where the run ends early or there is no wave or roll.";
        }
    }

    public void AddTo(Page page)
    {
        if (IsEmpty)
            return;
        page.Section("Simulation against measurement");
        page.Figures(Plot(SweepMeasure.Amplitude), Plot(SweepMeasure.OverSlope), Plot(SweepMeasure.Phase));
        if (!StandsForVariants)
            page.Table(Table());
    }

    public TextTable Table() =>
        TextTable.Of(
            pairs,
            ("Run", pair => pair.Run),
            ("Period (s)", pair => Show.Number(pair.Measured.Period, 4)),
            ("Measured (deg)", pair => Show.Degrees(pair.Measured.Amplitude)),
            ("Simulated (deg)", pair => Show.Degrees(pair.Simulated.Amplitude)),
            ("Measured roll / slope", pair => OverSlope(pair, pair.Measured)),
            ("Simulated roll / slope", pair => OverSlope(pair, pair.Simulated)),
            ("Ratio", pair => Show.Number(pair.Ratio))
        );

    public void AddTo(Fields summary)
    {
        if (!IsEmpty)
            summary.Add("measured", pairs.Select(FieldsOf));
    }

    /// <summary>Shown only where no amplitude was measured, so that the ratio is of these.</summary>
    private static string OverSlope(Pairing pair, MeasuredPoint point) =>
        pair.Measured.Amplitude is null ? Show.Number(point.RollOverSlope) : Show.Absent;

    private static Fields FieldsOf(Pairing pair) =>
        new()
        {
            { "case", pair.Run },
            { "period_s", pair.Measured.Period },
            { "measured_amplitude_deg", SweepMeasure.Amplitude.OfMeasured(pair.Measured) },
            { "amplitude_deg", SweepMeasure.Amplitude.OfMeasured(pair.Simulated) },
            { "phase_deg", SweepMeasure.Phase.OfMeasured(pair.Simulated) },
            { "ratio", pair.Ratio },
        };

    /// <summary>The point as the simulation gives it, with no figures if the run ends before the window does.</summary>
    private static MeasuredPoint Simulated(MeasuredPoint point, RollCase run, TimeSeries series)
    {
        MeasuredWindow window = point.Window!;
        var simulated = new MeasuredPoint(point.Frequency);
        bool isCutShort = series.IsCut && series.Time[^1] < window.To;
        if (isCutShort || series.CapsizeTime <= window.To)
            return simulated;

        int[] rows = new TimeWindow(window.From, window.To).RowsOf(series.Time);
        Complex roll = FirstHarmonic(rows, series.Time, series.Roll, point.Frequency);
        Complex wave = FirstHarmonic(rows, series.Time, series.Wave, point.Frequency);
        if (wave == Complex.Zero)
            return simulated with { Amplitude = roll.Magnitude };

        double waveNumber = point.Frequency * point.Frequency / run.Ship.Gravity;
        double slope = point.WaveSlope ?? waveNumber * wave.Magnitude;
        double phase = (roll / wave).Phase;
        double nearMeasured = Phases.Nearest(Angle.ToDegrees(phase), Angle.ToDegrees(point.Phase ?? 0));
        return simulated with
        {
            Amplitude = roll.Magnitude,
            RollOverSlope = roll.Magnitude / slope,
            Phase = nearMeasured / Conversions.DegreesPerRadian,
        };
    }

    /// <summary>A·exp(iθ) of the least-squares fit of mean + A·cos(ωt + θ), which needs no whole periods.</summary>
    private static Complex FirstHarmonic(int[] rows, IReadOnlyList<double> time, IReadOnlyList<double> y, double omega)
    {
        double[] Basis(int row) => [Math.Cos(omega * time[row]), Math.Sin(omega * time[row]), 1];
        double[] fit = LeastSquares.Solve(Array.ConvertAll(rows, Basis), Array.ConvertAll(rows, row => y[row]));
        return new(fit[0], -fit[1]);
    }

    /// <summary>Empty if the quantity was not measured.</summary>
    private Chart Plot(SweepMeasure measure)
    {
        Pairing[] shown = [.. pairs.Where(pair => measure.OfMeasured(pair.Measured) is not null)];
        var chart = new Chart($"measured-{measure.Name}", "First harmonic of roll", "Period (s)", measure.Label)
        {
            Caption = "Each simulated point is taken over the same part of its run as the measured one.",
        };
        (double, double) Place(MeasuredPoint point) => (point.Period, measure.OfMeasured(point) ?? double.NaN);
        foreach (var (number, series) in shown.GroupBy(pair => pair.Measured.Series).Index())
        {
            string prefix = series.Key is null ? "" : $"{series.Key}, ";
            Pen pen = Pen.Of(number);
            chart.Dots(prefix + "measured", pen, series.Select(pair => Place(pair.Measured)), MarkerType.Diamond, 5);
            chart.Dots(prefix + "simulated", pen, series.Select(pair => Place(pair.Simulated)), MarkerType.Plus, 6);
        }
        chart.X.Pad(0.05);
        return measure == SweepMeasure.Phase ? chart : chart.FromZero();
    }

    private sealed record Pairing(string Run, MeasuredPoint Measured, MeasuredPoint Simulated)
    {
        /// <summary>Simulated roll over measured roll.</summary>
        public double? Ratio =>
            Quotient(Simulated.Amplitude, Measured.Amplitude)
            ?? Quotient(Simulated.RollOverSlope, Measured.RollOverSlope);

        private static double? Quotient(double? simulated, double? measured) =>
            measured > 0 ? simulated / measured : null;
    }
}
