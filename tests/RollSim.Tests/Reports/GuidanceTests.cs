using RollSim.Reports.Charts;

namespace RollSim.Tests.Reports;

/// <summary>Rates are judged by the acceptable one, in the summary, in words and on the plots.</summary>
public class GuidanceTests : InScratch
{
    /// <summary>
    /// It fails within minutes in beam seas and does not roll in head or following seas. There its 2 h without a
    /// failure bound the rate at −ln(0.025) / 2 = 1.84 per hour.
    /// </summary>
    private const string Ship = """
        ship: {displacement: 8000 t, roll_period: 10, gm: 2}
        damping: [{type: polynomial, ratio: 0.05}]
        time: {duration: 6 min}
        ensemble: {realizations: 20}

        """;

    private const string InStorm =
        Ship + "sea: {type: bretschneider, significant_height: 7, peak_period: 11, effective_slope: 0.8}\n";

    private const string Polar = "sweep: {speed: [0, 1 kn], sea.heading: [180, 0, 60, 90, 120]}\n";

    [Theory]
    [InlineData("36 /h", 0.01)]
    [InlineData("36 per hour", 0.01)]
    [InlineData("0.01 1/s", 0.01)]
    [InlineData("864/day", 0.01)]
    [InlineData("31.5576 yr⁻¹", 1e-6)]
    public void A_rate_is_read_in_any_unit_of_time(string text, double perSecond)
    {
        Assert.Null(Dimension.FailureRate.FaultIn(text, out double value));
        Assert.Equal(perSecond, value, 1e-15);
    }

    [Fact]
    public void A_rate_needs_its_unit() => Here.Run(InStorm + "limits: {rate: 1e-4}").IsRefused("1e-4 /h", "1e-4 /s");

    [Theory]
    [InlineData("1.9 /h", "acceptable", "At 0 kn and 1 kn, avoid headings from 60° to 120° on either side.")]
    [InlineData(
        "1.8 /h",
        "undecided",
        "from 60° to 120° on either side; the rate is undecided at headings of 0° and 180°."
    )]
    public void None_seen_is_acceptable_only_if_its_bound_is(string limit, string verdict, string advice)
    {
        Outcome run = Here.Run(InStorm + Polar + $"limits: {{roll: 20, rate: {limit}}}").Succeeds();
        Assert.Equal(verdict, Verdict(run, "cases", 0));
        Assert.Equal("not_acceptable", Verdict(run, "cases", 3));
        Mentions([Answer(run)], advice);
        string polar = run.Read("plots/sweep-rate-polar.svg");
        Mentions([polar], "none seen", "limit of 1.");
        Assert.Equal(verdict == "undecided", polar.Contains("undecided", StringComparison.Ordinal));
    }

    [Fact]
    public void Without_a_rate_the_advice_goes_by_the_failures_seen()
    {
        Outcome run = Here.Run(InStorm + Polar + "limits: {roll: 20, height: 10}").Succeeds();
        Assert.Null(Verdict(run, "cases", 0));
        Mentions([Answer(run)], "avoid headings from 60° to 120° on either side.", "It exceeds its limits in 6 cases");
        Mentions([Answer(run)], "0° is following seas, 90° beam and 180° head", "the rate is below 1.8 per hour");
        Mentions([run.Read("plots/sweep-acceleration-max-polar.svg")], "m/s²");
    }

    [Fact]
    public void More_realizations_are_not_offered_where_a_danger_is_left_out()
    {
        string polar = Path.Combine(Repository, "scenarios/polar.yaml");
        Outcome run = Here.Tool("run", polar, "--set", "sweep.speed=[20 kn]", "--set", "sweep.sea.heading=[15]");
        Mentions([Answer(run.Succeeds())], "undecided because loss of stability on a crest", "left out; give ship.gz");
        Assert.DoesNotContain("more realizations", Answer(run), StringComparison.Ordinal);
    }

