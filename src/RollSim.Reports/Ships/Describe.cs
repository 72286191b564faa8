using RollSim.Damping;
using RollSim.Damping.Kernels;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Prediction;
using RollSim.Reports.Pages;
using RollSim.Ships;
using RollSim.Waves;

namespace RollSim.Reports.Ships;

/// <summary>A study's inputs, assumptions and methods in words.</summary>
internal static class Describe
{
    public const string NotStatutory =
        "This is an engineering estimate. It is not an assessment against IMO, class or any other rules.";

    public static IEnumerable<string> Assumptions(ShownCase[] cases)
    {
        yield return "Roll is the only degree of freedom, on the calm-water GZ curve. Parametric roll, loss of stability on a crest, broaching and flooding are not modelled.";
        if (cases.Any(each => each.Case.Seas.Count > 0))
            yield return "Waves are linear and the water is deep.";
        if (cases.Any(each => each.Prepared.IsRandom))
            yield return "Intervals are at 95 % and cover sampling error only. Error in the damping, the GZ curve or the sea state is not in them, and is usually larger.";
        yield return NotStatutory;
    }

    public static TextTable Inputs(ShownCase[] cases) =>
        TextTable.Across(
            cases,
            each => Show.Short(each.Label ?? "value"),
            ("Displacement (t)", each => Show.Given(each.Case.Ship.Displacement / 1000)),
            ("GM (m)", each => Show.Number(each.Case.Ship.Gm, 4)),
            ("Draft, KB from the hull (m)", each =>
                each.Case.Ship.Particulars is { Kb: { } kb } known
                    ? $"{Show.Number(known.Draft)}, {Show.Number(kb)}"
                    : Show.Absent
            ),
            ("Block, midship coefficient", each =>
                each.Case.Ship.Particulars is { Kb: not null } known
                    ? $"{Show.Number(known.BlockCoefficient)}, {Show.Number(known.MidshipCoefficient)}"
                    : Show.Absent
            ),
            ("Natural period (s)", each => Show.Number(each.Case.Ship.NaturalPeriod, 4)),
            ("Roll inertia (kg m2)", each => Show.Number(each.Case.Ship.Inertia, 4)),
            ("Vanishing angle (deg)", each => Show.Degrees(each.Case.Ship.Gz.VanishingAngle)),
            ("Keel emerges (deg)", each => Show.Degrees(each.Prepared.Watch.KeelAngle)),
            ("Deck edge immerses (deg)", each => Show.Degrees(each.Prepared.Watch.DeckAngle)),
            ("Capsize limit (deg)", each => Show.Degrees(each.Prepared.Watch.Capsize.Upper)),
            ("Speed (kn)", each => each.Case.Speed == 0 ? Show.Absent : Show.Number(each.Case.Speed * 3600 / 1852)),
            ("Effective slope at resonance", each =>
                each.Prepared.Equation.Excitation is { Seas: [var sea, ..], Signals: [SlopeSignal, ..] }
                    ? Show.Number(sea.EffectiveSlope!.At(each.Case.Ship.NaturalFrequency))
                    : Show.Absent
            ),
            ("Warm-up (s)", each =>
                each.Prepared.Span.Warmup == 0 ? Show.Absent : Show.Given(each.Prepared.Span.Warmup)
            ),
            ("Step (s)", each =>
                each.Case.Solver.Tolerance is null ? Show.Given(each.Case.Duration / each.Prepared.Steps) : "adaptive"
            ),
            ("Seed", each => each.Prepared.IsRandom ? Invariant($"{each.Case.Seed}") : Show.Absent)
        );

    /// <summary>The forcing, to follow "in".</summary>
    public static string Forcing(RollCase given)
    {
        string Heading(Sea sea) => $"heading {Show.Given(Math.Round(Numerics.Angle.ToDegrees(sea.Heading), 1))}°";
        IEnumerable<string> seas = given.Seas.Select(sea =>
            sea switch
            {
                SpectralSea { Spectrum: var spectrum } spectral =>
                    $"a {(spectral.Spreading is null ? "long" : "short")}-crested sea (Hs {Show.Given(Math.Round(spectrum.SignificantHeight, 3))} m, Tp {Show.Number(spectrum.PeakPeriod)} s, {Heading(sea)})",
                HarmonicSea { Waves: [var wave] } =>
                    $"regular waves (height {Show.Number(2 * wave.Amplitude)} m, period {Show.Number(Math.Tau / wave.Frequency)} s, {Heading(sea)})",
                HarmonicSea harmonic => $"{harmonic.Waves.Length} wave components ({Heading(sea)})",
                _ => $"a measured sea ({Heading(sea)})",
            }
        );
        return string.Join(" and ", seas.DefaultIfEmpty("calm water"))
            + (
                given.Wind is { } wind
                    ? $" with a {(wind.Gusts ? "gusty" : "steady")} wind of {Show.Number(wind.Speed)} m/s"
                    : ""
            )
            + (given.Moment is null ? "" : " under an applied moment")
            + (given.Speed > 0 ? $" at {Show.Number(given.Speed * 3600 / 1852)} kn" : "");
    }

