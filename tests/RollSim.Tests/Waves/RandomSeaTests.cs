using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using static RollSim.Tests.Waves.LinearTheory;

namespace RollSim.Tests.Waves;

/// <summary>A random sea is stationary and Gaussian, and depends only on its seed.</summary>
public class RandomSeaTests
{
    /// <summary>A significant height of 4 m, so the elevation has a variance of 1 m².</summary>
    private static readonly RollCase UnitVarianceSea = LinearCase with { Seas = [Storm(4)] };

    [Fact]
    public void A_long_sea_is_Gaussian_even_in_height_and_never_repeats()
    {
        const int samples = 1 << 17;
        RollCase longRun = UnitVarianceSea with { Duration = samples - 1, OutputStep = 1 };
        IReadOnlyList<double> wave = Simulator.Replay(longRun).Wave;

        double variance = wave.Average(x => x * x);
        double kurtosis = wave.Average(x => Math.Pow(x, 4)) / (variance * variance);
        Within(0.03, 1, variance);
        Near(3, kurtosis, 0.1);

        // Beyond the length of a wave group, a repeat would show as a peak of correlation.
        double[] atLongLags = Autocorrelation(wave)[100..65_100];
        Assert.InRange(atLongLags.Max(Math.Abs), 0, 0.06);
    }

    [Fact]
    public void Variance_does_not_dip_where_segments_join()
    {
        const int rows = 1200;
        var setup = CaseSetup.Of(UnitVarianceSea with { Duration = 5 * rows, OutputStep = 5 });
        TimeSeries[] runs = [.. Enumerable.Range(1, 150).Select(setup.Replay)];
        foreach (int[] window in Enumerable.Range(0, rows).Chunk(40))
        {
            double MeanSquare(TimeSeries run) => window.Average(row => run.Wave[row] * run.Wave[row]);
            Within(0.15, 1, runs.Average(MeanSquare));
        }
    }

    [Fact]
    public void The_waves_do_not_depend_on_solver_step_damping_warm_up_or_length()
    {
        const int seconds = 200;
        static double[] Moments(RollCase rollCase)
        {
            TimeSeries series = Simulator.Replay(rollCase, 7);
            return [.. series.Others["heeling_moment_n_m"].Take(seconds)];
        }

        RollCase storm = UnitVarianceSea with { Duration = seconds, OutputStep = 1, Solver = InDoubles };
        double[] expected = Moments(storm);
        void MeetsTheSameWaves(RollCase other) =>
            Assert.Equal(expected, Moments(other), (a, b) => Math.Abs(a - b) < 1e-3);

        var needsAnotherSignal = new PiecewiseDamping(Ratio(0.2), [new(0.1, Ratio(0.1))])
        {
            RelativeToWave = true,
            Transition = Transition.Sigmoid(0.3),
        };
        MeetsTheSameWaves(storm with { Solver = Solver.Adaptive() });
        MeetsTheSameWaves(storm with { Solver = Solver.RungeKutta(0.04) with { AlwaysDouble = true } });
        MeetsTheSameWaves(storm with { Warmup = 5000 });
        MeetsTheSameWaves(storm with { Duration = 9000 });
        MeetsTheSameWaves(storm with { Damping = [needsAnotherSignal] });
        Assert.NotEqual(expected, Moments(storm with { Seed = 2 }));
    }

    /// <summary>The circular correlation at each lag, as the inverse transform of the power spectrum.</summary>
    private static double[] Autocorrelation(IReadOnlyList<double> values)
    {
        Complex[] transform = [.. values.Select(value => new Complex(value, 0))];
        Fourier.Forward(transform);
        Complex[] covariance = [.. transform.Select(z => z * Complex.Conjugate(z))];
        Fourier.Inverse(covariance);
        return [.. covariance.Select(z => z.Real / covariance[0].Real)];
    }
}
