using System.Globalization;
using System.Text.Json.Nodes;
using RollSim.Prediction;

namespace RollSim.Tests.Prediction;

public class PredictionTests : InScratch
{
    private const string Coaster =
        "ship: {displacement: 7995 t, gm: 1, roll_period: 10.5, length: 120, beam: 20, draft: 5, kg: 6, midship_coefficient: 0.98, bilge_keels: {span: 0.5, length: 24, emerges_at: 20}}\ntime: {duration: 9}\n";

    private static readonly JsonNode Sectional = JsonNode.Parse(
        File.ReadAllText(Path.Combine(Repository, "tests/RollSim.Tests/Data/ikeda-sectional.json"))
    );

    private static HullSection[] Stations =>
        [
            .. Sectional["stations"]
                .AsArray()
                .Select(s => new HullSection(
                    (double)s["x"],
                    (double)s["beam"],
                    (double)s["draft"],
                    (double)s["sigma"] * (double)s["beam"] * (double)s["draft"]
                )),
        ];

    private static Ship ShipOf(
        double length,
        double beam,
        double draft,
        double block,
        double midship,
        double kg,
        double span,
        double keel,
        double viscosity = 1.19e-6,
        double gm = 1,
        double period = 10
    ) =>
        Ship.FromPeriod(1025 * length * beam * draft * block, gm, period) with
        {
            Particulars = new()
            {
                Length = length,
                Beam = beam,
                Draft = draft,
                BlockCoefficient = block,
                MidshipCoefficient = midship,
                Kg = kg,
                WaterViscosity = viscosity,
                BilgeKeels = span > 0 ? new() { Span = span, Length = keel } : null,
            },
        };

    [Fact]
    public void The_simple_formula_matches_its_authors_program_in_all_24_cases()
    {
        double[][] cases =
        [
            .. File.ReadLines(Path.Combine(Repository, "tests/RollSim.Tests/Data/ikeda-simple.csv"))
                .Skip(3)
                .Select(line =>
                    line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
                ),
        ];
        Assert.Equal(24, cases.Length);
        foreach (double[] c in cases)
        {
            double beam = c[0] / c[1],
                draft = beam / c[2];
            Ship ship = ShipOf(c[0], beam, draft, c[3], c[4], draft * (1 - c[5]), c[9] * beam, c[8] * c[0], 1.14e-6);
            foreach (
                var (speed, expected) in new (double, double[])[]
                {
                    (0, [c[11], c[12], c[13], c[14], 0]),
                    (c[10], [c[15], c[16], c[17], c[14], c[18]]),
                }
            )
            {
                var method = Predictor.Create(PredictionMethod.IkedaSimple, ship, speed, Math.Tau / c[7]);
                Assert.All(expected.Zip(method.At(Deg(c[6])).Named), pair =>
                    Within(1e-6, Math.Max(pair.First, 0), pair.Second.Value / method.Unit)
                );
                Assert.Equal(
                    c[13] < 0,
                    method.Warnings.Any(warning => warning.Text.Contains("negative eddy", StringComparison.Ordinal))
                );
            }
        }
    }

    [Fact]
    public void The_sectional_method_matches_public_codes()
    {
        foreach (JsonNode c in Sectional["cases"].AsArray())
        {
            Ship ship = ShipOf(175, 25.4, 9.5, 0.5687, 0.9662, 9.5 - (double)c["OG"], 0.45, 43.75);
            ship = ship with { Particulars = ship.Particulars with { Sections = Stations } };
            DampingParts At(double speed) =>
                Predictor.Create(PredictionMethod.Ikeda, ship, speed, (double)c["omega"]).At((double)c["phi"]);
            DampingParts parts = At((double)c["V"]);
            Within(1e-6, (double)c["BF_turbulent"], parts.Friction);
            Within(1e-6, (double)c["BL"], parts.Lift);
            Within(1e-6, (double)c["BK_normal"] + (double)c["BK_hull"], parts.BilgeKeel);
            Within(1e-6, (double)c["eddy_speed_factor"], parts.Eddy / At(0).Eddy);
            Within(1e-3, (double)c["wave_speed_factor"], parts.Wave / At(0).Wave);
        }
        foreach (JsonNode k in Sectional["keel_sections"].AsArray())
        {
            var (normal, hull) = IkedaSectional.KeelsPerLength(
                (double)k["beam"],
                (double)k["draft"],
                (double)k["sigma"],
                (double)k["OG"],
                (double)k["keel_width"],
                (double)k["phi"]
            );
            Within(1e-9, (double)k["normal_per_m"], 1025 * (double)k["omega"] * normal);
            Within(1e-9, (double)k["hull_per_m"], 1025 * (double)k["omega"] * hull);
        }

        // At two stations the reference takes another angle where the corner's is undefined.
        Assert.All(Enumerable.Range(0, 18).Except([3, 4]), i =>
            Near((double)Sectional["CR"][i], IkedaSectional.EddyCoefficient(Stations[i], 0), 1e-9)
        );
    }

