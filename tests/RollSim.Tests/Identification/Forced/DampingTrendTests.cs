using MathNet.Numerics.Distributions;
using RollSim.Identification;

namespace RollSim.Tests.Identification;

/// <summary>Records with a period of 1 s, whose inertial moment is twenty times that of their damping.</summary>
public class DampingTrendTests
{
    [Fact]
    public void The_settled_end_is_used_though_the_start_is_level_for_longer()
    {
        ForcedAnalysis analysis = Analyse(t => 1.25 - 0.25 * Math.Tanh(t - 15), periods: 28);
        Within(0.01, 1, analysis.Cycles[0].Damping);
        Assert.False(Drifts(analysis));

        RollRecord record = analysis.Cycles[0].Record;
        Within(0.001, 1.5, PeriodDamping.Ending(1, record, record.MomentSignal, Math.Tau).Damping);
    }

    [Fact]
    public void Damping_that_still_falls_draws_a_warning()
    {
        ForcedAnalysis analysis = Analyse(t => 1.5 - 0.04 * t, periods: 10);
        Within(0.01, 1.14, analysis.Cycles[0].Damping);
        Assert.True(Drifts(analysis));
    }

    [Fact]
    public void Noise_is_seldom_taken_for_drift() =>
        Assert.InRange(Enumerable.Range(0, 100).Count(i => Drifts(Analyse(_ => 1, 4 + i % 10, noise: 0.3, i))), 0, 2);

    private static bool Drifts(ForcedAnalysis analysis) =>
        analysis.Warnings.Any(warning => warning.Kind == "forced_damping_drifts");

    private static ForcedAnalysis Analyse(Func<double, double> damping, int periods, double noise = 0, int seed = 0)
    {
        var random = new Random(seed);
        double[] times = [.. Enumerable.Range(0, 32 * periods + 1).Select(i => i / 32.0)];
        double Moment(double t)
        {
            var (sine, cosine) = Math.SinCos(Math.Tau * t);
            return 0.1 * Math.Tau * (damping(t) * cosine - 20 * sine + noise * Normal.Sample(random, 0, 1));
        }
        return ForcedAnalysis.Of([
            new("r", times, times.Select(t => 0.1 * Math.Sin(Math.Tau * t)), times.Select(Moment)),
        ]);
    }
}
