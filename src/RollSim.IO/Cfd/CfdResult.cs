using RollSim.IO.Results;

namespace RollSim.IO.Cfd;

/// <summary>
/// The whole ship's equivalent linear damping at one amplitude, rad, and period, s. Dampings are in N·m·s.
/// </summary>
/// <param name="Amplitude">The amplitude.</param>
/// <param name="Period">The period.</param>
/// <param name="Viscous">The sum of the sections.</param>
/// <param name="Wave">By strip theory, or from the ship's own data.</param>
/// <param name="Ikeda">The viscous part by Ikeda's sectional method; null if that does not apply.</param>
internal sealed record ShipDamping(double Amplitude, double Period, double Viscous, double Wave, double? Ikeda);

/// <summary>The viscous damping at one period as B₁ and B₂; the latter is null if one amplitude was run.</summary>
internal sealed record PeriodFit(double Period, double Linear, double? Quadratic, double Wave)
{
    /// <summary>The most by which it misses an amplitude that was run, as a share of the damping there.</summary>
    public double Misfit { get; init; }
}

/// <summary>The sections' damping summed along the hull, with its doubts and its files.</summary>
internal sealed class CfdResult
{
    /// <summary>A fit that misses a run by a greater share does not stand for it.</summary>
    private const double MaxMisfit = 0.25;

    public CfdResult(Ship ship, SectionPlan plan, SectionResult[][] bySection)
    {
        Ship = ship;
        Plan = plan;
        BySection = bySection;

        ShipDamping Sum(SectionResult first, int place)
        {
            FoamCase given = first.Case;
            double viscous = plan
                .Sections.Zip(bySection, (section, results) => section.Length * results[place].Damping)
                .Sum();
            return new(given.Amplitude, given.Period, viscous, plan.WaveDampingAt(given.Period), ByIkeda(given));
        }
        Points = [.. bySection[0].Select(Sum)];
        Fits = [.. Points.GroupBy(point => point.Period).Select(alike => Fit([.. alike]))];
    }

    public Ship Ship { get; }

    public SectionPlan Plan { get; }

    /// <summary>For each section, a result for each of the <see cref="Points"/>.</summary>
    public SectionResult[][] BySection { get; }

    /// <summary>By period, and within that by amplitude.</summary>
    public ShipDamping[] Points { get; }

    public PeriodFit[] Fits { get; }

    /// <summary>The fit that goes in damping.yaml: the one nearest to the natural period.</summary>
    public PeriodFit SavedFit => Fits.MinBy(fit => Math.Abs(Math.Log(fit.Period / Ship.NaturalPeriod)))!;

    public IEnumerable<Warning> Warnings()
    {
        SectionResult[] drifting = [.. BySection.SelectMany(results => results).Where(result => result.Drifts)];
        if (drifting.MaxBy(result => Math.Abs(result.Trend)) is { } worst)
            yield return new Warning(
                "cfd_drifts",
                Invariant($"In {drifting.Length} of the cases the damping had not settled. ")
                    + Invariant($"At {Angle.ToDegrees(worst.Case.Amplitude):G3}° ")
                    + Invariant(
                        $"it changed by {100 * worst.Trend:+0;-0} % over the last four of {worst.Periods} periods."
                    ),
                ("trend", worst.Trend)
            );

        if (SavedFit.Misfit > MaxMisfit)
            yield return new Warning(
                "cfd_fit_misses_runs",
                Invariant($"The polynomial in damping.yaml misses a run by {100 * SavedFit.Misfit:0} %. ")
                    + "Put the report's ratios in a term of type: table instead.",
                ("miss", SavedFit.Misfit)
            );

        foreach (Warning warning in Plan.Warnings(Points.Max(point => point.Amplitude)))
            yield return warning;
    }

