using RollSim.Ensembles;
using RollSim.IO.Scenarios;

namespace RollSim.Benchmarks;

/// <summary>The cost of a sea hour in everyday scenarios, over that in storm.yaml. Set-up is left out.</summary>
internal static class ScenarioBenchmarks
{
    private const int SeaHours = 6000;

    public static void Everyday(Bench _)
    {
        double[] seconds = Timing.Alternate(
            rounds: 5,
            Run(Bench.Storm, $"ensemble.realizations={SeaHours / 3}"),
            Run(Bench.Storm, $"ensemble.realizations={SeaHours * 6}", "time.duration=10 min"),
            Run("scenarios/from-hull.yaml", $"ensemble.realizations={SeaHours * 2 / 3}"),
            Run(Bench.Storm, $"ensemble.realizations={SeaHours / 3}", "solver.precision=double")
        );
        Console.WriteLine(
            $"against storm.yaml, at {SeaHours / seconds[0]:0} sea hours a second: "
                + $"realizations of 10 minutes {seconds[1] / seconds[0]:0.00}, "
                + $"from-hull.yaml {seconds[2] / seconds[0]:0.00}, double precision {seconds[3] / seconds[0]:0.00}"
        );
    }

    private static Action Run(string path, params string[] changes)
    {
        var scenario = Scenario.Load(path, changes);
        double hours = scenario.Cases.Sum(each => each.Setup.Realizations * each.Case.Duration) / 3600;
        if (Math.Abs(hours - SeaHours) > 1)
            throw new InvalidOperationException($"{path} no longer comes to {SeaHours} sea hours.");
        return () => scenario.Run(new RunOptions());
    }
}
