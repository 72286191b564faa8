using MathNet.Numerics.Distributions;

namespace RollSim.Tests.IO;

/// <summary>Scatter tables, and the failure rate over their sea states.</summary>
public class LongTermRateTests : InScratch
{
    private const string Climate =
        ShipYaml
        + """
            damping: [{type: polynomial, ratio: 0.06}]
            sea: {type: jonswap, effective_slope: 0.8}
            time: {duration: 10 min}
            ensemble: {realizations: 30}
            limits: {roll: 25}

            """;

    private const string ThreeCells = "Hs/Tp,9,11\n2.5,60,30\n5.5,0,10";

    private const string AverageHeadings = ", average_over: [sea.heading]";

    private const string TwoVariantsAtTwoHeadings = """
        compare: {a: {}, b: {limits: {roll: 15}}}
        sweep: {sea.heading: [70, 90]}
        """;

    [Theory]
    [InlineData("Hs/Tp,9,11\n2.5,60,30\n5.5,,10")]
    [InlineData("North Sea\n;9;11;Sum\n2,5;0,6;0,3;0,9\n5,5;-;0,1;0,1\nTotal;0,6;0,4;1")]
    [InlineData("Hs \\ Tp   9.0  11.0\n2.5  600 300\n5.5  0 100")]
    [InlineData("9.0  11.0\n2.5  600 300\n5.5  0 100")]
    [InlineData("Hs (cm),Tp (s),\n,11,9\n550,1,0\n250,3,6")]
    [InlineData("Hs,Tz,Tp,count\n2.5,7,9,6\n2.5,8,11,3\n5.5,8,11,1")]
    [InlineData("Tp [s],Hs [cm],count\n9,250,6\n11,250,3\n11,550,1")]
    [InlineData(",,Hs/Tp,9,11\n,,2.5,60,30\n,,5.5,,10")]
    [InlineData("Winter\n,,Tp (s)\n,,9,11\nHs (cm),250,60,30\n,550,0,10")]
    [InlineData("Hs/Tp,9 s,11 s\n250 cm,60 %,30%\n550 cm,–,10%")]
    [InlineData("Hs/Tp,8-10,10 to 12\n2 - 3,6,3\n5–6 m,-,1")]
    [InlineData("Hs/Tp;<10;10-12\n2,0-3,0;0,6;0,3\n>5;-;0,1")]
    [InlineData("Hs/Tp  8 - 10  10 - 12\n2 - 3  60 %  30 %\n> 5  -  10 %")]
    [InlineData("Hs/Tp\t[8, 10)\t[10, 12)\n2<Hs≤3\t6\t3\n5+\t\t1")]
    [InlineData("# Hs/Tp 9 11\n2.5 6 3\n5.5 0 1")]
    [InlineData("Hs,Tp,count\n2-3,8-10,6\n2-3,10-12,3\n5-6,8-10,-\n5-6,10-12,1")]
    [InlineData(",Hs,Tp,count\n,2.5,9,6\n,2.5,11,3\n,5.5,11,1")]
    [InlineData("site,Hs,Tp,count\nA,2.5,9,6\nA,2.5,11,3\nA,5.5,11,1")]
    [InlineData("Tp/Hs\t2.5\t5.5\n9\t6\t0\n11\t3\t1", ", heights: across")]
    public void Tables_are_read_in_every_layout(string table, string scatterKeys = "")
    {
        Scatter scatter = Read(table, scatterKeys).Document.Scatter;
        Assert.Equal([2.5, 2.5, 5.5], scatter.Cells.Select(cell => cell.Height));
        Assert.Equal([9, 11, 11], scatter.Cells.Select(cell => cell.Period));
        Within(1e-12, 0.6, scatter.Probability(0));
        Within(1e-12, 0.3, scatter.Probability(1));
        Within(1e-12, 0.1, scatter.Probability(2));
    }

