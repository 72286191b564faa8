using System.Text.Json.Nodes;
using RollSim.IO.Formats;
using RollSim.Prediction;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Tests.Prediction;

/// <summary>Prediction as a command, as a library, and as a damping term.</summary>
public class PredictionTests : InScratch
{
    private const string Coaster = """
        ship:
          displacement: 7995 t
          gm: 1
          roll_period: 10.5
          length: 120
          beam: 20
          draft: 5
          kg: 6
          midship_coefficient: 0.98
          bilge_keels: {span: 0.5, length: 24, emerges_at: 20}
        time: {duration: 9}

        """;

    private const string Predicted = "{type: predicted, method: ikeda_simple}";
    private const string MeasuredTable = "amplitude,ratio\n5,0.03\n10,0.05";

    private readonly Ship coaster = Scenario.Parse(Coaster).Cases[0].Case.Ship;

    [Fact]
    public void Predict_runs_what_it_can_names_what_is_missing_and_warns_of_ranges()
    {
        string scenario = Here.Write("ship.yaml", Coaster);
        string measured = Here.Write("m.csv", MeasuredTable);
        Outcome found = Here.Tool("predict", scenario, "--at", "10", "--set", "ship.kg=3.5", "--measured", measured);
        found.Succeeds();

        JsonArray predictions = found.Summary["predictions"].AsArray();
        Assert.Equal(["ikeda_simple", "tasai_takaki"], predictions.Select(each => (string)each["method"]));
        Mentions([found.Output], "miller needs ship.bilge_distance", "ship.waterplane_coefficient");
        Mentions(found.Warnings, "OG/d", "is 0.3", "-1.5 to 0.2");
        Within(1e-3, found.Number("predictions.0.ratio"), RatioInScenario(found.Read("damping.yaml"), 10));

        Here.Tool("predict", scenario, "--method", "ikeda").IsRefused("ship.sections");
    }

    [Fact]
    public void The_saved_damping_moves_the_ship_as_a_predicted_term_does_and_keeps_its_speed()
    {
        string saved = Here.Tool("predict", Here.Write("ship.yaml", Coaster + "speed: 10 kn")).Read("damping.yaml");
        const string released = Coaster + "initial: {roll: 50}\n";
        double LastRoll(string damping) =>
            Simulator.Replay(Scenario.Parse(released + "speed: 10 kn\n" + damping).Cases[0].Case).Roll[^1];

        Within(1e-4, LastRoll($"damping: [{Predicted}]"), LastRoll(saved));
        Mentions(Here.Tool("run", Here.Write("rest.yaml", released + saved)).Warnings, "speed of 10 kn");
    }

    [Fact]
    public void The_library_predicts_for_a_ship_and_says_why_the_other_methods_do_not()
    {
        Ship lowG = coaster with { Particulars = coaster.Particulars with { Kg = 3.5 } };
        var prediction = DampingPrediction.Of(lowG);

        PredictionMethod[] applied = [PredictionMethod.IkedaSimple, PredictionMethod.TasaiTakaki];
        Assert.Equal(applied, prediction.Applied.Select(each => each.Method));
        MethodRefusal miller = prediction.Refused.Single(refusal => refusal.Method == PredictionMethod.Miller);
        Mentions([miller.Reason], "ship.bilge_distance");
        Near((5 - 3.5) / 5, Warns(prediction.Warnings, "prediction_out_of_range").Numbers["value"], 1e-12);
    }

    [Fact]
    public void The_library_refuses_degrees_for_radians_and_amplitudes_that_it_has_not_checked()
    {
        Assert.Throws<ModelException>(() => DampingPrediction.Of(coaster, options: new() { Amplitudes = [5, 10] }));
        Assert.Throws<ModelException>(() => Simple().RatioAt(Deg(50)));
    }

    [Fact]
    public void The_report_of_a_ship_without_a_scenario_holds_its_damping_and_the_measured_points()
    {
        Here.Write("m.csv", MeasuredTable);
        var measured = MeasuredDamping.Read(Path.Combine(Here.Folder, "m.csv"));
        Near(Deg(10), measured.Amplitudes[1], 1e-12);

        SavedReport report = DampingPrediction.Of(coaster).Save(Path.Combine(Here.Folder, "out"), measured: measured);
        string Saved(string name) => File.ReadAllText(Path.Combine(report.Folder, name));
        Within(1e-3, Simple().RatioAt(Deg(10)), RatioInScenario(Saved("damping.yaml"), 10));
        Mentions([Saved("plots/predictions.svg")], "measured");
        Mentions([Saved("summary.json")], "m.csv: 2 rows");
    }

    [Fact]
    public void No_report_is_made_of_nothing_or_for_another_scenario()
    {
        string folder = Path.Combine(Here.Folder, "out");
        Assert.Throws<ModelException>(() => DampingPrediction.Of(LinearShip).Save(folder));
        Assert.Throws<ArgumentException>(() => DampingPrediction.Of(coaster).Save(folder, Scenario.Parse(DecayYaml)));
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(8)]
    [InlineData(22)]
    public void In_a_scenario_it_matches_the_method_between_the_points_of_its_table(double degrees) =>
        Within(0.005, Simple().RatioAt(Deg(degrees)), RatioInScenario($"damping: {Predicted}", degrees));

    [Fact]
    public void Beside_a_kernel_wave_damping_is_counted_once()
    {
        const string kernel = "{type: kernel, points: [[0.5, 1e7], [1, 3e7], [2, 0]]}";
        DampingParts parts = Simple().PartsAt(Deg(10));
        double withoutWaves = (parts.Total - parts.Wave.Value) / coaster.CriticalDamping;
        double ofKernel = RatioInScenario($"damping: {kernel}", 10);
        Within(0.002, withoutWaves + ofKernel, RatioInScenario($"damping: [{Predicted}, {kernel}]", 10));
    }

    [Fact]
    public void One_keel_of_the_two_is_lost_while_it_is_out_of_the_water()
    {
        // The keels' damping is nearly quadratic, which does this share of its work beyond half of the amplitude.
        const double shareWhileDry = 0.3125;
        const string damping = "damping: {type: predicted, method: ikeda_simple, keels_emerge: true}";
        DampingParts parts = Simple().PartsAt(Deg(40));
        double lost = parts.Total - RatioInScenario(damping, 40) * coaster.CriticalDamping;
        Within(0.03, shareWhileDry * parts.BilgeKeel.Value / 2, lost);
    }

    private static double RatioInScenario(string dampingYaml, double degrees) =>
        Scenario.Parse(Coaster + dampingYaml).Cases[0].Setup.EquivalentDamping([Deg(degrees)])[0];

    private MethodPrediction Simple() =>
        DampingPrediction.Of(coaster, options: new() { Method = PredictionMethod.IkedaSimple }).Applied[0];
}
