namespace RollSim.Tests.Ships;

public class GzTests
{
    private static GzCurve Sampled(Func<double, double> lever, params double[] degrees) =>
        GzCurve.Table(degrees.Select(Deg), degrees.Select(Deg).Select(lever));

    private static double Cubic(double heel) => 2 * heel - 2 * heel * heel * heel;

    [Theory]
    [InlineData(new[] { 0.0, 10, 20, 30, 40, 50, 60, 70 })]
    [InlineData(new[] { 5.0, 12, 20, 33, 40, 55, 70 })]
    [InlineData(new[] { -70.0, -50, -30, -10, 0, 10, 30, 50, 70 })]
    public void A_table_of_a_cubic_gives_the_cubics_landmarks_and_motion(double[] degrees)
    {
        GzCurve table = Sampled(Cubic, degrees);
        Near(2, table.Gm, 1e-9);
        Near(1, table.VanishingAngle, 1e-9);
        Near(0.25 - 0.03125, table.Area(0.5), 1e-9);
        TimeSeries Swing(GzCurve gz) =>
            Simulator.Replay(new(Ship.FromPeriod(Mass, Gm, Period, gz), 60) { InitialRoll = Deg(50) });
        Assert.Equal(Swing(GzCurve.Polynomial(2, -2)).Roll, Swing(table).Roll, (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Fact]
    public void A_table_is_never_extrapolated()
    {
        GzCurve table = Sampled(Cubic, 0, 10, 20, 30);
        Assert.Throws<ModelException>(() => table.Lever(Deg(31)));
        var beyond = new RollCase(Ship.FromPeriod(Mass, Gm, Period, table), 60)
        {
            Limits = new() { Capsize = Deg(40) },
        };
        Assert.Equal("limits.capsize", Assert.Throws<ModelException>(() => Simulator.Run(beyond)).Key);
        CaseResult result = Simulator.Run(beyond with { Limits = new(), InitialRate = 1 });
        Near(Deg(30), result.RollMax, 1e-12);
        Mentions(result.Warnings, "the end of the GZ table");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-60)]
    public void A_weight_off_the_centreline_lists_the_ship_by_the_inclining_formula(int from)
    {
        GzCurve gz = Sampled(
            heel => 2 * Math.Sin(heel) - 0.2 * Math.Cos(heel),
            Numeric.Spaced(from, 60, (60 - from) / 5 + 1)
        );
        Near(2 * Math.Sin(-0.5) - 0.2 * Math.Cos(0.5), gz.Lever(-0.5), 1e-6);
        CaseResult result = Simulator.Run(
            new(Ship.FromPeriod(Mass, gz.Gm, Period, gz), 20) { Damping = [Ratio(0.5)], Warmup = 100 }
        );
        Near(Math.Atan(0.1), result.RollMean, 1e-6);
        Mentions(result.Warnings, "list of 5.71°");
    }

    [Fact]
    public void A_wall_sided_ship_lolls_where_the_formula_says_and_may_flop_over()
    {
        const double gm = -0.1,
            bm = 5;
        GzCurve gz = Sampled(
            heel => Math.Sin(heel) * (gm + bm / 2 * Math.Pow(Math.Tan(heel), 2)),
            Numeric.Spaced(0, 40, 41)
        );
        double loll = Math.Atan(Math.Sqrt(-2 * gm / bm));
        Near(loll, gz.Equilibrium, 1e-6);
        Near(-2 * gm / Math.Cos(loll), gz.Gm, 1e-5);
        CaseResult result = Simulator.Run(new(Ship.FromPeriod(Mass, gz.Gm, 20, gz), 100) { InitialRoll = Deg(25) });
        Assert.Equal(0, result.Capsizes);
        Mentions(result.Warnings, "lolls to 11.3°");
    }

    [Fact]
    public void A_GM_at_odds_with_the_curve_is_warned_of_and_a_missing_one_derived()
    {
        Mentions(
            Scenario.Parse(DecayYaml.Replace("gm: 2", "gm: 1.5", StringComparison.Ordinal)).Run().Warnings,
            "GM is 1.5 m",
            "slope of 2 m"
        );
        Assert.Equal(
            2,
            Scenario.Parse(DecayYaml.Replace("gm: 2, ", "", StringComparison.Ordinal)).Cases[0].Case.Ship.Gm
        );
    }

    [Fact]
    public void The_three_ways_to_give_inertia_agree()
    {
        Near(Period, Ship.FromInertia(Mass, Gm, Inertia).NaturalPeriod, 1e-12);
        Near(Period, Ship.FromGyradius(Mass, Gm, Math.Sqrt(Inertia / 1.2 / Mass), 0.2).NaturalPeriod, 1e-12);
    }
}
