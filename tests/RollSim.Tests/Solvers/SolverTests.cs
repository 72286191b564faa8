using CsCheck;

namespace RollSim.Tests.Solvers;

public class SolverTests
{
    private static readonly RollCase Decay = new(LinearShip, 24)
    {
        Damping = [Ratio(0.05)],
        InitialRoll = Deg(15),
        OutputStep = 0.8,
    };

    private static double ExactDecay(double time, double ratio = 0.05)
    {
        double damped = Omega * Math.Sqrt(1 - ratio * ratio);
        return Deg(15)
            * Math.Exp(-ratio * Omega * time)
            * (Math.Cos(damped * time) + ratio * Omega / damped * Math.Sin(damped * time));
    }

    private static double Error(RollCase decay) =>
        Simulator.Replay(decay) is var series
            ? series.Time.Zip(series.Roll, (t, roll) => Math.Abs(roll - ExactDecay(t))).Max()
            : 0;

    [Fact]
    public void Runge_Kutta_is_of_fourth_order() =>
        Near(
            4,
            Math.Log2(
                Error(Decay with { Solver = Solver.RungeKutta(0.2) })
                    / Error(Decay with { Solver = Solver.RungeKutta(0.1) })
            ),
            0.2
        );

    [Theory]
    [InlineData(KernelMethod.StateSpace)]
    [InlineData(KernelMethod.Convolution)]
    public void Runge_Kutta_keeps_its_order_with_memory_and_forcing(KernelMethod method)
    {
        var forced = Decay with
        {
            Ship = SofteningShip,
            Damping = [new KernelDamping(RationalDamping()) { Method = method }],
            Seas = [Beam(Sea.Regular(4, 9))],
        };
        IReadOnlyList<double> Roll(double step) =>
            Simulator.Replay(forced with { Solver = Solver.RungeKutta(step) }).Roll;
        double Gap(double step) => Roll(step).Zip(Roll(step / 2), (a, b) => Math.Abs(a - b)).Max();
        Near(4, Math.Log2(Gap(0.2) / Gap(0.1)), 0.2);
    }

