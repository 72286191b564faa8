namespace RollSim.Tests.Statistics;

public class StatisticsTests
{
    private static readonly RollCase Linear = new(LinearShip, 1800)
    {
        Damping = [Ratio(0.06)],
        Seas = [Storm()],
        Limits = new() { Capsize = Math.PI },
    };

    /// <summary>The spectral integral of the linear ship's roll, weighted by a function of frequency.</summary>
    private static double Moment(Func<double, double> weight) =>
        Integrate(
            w =>
                weight(w)
                * Spectrum.Jonswap(4, 11, 3.3, 2.5).Density(w)
                * Math.Pow(0.8 * w * w / 9.81, 2)
                / (Math.Pow(1 - w * w / (Omega * Omega), 2) + Math.Pow(0.12 * w / Omega, 2)),
            0,
            2.5,
            2000
        );

    private static void Covers(double truth, IEnumerable<Estimate?> estimates) =>
        Assert.InRange(estimates.Average(e => e?.Low <= truth && truth <= e?.High ? 1 : 0), 0.91, 0.985);

    private static IReadOnlyList<CaseResult> Seeds(RollCase each, int count = 500) =>
        Simulator.RunAll([.. Enumerable.Range(1, count).Select(seed => each with { Seed = seed })]);

    [Theory]
    [InlineData(1, 3600)]
    [InlineData(1, 600)]
    [InlineData(3, 300)]
    [InlineData(200, 100)]
    public void Intervals_cover_the_true_standard_deviation(int realizations, double duration) =>
        Covers(
            Math.Sqrt(Moment(_ => 1)),
            Seeds(Linear with { Realizations = realizations, Duration = duration }).Select(result => result.RollStd)
        );

    [Fact]
    public void Paired_intervals_cover_the_true_change_and_are_much_narrower()
    {
        var small = Linear with { Realizations = 4, Duration = 900 };
        IReadOnlyList<CaseResult> before = Seeds(small),
            after = Seeds(small with { Damping = [Ratio(0.07)] });
        Estimate?[] changes = [.. after.Zip(before, (a, b) => a.RollStdChangeFrom(b))];
        Covers(after[0].Linear.RollStd - before[0].Linear.RollStd, changes);
        Assert.True(
            changes.Average(e => e?.High - e?.Low)
                < 0.25 * before.Average(result => result.RollStd?.High - result.RollStd?.Low)
        );
    }

    [Fact]
    public void A_record_too_short_for_an_interval_gets_none()
    {
        CaseResult result = Simulator.Run(Linear with { Duration = 60 });
        Assert.Null(result.RollStd.Value.Low);
        Mentions(result.Warnings, "too short");
    }

    [Fact]
    public void A_linear_ship_has_the_statistics_of_a_Gaussian_process()
    {
        double std = Math.Sqrt(Moment(_ => 1)),
            rate = Math.Sqrt(Moment(w => w * w));
        Ship ship = LinearShip with
        {
            Particulars = new()
            {
                DeckImmersesAt = 2 * std,
                BilgeKeels = new() { EmergesAt = std },
            },
        };
        CaseResult result = Simulator.Run(
            Linear with
            {
                Ship = ship,
                Realizations = 1500,
                Limits = new() { Capsize = Math.PI, Height = 10 },
            }
        );
        Within(0.01, rate, result.RateRms);
        Within(0.01, Math.Sqrt(Moment(w => Math.Pow(w, 4))), result.AccelerationRms);
        Within(0.015, Math.Sqrt(Moment(w => Math.Pow(9.81 + 10 * w * w, 2))), result.LateralAccelerationRms);
        Within(0.003, Math.Tau * std / rate, result.ZeroCrossingPeriod);
        Within(0.02, 0.3173, result.KeelOutShare);
        Within(0.05, 0.0455, result.DeckUnderShare);
        Within(0.02, 0.12 * Inertia * Omega * rate * rate * 1800, result.Energy[0]);
        Assert.All(result.PeakExceedance().Where(peak => peak.Amplitude < 3 * std), peak =>
            Within(0.06, Math.Exp(-Math.Pow(peak.Amplitude / std, 2) / 2), peak.Share)
        );

        // Peaks come in groups, so extremes lie somewhat below those of independent Rayleigh peaks.
        double peaks = 1800 * rate / std / Math.PI;
        Assert.InRange(result.MostProbableMax.Value.Value / (std * Math.Sqrt(2 * Math.Log(peaks))), 0.85, 0.95);
        Assert.InRange(
            result.ExtremeMax.Value.Value / (std * Math.Sqrt(2 * Math.Log(peaks / -Math.Log(0.95)))),
            0.9,
            1
        );
    }

