using System.Numerics;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace RollSim.Tests.Waves;

/// <summary>The wave moment at any heading, sway and yaw, and the acceleration that they make.</summary>
public class LoadTests
{
    private const double G = 9.81;
    private const double Length = 200;
    private const double Beam = 30;
    private const double Draft = 12;
    private const double Kg = 11;
    private const double BoxMass = 1025 * Length * Beam * Draft;

    private static readonly Ship Box = Ship.FromPeriod(BoxMass, gm: 1.25, period: 20) with
    {
        Particulars = new()
        {
            Length = Length,
            Beam = Beam,
            Draft = Draft,
            Kg = Kg,
        },
    };

    [Fact]
    public void The_default_moment_and_sway_are_those_of_the_wave_s_pressure_on_a_box() =>
        Gen.Select(Property.Between(0.2, 0.9), Property.Between(-3.1, 3.1)).Holds(AgreesWithPressure, 12);

    [Fact]
    public void Roll_and_acceleration_are_those_of_the_three_coupled_equations()
    {
        const double w = 0.5;
        const double lift = 2;
        const double aft = 7;
        const double height = 25;
        const double forward = -60;
        double heading = Deg(50);
        double[,] added =
        {
            { 5e7, 6e7, 3e8 },
            { 6e7, 1.5e9, 2e9 },
            { 3e8, 2e9, 1.6e11 },
        };
        Complex[] load = [new(1e5, 2e6), new(3e5, 4e6), new(6e7, 1e7)];

        // The origin's sway, roll and yaw from those of G.
        var toOrigin = Matrix<Complex>.Build.DenseOfArray(
            new Complex[,]
            {
                { 1, lift, -aft },
                { 0, 1, 0 },
                { 0, 0, 1 },
            }
        );
        var water = Matrix<Complex>.Build.Dense(3, 3, (i, j) => -w * w * added[i, j]);
        Matrix<Complex> z = toOrigin.Transpose() * water * toOrigin;
        z[0, 0] -= w * w * BoxMass;
        z[1, 1] += new Complex(BoxMass * (G * 1.25 - w * w * 36), w * 6e8);
        z[2, 2] -= w * w * BoxMass * Math.Pow(Length / 4, 2);
        Complex atOrigin = Complex.FromPolarCoordinates(1, w * w / G * aft * Math.Cos(heading));
        var motion = z.Solve(toOrigin.Transpose() * CreateVector.Dense(load) * atOrigin);
        Complex felt = -w * w * (motion[0] + forward * motion[2] - height * motion[1]) + G * motion[1];

        double[] frequencies = [0.1, w, 1];
        var yaw = new YawRadiation(added[2, 2], 0, added[0, 2], 0, added[2, 0], 0, added[1, 2], 0, added[2, 1], 0);
        var data = new Hydrodynamics(
            [.. frequencies.Select(f => new Radiation(f, added[1, 1], 0, added[0, 0], 0, 6e7, 0, 6e7) { Yaw = yaw })],
            [.. frequencies.Select(f => new WaveLoad(f, heading, load[1], load[0]) { YawMoment = load[2] })]
        )
        {
            OriginAboveWaterline = Kg - Draft - lift,
            OriginAftOfG = aft,
        };
        CaseResult result = Simulator.Run(
            Steady(Box.WithHydrodynamics(data, gyradius: 6), w, heading) with
            {
                Damping = [new PolynomialDamping(6e8)],
                Limits = new() { Height = height, Forward = forward },
            }
        );
        Within(1e-4, motion[1].Magnitude, result.SteadyAmplitude);
        Near(motion[1].Phase, result.SteadyPhase, 1e-3);
        Within(2e-3, felt.Magnitude, result.LateralAccelerationMax);

        // Data whose phase refers to G itself need no shift.
        Hydrodynamics fromG = data with { CrestAftOfOrigin = -aft, IsImported = true };
        CaseResult unshifted = Simulator.Run(result.Case with { Ship = Box.WithHydrodynamics(fromG, gyradius: 6) });
        Near((motion[1] / atOrigin).Phase, unshifted.SteadyPhase, 1e-3);

        Ship mistyped = Box with { Particulars = Box.Particulars with { YawGyradius = 0.25 } };
        var doubted = CaseSetup.Of(
            result.Case with
            {
                Ship = mistyped.WithHydrodynamics(fromG with { OriginAftOfG = 90 }),
            }
        );
        Warns(doubted.Warnings, "yaw_gyradius_small");
        Warns(doubted.Warnings, "origin_far_from_g");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    public void The_phase_is_a_linear_oscillator_s_whether_the_wave_is_met_or_overtaken(double speed)
    {
        const double w = 0.55;
        Sea sea = Fixtures.Beam(Sea.Components(new WaveComponent(1, w, Phase: 1)), heading: 45);
        double tuning = (w - w * w / G * speed * Math.Cos(Deg(45))) / Omega;
        Complex response = new Complex(0, -0.8 * Math.Sin(Deg(45))) / new Complex(1 - tuning * tuning, 0.2 * tuning);

        var given = new RollCase(LinearShip, 400)
        {
            Seas = [sea],
            Speed = speed,
            Damping = [Ratio(0.1)],
        };
        CaseResult result = Simulator.Run(given);
        Within(1e-4, response.Magnitude, result.RollOverSlope);
        Near(response.Phase, result.SteadyPhase, 1e-3);
    }

    [Fact]
    public void Nothing_slides_on_a_raft_that_follows_a_long_wave()
    {
        Ship raft = Ship.FromPeriod(3690e3, gm: 15.67, period: 2) with
        {
            Particulars = new()
            {
                Length = 90,
                Beam = 20,
                Draft = 2,
                Kg = 2,
            },
        };
        RollCase given = Steady(raft, 0.2, Deg(90)) with { Limits = new() { Height = 0 } };
        CaseResult result = Simulator.Run(given);
        Assert.True(result.LateralAccelerationMax < 0.02 * G * result.SteadyAmplitude);
        Warns(result.WarningDetails, "default_slope_wide_hull");

        TimeSeries series = Simulator.Replay(given);
        Within(0.02, result.LateralAccelerationMax.Value, series.Others["lateral_acceleration_m_s2"].Max(Math.Abs));
    }

    [Fact]
    public void Loads_stay_finite_for_a_ship_that_keeps_pace_with_the_wave()
    {
        RollCase given = Steady(Box, 0.5, Deg(60)) with
        {
            Speed = G / 0.5 / 0.5,
            Limits = new() { Height = 10 },
        };
        Assert.InRange(Simulator.Run(given with { Duration = 50 }).LateralAccelerationMax.Value, 0, G * 0.5 * 0.5 / G);
    }

    [Theory]
    [InlineData(0.2, "")]
    [InlineData(0.45, "default_slope_oblique")]
    [InlineData(0.66, "default_slope_near_zero")]
    public void The_default_slope_is_doubted_in_waves_that_are_not_long(double frequency, string kind)
    {
        IEnumerable<string> kinds = CaseSetup.Of(Steady(Box, frequency, Deg(45))).Warnings.Select(each => each.Kind);
        Assert.Equal(
            kind,
            kinds.FirstOrDefault(each => each.StartsWith("default_slope", StringComparison.Ordinal), "")
        );
    }

    [Fact]
    public void Asking_for_an_acceleration_leaves_the_waves_and_the_roll_as_they_were()
    {
        Sea sea = Sea.Irregular(Spectrum.Jonswap(4, 12), spreading: 2) with { Heading = Deg(60) };
        var given = new RollCase(Box, 200)
        {
            Seas = [sea],
            Speed = 8,
            Damping = [new PolynomialDamping(5e8)],
        };
        double? withPoint = Simulator.Run(given with { Limits = new() { Height = 20 } }).RollMax;
        Within(1e-9, Simulator.Run(given).RollMax.Value, withPoint);
    }

    private static RollCase Steady(Ship ship, double frequency, double heading) =>
        new(ship, 200)
        {
            Seas = [Sea.Components(new WaveComponent(1, frequency)) with { Heading = heading }],
            Damping = [PolynomialDamping.FromRatio(ship, 0.1)],
            Warmup = 1000,
        };

    /// <summary>
    /// By Gauss's theorem, the pressure's force and moment are integrals of its gradient over the volume.
    /// </summary>
    private static void AgreesWithPressure((double Frequency, double Heading) wave)
    {
        double k = wave.Frequency * wave.Frequency / G;
        double kx = k * Math.Cos(wave.Heading);
        double ky = k * Math.Sin(wave.Heading);
        Complex Mean(Func<double, Complex> f, double from, double to) =>
            new Complex(Integrate(u => f(u).Real, from, to, 2000), Integrate(u => f(u).Imaginary, from, to, 2000))
            / (to - from);
        Complex Along(int power) =>
            Mean(x => Math.Pow(x, power) * Complex.Exp(new(0, -kx * x)), -Length / 2, Length / 2);
        Complex Across(int power) => Mean(y => Math.Pow(y, power) * Complex.Exp(new(0, -ky * y)), -Beam / 2, Beam / 2);
        Complex Down(int power) => Mean(z => Math.Pow(z + Draft - Kg, power) * Math.Exp(k * z), -Draft, 0);

        // No water presses on the waterplane, so that face is put back.
        Complex iky = new(0, ky);
        Complex lever = Along(0) * (Across(1) * (1 / Draft - k * Down(0)) - iky * Across(0) * Down(1));
        Complex sway = G * iky * Along(0) * Across(0) * Down(0);
        Complex turning = G * Down(0) * (iky * Along(1) * Across(0) - new Complex(0, kx) * Along(0) * Across(1));
        Complex yaw = turning * 12 / (Length * Length + Beam * Beam);

        RollCase given = Steady(Box, wave.Frequency, wave.Heading) with
        {
            Limits = new() { Height = 0, Forward = 80 },
        };
        Complex[] signals = CaseSetup.Of(given).Prepared.Equation.Excitation.Harmonics[0].Amplitudes;
        Near(0, (signals[0] / Box.Weight - lever).Magnitude, 1e-5 * k);
        Near(0, (signals[^1] - sway - 80 * yaw).Magnitude, 1e-5 * G * k);
    }
}
