namespace RollSim.Tests.Waves;

public class SeaTests
{
    private static readonly RollCase Linear = new(LinearShip, 1800)
    {
        Damping = [Ratio(0.06)],
        Realizations = 600,
        Limits = new() { Capsize = Math.PI },
    };

    /// <summary>Roll per metre of wave amplitude, from the linear equation.</summary>
    private static double Response(double w, double heading, double speed)
    {
        double tuning = (w - w * w / 9.81 * speed * Math.Cos(heading)) / Omega;
        return 0.8
            * w
            * w
            / 9.81
            * Math.Abs(Math.Sin(heading))
            / Math.Sqrt(Math.Pow(1 - tuning * tuning, 2) + Math.Pow(0.12 * tuning, 2));
    }

    private static double Variance(Spectrum spectrum, double heading, double speed = 0) =>
        Integrate(
            w => spectrum.Density(w) * Math.Pow(Response(w, Deg(heading), speed), 2),
            0,
            spectrum.MaxFrequency,
            4000
        );

    private static void AgreesWith(double variance, CaseResult result)
    {
        Estimate std = result.RollStd.Value;
        Near(Math.Sqrt(variance), std.Value, std.High.Value - std.Low.Value);
        Within(1e-3, Math.Sqrt(variance), result.Linear.RollStd);
    }

    [Theory]
    [InlineData(90, 0, 0.6)]
    [InlineData(135, 8, 0.5)]
    [InlineData(30, 14, 1.2)]
    public void Regular_waves_give_the_linear_response(double heading, double speed, double frequency) =>
        Within(
            1e-3,
            Response(frequency, Deg(heading), speed),
            Simulator
                .Run(
                    Linear with
                    {
                        Realizations = 1,
                        Speed = speed,
                        Seas = [Beam(Sea.Regular(2, Math.Tau / frequency), heading)],
                    }
                )
                .SteadyAmplitude
        );

    [Fact]
    public void In_long_waves_from_starboard_the_deck_follows_the_surface()
    {
        // A quarter period after the crest, the crest lies to port, so the port side is lifted.
        TimeSeries series = Simulator.Replay(
            Linear with
            {
                Duration = 50,
                Warmup = 400,
                Seas = [Beam(Sea.Regular(2, 200))],
            }
        );
        Near(1, series.Wave[0], 1e-9);
        Within(0.01, 0.8 * Math.Pow(Math.Tau / 200, 2) / 9.81, series.Roll[^1]);
    }

    [Theory]
    [InlineData(90, 0)]
    [InlineData(140, 7)]
    [InlineData(55, 6)]
    [InlineData(40, 5.2)]
    [InlineData(25, 13)]
    public void Irregular_seas_give_the_spectral_integral_also_where_encounter_frequency_folds_or_passes_zero(
        double heading,
        double speed
    )
    {
        var spectrum = Spectrum.Jonswap(4, 9, 3.3, 2.5);
        CaseResult result = Simulator.Run(
            Linear with
            {
                Speed = speed,
                Seas = [Beam(Sea.Irregular(spectrum), heading)],
            }
        );
        AgreesWith(Variance(spectrum, heading, speed), result);
        Within(0.02, 4, result.WaveHeight);
    }

    [Fact]
    public void Seas_add_and_spread()
    {
        Spectrum swell = Spectrum.OchiHubble([(3, 14, 4), (1, 8, 1.5)]),
            wind = Spectrum.Table(new([0.4, 0.7, 1.6], [0, 0.8, 0]));
        double spread = Integrate(
            offset => 8 / (3 * 180.0) * Math.Pow(Math.Cos(Deg(offset)), 4) * Variance(wind, 120 + offset, 4),
            -90,
            90,
            60
        );
        CaseResult result = Simulator.Run(
            Linear with
            {
                Speed = 4,
                Seas = [Beam(Sea.Irregular(swell), 70), Beam(Sea.Irregular(wind, 4), 120)],
            }
        );
        AgreesWith(Variance(swell, 70, 4) + spread, result);
        Within(0.01, Math.Sqrt(10 + 16 * 0.48), result.WaveHeight);
    }

    [Fact]
    public void Spectra_have_their_published_forms_and_period_ratios()
    {
        double peak = Math.Tau / 10;
        Within(
            1e-4,
            5.0 / 16 * 9 * Math.Pow(peak, 4) / Math.Pow(0.8, 5) * Math.Exp(-1.25 * Math.Pow(peak / 0.8, 4)),
            Spectrum.Bretschneider(3, 10, 40).Density(0.8)
        );
        Within(
            1e-4,
            0.25
                * Math.Pow(3.25 * Math.Pow(peak, 4), 3)
                / 2
                * 9
                / Math.Pow(0.7, 13)
                * Math.Exp(-3.25 * Math.Pow(peak / 0.7, 4)),
            Spectrum.OchiHubble([(3, 10, 3)]).Density(0.7)
        );
        Near(1.4077, Spectrum.PeakFromZeroCrossingPeriod(1, 1), 2e-4);
        Near(1.2957, Spectrum.PeakFromMeanPeriod(1, 1), 2e-4);
        Near(1.286, Spectrum.PeakFromZeroCrossingPeriod(1, 3.3), 1e-3);
    }

