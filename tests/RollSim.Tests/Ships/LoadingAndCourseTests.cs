using RollSim.Inspection;

namespace RollSim.Tests.Ships;

/// <summary>Where the loading, the wind and the course meet.</summary>
public class LoadingAndCourseTests : InScratch
{
    private const string Rest = "damping: {type: polynomial, ratio: 0.1}\ntime: {duration: 300}\n";
    private const string Ship =
        "ship: {displacement: 8000 t, kg: 7, roll_period: 12, gz: {polynomial: [1.5, -0.5], kg: 7}}\n" + Rest;
    private const string Waves = "sea: {type: regular, height: 3, period: 12, effective_slope: 0.8";

    [Theory]
    [InlineData("gm: 2")]
    [InlineData("gz: {points: [[0, 0], [10, 0.349066], [20, 0.698132], [30, 1.047198]]}")]
    public void G_to_port_lists_the_ship_to_port_where_the_levers_balance(string stability)
    {
        CaseResult result = Scenario
            .Parse(
                $"ship: {{displacement: 8000 t, roll_period: 12, tcg: 0.3, {stability}}}\n{Rest}initial: {{roll: 0}}"
            )
            .Run()
            .Results[0];
        double list = result.Setup.StaticHeel;
        Near(0, 2 * list + 0.3 * Math.Cos(list), 1e-5);
        Near(list, result.RollMean, 0.002);
        Refused(() => Scenario.Parse(Ship.Replace("kg: 7,", "kg: 7, tcg: 15,")), "ship.tcg");
    }

    [Fact]
    public void A_lolling_ship_with_an_off_centre_weight_takes_its_GM_where_it_rests()
    {
        const string ship =
            "ship: {displacement: 8635 t, roll_period: 13, gz: {polynomial: [-0.2, 3, -2]}, tcg: 0.1}\n";
        RollSim.Ships.Ship read = Scenario.Parse(ship + Rest).Cases[0].Case.Ship;
        Within(1e-9, read.Gz.Slope(read.Gz.Equilibrium), read.Gm);
        Within(1e-9, 13, read.NaturalPeriod);
    }

    [Theory]
    [InlineData(0.3, 15, 0, "gm_from_coarse_table")]
    [InlineData(0.3, 5, 0.15, "list_changes_stiffness")]
    [InlineData(0.3, 5, 0, "")]
    [InlineData(2, 10, 0.1, "")]
    public void A_GM_that_says_little_of_a_wall_sided_hull_is_doubted(double gm, int step, double tcg, string kind)
    {
        string Point(int heel) =>
            Invariant($"[{heel}, {Math.Sin(Deg(heel)) * (gm + 3.2 * Math.Pow(Math.Tan(Deg(heel)), 2))}]");
        string points = string.Join(", ", Enumerable.Range(0, 45 / step + 1).Select(place => Point(place * step)));
        string ship = Invariant(
            $"ship: {{displacement: 8635 t, roll_period: 13, tcg: {tcg}, gz: {{points: [{points}]}}}}\n"
        );
        IEnumerable<string> kinds = Scenario
            .Parse(ship + Rest)
            .Cases[0]
            .Setup.Warnings.Where(each => each.Severity == Severity.Warning)
            .Select(each => each.Kind);
        Assert.Equal(kind, kinds.SingleOrDefault(""));
    }

    [Theory]
    [InlineData("wind: {speed: 30 m/s, area: 3000, lever: 9}", true)]
    [InlineData("moment: {mean: -15 MN m}", true)]
    [InlineData("moment: {mean: 2 MN m}", false)]
    public void Waves_about_any_steady_heel_that_changes_the_stiffness_are_doubted(string heeling, bool isDoubted)
    {
        const string yaml = """
            ship: {displacement: 8635 t, roll_period: 20, gz: {polynomial: [0.4, 2.5, -2]}}
            damping: {type: polynomial, ratio: 0.05}
            sea: {type: jonswap, significant_height: 3, peak_period: 12, effective_slope: 0.8}
            time: {duration: 600}

            """;
        CaseSetup setup = Scenario.Parse(yaml + heeling).Cases[0].Setup;
        Warning doubt = setup.Warnings.SingleOrDefault(each => each.Kind == "list_changes_stiffness");

        Assert.Equal(isDoubted, doubt is not null);
        double square = setup.StaticHeel * setup.StaticHeel;
        if (isDoubted)
            Within(1e-9, 0.4 + 7.5 * square - 10 * square * square, doubt.Numbers["slope_m"]);
    }

    [Fact]
    public void Check_gives_both_sides_of_a_listed_ship()
    {
        // The roots of 2φ − 1.5φ³ + 0.3·cos φ are at −64.204° and 67.731°, by SciPy.
        const string ship = "ship: {displacement: 8635 t, roll_period: 13, gz: {polynomial: [2, -1.5]}, tcg: 0.3}\n";
        Outcome check = Here.Check(ship + Rest).Succeeds();
        Near(-64.204, check.Number("ship.vanishing_angle_to_port_deg"), 0.01);
        Near(-64.204, check.Number("cases.0.capsize_limit_to_port_deg"), 0.01);
        Near(67.731, check.Number("ship.vanishing_angle_deg"), 0.01);
        Mentions([check.Output], "64.2 to port, 67.7 to starboard");
    }

    [Fact]
    public void A_period_measured_at_one_GM_goes_as_one_over_the_root_of_GM()
    {
        var scenario = Scenario.Parse(
            Ship.Replace("12,", "12, roll_period_at_gm: 1.5,") + "sweep: {ship.kg: [7, 7.5]}"
        );
        Near(12 * Math.Sqrt(1.5), scenario.Cases[1].Case.Ship.NaturalPeriod, 1e-6);
        Assert.Empty(WarningsOf(scenario));
    }

