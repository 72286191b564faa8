using System.Numerics;
using CsCheck;
using RollSim.Damping.Kernels;

namespace RollSim.Tests.Damping;

public class KernelTests
{
    private const double K = 4e7,
        P = 0.5,
        Q = 0.9;

    private static Complex Exact(double w) => K * new Complex(0, w) / new Complex(Q - w * w, P * w);

    private static KernelModel Model(KernelDamping term) =>
        (KernelModel)new PreparedCase(new(LinearShip, 10) { Damping = [term] }, new()).Equation.Terms[0];

    [Fact]
    public void Kernel_and_added_inertia_match_the_closed_form()
    {
        var curve = new RadiationCurve(RationalDamping(), 0);
        double ring = Math.Sqrt(Q - P * P / 4);
        Assert.All(new[] { 0.5, 2, 5, 10 }, t =>
            Near(
                K * Math.Exp(-P * t / 2) * (Math.Cos(ring * t) - P / (2 * ring) * Math.Sin(ring * t)),
                curve.Kernel(t),
                1e-3 * K
            )
        );
        Assert.All(new[] { 0.3, 0.6, 1, 2 }, w => Near(Exact(w).Imaginary / w, curve.AddedInertia(w), 2e-3 * K / Q));
    }

    [Theory]
    [InlineData(KernelMethod.StateSpace, false)]
    [InlineData(KernelMethod.StateSpace, true)]
    [InlineData(KernelMethod.Convolution, false)]
    [InlineData(KernelMethod.Convolution, true)]
    public void Forced_motion_gives_back_the_damping_and_added_inertia(KernelMethod method, bool adaptive)
    {
        foreach (double w in new[] { 0.4, Omega, 0.9, 1.4 })
        {
            const double other = 3e7,
                moment = 1e6;
            double period = Math.Tau / w;
            TimeSeries series = Simulator.Replay(
                new(LinearShip, period)
                {
                    Damping = [new KernelDamping(RationalDamping()) { Method = method }, new PolynomialDamping(other)],
                    Moment = new(0, moment, w),
                    Warmup = 300,
                    OutputStep = period / 64,
                    Solver = adaptive ? Solver.Adaptive() : Solver.RungeKutta(),
                }
            );
            Complex roll = Enumerable
                .Range(0, 64)
                .Aggregate(Complex.Zero, (sum, i) =>
                    sum + series.Roll[i] * Complex.FromPolarCoordinates(1.0 / 32, -w * series.Time[i])
                );
            Complex stiffness = new Complex(0, -moment) / roll;
            Near(Exact(w).Real, stiffness.Imaginary / w - other, 0.004 * K / P);

            // At the natural frequency the ship's inertia is unchanged.
            Near(
                Exact(w).Imaginary / w - Exact(Omega).Imaginary / Omega,
                (Stiffness - stiffness.Real) / (w * w) - Inertia,
                (w == Omega ? 2e-4 : 2e-3) * Inertia
            );
        }
    }

    [Fact]
    public void A_second_order_kernel_gets_a_second_order_fit() =>
        Assert.Equal(1, Model(new(RationalDamping())).Oscillators);

    [Fact]
    public void Fits_are_stable_passive_and_as_good_as_they_say() =>
        Gen.Select(
                Property.Between(0.4, 2),
                Property.Between(0.15, 0.5),
                Property.Between(0, 1),
                Property.Between(0.02, 0.2)
            )
            .Holds(
                input =>
                {
                    var (peak, width, second, size) = input;
                    double Hump(double w, double at) =>
                        w * w / (at * at) * Math.Exp(-Math.Pow((w / at - 1) / width, 2));
                    double[] frequencies = Numeric.Spaced(0, 6 * peak, 121);
                    var model = (StateSpaceModel)Model(
                        new(
                            new(
                                frequencies,
                                frequencies.Select(w =>
                                    size * Inertia * peak * width * (Hump(w, peak) + second * Hump(w, 1.8 * peak))
                                )
                            )
                        )
                    );
                    Assert.All(model.Sections, section => Assert.True(section.A0 > 0 && section.A1 > 0));
                    Assert.All(Numeric.Spaced(-2.5, 2.5, 3001), power =>
                        Assert.True(model.Transform(Math.Pow(10, power)).Real >= -1e-8 * model.Target.Curve.Peak)
                    );
                    Assert.InRange(model.Errors.Response, 0, 0.02);
                    double damping = model.Target.Curve.Damping(Omega);
                    Near(
                        damping,
                        model.Transform(Omega).Real,
                        1.001 * model.Errors.Response * (damping + 0.02 * Inertia * Omega)
                    );
                },
                15
            );

    [Theory]
    [InlineData(KernelMethod.StateSpace)]
    [InlineData(KernelMethod.Convolution)]
    public void Damping_at_infinity_is_part_of_the_curve(KernelMethod method)
    {
        var model = Model(new(new([0, 0.5, 1, 2, 3], [0, 3e7, 4e7, 2e7, 2e7])) { AtInfinity = 2e7, Method = method });
        Within(0.01, 3e7 + 1e7 * (Omega - 0.5) / 0.5, model.Impedance(Omega)?.Real);
        Near(0, model.Impedance(Omega)?.Imaginary, 1);
    }

    [Fact]
    public void Doubtful_data_and_a_short_memory_are_named()
    {
        Mentions(Model(new(new([0.2, 0.6, 1], [-1e6, 3e7, 2e7]))).Warnings(), "negative");
        Mentions(Model(new(new([0.2, 0.6, 1], [1e6, 3e7, 2e7]))).Warnings(), "not decayed", "67 %");
        Mentions(
            Model(new(RationalDamping()) { Method = KernelMethod.Convolution, Memory = 6 }).Warnings(),
            "cut at 6 s"
        );
    }
}