    /// <summary>Closes a report with the inputs, where they came from, and the source of each method.</summary>
    public static void Appendix(Page page, Scenario scenario, ShownCase[] cases, string resolved)
    {
        const int longest = 40_000;
        page.Section("Methods");
        page.List(cases.SelectMany(each => Methods(each.Prepared)).Distinct());
        page.Section("Inputs");
        page.List(scenario.Reading.Sources);
        page.Code(
            resolved.Length > longest
                ? resolved[..resolved.LastIndexOf('\n', longest)] + "\n# … the rest is left out here"
                : resolved
        );
    }

    public static string Source(PredictionMethod method) =>
        $"{Predictor.Name(method)}: "
        + method switch
        {
            PredictionMethod.IkedaSimple =>
                "Kawahara, Maekawa and Ikeda (2009), with lift and speed corrections from ITTC procedure 7.5-02-07-04.5.",
            PredictionMethod.Ikeda =>
                "Ikeda's sectional method, as in ITTC procedure 7.5-02-07-04.5 with its misprints put right.",
            PredictionMethod.Miller => "Miller's regression, as in Saad (2014) §2.2.7 with the amplitude in radians.",
            PredictionMethod.Watanabe => "the formula of Watanabe, Inoue and Takahashi, as in Saad (2014) §2.2.3.",
            _ => "Tasai and Takaki's model tests, as in Saad (2014) §2.2.4.",
        };

    private static IEnumerable<string> Methods(PreparedCase prepared)
    {
        yield return prepared.Case.Solver.Tolerance is null
            ? "Solver: classical fourth-order Runge–Kutta, with peaks and limits found between the steps."
            : "Solver: the 5(4) pair of Dormand and Prince (1980), with dense output.";
        if (prepared.Case.Ship.Gz is TableGz)
            yield return "GZ: a cubic spline through the table.";
        foreach (var (term, model) in prepared.Case.Damping.Zip(prepared.Equation.Terms))
        {
            yield return term.Kind switch
            {
                "kernel" => "Kernel damping: the memory integral of Cummins (1962), as in Bassler (2013) §6.2"
                    + (
                        model is StateSpaceModel
                            ? ", by vector fitting (Gustavsen and Semlyen 1999) with passivity enforced."
                            : ", by direct convolution."
                    ),
                "piecewise" => "Piecewise damping and its transitions: Bassler (2013) §6.3 and §6.4.3.",
                "bilge_keels" =>
                    "Bilge keels: Morison's equation, with Ikeda's coefficients where none are given, as in Bassler (2013) §6.4 and §A.6 to §A.8.",
                "predicted" => Source(((PredictedDamping)term).Method),
                "table" =>
                    "Table damping: equivalent linear damping read at the envelope of the motion, after Bassler (2013) §6.3.4.3.",
                _ => "Polynomial damping: linear, quadratic and cubic in roll rate, as in Bassler (2013) §A.4.",
            };
        }
        if (prepared.Case.Ship.Particulars.Kb is not null)
            yield return "Hydrostatics: exact integration over the hull's facets, with free sinkage and trim and the whole hull watertight.";
        if (prepared.Case.Ship.Hydrodynamics is { Data.IsImported: false })
            yield return "Strip theory: a boundary element solution for 21 sections in deep water, at zero speed.";
        if (prepared.Case.Ship.Hydrodynamics is not null)
            yield return "Hydrodynamic data: zero-speed linear coefficients, moved to G; a free ship's sway is eliminated frequency by frequency.";
        Excitation excitation = prepared.Equation.Excitation;
        if (excitation.Signals[0] is SlopeSignal && excitation.Seas.Any(sea => sea.EffectiveSlope is RectangleSlope))
            yield return "Effective wave slope: the Froude–Krylov moment on a rectangle of the ship's beam, displacement and GM.";
        if (excitation.Waves is not null)
            yield return "Irregular sea: Gaussian, with random amplitudes and phases, in independent cross-faded segments so that it never repeats.";
        if (excitation.Gusts is not null)
            yield return "Gusts: the spectrum of Davenport (1961), with a surface drag of 0.003.";
        if (prepared.IsRandom)
            yield return "Intervals: Student's t over independent realizations or long stretches of them; exact Poisson bounds (Garwood 1936) for rates; order statistics for extremes.";
        if (prepared.Linear is not null)
            yield return "Linear theory: equivalent linearisation of the damping (Bassler 2013 §2.6.3) with restoring W·GM·φ.";
        if (prepared.Case.Damping.Any(term => term is not CustomDamping) || prepared.Linear is not null)
            yield return "Bassler (2013) is C. C. Bassler's doctoral thesis on large-amplitude ship roll motion, Virginia Tech.";
    }
}