    [Fact]
    public void Miller_matches_Saads_table_once_its_degrees_are_put_right()
    {
        Ship ship = ShipOf(319, 42.8, 15, 0.672, 0.98, 17, 0.4, 50.54, gm: 2.41, period: 24);
        ship = ship with { Particulars = ship.Particulars with { BilgeDistance = 20.2 } };
        Within(
            1e-3,
            0.037974,
            Predictor.Create(PredictionMethod.Miller, ship, 10.149926, ship.NaturalFrequency).At(Deg(10)).Total
                / ship.CriticalDamping
        );
    }

    [Fact]
    public void Watanabe_gives_back_its_N_at_10_and_20_degrees_and_Tasai_Takaki_its_table()
    {
        Ship ship = ShipOf(150, 20, 8, 0.57, 0.97, 8, 0, 0, period: 15);
        ship = ship with { Particulars = ship.Particulars with { WaterplaneCoefficient = 0.5 } };

        // For this waterplane, a diamond, the formula's f is the integral of (1 − x)⁴.
        double form = (64 * 2 + 0.2 * 160_000 / 512) * 150 * 8 / (ship.Displacement / 1000 * 225);
        double N(double degrees) =>
            Math.PI
            * Predictor.Create(PredictionMethod.Watanabe, ship, 0, ship.NaturalFrequency).At(Deg(degrees)).Total
            / ship.CriticalDamping
            / degrees;
        Within(1e-9, (0.78 * 0.57 * 8 / 150 + 0.03) * form, N(10));
        Within(1e-9, (1.1 * 0.57 * 8 / 150 + 0.02) * form, N(20));
        var table = Predictor.Create(
            PredictionMethod.TasaiTakaki,
            ship,
            0.25 * Math.Sqrt(9.81 * 150),
            0.5 / Math.Sqrt(20 / 19.62)
        );
        Within(
            1e-9,
            0.00628 + 8 / (3 * Math.PI) * 0.1 * 0.02125 + 0.75 * 0.01 * 0.03567,
            table.At(0.2).Total / table.Unit
        );
    }

    [Fact]
    public void Predict_runs_what_it_can_names_what_is_missing_and_warns_of_ranges()
    {
        string scenario = Here.Write("ship.yaml", Coaster);
        Outcome found = Here.Tool(
                "predict",
                scenario,
                "--at",
                "10",
                "--set",
                "ship.kg=3.5",
                "--measured",
                Here.Write("m.csv", "amplitude,ratio\n5,0.03\n10,0.05")
            )
            .Succeeds();
        Assert.Equal(
            ["ikeda_simple", "tasai_takaki"],
            found.Summary["predictions"].AsArray().Select(each => (string)each["method"])
        );
        Mentions([found.Output], "miller needs ship.bilge_distance", "ship.waterplane_coefficient");
        Mentions(found.Warnings, "OG/d", "is 0.3", "-1.5 to 0.2");
        Here.Tool("predict", scenario, "--method", "ikeda").IsRefused("ship.sections");
        RollCase included = Scenario.Parse(Coaster + found.Read("damping.yaml")).Cases[0].Case;
        Within(1e-5, found.Number("predictions.0.ratio"), Simulator.EquivalentDamping(included, [Deg(10)])[0]);
    }

    [Fact]
    public void In_a_scenario_it_matches_the_method_counts_waves_once_and_can_lose_a_keel()
    {
        double RatioAt(double degrees, string damping) =>
            Simulator.EquivalentDamping(Scenario.Parse(Coaster + "damping: " + damping).Cases[0].Case, [Deg(degrees)])[
                0
            ];
        Ship ship = Scenario.Parse(Coaster).Cases[0].Case.Ship;
        DampingParts Parts(double degrees) =>
            Predictor.Create(PredictionMethod.IkedaSimple, ship, 0, ship.NaturalFrequency).At(Deg(degrees));
        const string plain = "{type: predicted, method: ikeda_simple}",
            kernel = "{type: kernel, points: [[0.5, 1e7], [1, 3e7], [2, 0]]}";
        Assert.All(new[] { 1.5, 8, 22 }, degrees =>
            Within(0.005, Parts(degrees).Total / ship.CriticalDamping, RatioAt(degrees, plain))
        );
        Within(
            1e-6,
            (Parts(10).Total - Parts(10).Wave.Value) / ship.CriticalDamping + RatioAt(10, kernel),
            RatioAt(10, $"[{plain}, {kernel}]")
        );
        double outside = 1 - (Math.PI / 3 + Math.Sin(Math.PI / 3)) / Math.PI;
        Within(
            1e-3,
            (Parts(40).Total - outside * Parts(40).BilgeKeel.Value / 2) / ship.CriticalDamping,
            RatioAt(40, "{type: predicted, method: ikeda_simple, keels_emerge: true}")
        );
    }
}