    [Fact]
    public void Advice_for_many_seas_is_that_for_the_worst()
    {
        const string sweep = "sweep: {sea.significant_height: [0.1, 0.2, 7, 0.3], sea.heading: [0, 90]}\n";
        Outcome run = Here.Run(InStorm + sweep + "limits: {roll: 20, rate: 2 /h}").Succeeds();
        Mentions([Answer(run)], "At the worst Hs, avoid a heading of 90° on either side.");
    }

    [Fact]
    public void A_ship_that_is_lost_in_the_warm_up_is_not_acceptable()
    {
        string yaml = InStorm.Replace("height: 7", "height: 25", StringComparison.Ordinal);
        Outcome run = Here.Run(yaml + "limits: {roll: 5, capsize: 6, rate: 2 /h}").Succeeds();
        Assert.Equal(0, run.Number("cases.0.failures"));
        Assert.Equal("not_acceptable", Verdict(run, "cases", 0));
    }

    [Fact]
    public void A_rate_limit_in_regular_waves_is_reported_as_unused()
    {
        Outcome run = Here.Run(Ship + "sea: {type: regular, height: 1, period: 9}\nlimits: {rate: 1 /h}").Succeeds();
        Mentions(run.Warnings, "limits.rate is not used");
    }

    [Theory]
    [InlineData("0, 90, 180", true)]
    [InlineData("0, 120, 240, 360", true)]
    [InlineData("30, 90, 150", false)]
    [InlineData("0, 90, 180, 270", false)]
    public void A_long_term_rate_is_judged_and_uneven_headings_are_warned_of(string headings, bool isUneven)
    {
        Here.Write("seas.csv", "Hs/Tz,7.5,8.5\n0.5,25,25\n7,25,25\n");
        string seas = $$"""
            sea: {type: bretschneider, effective_slope: 0.8}
            scatter: {file: seas.csv, period: zero_crossing, average_over: [sea.heading]}
            sweep: {sea.heading: [{{headings}}]}
            limits: {roll: 20, rate: 1 /day}
            """;
        Outcome run = Here.Run(Ship + seas).Succeeds();
        Assert.Equal(isUneven, run.Warnings.Any(text => text.Contains("twice its due", StringComparison.Ordinal)));
        Assert.Equal("not_acceptable", Verdict(run, "long_term", 0));
        Mentions([run.Read("plots/long-term-rates.svg")], "none seen");
    }

    [Theory]
    [InlineData("10, 100, 190", "end_headings_overweighted")]
    [InlineData("0, 120, 240, 360", "heading_averaged_twice")]
    [InlineData("40, 100, 160", "")]
    public void An_average_over_courses_is_checked_as_one_over_headings(string courses, string kind)
    {
        string seas = $$"""
            sea: {type: bretschneider, effective_slope: 0.8, direction: 10}
            scatter: {table: north_atlantic, average_over: [course]}
            sweep: {course: [{{courses}}]}
            """;
        IEnumerable<Warning> warnings = RateInputChecks.Of(Scenario.Parse(Ship + seas));
        Assert.Equal(kind, string.Concat(warnings.Select(each => each.Kind)));
    }

    [Fact]
    public void The_lowest_long_term_rate_is_held_against_the_next_and_a_restated_seed_is_no_fault()
    {
        Here.Write("seas.csv", "Hs/Tz,7.5,8.5\n4,25,25\n6,25,25\n");
        const string seas = """
            sea: {type: bretschneider, effective_slope: 0.8}
            scatter: {file: seas.csv, period: zero_crossing}
            limits: {roll: 20}
            compare:
              a: {damping: [{type: polynomial, ratio: 0.1}]}
              b: {damping: [{type: polynomial, ratio: 0.101}]}
              bare: {damping: [{type: polynomial, ratio: 0.02}]}
            """;
        Outcome run = Here.Run(Ship + seas, "--set", "ensemble.seed=1").Succeeds();
        Mentions([run.Output.ReplaceLineEndings(" ")], "though its interval overlaps that of");
        Assert.DoesNotContain(run.Severities, kind => kind.Key == "override_is_replaced");
    }