    [Fact]
    public void Bad_tables_are_refused()
    {
        Refused(() => Read("Hs/Tp,9,11\n2.5,60,3O\n5.5,1,10"), "s.csv:2", "'3O'");
        Refused(() => Read("Hs/Tp,9,11\n2.5,60,30\n6-5,1,10"), "s.csv:3", "middle");
        Refused(() => Read("Hs/Tp,9,11\n2.5,60%,0.3\n5.5,1%,9%"), "s.csv:2", "per cent");
        Refused(() => Read("Hs/Tp,9,11,13\nlow,1,9,3\nhigh,2,8,4"), "s.csv:2", "'low'");
        Refused(() => Read("Hs/Tp,9,about 11\n2.5,60,30\n5.5,9,1"), "s.csv:1", "'about 11'");
        Refused(() => Read("no numbers here\nnor here"), "s.csv");
        Refused(() => Read("Tp/Hs,2.5,5.5\n9,6,0\n11,3,1"), "scatter.heights");
        Refused(() => Read(ThreeCells, more: "sweep: {sea.peak_period: [8, 9]}"), "the sweep cannot");
    }

    [Fact]
    public void Doubtful_tables_are_warned_of()
    {
        IReadOnlyList<Warning> warnings = Read("Hs/Tz,9,11\n2.5,50,30\n5.5,0,7").Context.Warnings;
        Mentions([Warns(warnings, "scatter_period_doubted")], "scatter.period: zero_crossing");
        Assert.Equal(50 + 30 + 7, Warns(warnings, "scatter_total_not_round").Numbers["total"]);
    }

    [Theory]
    [InlineData("20000,9224", Severity.Note)]
    [InlineData("60000,31000", Severity.Warning)]
    [InlineData("300.5,200", Severity.Warning)]
    [InlineData("40,20", Severity.Warning)]
    public void Counts_of_observations_may_have_any_total(string counts, Severity expected)
    {
        IReadOnlyList<Warning> warnings = Read($"Hs/Tp,9,11\n2.5,{counts}\n5.5,0,7").Context.Warnings;
        Assert.Equal(expected, warnings.Single(each => each.Kind == "scatter_total_not_round").Severity);
    }

    [Fact]
    public void An_open_bin_is_warned_of_only_if_it_is_occupied()
    {
        IReadOnlyList<Warning> warnings = Read("Hs/Tp,9,11,>12\n1.5,50,30,0\n2.5,5,5,0\n>3,0,10,0").Context.Warnings;
        Assert.Equal(3.5, Warns(warnings, "scatter_open_height").Numbers["height_m"]);
        Assert.DoesNotContain(warnings, warning => warning.Kind == "scatter_open_period");
    }

    [Theory]
    [InlineData("Hm0/Te,9,11\n2.5,60,40")]
    [InlineData("Hm0 / Tm-1,0;9;11\n2.5;60;40")]
    [InlineData("# By energy period\nNorth Sea\nHs,9,11\n2.5,60,40")]
    [InlineData("Converted from Tp\nHs/T_e,9,11\n2.5,60,40")]
    [InlineData("Hs,Te,count\n2.5,9,60\n2.5,11,40")]
    public void A_heading_that_names_another_period_is_warned_of(string table) =>
        Mentions([Warns(Read(table).Context.Warnings, "scatter_period_doubted")], "scatter.period: energy");

    [Fact]
    public void The_energy_period_of_a_Bretschneider_sea_has_its_closed_form()
    {
        double energyOverPeak = MathNet.Numerics.SpecialFunctions.Gamma(1.25) / Math.Pow(1.25, 0.25);
        Within(1e-5, 1 / energyOverPeak, RollSim.Waves.Spectrum.PeakFromEnergyPeriod(1, gamma: 1));
    }

    [Fact]
    public void The_rate_weights_independent_cells_for_each_variant_and_sweep_point()
    {
        StudyResult study = Read(ThreeCells, more: TwoVariantsAtTwoHeadings).Run();
        Assert.Equal(
            ["a, sea.heading=70", "b, sea.heading=70", "a, sea.heading=90", "b, sea.heading=90"],
            study.LongTerm.Select(each => each.Name)
        );

        double expected = 0.6 * RateOfCell(0, 2.5, 9) + 0.3 * RateOfCell(1, 2.5, 11) + 0.1 * RateOfCell(2, 5.5, 11);
        LongTermRate last = study.LongTerm[^1];
        Within(1e-12, expected, last.FailureRate?.Value);
        Within(1e-12, 1, last.SeaStates.Sum(last.ShareOf));
    }

