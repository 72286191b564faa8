using System.Text.Json.Nodes;

namespace RollSim.Benchmarks;

/// <summary>The cost of rare failure rates, as whole processes.</summary>
internal static class RareBenchmarks
{
    private const string Scenario = Bench.Peers + "/rare.yaml";
    private const int Seeds = 5;
    private const int CountedRealizations = 10_000;

    /// <summary>Counting needs about this many failures for ± 20 %.</summary>
    private const double FailuresWanted = 100;

    /// <summary>A rate near 1e-12 a second, beside the time that counting at its measured speed would take.</summary>
    public static void Rare(Bench bench)
    {
        for (int seed = 1; seed <= Seeds; seed++)
        {
            Timed rare = bench.Tool(["run", Scenario, "--set", $"ensemble.seed={seed}"]);
            JsonNode found = Summary(bench)["cases"]![0]!;
            string counting = $"ensemble={{realizations: {CountedRealizations}, method: count}}";
            Timed counted = bench.Tool(["run", Scenario, "--set", counting]);
            double hoursPerSecond = (double)Summary(bench)["cases"]![0]!["exposure_h"]! / counted.Seconds;

            double secondsToCount = FailuresWanted / (double)found["failure_rate_per_h"]!["value"]! / hoursPerSecond;
            Console.WriteLine(
                $"{RateOf(found)} in {rare.Seconds:0.0} s and {(double)found["simulated_h"]!:N0} sea hours; "
                    + $"counting, at {hoursPerSecond:N0} hours a second, would take {secondsToCount / 86400:0} days"
            );
        }
    }

    /// <summary>DTMB 5415 over the North Atlantic and seven headings, for a common failure and a rare one.</summary>
    public static void Climate(Bench bench)
    {
        string path = Bench.Peers + "/climate.yaml";
        foreach (int limit in new[] { 40, 59 })
        {
            Timed run = bench.Tool(["run", path, "--set", $"limits.roll={limit}"]);
            Console.WriteLine($"past {limit} deg: {RateOf(Summary(bench)["long_term"]![0]!)} in {run.Seconds:0} s");
        }
    }

    private static JsonNode Summary(Bench bench) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(bench.Results, "summary.json")))!;

    private static string RateOf(JsonNode result)
    {
        double Part(string name) => (double)result["failure_rate_per_h"]![name]!;
        return $"{Part("value"):0.00e0} an hour ({Part("low"):0.00e0} to {Part("high"):0.00e0})";
    }
}
