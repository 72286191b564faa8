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

/// <summary>The results of <c>rollsim forced</c>, at the scale of the records.</summary>
internal sealed class ForcedReport(
    string name,
    ForcedCycle[] records,
    MomentKind kind,
    RecordReader reader,
    Ship? ship,
    double? dryInertia,
    OuterRegions? outer
)
{
    private readonly FrequencyGroup[] groups = ForcedAnalysis.ByFrequency(records);
    private readonly Dictionary<ForcedCycle, (double Phase, double Area)> others = records.ToDictionary(
        record => record,
        record => record.OtherMethods()
    );
    private readonly Resonance[] resonances = kind == MomentKind.Driving ? [.. ForcedAnalysis.Blume(records)] : [];
    private readonly (double Amplitude, double Moment)[] restoring =
        kind == MomentKind.Dynamic ? [] : [.. ForcedAnalysis.Restoring(records)];

    public Findings Save(OutputFolder folder)
    {
        string written = ForcedDampingFiles.Write(folder, name, records, groups, outer);
        List<string> answer =
        [
            $"From {Show.Count(records.Length, "record")} at {(groups.Length == 1 ? "one frequency" : $"{groups.Length} frequencies")}, the equivalent linear damping is {Span(records.Select(record => record.Damping))} N·m·s.",
            written,
        ];
        if (outer is not null)
            answer.Add(OuterAnswer(outer));
        answer.AddRange(
            resonances
                .Take(3)
                .Select(peak =>
                    $"A resonance of {Show.Degrees(peak.Amplitude)}° at {Show.Number(peak.Frequency)} rad/s gives {Show.Number(peak.Damping)} N·m·s by Blume's method."
                )
        );
        TextTable table = TextTable.Of(
            records,
            ("Record", record => Show.Short(Path.GetFileName(record.Record.Name))),
            ("Freq. (rad/s)", record => Show.Number(record.Frequency, 4)),
            ("Roll (deg)", record => Show.Degrees(record.Amplitude)),
            ("Damping (N m s)", record => Show.Number(record.Damping, 4)),
            ("by phase", record => Show.Number(others[record].Phase, 4)),
            ("by area", record => Show.Number(others[record].Area, 4)),
            ("Ratio", record => Show.Number(record.Damping / ship?.CriticalDamping)),
            ("Added inertia (kg m2)", record => Show.Number(AddedInertia(record), 4))
        );
        var page = new Page(
            name,
            "Damping from forced roll",
            new(answer, table, Warnings()),
            [
                $"The moment is taken as {(kind == MomentKind.Driving ? "applied to the body" : "the water's on the body about G, " + (kind == MomentKind.Fluid ? "hydrostatics included" : "without hydrostatics"))}. Results are at the scale of the records.",
                Describe.NotStatutory,
            ]
        );
        page.Section("Damping");
        page.Figures(AgainstAmplitude(), AgainstFrequency(), Loops());
        page.Table(
            TextTable.Of(
                groups,
                ("Frequency (rad/s)", group => Show.Number(group.Frequency, 4)),
                ("Linear (N·m·s)", group => Show.Number(group.Linear, 4)),
                ("Quadratic (N·m·s²)", group => Show.Number(group.Quadratic, 4))
            )
        );
        page.Table(
            TextTable.Of(
                restoring,
                ("Restoring from pairs of frequencies, at (deg)", pair => Show.Degrees(pair.Amplitude)),
                ("Moment (N·m)", pair => Show.Number(pair.Moment, 4)),
                ("GZ (m)", pair => Show.Number(pair.Moment / ship?.Weight, 4))
            )
        );
        page.Section("Records");
        page.Figures(records.Take(6).SelectMany(Record));
        page.List(reader.Sources);
        page.Section("Methods");
        page.List([
            "Phase, Lissajous area and Fourier methods, and restoring from pairs of frequencies: Handschel, Feder and Abdel-Maksoud (2015) §3.2 and §4. The Fourier method gives the damping reported.",
            "Linear and quadratic damping by frequency: Song, Kim and Paik (2019) §2.",
            "Harmonics, and the outer regions: Bassler (2013) §4.6 and §6.3.3. Blume's method: Saad (2014) §2.2.6.",
        ]);
        page.Save(folder, Summarise());
        return page.Findings;
    }

    private static string Span(IEnumerable<double> values) =>
        string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => Show.Number(value)).Distinct());

    private static string OuterAnswer(OuterRegions found) =>
        string.Join(
            ' ',
            found.Damping.Regions.Select(region =>
                $"Beyond {Show.Degrees(region.From)}° the damping is {Show.Number(((PolynomialDamping)region.Damping).Linear)} N·m·s."
            )
        )
        + (
            !found.IsWidthKnown
                ? " The records cannot tell the transition from a step."
                : $" The transition is {Show.Degrees(found.Damping.Transition.Width, 2)}° wide"
                    + (
                        found.IsShapeKnown
                            ? $", and {found.Damping.Transition.Shape.ToString().ToLowerInvariant()} fits it best."
                            : "; the records cannot tell its shape."
                    )
        );

    private double? AddedInertia(ForcedCycle record) =>
        kind == MomentKind.Driving ? record.Inertia(ship) - dryInertia : record.Inertia(ship);

    private Warning[] Warnings() =>
        [
            .. reader.Warnings,
            .. records.Any(record => record.Damping > ship?.CriticalDamping)
                ?
                [
                    "The damping is above critical for this ship, which is not credible. Check the moment's unit, and that --ship is at the scale of the records.",
                ]
                : Array.Empty<string>(),
            .. records.Any(record => AddedInertia(record) < 0)
                ?
                [
                    "The added inertia is negative. Check --moment, the moment's unit, and that --ship is at the scale of the records.",
                ]
                : Array.Empty<string>(),
            .. records
                .Where(record => !record.IsSteady)
                .Select(record =>
                    $"{Path.GetFileName(record.Record.Name)} never settles to a steady cycle, so its result is rough. Record for longer."
                ),
            .. records.Any(record => AddedInertia(record) is null)
                ?
                [
                    "The added inertia needs --ship, with a GZ curve that covers the amplitude and, for a driving moment, the dry gyradius.",
                ]
                : Array.Empty<string>(),
            .. ship is { HasGzCurve: false }
            && kind != MomentKind.Dynamic
            && records.Any(record => record.Amplitude > 0.2 && AddedInertia(record) is not null)
                ? ["The ship has no GZ curve, so the added inertia of large records rests on GM·φ."]
                : Array.Empty<string>(),
            .. groups.Any(group => group.Quadratic is not null && (group.Quadratic == 0 || group.Linear == 0))
                ? ["At some frequency the linear or quadratic part came out negative, and is set to zero."]
                : Array.Empty<string>(),
            .. outer?.Damping.Regions.Any(region => region.Damping is PolynomialDamping { Linear: 0 }) == true
                ?
                [
                    "An outer region's damping came out negative, and is set to zero. The inner damping is probably too large.",
                ]
                : Array.Empty<string>(),
        ];

    private Fields Summarise()
    {
        Fields summary = Summary("forced", name, Warnings(), reader.Sources);
        summary.Add(
            "records",
            records.Select(record => new Fields
            {
                { "file", Path.GetFileName(record.Record.Name) },
                { "frequency_rad_s", record.Frequency },
                { "amplitude_deg", Degrees(record.Amplitude) },
                { "damping_n_m_s", record.Damping },
                { "added_inertia_kg_m2", AddedInertia(record) },
                { "total_inertia_kg_m2", kind == MomentKind.Driving ? record.Inertia(ship) : null },
                { "damping_by_phase_n_m_s", others[record].Phase },
                { "damping_by_area_n_m_s", others[record].Area },
                { "ratio", record.Damping / ship?.CriticalDamping },
                { "from_s", record.From },
                { "to_s", record.To },
                {
                    "harmonics",
                    record
                        .Moment.Skip(1)
                        .Select(
                            (part, i) =>
                                part * System.Numerics.Complex.FromPolarCoordinates(1, -(i + 1) * record.Roll[1].Phase)
                        )
                        .Select(part => new Fields
                        {
                            { "in_phase_n_m", part.Real },
                            { "out_of_phase_n_m", part.Imaginary },
                        })
                },
            })
        );
        summary.Add(
            "by_frequency",
            groups.Select(group => new Fields
            {
                { "frequency_rad_s", group.Frequency },
                { "linear_n_m_s", group.Linear },
                { "quadratic_n_m_s2", group.Quadratic },
            })
        );
        summary.Add(
            "gz",
            restoring.Select(pair => new Fields
            {
                { "heel_deg", Degrees(pair.Amplitude) },
                { "gz_m", pair.Moment / ship?.Weight },
                { "moment_n_m", pair.Moment },
            })
        );
        summary.Add(
            "resonances",
            resonances.Select(peak => new Fields
            {
                { "frequency_rad_s", peak.Frequency },
                { "amplitude_deg", Degrees(peak.Amplitude) },
                { "damping_n_m_s", peak.Damping },
            })
        );
        summary.Add(
            "regions",
            outer?.Damping.Regions.Select(region => new Fields
            {
                { "from_deg", Degrees(region.From) },
                { "linear_n_m_s", ((PolynomialDamping)region.Damping).Linear },
            })
        );
        summary.Add(
            "transition",
            outer is null
                ? null
                : new Fields
                {
                    { "shape", outer.Damping.Transition.Shape.ToString().ToLowerInvariant() },
                    { "width_deg", Degrees(outer.Damping.Transition.Width) },
                }
        );
        return summary;
    }

    private Chart AgainstAmplitude()
    {
        var chart = new Chart("damping", "Damping against amplitude", "Roll amplitude (deg)", "Damping (N·m·s)")
        {
            Caption =
                "Triangles are the phase method, crosses the loop's area, and dots the Fourier method, through which the lines are fitted.",
        };
        foreach (var (i, group) in groups.Index())
        {
            IEnumerable<(double, double)> Points(Func<ForcedCycle, double> damping) =>
                group.Records.Select(record => (Angle.ToDegrees(record.Amplitude), damping(record)));
            chart.Dots(null, Pen.Faint, Points(record => others[record].Phase), MarkerType.Triangle, 5);
            chart.Dots(null, Pen.Guide, Points(record => others[record].Area), MarkerType.Cross, 4);
            chart.Dots(
                i < 8 ? $"{Show.Number(group.Frequency)} rad/s" : null,
                Pen.Of(i),
                Points(record => record.Damping)
            );
            if (group.Quadratic is { } quadratic)
                chart.Line(
                    null,
                    Pen.Of(i).Thin,
                    [0, Angle.ToDegrees(group.Records.Max(record => record.Amplitude))],
                    degrees =>
                        new PolynomialDamping(group.Linear, quadratic).EquivalentLinear(
                            Angle.FromDegrees(degrees),
                            group.Frequency
                        )
                );
        }
        (chart.X.Minimum, chart.X.Maximum, chart.Y.Maximum) = (
            0,
            1.1 * Angle.ToDegrees(records.Max(record => record.Amplitude)),
            1.2 * records.Max(record => Math.Max(record.Damping, others[record].Phase)) + 1e-12
        );
        return chart.FromZero();
    }

    private Chart? AgainstFrequency()
    {
        if (groups.Length < 2)
            return null;
        var chart = new Chart(
            "damping-by-frequency",
            "Damping against frequency",
            "Frequency (rad/s)",
            "Damping (N·m·s)"
        );
        chart.Dots("records", Pen.Guide, records.Select(record => (record.Frequency, record.Damping)));
        chart.Line(
            "linear part",
            Pen.Ink,
            groups.Select(group => group.Frequency),
            groups.Select(group => group.Linear),
            marked: true
        );
        (chart.X.MinimumPadding, chart.X.MaximumPadding) = (0.05, 0.05);
        return chart.FromZero();
    }

    private Chart Loops()
    {
        var chart = new Chart("loops", "Moment against roll", "Roll (deg)", "Moment (N·m)")
        {
            Caption = "One steady cycle of each record. A loop's area is the energy lost.",
        };
        foreach (
            var (i, record) in groups
                .Index()
                .SelectMany(group => group.Item.Records.Select(record => (group.Index, record)))
                .Take(30)
        )
        {
            double[] times = Numeric.Spaced(0, Math.Tau / record.Frequency, 120);
            chart.Line(
                null,
                Pen.Of(i).Thin,
                times.Select(time => Angle.ToDegrees(record.RollAt(time))),
                times.Select(record.RecordedMomentAt)
            );
        }
        (chart.X.MinimumPadding, chart.X.MaximumPadding) = (0.04, 0.04);
        return chart;
    }

    private IEnumerable<Chart> Record(ForcedCycle cycle)
    {
        RollRecord used = cycle.Record.Between(cycle.From, cycle.To);

        // The signal shown is the one that answers the other: roll under a driving moment, and otherwise the moment.
        return kind == MomentKind.Driving
            ? RecordCharts.Draw(
                cycle.Record,
                used,
                "Roll",
                "deg",
                Angle.ToDegrees(1),
                record => record.Roll,
                "steady cycle",
                times => Array.ConvertAll(times, time => cycle.RollAt(time))
            )
            : RecordCharts.Draw(
                cycle.Record,
                used,
                "Moment",
                "N·m",
                1,
                record => record.Moment!,
                "steady cycle",
                times => Array.ConvertAll(times, cycle.RecordedMomentAt)
            );
    }
}