    [Fact]
    public void A_saved_study_has_its_rates_per_hour_and_runs_again_to_the_same_numbers()
    {
        StudyResult study = Read(ThreeCells, more: TwoVariantsAtTwoHeadings).Run();
        RollSim.Reports.Runs.RunReport.Save(study, Here["run"]);
        var saved = new Outcome(Code: 0, Output: "", Errors: "", Here["run"]);

        Estimate perSecond = study.LongTerm[3].FailureRate.Value;
        Within(1e-12, 3600 * perSecond.Value, saved.Number("long_term.3.failure_rate_per_h.value"));
        Outcome again = Here.Tool("run", Here["run/scenario.yaml"]).Succeeds();
        Assert.Equal(saved.Cases, again.Cases);
    }

    [Fact]
    public void Averaged_headings_have_equal_weight_and_waves_of_their_own()
    {
        StudyResult study = Read(ThreeCells, AverageHeadings, TwoVariantsAtTwoHeadings).Run();
        Assert.Equal(["a", "b"], study.LongTerm.Select(each => each.Name));

        double oblique =
            0.6 * RateOfCell(0, 2.5, 9, 70) + 0.3 * RateOfCell(1, 2.5, 11, 70) + 0.1 * RateOfCell(2, 5.5, 11, 70);
        double beam = 0.6 * RateOfCell(3, 2.5, 9) + 0.3 * RateOfCell(4, 2.5, 11) + 0.1 * RateOfCell(5, 5.5, 11);
        LongTermRate last = study.LongTerm[1];
        Within(1e-12, (oblique + beam) / 2, last.FailureRate?.Value);
        IEnumerable<SeaState> inBeamSeas = last.SeaStates.Where(state => state.Parameters.Single().Number == 90);
        Within(1e-12, beam / (oblique + beam), inBeamSeas.Sum(last.ShareOf));
    }

    [Theory]
    [InlineData("sweep: {sea.heading: [70, 90], limits.roll: [15, 25]}")]
    [InlineData("sweep: {limits.roll: [15, 25], sea.heading: [70, 90]}")]
    public void An_averaged_key_names_the_sea_states_and_is_no_axis_of_a_plot(string sweep)
    {
        StudyResult study = Read(ThreeCells, AverageHeadings, sweep).Run();
        Assert.Equal(["limits.roll=15", "limits.roll=25"], study.LongTerm.Select(each => each.Name));
        var plotted = RollSim.Reports.Runs.SweepPoint.OfCase(study.Scenario, 0).SweptKeys();
        Assert.Equal(["limits.roll"], plotted.Select(key => key.Key));

        RollSim.Reports.Runs.RunReport.Save(study, Here["run"]);
        string report = File.ReadAllText(Here["run/report.html"]);
        Assert.Contains("3 sea states and 2 values of heading", report);
        Assert.Contains("s, at heading ", report);
        Assert.Contains("in a whole year at sea", report);
    }

    [Fact]
    public void The_annual_probability_is_that_of_a_Poisson_process()
    {
        // A sea that fails about once an hour, met for about an hour a year.
        StudyResult study = Read("Hs/Tp,9,11\n0.5,99990,0\n5.5,0,10").Run();
        RollSim.Reports.Runs.RunReport.Save(study, Here["run"]);
        var saved = new Outcome(Code: 0, Output: "", Errors: "", Here["run"]);
        double failuresInYear = 8766 * saved.Number("long_term.0.failure_rate_per_h.value");
        Assert.InRange(failuresInYear, 0.01, 15);
        Within(1e-9, 1 - Poisson.PMF(failuresInYear, 0), saved.Number("long_term.0.annual_probability.value"));
    }

