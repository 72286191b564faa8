using System.Numerics;
using System.Text.Json.Nodes;
using RollSim.IO.Cfd;
using RollSim.Reports.Cfd;

namespace RollSim.Tests.Cfd;

/// <summary>Sections by CFD: the mesh and the sums by themselves, and coarse cases in OpenFOAM.</summary>
public class CfdTests : InScratch
{
    /// <summary>A half circle of radius 0.1 m, which rolls about its centre.</summary>
    private const string HalfCircle = """
        water: {density: 1000, viscosity: 1e-6}
        ship: {displacement: 15.7 kg, gm: 0.02, roll_period: 1, length: 1, beam: 0.2, draft: 0.1, kg: 0.1,
          midship_coefficient: 0.785398}
        """;

    [Theory]
    [InlineData(0.237, 0.096, 0.035, 0.01)]
    [InlineData(0.2, 0.1, 0.1, 0)]
    [InlineData(40, 3, 0.04, 0)]
    [InlineData(12, 9, 6, 0.15)]
    public void The_cells_are_convex_and_fill_the_water_within_the_far_circle(
        double beam,
        double draft,
        double radius,
        double span
    )
    {
        var section = new BoxSection(beam, draft, radius, span, 0);
        var mesh = new SectionMesh(section, stokesLayer: 6e-4, coarseness: 1);
        static double Turn(Complex[] corners, int at) =>
            (
                Complex.Conjugate(corners[(at + 1) % 4] - corners[at]) * (corners[(at + 2) % 4] - corners[(at + 1) % 4])
            ).Imaginary;
        Complex[][] cells = [.. Enumerable.Range(0, mesh.CellCount).Select(mesh.Corners)];

        Assert.All(cells, corners => Assert.True(Enumerable.Range(0, 4).All(at => Turn(corners, at) > 0)));
        Within(
            0.002,
            Math.PI * 8 * beam * beam - section.Area,
            cells.Sum(corners => Turn(corners, 0) + Turn(corners, 2)) / 2
        );
        Near(
            span,
            (mesh.Layers[mesh.KeelLayers][mesh.KeelColumns[0]] - mesh.Layers[0][mesh.KeelColumns[0]]).Magnitude,
            1e-9
        );
    }

    [Fact]
    public void The_sections_of_a_prism_with_short_keels_share_its_length()
    {
        Ship ship = Scenario
            .Parse(HalfCircle + "\ntime: {duration: 9}")
            .With("ship.bilge_keels={span: 0.01, length: 0.4}")
            .Cases[0]
            .Case.Ship;
        Assert.Equal(
            [(0.01, 0.4), (0, 0.6)],
            new SectionPlan(ship).Sections.Select(each => (each.Shape.KeelSpan, Math.Round(each.Length, 9)))
        );
    }

