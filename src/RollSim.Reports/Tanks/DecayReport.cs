using OxyPlot;
using RollSim.Damping;
using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.IO.Results;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;
using RollSim.Ships;
using static RollSim.IO.Results.Fields;

namespace RollSim.Reports.Tanks;

/// <summary>The results of <c>rollsim decay</c>.</summary>
/// <param name="name">The title.</param>
/// <param name="analysis">What was found.</param>
/// <param name="reader">What was read.</param>
/// <param name="ship">The model or the ship, for dimensional coefficients.</param>
/// <param name="scale">The ship's length over the model's.</param>
/// <param name="asked">The amplitudes to report; null for round ones within the record.</param>
internal sealed class DecayReport(
    string name,
    DecayAnalysis analysis,
    RecordReader reader,
    Ship? ship,
    double scale,
    double[]? asked
)
{
    private readonly double[] amplitudes = asked ?? RoundAmplitudes(analysis.Range);
    private readonly double period = analysis.Best.Ship.NaturalPeriod * Math.Sqrt(scale);
    private readonly List<Warning> warnings = [.. reader.Warnings, .. analysis.Warnings()];

    private string Range => $"{Show.Degrees(analysis.Range.From, 2)}° to {Show.Degrees(analysis.Range.To)}°";

    public Findings Save(OutputFolder folder)
    {
        if (
            amplitudes.Any(amplitude =>
                amplitude > 1.001 * analysis.Range.To || amplitude < 0.999 * analysis.Range.From
            )
        )
            warnings.Add($"Values asked for outside {Range} are extrapolated from the fit.");
        if (scale != 1)
            warnings.Add(
                "Froude scaling keeps the damping ratio. A model's friction is relatively larger than the ship's, so the ship's damping is somewhat overstated."
            );
        Ship? full = FullScale();
        double[] loss = analysis.RecommendedExtinction;
        PolynomialDamping? damping = full is null
            ? null
            : PolynomialDamping.FromExtinction(full, loss[0], loss[1], loss[2]);
        PolynomialDamping? unit = full?.Particulars.Beam is null
            ? null
            : PolynomialDamping.FromNondimensional(full, 1, 1, 1);
        double[]? dimensional = damping is null ? null : [damping.Linear, damping.Quadratic, damping.Cubic],
            ittc = unit is null
                ? null
                : [damping!.Linear / unit.Linear, damping.Quadratic / unit.Quadratic, damping.Cubic / unit.Cubic];
        string form = DecayAnalysis.Name(analysis.Best);
        string[] answer =
        [
            $"The natural period is {Show.Number(period, 4)} s{(scale == 1 ? "" : " at full scale")}, and the damping is best described as {form}: {analysis.Reason}.",
            $"It holds from {Range}, and is in {DampingFile.Name} as extinction: {DampingFile.List(loss.Select(value => IO.Text.Numbers.Significant(value, 3)))}.",
        ];
        TextTable table = TextTable.Of(
            amplitudes,
            [
                ("Amplitude (deg)", amplitude => Show.Given(Math.Round(Angle.ToDegrees(amplitude), 6))),
                ("Damping ratio", amplitude => Show.Interval(analysis.Ratio(amplitude))),
                .. analysis.Methods.Select(method =>
                    (
                        method.Name,
                        (Func<double, string>)(amplitude => Show.Number(analysis.RatioBy(method.Points, amplitude)))
                    )
                ),
            ]
        );
        var page = new Page(
            name,
            "Damping from free decay",
            new(answer, table, warnings),
            [
                "Roll is taken as the only motion, in still water. The damping ratio is that of the fitted equation; its 95 % interval covers the scatter in the records, not errors common to them.",
                Describe.NotStatutory,
            ]
        );
        page.Section("Damping");
        page.Figures(AgainstAmplitude(), ExtinctionCurve());
        page.Table(
            TextTable.Of(
                analysis.Fits,
                ("Form fitted", DecayAnalysis.Name),
                ("Residual (deg)", fit => Show.Degrees(fit.Rms)),
                ("Period (s)", fit => Show.Number(fit.Ship.NaturalPeriod * Math.Sqrt(scale), 4)),
                ("Verdict", fit => fit == analysis.Best ? "recommended"
                    : analysis.IsAdmissible(fit) ? ""
                    : "turns negative")
            )
        );
        page.Table(
            new(
                ["Coefficients", "linear", "quadratic", "cubic"],
                new (string Name, double[]? Values)[]
                {
                    ("Recommended a, b, c", loss),
                    ("Extinction curve's own a, b, c", analysis.Extinction),
                    ("B₁, B₂, B₃ (SI, per radian)", dimensional),
                    ("ITTC non-dimensional", ittc),
                }
                    .Where(row => row.Values is not null)
                    .Select(row => row.Values!.Select(value => Show.Number(value, 4)).Prepend(row.Name))
            )
        );
        page.Section("Records");
        page.Figures(Enumerable.Range(0, Math.Min(analysis.Decays.Length, 8)).SelectMany(Record));
        page.List(reader.Sources);
        page.Section("Methods");
        page.List([
            "Logarithmic decrement, and Froude's and Roberts' energy methods: Handschel, Feder and Abdel-Maksoud (2015) §3.1, after a zero-phase Butterworth filter.",
            "Extinction curve and Bertin's N: Saad (2014) §2.2.2.",
            "Equation: least squares on the simulated motion, with cubic and quintic restoring.",
        ]);
        folder.Write(
            DampingFile.Name,
            DampingFile.Write(
                [
                    $"From the decay of {name}: {form}, with a natural period of {DampingFile.Number(period)} s.",
                    "Extinction coefficients suit any inertia and any Froude scale.",
                ],
                DampingFile.Term("polynomial", analysis.Range, $"extinction: {DampingFile.List(loss)}")
            )
        );
        page.Save(folder, Summarise(form, loss, dimensional, ittc));
        return page.Findings;
    }

    private static double[] RoundAmplitudes((double From, double To) range)
    {
        double step = new[] { 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 90 }.First(each =>
            Angle.ToDegrees(range.To - range.From) / each < 8
        );
        return
        [
            .. Enumerable
                .Range(1, 900)
                .Select(i => Angle.FromDegrees(i * step))
                .Where(amplitude => amplitude >= range.From && amplitude <= range.To)
                .DefaultIfEmpty(range.To),
        ];
    }

    /// <summary>The ship at full scale with the measured period. The scenario may describe the model or the ship; its period tells which.</summary>
    private Ship? FullScale()
    {
        if (ship is null)
            return null;
        double measured = analysis.Best.Ship.NaturalPeriod,
            factor = Math.Abs(Math.Log(ship.NaturalPeriod / measured)) < Math.Abs(Math.Log(ship.NaturalPeriod / period))
                ? scale
                : 1;
        if (Math.Abs(ship.NaturalPeriod * Math.Sqrt(factor) / period - 1) > 0.05)
            warnings.Add(
                $"The scenario's natural period, {Show.Number(ship.NaturalPeriod)} s, does not match the record's {Show.Number(measured)} s. Dimensional coefficients use the record's; check --scale and the scenario."
            );
        return Ship.FromPeriod(
            ship.Displacement * Math.Pow(factor, 3),
            ship.Gm * factor,
            period,
            gravity: ship.Gravity
        ) with
        {
            Particulars = new() { Beam = ship.Particulars.Beam * factor },
        };
    }

    private Fields Summarise(string form, double[] loss, double[]? dimensional, double[]? ittc)
    {
        Fields summary = Summary("decay", name, warnings, reader.Sources);
        summary.AddRange(
            new Fields
            {
                { "natural_period_s", period },
                { "scale", scale },
                { "offset_deg", Degrees(analysis.Best.Offset(0)) },
                { "valid_from_deg", Degrees(analysis.Range.From) },
                { "valid_to_deg", Degrees(analysis.Range.To) },
                {
                    "equivalent_damping",
                    amplitudes.Select(amplitude =>
                        analysis.Ratio(amplitude) is var ratio
                            ? new Fields
                            {
                                { "amplitude_deg", Math.Round(Angle.ToDegrees(amplitude), 9) },
                                { "ratio", ratio.Value },
                                { "low", ratio.Low },
                                { "high", ratio.High },
                                { "bertin_n", Math.PI * ratio.Value / Angle.ToDegrees(amplitude) },
                            }
                            : null
                    )
                },
                { "recommended", form },
                { "reason", analysis.Reason },
                { "extinction", loss },
                { "extinction_curve", analysis.Extinction },
                { "linear_n_m_s", dimensional?[0] },
                { "quadratic_n_m_s2", dimensional?[1] },
                { "cubic_n_m_s3", dimensional?[2] },
                { "nondimensional", ittc },
                {
                    "fits",
                    analysis.Fits.Select(fit => new Fields
                    {
                        { "form", DecayAnalysis.Name(fit) },
                        { "residual_deg", Degrees(fit.Rms) },
                        { "stays_positive", analysis.IsAdmissible(fit) },
                        { "ratios", amplitudes.Select(fit.Ratio) },
                    })
                },
                {
                    "methods",
                    analysis.Methods.Select(method => new Fields
                    {
                        { "method", method.Name },
                        { "ratios", amplitudes.Select(amplitude => analysis.RatioBy(method.Points, amplitude)) },
                    })
                },
                {
                    "records",
                    analysis.Decays.Select(
                        (decay, i) =>
                            new Fields
                            {
                                { "file", Path.GetFileName(decay.Record.Name) },
                                { "from_s", decay.From },
                                { "to_s", decay.To },
                                { "offset_deg", Degrees(analysis.Best.Offset(i)) },
                            }
                    )
                },
            }
        );
        return summary;
    }

    private Chart AgainstAmplitude()
    {
        var chart = new Chart("damping", "Damping against amplitude", "Roll amplitude (deg)", "Damping ratio (–)")
        {
            Caption = "The band is the 95 % interval of the recommended fit.",
        };
        double[] grid = Numeric.Spaced(analysis.Range.From, analysis.Range.To, 40);
        chart.Band(
            Pen.Ink,
            grid.Select(amplitude =>
                analysis.Ratio(amplitude) is var ratio ? (Angle.ToDegrees(amplitude), ratio.Low, ratio.High) : default
            )
        );
        MarkerType[] markers = [MarkerType.Circle, MarkerType.Triangle, MarkerType.Square, MarkerType.Diamond];
        foreach (var (i, (method, points)) in analysis.Methods.Index())
            chart.Dots(
                method,
                Pen.Of(i),
                points
                    .Where((_, k) => k % (1 + points.Length / 150) == 0)
                    .Select(point => (Angle.ToDegrees(point.Amplitude), point.Ratio)),
                markers[i],
                2.5
            );
        foreach (DecayEquation fit in analysis.Fits.OrderBy(fit => fit == analysis.Best))
            chart.Line(
                fit == analysis.Best ? $"equation, {DecayAnalysis.Name(fit)}" : "other forms",
                fit == analysis.Best ? Pen.Ink : Pen.Faint,
                grid.Select(Angle.ToDegrees),
                grid.Select(fit.Ratio)
            );
        (chart.X.Minimum, chart.Y.Minimum, chart.Y.Maximum) = (0, 0, 1.6 * grid.Max(analysis.Best.Ratio));
        return chart;
    }

    private Chart ExtinctionCurve()
    {
        var chart = new Chart("extinction", "Extinction curve", "Mean amplitude (deg)", "Loss per half cycle (deg)");
        (double Mean, double Loss)[] points = [.. analysis.Decays.SelectMany(DecayMethods.Extinction).Take(1000)];
        chart.Dots("swings", Pen.Of(3), points, MarkerType.Diamond);
        chart.Line("a·φ + b·φ² + c·φ³", Pen.Ink, Numeric.Spaced(0, 1.02 * points.Max(point => point.Mean), 50), mean =>
            analysis.Extinction.Select((value, i) => value * Math.Pow(mean, i + 1)).Sum()
        );
        return chart;
    }

    private IEnumerable<Chart> Record(int index)
    {
        FreeDecay decay = analysis.Decays[index];
        RollRecord free = decay.Record.Between(decay.From, decay.To);
        return RecordCharts.Draw(
            decay.Record,
            free,
            "Roll",
            "deg",
            Angle.ToDegrees(1),
            record => record.Roll,
            "simulated",
            times => analysis.Best.Simulate(index, times)
        );
    }
}
