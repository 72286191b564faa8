namespace RollSim.Tests.Statistics;

public class CapsizeTests
{
    private static readonly RollCase Tender = new(Ship.FromPeriod(Mass, Gm, Period, GzCurve.Polynomial(2, -3)), 600)
    {
        Damping = [Ratio(0.02, 1.2e8)],
        Seas = [Storm(11)],
        Realizations = 6000,
        Limits = new() { Roll = Deg(90) },
    };

    [Fact]
    public void The_length_of_the_warm_up_changes_no_rate()
    {
        CaseResult brief = Simulator.Run(Tender with { Warmup = 60 });
        CaseResult lengthy = Simulator.Run(Tender with { Warmup = 400 });
        Assert.True(lengthy.LostInWarmup > 3 * brief.LostInWarmup && lengthy.LostInWarmup > 1000);
        Within(0.08, brief.FailureRate.Value.Value, lengthy.FailureRate?.Value);
        Within(0.08, brief.CapsizeRate.Value.Value, lengthy.CapsizeRate?.Value);
        Within(0.08, brief.Work, lengthy.Work);
        Assert.Equal(lengthy.Capsizes - lengthy.LostInWarmup, lengthy.Failures);
        Warns(lengthy.WarningDetails, "lost_in_warmup");
    }

    [Fact]
    public void The_capsize_rate_is_capsizes_over_time_afloat_whatever_the_roll_limit()
    {
        RollCase few = Tender with { Realizations = 300 };
        CaseResult result = Simulator.Run(few with { Limits = new() { Roll = Deg(20) } });
        RealizationResult[] counted = [.. result.Realizations.Where(run => !(run.CapsizeTime < 0))];
        double afloat = counted.Sum(run => run.CapsizeTime ?? few.Duration);
        Within(1e-12, counted.Count(run => run.CapsizeTime is not null) / afloat, result.CapsizeRate?.Value);
        Assert.Equal(Simulator.Run(few).CapsizeRate, result.CapsizeRate);
        Assert.True(result.FailureRate.Value.Low > result.CapsizeRate.Value.High);
    }

    [Fact]
    public void A_maximum_that_is_only_the_capsize_angle_is_named()
    {
        CaseResult often = Simulator.Run(Tender with { Realizations = 200, Duration = 3600 });
        Near(often.Setup.CapsizeToStarboard, often.MostProbableMax?.Value, 1e-9);
        Assert.Equal("roll_most_probable_max_deg", Warns(often.WarningDetails, "maxima_cut_by_capsize").Subject);

        CaseResult sometimes = Simulator.Run(Tender with { Realizations = 200, Duration = 150 });
        Assert.Equal("roll_max_95_deg", Warns(sometimes.WarningDetails, "maxima_cut_by_capsize").Subject);
    }
}
