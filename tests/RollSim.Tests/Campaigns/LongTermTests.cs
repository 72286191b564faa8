using MathNet.Numerics.Distributions;

namespace RollSim.Tests.Campaigns;

public class LongTermTests : InScratch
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

    private Scenario Read(string table, string keys = "", string more = "")
    {
        Here.Write("s.csv", table);
        return Scenario.Parse(Climate + $"scatter: {{file: s.csv, period: peak{keys}}}\n" + more, Here.Folder);
    }

    [Theory]
    [InlineData("Hs/Tp,9,11\n2.5,60,30\n5.5,,10")]
    [InlineData("North Sea\n;9;11;Sum\n2,5;0,6;0,3;0,9\n5,5;-;0,1;0,1\nTotal;0,6;0,4;1")]
    [InlineData("Hs \\ Tp   9.0  11.0\n2.5  600 300\n5.5  0 100")]
    [InlineData("9.0  11.0\n2.5  600 300\n5.5  0 100")]
    [InlineData("Hs (cm),Tp (s),\n,11,9\n550,1,0\n250,3,6")]
    [InlineData("Hs,Tz,Tp,count\n2.5,7,9,6\n2.5,8,11,3\n5.5,8,11,1")]
    [InlineData("Tp [s],Hs [cm],count\n9,250,6\n11,250,3\n11,550,1")]
    [InlineData("Tp/Hs\t2.5\t5.5\n9\t6\t0\n11\t3\t1", ", heights: across")]
    public void Tables_are_read_in_every_layout(string table, string keys = "")
    {
        Scatter scatter = Read(table, keys).Document.Scatter;
        Assert.Equal(
            [(2.5, 9, 0.6), (2.5, 11, 0.3), (5.5, 11, 0.1)],
            scatter.Cells.Select((cell, i) => (cell.Height, cell.Period, Math.Round(scatter.Probability(i), 12)))
        );
    }

    [Fact]
    public void Doubtful_tables_are_refused_or_warned_of()
    {
        Refused(() => Read("Hs/Tp,9,11\n2.5,60,3O\n5.5,1,10"), "s.csv:2", "'3O'");
        Refused(() => Read("Hs/Tp,9,11\n2.5,60,30\n5-6,1,10"), "s.csv:3", "middle");
        Refused(() => Read("Tp/Hs,2.5,5.5\n9,6,0\n11,3,1"), "scatter.heights");
        Refused(
            () => Read("Hs/Tp,9,11\n2.5,60,30\n5.5,0,10", more: "sweep: {sea.peak_period: [8, 9]}"),
            "the sweep cannot"
        );
        Mentions(Read("Hs/Tz,9,11\n2.5,50,30\n5.5,0,7").Reading.Warnings, "zero_crossing");
        Mentions(Read("Hs/Tp,9,11\n2.5,50,30\n5.5,0,7").Reading.Warnings, "add up to 87");
    }

    [Fact]
    public void The_rate_weights_independent_cells_for_each_variant_and_sweep_point()
    {
        StudyResult study = Read(
                "Hs/Tp,9,11\n2.5,60,30\n5.5,0,10",
                more: "compare: {a: {}, b: {limits: {roll: 15}}}\nsweep: {sea.heading: [70, 90]}"
            )
            .Run();
        double Alone(double height, double period, int cell) =>
            Scenario
                .Load(
                    Here.Write("one.yaml", Climate),
                    "limits.roll=15",
                    FormattableString.Invariant($"sea.significant_height={height}"),
                    $"sea.peak_period={period}",
                    $"ensemble.seed={1 + 1_000_003 * cell}"
                )
                .Run()
                .Results[0]
                .FailureRate.Value.Value;
        LongTermRate last = study.LongTerm[^1];
        Assert.Equal(
            ["a, sea.heading=70", "b, sea.heading=70", "a, sea.heading=90", "b, sea.heading=90"],
            study.LongTerm.Select(each => each.Name)
        );
        Within(
            1e-12,
            0.6 * Alone(2.5, 9, 0) + 0.3 * Alone(2.5, 11, 1) + 0.1 * Alone(5.5, 11, 2),
            last.FailureRate?.Value
        );
        Within(1e-12, 1, last.SeaStates.Sum(last.ShareOf));
        RollSim.Reports.Runs.RunReport.Save(study, Here["run"]);
        var saved = new Outcome(0, "", "", Here["run"]);
        Within(1e-12, 3600 * last.FailureRate.Value.Value, saved.Number("long_term.3.failure_rate_per_h.value"));
        Assert.Equal(saved.Cases, Here.Tool("run", Here["run/scenario.yaml"]).Succeeds().Cases);
    }

    [Fact]
    public void Cells_not_yet_run_leave_no_rate_and_are_not_blamed()
    {
        Scenario scenario = Read("Hs/Tp,9,11\n2.5,60,30\n5.5,0,10");
        Campaign campaign = scenario.NewCampaign();
        campaign.Run([new(0, 1, 5)], new());
        var study = new StudyResult(scenario, campaign.Results(new()));
        Assert.Null(study.LongTerm[0].FailureRate);
        Assert.DoesNotContain(study.Warnings, warning => warning.Contains("take that cell out"));
    }

    [Fact]
    public void The_bounds_are_exact_for_one_cell_and_cover_for_many()
    {
        Estimate one = Intervals.WeightedPoisson([(2.0, 10)]);
        Near(9.591, one.Low, 0.001);
        Near(36.781, one.High, 0.001);
        var random = new Random(4);
        (double Weight, double Mean)[] cells = [(1, 0.3), (0.2, 4), (0.01, 90)];
        int covered = Enumerable
            .Range(0, 1000)
            .Count(_ =>
                Intervals.WeightedPoisson([.. cells.Select(cell => (cell.Weight, Poisson.Sample(random, cell.Mean)))])
                    is var bounds
                && bounds.Low <= 2
                && bounds.High >= 2
            );
        Assert.InRange(covered, 950, 999);
    }
}