    [Fact]
    public unsafe void Dormand_Prince_is_of_fifth_order_with_dense_output_of_fourth()
    {
        (double End, double Middle) LocalErrors(double step)
        {
            using var memory = new LaneMemory();
            var prepared = new PreparedCase(Decay with { Moment = null }, new());
            var equation = new EquationLanes<Lanes1>(
                new(memory, 1),
                [new(prepared.Equation, 1, 1, ExactDecay(1), (ExactDecay(1 + 1e-5) - ExactDecay(1 - 1e-5)) / 2e-5)],
                prepared.Span
            );
            var method = new DormandPrince(equation, equation.NewStage) { Start = equation.Start(0) };
            Stage<Lanes1> inside = equation.NewStage();
            method.Try(step, 1);
            method.Interpolate(0.3 * step, ref inside);
            return (method.End.Roll->Value - ExactDecay(1 + step), inside.Roll->Value - ExactDecay(1 + 0.3 * step));
        }

        // The error of one step is one order higher than that of a run.
        Near(5, Math.Log2(LocalErrors(0.6).End / LocalErrors(0.3).End) - 1, 0.2);
        Near(4, Math.Log2(LocalErrors(0.3).Middle / LocalErrors(0.15).Middle) - 1, 0.2);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-9)]
    public void Adaptive_error_follows_the_tolerance(double tolerance) =>
        Assert.InRange(Error(Decay with { Solver = Solver.Adaptive(tolerance) }), 0, 3 * tolerance);

    [Theory]
    [InlineData(false, 2e-5)]
    [InlineData(true, 1e-7)]
    public void Energy_is_conserved_without_damping(bool adaptive, double tolerance)
    {
        TimeSeries series = Simulator.Replay(
            new(SofteningShip, 100)
            {
                InitialRoll = 1,
                Solver = adaptive ? Solver.Adaptive(1e-10) : Solver.RungeKutta(0.125),
            }
        );
        double Energy(int i) =>
            Inertia * Math.Pow(series.Rate[i], 2) / 2
            + Mass * 9.81 * (Math.Pow(series.Roll[i], 2) - 0.65 * Math.Pow(series.Roll[i], 4) / 4);
        Assert.All(Enumerable.Range(0, series.Time.Count), i => Within(tolerance, Energy(0), Energy(i)));
    }

    [Fact]
    public void The_default_step_is_safe_for_any_period_damping_and_forcing() =>
        Gen.Select(Property.Between(0.5, 30), Property.Between(0.05, 2), Property.Between(0.3, 6))
            .Holds(
                input =>
                {
                    var (period, ratio, tuning) = input;
                    var ship = Ship.FromPeriod(Mass, Gm, period);
                    double amplitude =
                        0.01 / Math.Sqrt(Math.Pow(1 - tuning * tuning, 2) + Math.Pow(2 * ratio * tuning, 2));
                    CaseResult result = Simulator.Run(
                        new(ship, 80 * period)
                        {
                            Damping = [PolynomialDamping.FromRatio(ship, ratio)],
                            Moment = new(0, 0.01 * Stiffness, tuning * ship.NaturalFrequency),
                        }
                    );
                    Within(1e-3, amplitude, result.SteadyAmplitude);
                },
                40
            );

    [Fact]
    public void A_step_too_long_is_refused_with_one_that_works()
    {
        var error = Assert.Throws<ModelException>(() => Simulator.Run(Decay with { Solver = Solver.RungeKutta(2) }));
        Assert.Contains("step: 0.25", error.Message, StringComparison.Ordinal);
        Assert.InRange(Error(Decay with { Solver = Solver.RungeKutta(0.25) }), 0, 1e-5);
    }

    [Fact]
    public void A_peak_between_coarse_steps_is_found()
    {
        var kicked = new RollCase(LinearShip, 5)
        {
            InitialRate = 0.1,
            Solver = Solver.RungeKutta(0.5),
            OutputStep = 5,
        };
        Within(1e-4, 0.1 / Omega, Simulator.Run(kicked).RollMax);
    }

    [Theory]
    [InlineData(false, 1e-4)]
    [InlineData(true, 1e-7)]
    public void Failure_and_capsize_times_match_the_closed_form(bool adaptive, double tolerance)
    {
        var kicked = new RollCase(LinearShip, 60)
        {
            InitialRate = -Omega,
            Limits = new() { Roll = 0.5, Capsize = 0.8 },
            Solver = adaptive ? Solver.Adaptive(1e-10) : Solver.RungeKutta(),
        };
        CaseResult result = Simulator.Run(kicked);
        Near(Math.Asin(0.5) / Omega, result.Exposure, tolerance);
        Near(Math.Asin(0.8) / Omega, result.CapsizeTime, tolerance);
        Assert.Equal((1, 1, 0.8), (result.Failures, result.Capsizes, result.RollMax));
        Near(-0.8, Simulator.Replay(kicked).Roll[^1], 1e-6);
    }

    [Fact]
    public void A_limit_passed_only_between_two_steps_is_a_failure() =>
        Assert.Equal(
            1,
            Simulator
                .Run(
                    new(LinearShip, 5)
                    {
                        InitialRate = 0.1 * Omega,
                        Solver = Solver.RungeKutta(0.5),
                        Limits = new() { Roll = 0.0999 },
                    }
                )
                .Failures
        );

    [Fact]
    public void Adaptive_solver_lands_on_a_step_in_damping()
    {
        // Undamped inside the threshold and linear outside: the peak follows from two closed forms joined there.
        const double threshold = 0.2,
            ratio = 0.3;
        double speed = Omega * Math.Sqrt(0.25 - threshold * threshold),
            damped = Omega * Math.Sqrt(1 - ratio * ratio),
            b = (speed + ratio * Omega * threshold) / damped;
        double peak = Numeric
            .Spaced(0, 4, 400_001)
            .Max(t => Math.Exp(-ratio * Omega * t) * (threshold * Math.Cos(damped * t) + b * Math.Sin(damped * t)));
        CaseResult result = Simulator.Run(
            new(LinearShip, 4)
            {
                InitialRate = 0.5 * Omega,
                Damping = [new PiecewiseDamping(Ratio(0), [new(threshold, Ratio(ratio))])],
                Solver = Solver.Adaptive(1e-9),
            }
        );
        Near(peak, result.RollMax, 2e-8);
    }

    [Fact]
    public void A_ramp_raises_the_forcing_smoothly_from_the_start_of_the_warm_up()
    {
        TimeSeries series = Simulator.Replay(
            new(LinearShip, 40)
            {
                Moment = new(1e6),
                Warmup = 10,
                Ramp = 40,
                OutputStep = 10,
            }
        );
        Assert.Equal(
            [0.1464, 0.5, 0.8536, 1, 1],
            series.Others["heeling_moment_n_m"].Select(moment => Math.Round(moment / 1e6, 4))
        );
    }
}