    [Theory]
    [InlineData("sweep: {ship.kg: [7, 7.5]}", "ship.roll_period stays")]
    [InlineData("compare: {a: {}, b: {ship: {free_surface_moment: 2000 t m}}}", "ship.roll_period stays")]
    [InlineData("compare: {a: {}, b: {ship: {kg: 7.3, displacement: 9000 t, roll_period: 13}}}", "ship.gz stays")]
    [InlineData("compare: {a: {ship: {draft: 6}}, b: {ship: {draft: 6, displacement: 9000 t}}}", "ship.draft stays")]
    public void A_change_of_loading_names_what_it_leaves_behind(string change, string words) =>
        Mentions(WarningsOf(Scenario.Parse(Ship + change)), words);

    [Fact]
    public void A_free_surface_does_not_move_the_point_whose_acceleration_is_taken()
    {
        Here.Write("box.csv", Hulls.HullSamples.BoxFiles["offsets.csv"]);
        double? At(string loading, double height) =>
            Scenario
                .Parse(
                    Invariant(
                        $"ship: {{hull: {{file: box.csv}}, draft: 5, hydrodynamics: {{method: strip}}, gyradius: 7, {loading}}}\n{Rest}{Waves}}}\nlimits: {{height: {height}}}"
                    ),
                    Here.Folder
                )
                .Run()
                .Results[0]
                .LateralAccelerationRms;

        // Both points are 20 m above the keel.
        Within(1e-4, At("kg: 7", 13).Value, At("kg: 6, free_surface: 1", 14));
    }

    [Theory]
    [InlineData(45, 135, -1)]
    [InlineData(45, 315, 1)]
    [InlineData(350, 20, -0.25)]
    public void A_wind_from_starboard_heels_the_ship_to_port(double course, double direction, double share)
    {
        var scenario = Scenario.Parse(
            Ship + Invariant($"course: {course}\nwind: {{speed: 10 m/s, area: 900, lever: 8, direction: {direction}}}")
        );
        Within(
            1e-4,
            share * 0.5 * 1.222 * 1.22 * 900 * 8 * 100 / (8e6 * 9.81 * 1.5),
            scenario.Cases[0].Setup.StaticHeel
        );
    }

    [Fact]
    public void A_course_needs_directions_and_directions_need_a_course()
    {
        Refused(() => Scenario.Parse($"{Ship}{Waves}, direction: 10}}"), "needs the ship's course");
        Warns(WarningsOf(Scenario.Parse($"{Ship}{Waves}, heading: 80}}\ncourse: 5")), "heading_ignores_course");
    }

    [Fact]
    public void A_swept_course_is_advised_on_and_drawn_north_up_and_its_saved_scenario_runs_again()
    {
        Outcome first = Here.Run(
                $"{Ship}{Waves}, direction: 0}}\nlimits: {{roll: 6}}\nsweep: {{course: [0, 90, 180, 270], speed: [0, 1 kn]}}"
            )
            .Succeeds();
        Mentions([first.Read("report.html")], "avoid courses of 90", "North is up");
        Assert.Equal(first.Cases, Here.Tool("run", Path.Combine(first.Folder, "scenario.yaml")).Succeeds().Cases);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("wind: {speed: 10 m/s, area: 900, lever: 8, heading: waves}", true)]
    [InlineData("wind: {speed: 10 m/s, area: 900, lever: 8, heading: 90}", false)]
    [InlineData("moment: {mean: 1e6}", false)]
    [InlineData("compare: {listed: {ship: {tcg: 0.05}}}", false)]
    public void A_polar_is_mirrored_only_if_the_case_is_its_own_mirror_image(string more, bool isMirrored)
    {
        string report = Here.Run(
                $"{Ship}{Waves}}}\nlimits: {{roll: 7}}\nsweep: {{sea.heading: [0, 90, 180], speed: [0, 1 kn]}}\n{more}"
            )
            .Succeeds()
            .Read("report.html");
        Assert.Equal(isMirrored, report.Contains("mirrors the right", StringComparison.Ordinal));
        Assert.Equal(isMirrored, report.Contains("on either side", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(9, false)]
    public void A_constant_slope_is_doubted_in_waves_shorter_than_the_beam(double period, bool isDoubted)
    {
        var scenario = Scenario.Parse(
            Ship + Invariant($"sea: {{type: regular, height: 0.5, period: {period}, effective_slope: 0.8}}")
        );
        Assert.Equal(
            isDoubted,
            scenario.Cases[0].Setup.Warnings.Any(warning => warning.Kind == "constant_slope_in_short_waves")
        );
    }

    [Fact]
    public void The_onset_in_a_random_sea_is_below_that_of_every_regular_wave()
    {
        const string ship =
            "ship: {displacement: 178000 t, length: 350, roll_period: 30, gz: {polynomial: [2]}, gz_in_waves: {gm_change: 0.45}}\n"
            + "damping: {type: polynomial, ratio: 0.025}\nspeed: 10 kn\ntime: {duration: 600}\n";
        static double OnsetOf(ScenarioCase each) =>
            each.Setup.InspectStability().Onset?.Height ?? double.PositiveInfinity;
        double least = OnsetOf(
            Scenario.Parse(ship + "sea: {type: jonswap, significant_height: 6, peak_period: 12, heading: 0}").Cases[0]
        );
        double ofRegular = Scenario
            .Parse(
                ship
                    + "sea: {type: regular, height: 1, period: 9, heading: 0}\nsweep: {sea.period: {from: 9, to: 15, step: 0.1}}"
            )
            .Cases.Min(OnsetOf);
        Assert.InRange(least, 0.97 * ofRegular, 1.001 * ofRegular);
    }
}