    [Fact]
    public void The_plan_refuses_a_period_and_doubts_a_fine_hull_with_nothing_solved()
    {
        Scenario scenario = Scenario.Parse(HalfCircle + "\ntime: {duration: 9}").With("ship.midship_coefficient=0.6");
        var plan = new SectionPlan(scenario.Cases[0].Case.Ship);

        Warns(plan.Warnings(Deg(5)), "cfd_sections_too_fine");
        Assert.True(plan.WaveDampingAt(1) >= 0);
        Assert.Contains("--period", Assert.Throws<ModelException>(() => plan.WaveDampingAt(0.01)).Message);
    }

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.03, true)]
    public void Cases_that_were_run_elsewhere_are_picked_up_and_their_file_can_be_included(double drift, bool isWarned)
    {
        // The moment is that of B₁ = 0.002 and B₂ = 0.003 per metre, with an added inertia.
        using CfdStudy study = RunElsewhere((time, rate) => (1 + drift * time) * (0.002 + 0.003 * Math.Abs(rate)));

        Assert.Equal(isWarned, study.Run(new(), solver: null).Warnings.Any(warning => warning.Kind == "cfd_drifts"));
        Within(0.005, 0.002 * (1 + 6 * drift), (double)Summary()["by_frequency"][0]["linear_n_m_s"]);
        Within(0.005, 0.003 * (1 + 6 * drift), (double)Summary()["by_frequency"][0]["quadratic_n_m_s2"]);

        CaseSetup included = Scenario
            .Parse(HalfCircle + "\ntime: {duration: 9}\ninclude: \"out 'a'/damping.yaml\"", Here.Folder)
            .Cases[0]
            .Setup;
        Within(1e-3, (double)Summary()["equivalent_damping"][1]["ratio"], included.EquivalentDamping([Deg(10)])[0]);
    }

    [Fact]
    public void A_fit_that_misses_the_runs_says_so()
    {
        // Cubic damping is four times as much at twice the amplitude; the best quadratic is 1.8 times the first.
        using CfdStudy study = RunElsewhere((_, rate) => 0.01 * rate * rate);
        Warns(study.Run(new(), solver: null).Warnings, "cfd_fit_misses_runs");
        Mentions([File.ReadAllText(Here["out 'a'/report.html"])], "misses these runs by up to 80");
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", valid_displacement: 15.7 kg", false)]
    public void A_tiny_part_of_a_fitted_damping_is_not_doubted(string fitted, bool isDoubted)
    {
        string terms = $"damping: [{{type: polynomial, ratio: 0.02{fitted}}}, {{type: polynomial, linear: 1e-5}}]";
        StudyResult study = Scenario.Parse($"{HalfCircle}\ntime: {{duration: 9}}\ninitial: {{roll: 5}}\n{terms}").Run();
        Assert.Equal(isDoubted, study.WarningDetails.Any(warning => warning.Kind == "unusual_value"));
    }

    [FactWith("false")]
    public void A_solver_that_is_missing_or_fails_gives_no_number()
    {
        using CfdStudy study = Open([5]);
        Refused(() => study.Run(new(), solver: null), "apt-get install", "v1912");
        Refused(() => study.Run(new(), new OpenFoam("false", projectFolder: null)), "log.pimpleFoam", "has failed");
        Assert.False(File.Exists(Here["out 'a'/summary.json"]));
    }

    [FactWith("pimpleFoam")]
    public void A_half_circle_has_the_friction_of_Stokes()
    {
        using CfdStudy study = Open([5], coarseness: 1.5);
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(0.3));
        Assert.ThrowsAny<OperationCanceledException>(() => study.Run(new() { Cancellation = stop.Token }));
        Assert.Single(study.Unfinished);

        study.Run();
        double stokes = 1000 * Math.Sqrt(1e-6 * Math.Tau / 2) * Math.PI * Math.Pow(0.1, 3);
        Within(0.12, stokes, (double)Summary()["by_frequency"][0]["linear_n_m_s"]);
    }

    [FactWith("pimpleFoam")]
    public void Keels_on_a_half_circle_have_the_drag_that_Ikeda_measured()
    {
        const double radius = 0.105;
        const double amplitude = 0.2546;
        using CfdStudy study = Open(
            [Angle.ToDegrees(amplitude)],
            coarseness: 2,
            "ship.bilge_keels={span: 0.01, length: 1}"
        );
        Mentions(
            [File.ReadAllText(study.Run().ReportPath)],
            "Red and blue are vorticity",
            "no measurement says which is right"
        );

        double drag = 22.5 / (Math.PI * radius * amplitude / 0.01) + 2.4;
        double ofKeels = 8 / (3 * Math.PI) * Math.Tau * amplitude * 1000 * 0.01 * Math.Pow(radius, 3) * drag;
        Within(0.25, ofKeels, (double)Summary()["by_frequency"][0]["linear_n_m_s"]);
    }

    private JsonNode Summary() => JsonNode.Parse(File.ReadAllText(Here["out 'a'/summary.json"]));

    /// <summary>A study at 5° and 10° whose moments are those of a damping by time and rate, and an inertia.</summary>
    private CfdStudy RunElsewhere(Func<double, double, double> damping)
    {
        const string head =
            "# Moment\n# Time\t(total_x total_y total_z)\t(pressure_x pressure_y pressure_z)\t(viscous_x viscous_y viscous_z)\n";
        CfdStudy study = Open([5, 10]);
        foreach (var (folder, degrees) in study.Unfinished.Zip([5, 10]))
        {
            string Row(int step)
            {
                double time = step / 200.0;
                double rate = Deg(degrees) * Math.Tau * Math.Cos(Math.Tau * time);
                double moment = Math.Sin(Math.Tau * time) - damping(time, rate) * rate;
                return Invariant($"{time}\t({moment} 0 0)\t({moment} 0 0)\t(0 0 0)\n");
            }
            Here.Write(
                Path.Combine(folder, "postProcessing/forces/0/moment.dat"),
                head + string.Concat(Enumerable.Range(1, 1600).Select(Row))
            );
        }
        return study;
    }

    private CfdStudy Open(double[] degrees, double coarseness = 1, params string[] changes)
    {
        Scenario scenario = Scenario.LoadWithoutDuration(Here.Write("ship.yaml", HalfCircle), changes);
        return new(scenario, Here["out 'a'"], degrees.Select(Angle.FromDegrees), periods: null, coarseness);
    }
}
