using RollSim.Ensembles;
using RollSim.IO.Scenarios;

namespace RollSim.Benchmarks;

/// <summary>What a tank or fins add to the cost of an ensemble.</summary>
internal static class StabiliserBenchmarks
{
    public static void Cost(Bench _)
    {
        string[] changes = ["sweep.speed=[15 kn]", "ensemble.realizations=2048", "time.duration=3 h"];
        var example = Scenario.Load("scenarios/stabilisers.yaml", changes);
        Action Run(string variant) => () => Simulator.Run(example.Cases.Single(each => each.Variant == variant).Case);

        double[] seconds = Timing.Alternate(rounds: 5, Run("bare hull"), Run("tank"), Run("fins"));
        Console.WriteLine(
            $"against the bare hull: tank {seconds[1] / seconds[0]:0.00}, fins {seconds[2] / seconds[0]:0.00}"
        );
    }
}