    [Fact]
    public void Froude_Krylov_slope_matches_reference_values_for_a_rectangle()
    {
        var box = Ship.FromPeriod(1.025e7, 13.0 / 6, 10) with
        {
            Particulars = new()
            {
                Length = 100,
                Beam = 20,
                Draft = 5,
                Kg = 7,
            },
        };
        Assert.Equal(
            [1, 0.91794, 0.78500, 0.52801, 0.25228],
            new[] { 1e-3, 0.3, 0.5, 0.8, 1.2 }.Select(w => Math.Round(EffectiveSlope.FroudeKrylov(box).At(w), 5))
        );
        Mentions(Simulator.Run(new(LinearShip, 60) { Seas = [Sea.Regular(1, 9)] }).Warnings, "slope is taken as 1");
    }

    [Fact]
    public void A_long_sea_is_Gaussian_even_in_height_and_never_repeats()
    {
        double[] wave =
        [
            .. Simulator.Replay(Linear with { Duration = 131_071, OutputStep = 1, Seas = [Storm()] }).Wave,
        ];
        double variance = wave.Average(x => x * x);
        Within(0.03, 1, variance);
        Near(3, wave.Average(x => Math.Pow(x, 4)) / (variance * variance), 0.1);
        System.Numerics.Complex[] spectrum = [.. wave.Select(x => new System.Numerics.Complex(x, 0))];
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(spectrum);
        spectrum = [.. spectrum.Select(z => z * System.Numerics.Complex.Conjugate(z))];
        MathNet.Numerics.IntegralTransforms.Fourier.Inverse(spectrum);
        Assert.InRange(spectrum.Skip(100).Take(65_000).Max(z => Math.Abs(z.Real)) / spectrum[0].Real, 0, 0.06);
    }

    [Fact]
    public void Variance_does_not_dip_where_segments_join()
    {
        var storm = Linear with { Duration = 6000, OutputStep = 5, Seas = [Storm()] };
        var prepared = new PreparedCase(storm, new());
        TimeSeries[] runs = [.. Enumerable.Range(1, 150).Select(number => Recorder.Replay(prepared, number))];
        Assert.All(Enumerable.Range(0, 1200).Chunk(40), rows =>
            Within(0.15, 1, runs.Average(run => rows.Average(i => run.Wave[i] * run.Wave[i])))
        );
    }

    [Fact]
    public void The_waves_do_not_depend_on_solver_step_damping_warm_up_or_length()
    {
        var storm = Linear with { Duration = 200, OutputStep = 1, Seas = [Storm()] };
        double[] Moments(RollCase each) => [.. Simulator.Replay(each, 7).Others["heeling_moment_n_m"].Take(200)];
        RollCase[] others =
        [
            storm with
            {
                Solver = Solver.Adaptive(),
            },
            storm with
            {
                Solver = Solver.RungeKutta(0.04),
            },
            storm with
            {
                Warmup = 5000,
            },
            storm with
            {
                Duration = 9000,
            },
            storm with
            {
                Damping =
                [
                    new PiecewiseDamping(Ratio(0.2), [new(0.1, Ratio(0.1))])
                    {
                        RelativeToWave = true,
                        Transition = Transition.Sigmoid(0.3),
                    },
                ],
            },
        ];
        Assert.All(others, other => Assert.Equal(Moments(storm), Moments(other), (a, b) => Math.Abs(a - b) < 1e-3));
        Assert.NotEqual(Moments(storm), Moments(storm with { Seed = 2 }));
    }

    [Fact]
    public void Wind_heels_the_ship_and_gusts_follow_Davenport()
    {
        var wind = new Wind(26, 1500, 9);
        double perSquare = 0.5 * 1.222 * 1.22 * 1500 * 9 / Stiffness;
        double Gust(double w) =>
            600 * w / (Math.PI * 26) is var x ? 4 * 0.003 * 26 * 26 / w * x * x / Math.Pow(1 + x * x, 4.0 / 3) : 0;
        Within(
            1e-4,
            perSquare * 26 * 26,
            Simulator.Run(Linear with { Wind = wind, Warmup = 400, Realizations = 1 }).RollMean
        );
        CaseResult gusty = Simulator.Run(Linear with { Wind = wind with { Gusts = true } });
        Within(0.003, perSquare * (26 * 26 + Integrate(Gust, 0, 4)), gusty.RollMean);
        double variance = Integrate(
            w =>
                Gust(w)
                * Math.Pow(2 * 26 * perSquare, 2)
                / (Math.Pow(1 - w * w / (Omega * Omega), 2) + Math.Pow(0.12 * w / Omega, 2)),
            0,
            4
        );
        Within(0.015, Math.Sqrt(variance), gusty.RollStd?.Value);
    }
}
