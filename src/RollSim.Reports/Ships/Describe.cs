using RollSim.Prediction;

namespace RollSim.Reports.Ships;

/// <summary>The small print of a report: what it assumes, and where its methods and inputs come from.</summary>
internal static class Describe
{
    public const string NotStatutory =
        "This is an engineering estimate. It is not an assessment against IMO, class or any other rules.";

    public const string AboutRatios = "A damping ratio is a share of critical damping: 0.05 is 5 % of critical.";

    /// <summary>A scenario with long tables in it is cut after this many characters, to keep the page small.</summary>
    private const int LongestScenario = 40_000;

    public static IEnumerable<string> Assumptions(ShownCase[] cases)
    {
        yield return "Roll is the only motion simulated. Surge, surf-riding, broaching and flooding are not modelled.";
        if (cases.Any(each => each.Ship.GzInWaves is null))
        {
            yield return "The righting lever (GZ) is that of calm water, so parametric roll and loss of stability "
                + "on a wave crest are not modelled. To include them, give ship.gz_in_waves.";
        }
        if (cases.Any(each => each.Ship.GzInWaves is not null))
        {
            yield return "GZ in waves is a static balance on the wave at a steady speed and heading, "
                + "with no dynamic heave or pitch. It has not been compared with a model test.";
        }
        if (cases.Any(each => each.Case.Seas.Count > 0))
            yield return "Waves are linear and the water is deep.";
        if (cases.Any(each => each.Setup.IsRandom))
        {
            yield return "Intervals are at 95 % confidence, and cover only the sampling error of a limited run. "
                + "Error in the damping, the GZ curve or the sea state is not in them, and is usually larger.";
        }
        yield return NotStatutory;
    }

    /// <summary>A sentence for the answer on the inputs that the scenario says are made up.</summary>
    public static IEnumerable<string> Assumed(Scenario scenario) =>
        scenario.Assumed.Any() ? [$"These inputs are made up or assumed: {string.Join("; ", scenario.Assumed)}."] : [];

    /// <summary>Closes a report with the inputs, where they came from, and the source of each method.</summary>
    public static void Appendix(Page page, Scenario scenario, ShownCase[] cases, string resolvedScenario)
    {
        page.Section("Methods");
        page.List(cases.SelectMany(each => Methods.Of(each.Setup)).Distinct());
        page.Section("Inputs");
        page.List(scenario.Context.Sources);
        page.Code(Abridged(resolvedScenario));
    }

    /// <summary>The speed for which a result holds, as a phrase such as "at 12 kn".</summary>
    public static string AtSpeed(double metresPerSecond) =>
        metresPerSecond == 0 ? "at zero speed" : $"at {Show.Given(Conversions.Knots(metresPerSecond), 1)} kn";

    /// <summary>A prediction method, its name in a scenario, and where it is published.</summary>
    public static string Source(PredictionMethod method) => $"{method.Title()} ({method.Name()}): {Paper(method)}.";

    private static string Paper(PredictionMethod method) =>
        method switch
        {
            PredictionMethod.IkedaSimple => "Kawahara, Maekawa and Ikeda (2009), "
                + "with lift and speed corrections from ITTC procedure 7.5-02-07-04.5",
            PredictionMethod.Ikeda => "as in ITTC procedure 7.5-02-07-04.5, with its misprints put right",
            PredictionMethod.Miller => "a regression, as in Saad (2014) §2.2.7 with the amplitude in radians",
            PredictionMethod.Watanabe => "the formula of Watanabe, Inoue and Takahashi, as in Saad (2014) §2.2.3",
            PredictionMethod.TasaiTakaki => "model tests of four kinds of ship, as in Saad (2014) §2.2.4",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    private static string Abridged(string yaml)
    {
        if (yaml.Length <= LongestScenario)
            return yaml;
        int lastLineEnd = yaml.LastIndexOf('\n', LongestScenario);
        return yaml[..lastLineEnd] + "\n# … the rest is left out here";
    }
}