    [Fact]
    public void The_North_Atlantic_table_is_whole_and_says_where_it_comes_from()
    {
        // With the default that a saved scenario spells out.
        Scenario scenario = Scenario.Parse(Climate + "scatter: {table: north_atlantic, heights: down}", Here.Folder);
        Scatter scatter = scenario.Document.Scatter;
        Assert.Equal("zero_crossing_period", scatter.PeriodKey);
        Within(1e-9, 100_000, scatter.Cells.Sum(cell => cell.Count));
        Assert.Equal(7738, scatter.Cells.Single(cell => cell is { Height: 1.5, Period: 7.5 }).Count);
        Assert.Contains(scenario.Context.Sources, source => source.Contains("second-hand"));
    }

    [Fact]
    public void Scatter_keys_that_do_not_fit_together_are_refused()
    {
        Scenario With(string keys) => Scenario.Parse(Climate + $"scatter: {{{keys}}}", Here.Folder);
        Refused(() => Read(ThreeCells, AverageHeadings), "average_over", "varies nothing");
        Refused(() => Read(ThreeCells, ", table: north_atlantic"), "file", "table");
        Refused(() => With("file: s.csv"), "needs period");
        Refused(() => With("table: north_atlantic, period: peak"), "zero-crossing");
        Refused(() => With("table: north_atlantic, units: {height: ft}"), "scatter.units");
    }

    [Fact]
    public void Cells_not_yet_run_leave_no_rate_and_are_not_blamed()
    {
        Scenario scenario = Read(ThreeCells);
        Campaign campaign = scenario.NewCampaign();

        // Five realizations of the first cell, and none of the others.
        campaign.Run([new(0, 1, 5)], new());
        var study = new StudyResult(scenario, campaign.Results(new()));
        Assert.Null(study.LongTerm[0].FailureRate);
        Assert.DoesNotContain(study.WarningDetails, warning => warning.Kind == "no_long_term_rate");
    }

    [Fact]
    public void The_bounds_for_one_cell_are_the_exact_Poisson_ones()
    {
        // Garwood's 95 % bounds for ten events are 4.795 and 18.390, and the weight doubles them.
        Estimate bounds = Intervals.WeightedPoisson([new(Weight: 2.0, Count: 10)]);
        Near(9.591, bounds.Low, 0.001);
        Near(36.781, bounds.High, 0.001);
    }

    [Fact]
    public void The_bounds_for_many_cells_cover_the_true_rate()
    {
        (double Weight, double MeanCount)[] cells = [(1, 0.3), (0.2, 4), (0.01, 90)];
        double trueRate = cells.Sum(cell => cell.Weight * cell.MeanCount);
        var random = new Random(4);
        int covered = 0;
        for (int trial = 0; trial < 1000; trial++)
        {
            var counts = cells.Select(cell => new WeightedCount(cell.Weight, Poisson.Sample(random, cell.MeanCount)));
            Estimate bounds = Intervals.WeightedPoisson([.. counts]);
            if (bounds.Low <= trueRate && trueRate <= bounds.High)
                covered++;
        }
        Assert.InRange(covered, 950, 999);
    }

    /// <summary>Reads the climate with a scatter table of peak periods, and with more lines if given.</summary>
    private Scenario Read(string table, string scatterKeys = "", string more = "")
    {
        Here.Write("s.csv", table);
        return Scenario.Parse(Climate + $"scatter: {{file: s.csv, period: peak{scatterKeys}}}\n" + more, Here.Folder);
    }

    /// <summary>The failure rate of variant b, from one sea state run alone with its own seed.</summary>
    private double RateOfCell(int seaState, double height, double period, double heading = 90)
    {
        int seed = 1 + 1_000_003 * seaState;
        Scenario alone = Scenario.Load(
            Here.Write("one.yaml", Climate),
            "limits.roll=15",
            Invariant($"sea.heading={heading}"),
            Invariant($"sea.significant_height={height}"),
            Invariant($"sea.peak_period={period}"),
            Invariant($"ensemble.seed={seed}")
        );
        Estimate rate = alone.Run().Results[0].FailureRate.Value;
        return rate.Value;
    }
}
