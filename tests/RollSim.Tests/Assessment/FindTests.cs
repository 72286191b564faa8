using RollSim.Assessment;
using RollSim.Reports.Runs;

namespace RollSim.Tests.Assessment;

/// <summary>The search for a limit, against the closed forms of a linear ship.</summary>
public class FindTests : InScratch
{
    private const string Linear = """
        ship: {displacement: 8635 t, gm: 2, roll_period: 10, kg: 7}
        damping: {type: polynomial, ratio: 0.1}

        """;

    private const string Storm =
        Linear
        + """
            sea: {type: bretschneider, significant_height: 3, peak_period: 11, effective_slope: 0.8}
            time: {duration: 20 min}
            ensemble: {realizations: 64}

            """;

    private const string Height = "find: {key: sea.significant_height, from: 0.5 m, to: 9 m}\n";

    [Fact]
    public void The_interval_of_a_limiting_height_covers_that_of_the_spectral_integral()
    {
        var scenario = Scenario.Parse(
            Storm + Height + "limits: {roll_std: 4}\nsweep: {ensemble.seed: {from: 1, to: 40, step: 1}}"
        );
        double exact = 0.5 * Deg(4) / scenario.Cases[0].Setup.Linear.RollStd;
        Estimate[] found = [.. scenario.Run().Found.Select(each => each.Boundary.Value)];

        Assert.InRange(found.Count(each => each.Low < exact && exact < each.High), 34, 40);
        Within(0.006, exact, found.Average(each => each.Value));
        Assert.InRange(found.Max(each => each.High / each.Low).Value, 1.01, 1.08);
    }

    [Fact]
    public void The_bounds_of_a_counted_limit_lie_about_where_plain_runs_are_first_undecided_and_last()
    {
        const string limits = "limits: {roll: 20, rate: 0.5 /h}\n";
        const string wide = "find: {key: sea.significant_height, from: 0.5 m, to: 20 m}\n";
        const string fine = "sweep: {sea.significant_height: {from: 2, to: 6, step: 0.02}}";
        Estimate found = Scenario.Parse(Storm + limits + wide).Run().Found[0].Boundary.Value;
        double[] undecided =
        [
            .. Scenario
                .Parse(Storm + limits + fine)
                .Run()
                .Results.Select((result, place) => (Criteria.Of(result).Verdict, Height: 2 + 0.02 * place))
                .Where(each => each.Verdict == Verdict.Undecided)
                .Select(each => each.Height),
        ];

        Within(0.04, undecided.Min(), found.Low.Value);
        Within(0.04, undecided.Max(), found.High.Value);
    }

    [Theory]
    [InlineData(0.998, "by the best estimates only")]
    [InlineData(1.002, "(at least ")]
    public void A_range_that_ends_within_the_interval_of_the_limit_says_what_is_known(double share, string words)
    {
        const string study = Storm + Height + "limits: {roll_std: 4}\n";
        double end = share * Scenario.Parse(study).Run().Found[0].Boundary.Value.Value;
        Outcome run = Here.Run(study, "--set", Invariant($"find.to={end} m")).Succeeds();
        Mentions([run.Output.ReplaceLineEndings(" ")], words);
    }

    [Fact]
    public void Each_search_has_its_own_value_at_which_the_criteria_are_met_again_and_a_list_is_named()
    {
        const string down = """
            points: {bridge: {above_keel: 20, acceleration_rms: 1.5}}
            moment: {mean: 15 MN m}
            find: {key: sea.significant_height, from: 9 m, to: 0.5 m}
            sweep: {sea.peak_period: [10, 16]}
            """;
        string answer = Here.Run(Storm + down).Succeeds().Output.ReplaceLineEndings(" ");

        // The heel is M/(W·GM), 5.07°, and the steady acceleration g times its sine.
        Mentions([answer], "at Tp 10 s (and somewhere in 1 other case)", "5.07° alone gives 0.867");
    }

    [Fact]
    public void The_first_crossing_is_given_and_the_criteria_are_seen_to_be_met_beyond_resonance()
    {
        // The amplitude is M/(W·GM) over √((1 − r²)² + (0.2·r)²), and reaches three times the first on either side.
        const string yaml =
            Linear
            + """
                moment: {amplitude: 2956.9 kN m, frequency: 0.2}
                time: {duration: 2000, warmup: 300}
                limits: {roll_std: 2.1213}
                find: {key: moment.frequency, from: 0.2, to: 1.5}
                """;
        Outcome run = Here.Run(yaml).Succeeds();
        double below = Math.Sqrt(0.98 - Math.Sqrt(0.98 * 0.98 - 1 + 1.0 / 9)) * Math.Tau / 10;
        Within(0.002, below, run.Number("found.0.boundary.value"));
        Assert.InRange(run.Number("found.0.met_again_at"), 0.70, 0.74);
        Mentions([run.Read("report.html")], "Further on they are met again", "the roll std sets the limit");
        Mentions([run.Read("cases.csv")], "low_boundary", ",found,");
    }