    /// <summary>The text of damping.yaml, with the viscous damping and the waves as separate terms.</summary>
    public string DampingText()
    {
        var range = new AmplitudeRange(Points.Min(point => point.Amplitude), Points.Max(point => point.Amplitude));
        PeriodFit nearest = SavedFit;
        var conditions = new DampingConditions(Speed: 0) { Period = nearest.Period, Displacement = Ship.Displacement };
        string viscous = DampingFile.HeldTo(
            DampingFile.Polynomial(
                new(nearest.Linear, nearest.Quadratic ?? 0) { ValidFrom = range.From, ValidUpTo = range.To }
            ),
            conditions
        );

        // A ship that has hydrodynamic data takes its wave damping from them, so that it is given in one place.
        string waves = Ship.Hydrodynamics is null
            ? DampingFile.Term("polynomial", valid: null, $"linear: {DampingFile.Number(nearest.Wave)} N m s")
            : DampingFile.Term("kernel", valid: null);
        string[] comments =
        [
            Invariant($"From CFD of sections, at zero speed and a period of {nearest.Period:G4} s."),
            "The first term is viscous, and the second is all the wave damping: add no other for waves.",
        ];
        return DampingFile.Write(comments, viscous, waves);
    }

    public void AddTo(Fields summary)
    {
        Fields Point(SectionResult result) =>
            new()
            {
                { "amplitude_deg", Fields.GivenDegrees(result.Case.Amplitude) },
                { "period_s", result.Case.Period },
                { "nondimensional_damping", result.Case.Section.Nondimensional(result.Damping, Ship) },
                { "periods_run", result.Periods },
                { "trend", result.Trend },
                { "cells", result.Case.Mesh.CellCount },
            };
        Fields Section(PlannedSection section, SectionResult[] results) =>
            new()
            {
                { "beam_m", section.Shape.Beam },
                { "draft_m", section.Shape.Draft },
                { "bilge_radius_m", section.Shape.Radius },
                { "keel_span_m", section.Shape.KeelSpan },
                { "length_m", section.Length },
                { "points", results.Select(Point) },
            };
        Fields Whole(ShipDamping point) =>
            new()
            {
                { "amplitude_deg", Fields.GivenDegrees(point.Amplitude) },
                { "period_s", point.Period },
                { "viscous_ratio", point.Viscous / Ship.CriticalDamping },
                { "ratio", (point.Viscous + point.Wave) / Ship.CriticalDamping },
                { "ikeda_viscous_ratio", point.Ikeda / Ship.CriticalDamping },
            };
        static Fields OfFit(PeriodFit fit) =>
            new()
            {
                { "period_s", fit.Period },
                { "frequency_rad_s", Math.Tau / fit.Period },
                { "linear_n_m_s", fit.Linear },
                { "quadratic_n_m_s2", fit.Quadratic },
                { "wave_n_m_s", fit.Wave },
            };

        summary.Add("speed_m_s", 0.0);
        summary.Add("sections", Plan.Sections.Zip(BySection, Section));
        summary.Add("equivalent_damping", Points.Select(Whole));
        summary.Add("by_frequency", Fits.Select(OfFit));
    }

    /// <summary>B = B₁ + 8/3π·ω·φ·B₂ (Song et al. 2019, eq. 12), with neither part negative.</summary>
    private static PeriodFit Fit(ShipDamping[] points)
    {
        var (_, period, viscous, wave, _) = points[0];
        if (points.Length == 1)
            return new(period, viscous, Quadratic: null, wave);

        double[][] rows =
        [
            .. points.Select(point => new[] { 1, 8 / (3 * Math.PI) * Math.Tau / period * point.Amplitude }),
        ];
        double[] parts = LeastSquares.NonNegative(rows, [.. points.Select(point => point.Viscous)]);
        double Miss(ShipDamping point, double[] row) => Math.Abs((parts[0] + parts[1] * row[1]) / point.Viscous - 1);
        return new(period, parts[0], parts[1], wave) { Misfit = points.Zip(rows, Miss).Max() };
    }

    private double? ByIkeda(FoamCase given)
    {
        HullSection midship = Plan.Stations.MaxBy(section => section.Area);
        double fullness = Ship.Particulars.MidshipCoefficient
            ?? Math.Min(1, midship.Area / (midship.Beam * midship.Draft));
        Particulars particulars = Ship.Particulars with { Sections = Plan.Stations, MidshipCoefficient = fullness };
        Ship withSections = Ship with { Particulars = particulars };
        var options = new PredictionOptions
        {
            Method = PredictionMethod.Ikeda,
            Period = given.Period,
            Amplitudes = [given.Amplitude],
        };
        DampingParts? parts = DampingPrediction.Of(withSections, speed: 0, options).Applied is [var ikeda]
            ? ikeda.PartsAt(given.Amplitude)
            : null;
        return parts?.Total - (parts?.Wave ?? 0);
    }
}