    [Theory]
    [InlineData("sea.heading: [30, 90, 150]", 1, true)]
    [InlineData("sea.heading: [210, 270, 330]", 1, true)]
    [InlineData("course: [30, 90, 150], sea.direction: [10]", 1, true)]
    [InlineData("sea.direction: [-30, -90, -150], course: [10]", 1, true)]
    [InlineData("course: [30, 90, 150], sea.direction: [10]", 0, false)]
    [InlineData("sea.heading: [30, 90, 150]", 0, false)]
    [InlineData("sea.heading: [60, 240]", 1, false)]
    public void Every_kind_of_study_says_when_it_ran_one_side_of_two_that_differ(string axes, int heeling, bool says)
    {
        Here.Write("seas.csv", "Hs/Tz,7.5,8.5\n1,25,25\n2,25,25\n");
        string study =
            Ship
            + $$"""
                sea: {type: bretschneider, effective_slope: 0.8}
                moment: {mean: {{heeling}} MN m}
                sweep: { {{axes}} }

                """;
        bool SaysSo(params string[] changes)
        {
            Outcome run = Here.Tool([
                "run",
                Here.Write("sides.yaml", study),
                .. changes.SelectMany(each => new[] { "--set", each }),
            ]);
            return run.Succeeds().Read("report.html").Contains("starboard are not alike", StringComparison.Ordinal);
        }

        Assert.Equal(says, SaysSo("sea.significant_height=1", "sea.peak_period=9"));
        Assert.Equal(
            says,
            SaysSo("sea.peak_period=9", "limits.roll_std=2", "find={key: sea.significant_height, from: 1, to: 9}")
        );
        Assert.Equal(
            says,
            SaysSo(
                $"scatter={{file: '{Here["seas.csv"]}', period: zero_crossing, average_over: [{axes.Split(':')[0]}]}}"
            )
        );
    }

    [Fact]
    public void A_contour_closes_across_following_seas()
    {
        var grid = new ValueGrid([0, 90, 180, 270], [0, 10], (_, _) => 1) { IsOverLimit = (i, j) => i == 0 && j == 0 };
        CellEdge[] expected =
        [
            new(new(45, 45), new(-5, 5)),
            new(new(-45, 45), new(5, 5)),
            new(new(315, 315), new(-5, 5)),
        ];
        Assert.Equal(expected, grid.Contour(closesAfter: 360));
        Assert.Equal(expected[..2], grid.Contour());
    }

    [Fact]
    public void The_rim_closes_the_contour_round_a_cell_in_the_outer_ring()
    {
        var grid = new ValueGrid([0, 90, 180, 270], [0, 10], (_, _) => 1) { IsOverLimit = (i, j) => i == 0 && j == 1 };
        Assert.Equal([new CellEdge(new(-45, 45), new(15, 15))], grid.Rim(closesAfter: 360));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(0.037)]
    [InlineData(500)]
    public void Colours_are_blue_up_to_the_limit_and_warm_beyond_it(double limit)
    {
        var scale = new ColourScale("rate", Decades.Around([6e-11, 31]), limit);
        bool IsBlue(double rate) => scale.ColourOf(rate).B > scale.ColourOf(rate).R;
        Assert.All([6e-11, 0.999 * limit], rate => Assert.True(IsBlue(rate)));
        Assert.All([1.001 * limit, 1000], rate => Assert.False(IsBlue(rate)));
    }

    [Fact]
    public void Equal_ratios_of_rate_are_equal_steps_of_colour()
    {
        var scale = new ColourScale("rate", Decades.Around([0, 2e-9, 0.5]));
        Assert.Equal(scale.PlaceOf(1e-8) - scale.PlaceOf(1e-9), scale.PlaceOf(1) - scale.PlaceOf(0.1), 1e-12);
        Assert.NotEqual(scale.ColourOf(2e-9), scale.ColourOf(0));
    }

    private static string Verdict(Outcome run, string list, int index) =>
        (string)run.Summary[list][index]["failure_rate_verdict"];

    /// <summary>The terminal's text without its line breaks.</summary>
    private static string Answer(Outcome run) => run.Output.ReplaceLineEndings(" ");
}