    [Fact]
    public void A_peak_that_crosses_the_limit_between_two_values_of_the_scan_is_found()
    {
        // The peak is 5.025 times the static heel of 1°, and is over 4.95 times only from 0.610 to 0.633 rad/s.
        const string yaml = """
            moment: {amplitude: 2956.9 kN m, frequency: 0.2}
            time: {duration: 2000, warmup: 300}
            limits: {roll_std: 3.5002}
            find: {key: moment.frequency, from: 0.2, to: 2.6}
            """;
        FoundLimit found = Scenario.Parse(Linear + yaml).Run().Found[0];
        double below = Math.Sqrt(0.98 - Math.Sqrt(0.98 * 0.98 - 1 + 1 / (4.95 * 4.95))) * Math.Tau / 10;
        Within(0.004, below, found.Boundary.Value.Value);
    }

    [Fact]
    public void A_search_may_go_down_and_in_any_unit_and_its_case_is_the_run_at_the_boundary()
    {
        const string limit = "limits: {roll_std: 4}\n";
        StudyResult study = Scenario.Parse(Storm + limit + "find: {key: damping.ratio, from: 30 %, to: 2 %}").Run();
        Estimate boundary = study.Found[0].Boundary.Value;
        Assert.InRange(boundary.Value, boundary.Low.Value, boundary.High.Value);

        CaseResult there = Scenario
            .Parse(Storm + limit)
            .With(Invariant($"damping.ratio={boundary.Value}"))
            .Run()
            .Results[0];
        Within(1e-6, there.RollStd.Value.Value, study.Results[0].RollStd.Value.Value);
        Within(0.01, Deg(4), there.RollStd.Value.Value);
    }

    [Theory]
    [InlineData("limits: {roll_std: 25}", FindOutcome.AlwaysAcceptable, "", 9)]
    [InlineData("limits: {roll_std: 0.45}", FindOutcome.NeverAcceptable, "limits.roll_std", 0.5)]
    public void Without_a_boundary_the_case_is_the_run_at_the_nearer_end(
        string limits,
        FindOutcome outcome,
        string key,
        double height
    )
    {
        StudyResult study = Scenario.Parse(Storm + Height + limits).Run();
        Assert.Equal(
            (outcome, key, null),
            (study.Found[0].Outcome, study.Found[0].GovernedBy ?? "", study.Found[0].Boundary)
        );
        Within(1e-9, height, study.Results[0].Setup.RequestedWaveHeight);
        Assert.Equal(64, study.Results[0].RealizationCount);
    }

    [Theory]
    [InlineData(Height, "no criterion")]
    [InlineData(Height + "limits: {rate: 1e-4 /h}", "ensemble.method: rare")]
    [InlineData(Height + "limits: {roll_std: 4}\nsweep: {sea.significant_height: [1, 2]}", "so find cannot")]
    [InlineData("limits: {roll_std: 4}\nfind: {key: ship.kg, from: 6, to: 8}", "ship.kg changes nothing")]
    [InlineData("limits: {roll_std: 4}\nfind: {key: ship.gm, from: 2, to: 3 kn}", "not a unit of")]
    [InlineData("limits: {roll_std: 4}\nfind: {key: ensemble.seed, from: 2, to: 3}", "cannot vary")]
    [InlineData("limits: {roll_std: 25}\nfind: {key: sea.effective_slope, from: 1, to: -1}", "cannot be built")]
    public void A_search_that_can_give_no_answer_is_refused(string more, string words) =>
        Refused(() => Scenario.Parse(Storm + more).Run(), words);

    [Fact]
    public void The_interval_of_a_rare_limit_is_as_wide_as_that_of_its_rate_implies()
    {
        // By Rice, the logarithm of the rate falls with the square of limit over spread: about 28 times as fast as Hs.
        Scenario scenario = Scenario.Parse(Storm + "limits: {roll: 20, rate: 1e-4 /h}");
        const string find = "find={key: sea.significant_height, from: 2 m, to: 4 m}";
        StudyResult study = scenario.With("ensemble={method: rare, until: {failure_rate: 40 %}}", find).Run();
        Estimate rate = study.Results[0].FailureRate.Value;
        Estimate height = study.Found[0].Boundary.Value;
        double steepness = Math.Pow(Deg(20) / study.Results[0].Linear.RollStd, 2);
        Within(
            0.35,
            Math.Log(rate.High.Value / rate.Low.Value) / steepness,
            Math.Log(height.High.Value / height.Low.Value)
        );
    }