    [Fact]
    public void Lateral_acceleration_can_be_the_failure()
    {
        var swing = new RollCase(LinearShip, 20)
        {
            InitialRate = 0.01 * Omega,
            Limits = new() { Height = 10, Acceleration = 0.005 * (9.81 + 10 * Omega * Omega) },
        };
        CaseResult result = Simulator.Run(swing);
        Near(Math.Asin(0.5) / Omega, result.Exposure, 0.005);
        Within(1e-4, 2 * swing.Limits.Acceleration.Value, result.LateralAccelerationMax);
    }

    [Theory]
    [InlineData(0, 0, 3.6889)]
    [InlineData(1, 0.0253, 5.5716)]
    [InlineData(10, 4.7954, 18.3904)]
    [InlineData(100, 81.3640, 121.6268)]
    [InlineData(10_000, 9804.9525, 10197.9516)]
    public void Poisson_bounds_match_chi_squared_tables(int count, double low, double high)
    {
        Near(low, Intervals.PoissonMean(count).Low, 2e-4 + 1e-7 * low);
        Near(high, Intervals.PoissonMean(count).High, 2e-4 + 1e-7 * high);
    }

    [Fact]
    public void Quantile_bounds_cover()
    {
        var random = new Random(3);
        Covers(
            1 / Math.E,
            Enumerable
                .Range(0, 1000)
                .Select(_ =>
                    (Estimate?)
                        Intervals.Quantile(
                            [.. Enumerable.Range(0, 150).Select(_ => random.NextDouble()).Order()],
                            1 / Math.E
                        )
                )
        );
    }

    [Fact]
    public void Failure_rate_matches_a_separate_Monte_Carlo_program()
    {
        var ship = Ship.FromPeriod(Mass, Gm, Period, GzCurve.Polynomial(2, -0.3));
        var damping = new PiecewiseDamping(Ratio(0.06, 6.15e7), [new(Deg(25), Ratio(0.036, 3.69e7))])
        {
            Transition = Transition.Sigmoid(Deg(4)),
        };
        CaseResult result = Simulator.Run(
            new(ship, 1800)
            {
                Damping = [damping],
                Seas = [Storm(7)],
                Realizations = 8000,
            }
        );
        Within(0.06, 0.6259, 3600 * result.FailureRate?.Value);
        Within(0.05, result.Failures / 8000.0, result.FailureProbability?.Value);
        Within(1e-12, result.Realizations.Sum(run => run.FailureTime ?? 1800), result.Exposure);
    }

    [Fact]
    public void Equivalent_linear_damping_in_a_sea_obeys_the_Gaussian_formula()
    {
        LinearResponse linear = Simulator.Run(Linear with { Damping = [Ratio(0.02, 2e8, 5e8)] }).Linear;
        double rate = Simulator
            .Run(Linear with { Damping = [Ratio(linear.DampingRatio)], Realizations = 1000 })
            .RateRms.Value;
        Within(
            0.01,
            0.02 + (Math.Sqrt(8 / Math.PI) * rate * 2e8 + 3 * rate * rate * 5e8) / (2 * Inertia * Omega),
            linear.DampingRatio
        );
    }

    [Fact]
    public void Welchs_estimate_keeps_the_variance_of_a_sine()
    {
        Curve density = Periodogram.Welch(
            [.. Enumerable.Range(0, 4000).Select(i => 3 * Math.Sin(0.7 * 0.5 * i))],
            0.5,
            250,
            3
        );
        Within(0.01, 4.5, density.Y.Sum() * density.X[1]);
    }
}
