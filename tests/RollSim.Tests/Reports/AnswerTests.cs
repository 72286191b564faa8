using System.Text.RegularExpressions;
using RollSim.Assessment;

namespace RollSim.Tests.Reports;

/// <summary>A run's answer leads with what matters, in words that a client reads rightly.</summary>
public class AnswerTests : InScratch
{
    private const string Storm = """
        ship: {displacement: 8000 t, roll_period: 10, gm: 2}
        damping: [{type: polynomial, ratio: 0.05}]
        sea: {type: bretschneider, significant_height: 4, peak_period: 11, effective_slope: 0.8}
        time: {duration: 6 min}
        ensemble: {realizations: 20}
        limits: {roll: 20}

        """;

    private const string TwoDampings = "compare: {a: {}, b: {damping: [{type: polynomial, ratio: 0.06}]}}\n";

    [Theory]
    [InlineData("<p>(In sea.heading=60.)</p>")]
    [InlineData("<p>At damping.1.duct_height 0.4 m</p>")]
    [InlineData("<text>sea.heading (deg)</text>")]
    [InlineData("<p>It passes its limits in 28 cases.</p>")]
    [InlineData("<p>It reaches 1.14e-18&#176;.</p>")]
    [InlineData("<p>8.7067° (8.7037 to 8.7097)</p>")]
    [InlineData("<p>one failure in 0.085 days</p>")]
    public void The_reading_of_the_examples_does_find_faults(string html) => Assert.Single(Wording.FaultsIn(html));

    [Theory]
    [InlineData("sea.heading", false, "heading")]
    [InlineData("sea.1.significant_height", false, "second-sea Hs")]
    [InlineData("damping.1.duct_height", false, "duct height")]
    [InlineData("damping.1.ratio", true, "second-term damping ratio")]
    [InlineData("damping.0.regions.1.ratio", false, "second-region damping ratio")]
    [InlineData("wind.speed", false, "wind speed")]
    public void A_key_is_named_in_words(string key, bool numbersTerm, string name) =>
        Assert.Equal(name, SweptWords.Name(key, numbersTerm));

    [Theory]
    [InlineData("", "rolls far more than 'a'")]
    [InlineData("sweep: {sea.heading: [0.0001, 90]}", "(and far more where the first hardly rolls)")]
    public void A_change_from_next_to_no_roll_has_no_percentage(string sweep, string words)
    {
        const string listed = """
            ship: {displacement: 8635 t, gm: 2, roll_period: 10.5}
            damping: [{type: polynomial, ratio: 0.05}]
            sea: {type: regular, height: 2, period: 11, heading: 0.0001, effective_slope: 0.8}
            time: {duration: 6 min}
            compare: {a: {}, b: {moment: {amplitude: 3 MN m, period: 11}}}

            """;
        Mentions([Here.Run(listed + sweep).Succeeds().Output.ReplaceLineEndings(" ")], words);
    }