    [Fact]
    public void A_search_stops_short_of_capsizes_in_the_warm_up_that_no_rate_counts()
    {
        // A sudden wind throws the ship to 1.73 times its steady heel, and no later wave comes near that.
        var scenario = Scenario
            .Parse(Storm + "limits: {capsize: 20, rate: 1 /h}\nmoment: {mean: 10000 kN m}")
            .With("sea.significant_height=0.5", "time.warmup=200", "initial.roll=0");
        StudyResult study = scenario.With("find={key: moment.mean, from: 10000 kN m, to: 45000 kN m}").Run();
        Assert.Equal(("capsize", 0), (study.Found[0].GovernedBy, study.Results[0].Capsizes));
        Within(0.08, 8635e3 * 9.81 * 2 * Deg(20) / 1.73, study.Found[0].Boundary.Value.Value);
    }

    [Fact]
    public void Failures_that_are_no_criterion_are_warned_of() =>
        Warns(Scenario.Parse(Storm + "limits: {roll: 8, roll_std: 9}").Run().WarningDetails, "failures_not_judged");

    [Fact]
    public void A_search_of_KG_names_the_period_that_it_leaves_behind()
    {
        var scenario = Scenario
            .Parse(Storm + "limits: {roll_std: 4}")
            .With("ship.gm=", "ship.gz={polynomial: [2], kg: 7}", "find={key: ship.kg, from: 6, to: 8}");
        Warns(scenario.Run().WarningDetails, "loading_leaves_key_behind");
    }

    [Fact]
    public void A_search_that_is_stopped_carries_on_to_the_same_bits_and_cannot_be_sharded()
    {
        var scenario = Scenario.Parse(Storm + Height + "limits: {roll_std: 4}\nsweep: {sea.peak_period: [9, 12]}");
        using var stop = new CancellationTokenSource();
        using (StudyRun first = StudyRun.Open(scenario, Here["out"]))
        {
            var options = new RunOptions { Cancellation = stop.Token, Progress = new StopsAt(0.4, stop) };
            Assert.ThrowsAny<OperationCanceledException>(() => first.Simulate(options));
            Assert.Null(first.Save());
        }

        using StudyRun second = StudyRun.Open(scenario, Here["out"]);
        Assert.True(second.FinishedRealizations > 0 && !second.HasOtherProgress);
        second.Simulate();
        second.Save();
        scenario.Run().Save(Here["whole"]);
        Assert.Equal(File.ReadAllText(Here["whole/cases.csv"]), File.ReadAllText(Here["out/cases.csv"]));
        Assert.Empty(Directory.GetFiles(Here["out"], "progress-*", SearchOption.AllDirectories));
        Refused(() => StudyRun.OpenShard(scenario, new(1, 2), Here["shard"]), "cannot be sharded");
    }

    private sealed class StopsAt(double share, CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > share)
                stop.Cancel();
        }
    }

    [Fact]
    public void A_limit_that_a_steady_wind_sets_says_so_and_its_warnings_name_the_value()
    {
        const string yaml = """
            ship: {displacement: 8000 t, kg: 7, gyradius: 7, gz: {polynomial: [1.2, 1.5, -2], kg: 7}}
            damping: {type: polynomial, ratio: 0.1}
            sea: {type: jonswap, significant_height: 1, peak_period: 8, effective_slope: 0.8}
            moment: {mean: 12 MN m}
            time: {duration: 20 min}
            ensemble: {realizations: 32}
            limits: {roll: 20, rate: 1 /h}
            find: {key: ship.kg, from: 7 m, to: 8.1 m}
            """;
        Outcome run = Here.Run(yaml).Succeeds();

        // At this KG the heeling lever alone holds the ship at 20°.
        double heel = Deg(20);
        double lever = 1.2 * heel + 1.5 * Math.Pow(heel, 3) - 2 * Math.Pow(heel, 5) - 12e6 / (8e6 * 9.81);
        double highest = 7 + lever / Math.Sin(heel);
        Assert.InRange(run.Number("found.0.boundary.value"), highest - 0.02, highest);
        Mentions([run.Read("report.html")], "a static heel takes up 19.");
        Mentions(run.Warnings, "roll in waves is doubtful", "(At KG 7.9");
    }

    [Fact]
    public void A_sweep_that_a_criterion_rules_out_is_not_said_to_keep_its_limits()
    {
        const string sweep = "limits: {roll_std: 1}\nsweep: {ship.displacement: [8000 t, 9000 t]}";
        string report = Here.Run(Storm + sweep).Succeeds().Read("report.html");
        Mentions([report], "not acceptable in 2 cases", "No realization fails", "Displacement (t)");
        Assert.DoesNotContain("its limits in none", report, StringComparison.Ordinal);
    }
}
