using RollSim.Reports.Charts;

namespace RollSim.Tests.Reports;

/// <summary>A ship that capsizes never looks safe, and one that heels is shown about its heel.</summary>
public class CapsizeReportTests : InScratch
{
    private const string CapsizeRed = "rgb(215,25,28)";

    /// <summary>It survives a sea of 2 m, often capsizes in one of 7 m, and does so at once in one of 25 m.</summary>
    private const string TenderShip = """
        ship: {displacement: 8000 t, roll_period: 10, gz: {polynomial: [2, -4]}}
        damping: [{type: polynomial, ratio: 0.05}]
        time: {duration: 300}
        ensemble: {realizations: 40}
        limits: {roll: 30}

        """;

    private const string InSevenMetres =
        TenderShip + "sea: {type: bretschneider, significant_height: 7, peak_period: 11, effective_slope: 0.8}\n";

    [Fact]
    public void Losses_the_capsize_rate_and_cut_maxima_are_shown()
    {
        Outcome run = Here.Run(InSevenMetres).Succeeds();
        double lost = run.Number("cases.0.lost_in_warmup");
        Assert.InRange(lost, 2, 20);
        Mentions([run.Output], $"+ {lost} lost", $"{lost} capsize in the warm-up", "The capsize rate is");
        Mentions([run.Read("report.html")], ">cut off by capsize<", "Most probable maximum in that duration");
    }

    [Fact]
    public void A_variant_that_is_lost_does_not_fail_less()
    {
        Outcome run = Here.Run(InSevenMetres + "compare: {a: {}, b: {sea: {significant_height: 25}}}").Succeeds();
        Mentions([run.Output], "0 + 40 lost", "all lost", "'b' capsizes in the warm-up in 40 of 40");
        Assert.DoesNotContain("less", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sea.significant_height: [2, 25], sea.peak_period: [10, 11]", "sweep-std-map.svg")]
    [InlineData("speed: [0, 1 kn], sea.heading: [0, 90]", "sweep-std-polar.svg")]
    public void A_case_that_is_lost_is_red_on_a_map(string axes, string plot)
    {
        string yaml = InSevenMetres.Replace("height: 7", "height: 25", StringComparison.Ordinal);
        Outcome run = Here.Run(yaml + "sweep: {" + axes + "}").Succeeds();
        Mentions([run.Read("plots/" + plot)], CapsizeRed);
        Assert.DoesNotContain("in none of them", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_capsize_is_not_lost_among_the_cells_of_a_fine_map()
    {
        double[] places = Numeric.Linspace(0, 1, 200);
        var grid = new ValueGrid(places, places, (i, j) => i == 7 && j == 9 ? ValueGrid.Capsized : 1);
        Assert.Single(grid.Cells(), cell => cell.Value == ValueGrid.Capsized);
    }

    [Fact]
    public void A_sea_state_that_is_lost_leaves_no_long_term_rate()
    {
        Here.Write("seas.csv", "Hs/Tz,7.5,8.5\n1,500,500\n25,1,0\n");
        const string seas = "sea: {type: bretschneider}\nscatter: {file: seas.csv, period: zero_crossing}";
        Outcome run = Here.Run(TenderShip + seas).Succeeds();
        Mentions([run.Output], "0 + 40 lost", "cannot be told");
        Mentions([run.Read("report.html")], "all lost");
    }

    [Fact]
    public void A_heeled_ship_meets_its_limit_at_a_smaller_amplitude()
    {
        // The moment is ½·1.222·1.22·2000·10·40² N·m, which on a linear GZ gives 8.7°.
        const string yaml = """
            ship: {displacement: 8000 t, gm: 2, roll_period: 10}
            damping: [{type: polynomial, ratio: 0.05}]
            wind: {speed: 40 m/s, area: 2000, lever: 10}
            """;
        Outcome check = Here.Check(yaml).Succeeds();
        Assert.Matches(@"Static heel \(deg\) +8\.7\d\s", check.Output);
        Assert.Matches(@"Wind heading \(deg\) +from port\s", check.Output);
        Mentions([check.Read("report.html")], "a swing from the heel of 8.7");
    }

    [Fact]
    public void A_baseline_that_does_not_roll_gives_no_share()
    {
        const string yaml =
            ShipYaml
            + """
                damping: [{type: polynomial, ratio: 0.01}]
                time: {duration: 20}
                ensemble: {realizations: 1}
                compare: {calm: {}, waves: {sea: {type: jonswap, significant_height: 2, peak_period: 11}}}
                """;
        Mentions([Here.Run(yaml).Succeeds().Output], "'waves' rolls far more than 'calm', in too short a run");
    }
}