    [Fact]
    public void A_comparison_opens_with_the_failure_rate()
    {
        Outcome run = Here.Run(Many(600) + TwoDampings).Succeeds();
        double ratio = run.Number("cases.1.failure_rate_per_h.value") / run.Number("cases.0.failure_rate_per_h.value");
        string answer = run.Output.ReplaceLineEndings("\n").Split("\n\n")[1];
        string expected = $"The ship exceeds the 20° limit {100 * (1 - ratio):0} % less often with 'b' than with 'a' (";
        Assert.StartsWith(expected, answer, StringComparison.Ordinal);
        Assert.Contains("Figure 1. Failure rate by variant", run.Read("report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_interval_of_a_ratio_of_counted_rates_covers_that_of_a_far_longer_run()
    {
        const int seeds = 60;
        StudyResult Study(string yaml) => Scenario.Load(Here.Write("pair.yaml", yaml + TwoDampings)).Run();
        StudyResult longRun = Study(Many(20_000));
        double truth = longRun.Results[1].FailureRate.Value.Value / longRun.Results[0].FailureRate.Value.Value;

        StudyResult study = Study(Many(200) + $"sweep: {{ensemble.seed: {{from: 2, to: {seeds + 1}, step: 1}}}}\n");
        Estimate[] ratios =
        [
            .. Enumerable
                .Range(0, seeds)
                .Select(seed =>
                    CaseComparison.Of(study.Results[2 * seed], study.Results[2 * seed + 1]).FailureRatio.Value
                ),
        ];
        Assert.InRange(ratios.Count(ratio => ratio.Low < truth && truth < ratio.High), 52, seeds);

        // Nor is it too wide: it matches the scatter between the seeds.
        double scatter = Math.Sqrt(ratios.Average(ratio => Math.Pow(Math.Log(ratio.Value / truth), 2)));
        double claimed = ratios.Average(ratio => Math.Log(ratio.High.Value / ratio.Value)) / 1.96;
        Assert.InRange(claimed / scatter, 0.75, 1.3);
    }

    [Fact]
    public void That_interval_covers_too_where_both_variants_mostly_fail_in_the_same_few_realizations()
    {
        const string close = "compare: {a: {}, b: {damping: [{type: polynomial, ratio: 0.0495}]}}\n";
        CaseComparison[] Comparisons(string yaml) =>
            [
                .. Scenario
                    .Load(Here.Write("pair.yaml", yaml + close), ["limits.roll=26"])
                    .Run()
                    .Results.Chunk(2)
                    .Select(pair => CaseComparison.Of(pair[0], pair[1])),
            ];
        double truth = Comparisons(Many(20_000))[0].FailureRatio.Value.Value;
        CaseComparison[] small = Comparisons(Many(120) + "sweep: {ensemble.seed: {from: 2, to: 61, step: 1}}\n");
        Estimate[] ratios = [.. small.Select(each => each.FailureRatio).OfType<Estimate>().Where(each => each.Low > 0)];

        Assert.InRange(ratios.Length, 40, 60);
        Assert.InRange(ratios.Count(ratio => ratio.Low < truth && truth < ratio.High), 0.9 * ratios.Length, 60);
    }

    [Fact]
    public void The_variant_that_fails_most_comes_first_wherever_it_is_listed()
    {
        const string four = """
            compare:
              a: {}
              paint: {damping: [{type: polynomial, ratio: 0.0499}]}
              keels: {damping: [{type: polynomial, ratio: 0.07}]}
              bare: {damping: [{type: polynomial, ratio: 0.02}]}
            """;
        string answer = Here.Run(Many(200) + four).Succeeds().Output.ReplaceLineEndings("\n").Split("\n\n")[1];
        Assert.Equal(
            ["'bare'", "'keels'", "'paint'"],
            Regex.Matches(answer, "'(paint|keels|bare)'").Select(name => name.Value).Distinct().Take(3)
        );
    }

    [Fact]
    public void A_variant_that_a_criterion_rules_out_is_not_called_best()
    {
        // The list alone gives more than the acceleration allowed.
        const string study = """
            points: {bridge: {above_keel: 9, acceleration_rms: 1}}
            sweep: {sea.significant_height: [1, 1.5]}
            compare: {a: {}, listed: {moment: {mean: 25 MN m}, damping: [{type: polynomial, ratio: 0.2}]}}
            """;
        string answer = Here.Run(Many(20) + study, "--set", "ship.kg=7").Succeeds().Output.ReplaceLineEndings(" ");

        Assert.DoesNotMatch("'listed' (does best|rolls least)", answer);
        Mentions([answer], "by 'a' at no Hs; by 'listed' at every Hs");
    }

    [Fact]
    public void Across_a_sweep_the_best_variant_is_named_with_its_lead()
    {
        // At resonance a linear ship's amplitude is inversely as its damping.
        const string yaml = """
            ship: {displacement: 8000 t, roll_period: 10, gm: 2}
            sea: {type: regular, height: 1, period: 10, effective_slope: 0.8}
            time: {duration: 10 min}
            sweep: {sea.height: [0.5, 1]}
            compare:
              bare: {damping: [{type: polynomial, ratio: 0.05}]}
              keels: {damping: [{type: polynomial, ratio: 0.2}]}
            """;
        Mentions(
            [Here.Run(yaml).Succeeds().Output],
            "'keels' rolls least at every wave height.",
            "Compared with 'bare', 'keels' rolls 75 % less"
        );
    }

    [Fact]
    public void A_long_sweep_of_the_damping_lists_the_best()
    {
        Outcome run = Here.Run(Storm + "sweep: {damping.0.ratio: {from: 0.02, to: 0.3, step: 0.01}}").Succeeds();
        Mentions([run.Output], "Damping ratio", "\n0.21 ", "the ship rolls least at damping ratio 0.3,");
        Mentions([Flat(run)], "at the edge of the range of damping ratio");
        Assert.DoesNotContain("\n0.02 ", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Realizations_that_the_rare_event_method_adds_are_owned_up_to()
    {
        string yaml = Storm.Replace("realizations: 20", "realizations: 20, method: rare", StringComparison.Ordinal);
        Outcome run = Here.Run(yaml).Succeeds();
        string failures = $"{run.Number("cases.0.failures")} of {run.Number("cases.0.realizations")}";
        Mentions([run.Output], failures, "counting", "The run added realizations");
        Mentions([run.Read("report.html")], "subset simulation");
    }

    [Theory]
    [InlineData("")]
    [InlineData(TwoDampings)]
    [InlineData("sweep: {speed: [0, 1 kn], sea.heading: [0, 60, 90]}")]
    public void A_replay_gives_no_rate_or_chance(string more)
    {
        string yaml = Storm.Replace("roll: 20", "roll: 5, rate: 1 /h", StringComparison.Ordinal) + more;
        Outcome run = Here.Tool("run", Here.Write("storm.yaml", yaml), "--replay", "3").Succeeds();
        Mentions([Flat(run)], "exceeds the limit of 5° after");
        Assert.DoesNotMatch(@"per hour|1/h|[Cc]hance|acceptable", run.Output);
        Assert.DoesNotMatch(@"\(1/h\)|Chance of|Verdict", run.Read("report.html"));
    }

    [Fact]
    public void A_sweep_states_what_its_cases_share_and_what_no_failure_shows()
    {
        // Two hours without a failure bound the rate at −ln(0.025) / 2 = 1.84 per hour.
        Outcome run = Here.Run(Storm + "sweep: {sea.significant_height: [0.1, 0.2]}").Succeeds();
        Mentions(
            [Flat(run)],
            "20 realizations of 360 s in waves of peak period 11 s; a failure is a roll beyond 20°.",
            "h at sea shows only that the rate is below 1.8 per hour."
        );
    }

    [Fact]
    public void A_slight_change_of_roll_gets_no_figure()
    {
        const string pair = "compare: {a: {}, b: {damping: [{type: polynomial, ratio: 0.05001}]}}";
        Mentions([Flat(Here.Run(Storm + pair).Succeeds())], "practically the same");
    }

    [Fact]
    public void The_example_of_tuning_names_the_tank_and_has_its_best_inside_the_range()
    {
        Outcome run = Here.Tool("run", Path.Combine(Repository, "scenarios/tank-tuning.yaml")).Succeeds();
        Mentions([run.Output], "Tank damping ratio");
        Assert.DoesNotContain("edge of the range", Flat(run), StringComparison.Ordinal);
    }

    private static string Flat(Outcome run) => run.Output.ReplaceLineEndings(" ");

    private static string Many(int realizations) =>
        Storm.Replace("realizations: 20", $"realizations: {realizations}", StringComparison.Ordinal);
}
